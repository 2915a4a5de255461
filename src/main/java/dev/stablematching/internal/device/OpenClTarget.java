package dev.stablematching.internal.device;

import com.aparapi.device.OpenCLDevice;
import dev.stablematching.internal.kernel.BaseKernel;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;

/** An OpenCL device, through Aparapi. */
final class OpenClTarget implements Target {
  /** A step waits for memory a few times, so these take well under a display watchdog's 2 s. */
  private static final int STEPS = 1 << 15;

  /** Mesa's llvmpipe counts every turn of every loop, of eight threads together, up to 65,535. */
  private static final int LLVMPIPE_STEPS = 1 << 10;

  /** With fewer, a chain of proposals might not move. */
  private static final int FEWEST_STEPS = 8;

  /** Aparapi has state that all kernels share, and serialises launches anyway. */
  private static final Object APARAPI = new Object();

  private final int number;
  private final OpenCLDevice device;

  /** A new kernel costs a compilation and leaks about 0.2 MB, so every sound one is kept. */
  private final List<BaseKernel> idle = new ArrayList<>();

  private final IdentityHashMap<BaseKernel, CompiledKernel> compiled = new IdentityHashMap<>();

  OpenClTarget(int number, OpenCLDevice device) {
    this.number = number;
    this.device = device;
    // Otherwise a kernel can write to the address that an array had before a collection.
    device.setSharedMemory(false);
  }

  @Override
  public int number() {
    return number;
  }

  @Override
  public String name() {
    return device.getName().strip();
  }

  @Override
  public String type() {
    return switch (device.getType()) {
      case GPU, CPU -> device.getType().name();
      default -> "OTHER";
    };
  }

  @Override
  public String platform() {
    return device.getOpenCLPlatform().getName();
  }

  @Override
  public long memory() {
    return device.getGlobalMemSize();
  }

  @Override
  public long largestArray() {
    return Math.min(device.getMaxMemAllocSize(), Integer.MAX_VALUE);
  }

  @Override
  public int group(BaseKernel kernel) {
    synchronized (APARAPI) {
      return compiled(kernel).group;
    }
  }

  @Override
  public int units() {
    return Math.max(1, device.getMaxComputeUnits());
  }

  @Override
  public int steps() {
    int usual = name().startsWith("llvmpipe") ? LLVMPIPE_STEPS : STEPS;
    return Math.max(FEWEST_STEPS, Integer.getInteger("stablematching.launchSteps", usual));
  }

  @Override
  public <K extends BaseKernel> K acquire(Class<K> kind, Supplier<K> maker) {
    synchronized (APARAPI) {
      for (int index = idle.size() - 1; index >= 0; index--) {
        if (kind.isInstance(idle.get(index))) {
          K kernel = kind.cast(idle.remove(index));
          if (compiled(kernel).works()) {
            return kernel;
          }
          compiled.remove(kernel);
        }
      }
      K kernel = maker.get();
      compiled.put(kernel, new CompiledKernel(kernel, this, device));
      return kernel;
    }
  }

  @Override
  public void release(BaseKernel kernel) {
    synchronized (APARAPI) {
      if (compiled(kernel).unload()) {
        idle.add(kernel);
      } else {
        compiled.remove(kernel);
      }
    }
  }

  @Override
  public void launch(BaseKernel kernel, int threads, int passes) {
    synchronized (APARAPI) {
      compiled(kernel).launch(threads, passes);
    }
  }

  private CompiledKernel compiled(BaseKernel kernel) {
    return Objects.requireNonNull(compiled.get(kernel));
  }

  @Override
  public String toString() {
    return name() + " (" + type() + ")";
  }
}
