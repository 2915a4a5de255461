package dev.stablematching;

import com.aparapi.Range;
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

/**
 * Runs the kernels' Java form, one thread at a time in a shuffled order. It is not OpenCL. A group
 * is one thread, so that barriers hold. With few steps allowed, every phase is a wide pass.
 */
class JavaKernels implements Target {
  /** The kernels acquired and not yet released. */
  final AtomicInteger held = new AtomicInteger();

  private final Random random = new Random(1);

  private final int steps;

  JavaKernels() {
    this(1 << 15);
  }

  JavaKernels(int steps) {
    this.steps = steps;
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
  public int group(BaseKernel kernel) {
    return 1;
  }

  @Override
  public int units() {
    return 1;
  }

  @Override
  public int steps() {
    return steps;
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
  public void launch(BaseKernel kernel, int threads, int passes) {
    kernel.getKernelState().setRange(Range.create(threads, 1));
    List<Integer> order = new ArrayList<>(IntStream.range(0, threads).boxed().toList());
    for (int pass = 0; pass < passes; pass++) {
      Collections.shuffle(order, random);
      for (int thread : order) {
        kernel.getKernelState().setGlobalId(0, thread);
        kernel.getKernelState().setGroupId(0, thread);
        kernel.getKernelState().setPassId(pass);
        kernel.run();
      }
    }
  }

  @Override
  public String toString() {
    return name();
  }
}
