package dev.stablematching;

import dev.stablematching.internal.device.OpenCl;
import dev.stablematching.internal.device.Target;
import dev.stablematching.internal.kernel.BaseKernel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Runs the kernels' Java form, one thread at a time in a shuffled order. It is not OpenCL. */
class JavaKernels implements Target {
  /** The kernels acquired and not yet released. */
  final AtomicInteger held = new AtomicInteger();

  private final Random random = new Random(1);

  JavaKernels() {
    OpenCl.silenceAparapi();
  }

  Options in(Options options) {
    return options.withFinder(name -> this);
  }

  @Override
  public int number() {
    return 0;
  }

  @Override
  public String name() {
    return "Java form";
  }

  @Override
  public String type() {
    return "OTHER";
  }

  @Override
  public String platform() {
    return "none";
  }

  @Override
  public long memory() {
    return Long.MAX_VALUE;
  }

  @Override
  public long largestArray() {
    return Integer.MAX_VALUE;
  }

  @Override
  public <K extends BaseKernel> K acquire(Class<K> kind, Supplier<K> maker) {
    held.incrementAndGet();
    return maker.get();
  }

  @Override
  public void release(BaseKernel kernel) {
    held.decrementAndGet();
  }

  @Override
  public void launch(BaseKernel kernel, int threads, int passes, int[]... changed) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, threads).boxed().toList());
    for (int pass = 0; pass < passes; pass++) {
      Collections.shuffle(order, random);
      for (int thread : order) {
        kernel.getKernelState().setGlobalId(0, thread);
        kernel.getKernelState().setPassId(pass);
        kernel.run();
      }
    }
  }

  @Override
  public void fetch(BaseKernel kernel, int[] array) {}

  @Override
  public String toString() {
    return name();
  }
}
