package dev.stablematching.internal.device;

import com.aparapi.Range;
import com.aparapi.device.Device;
import com.aparapi.device.JavaDevice;
import com.aparapi.device.OpenCLDevice;
import com.aparapi.internal.kernel.KernelManager;
import dev.stablematching.internal.kernel.BaseKernel;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Supplier;

/** An OpenCL device, through Aparapi. */
final class OpenClTarget implements Target {
  /**
   * Aparapi keeps one choice of device for each kernel class, and one instance's failure changes it
   * for all. So it is set afresh under this lock for every use. Aparapi serialises launches anyway.
   */
  private static final Object APARAPI = new Object();

  private final int number;
  private final OpenCLDevice device;

  /** A new kernel costs a compilation and leaks about 0.2 MB, so none is ever thrown away. */
  private final List<BaseKernel> idle = new ArrayList<>();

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
  public <K extends BaseKernel> K acquire(Class<K> kind, Supplier<K> maker) {
    synchronized (APARAPI) {
      for (int index = 0; index < idle.size(); index++) {
        if (kind.isInstance(idle.get(index))) {
          return kind.cast(idle.remove(index));
        }
      }
      K kernel = maker.get();
      kernel.setExplicit(true);
      return kernel;
    }
  }

  @Override
  public void release(BaseKernel kernel) {
    synchronized (APARAPI) {
      // Aparapi frees a buffer at the first launch after its array has been replaced.
      kernel.unload();
      launch(kernel, GROUP, 1);
      idle.add(kernel);
    }
  }

  @Override
  public void launch(BaseKernel kernel, int threads, int passes, int[]... changed) {
    synchronized (APARAPI) {
      select(kernel);
      for (int[] array : changed) {
        kernel.put(array);
      }
      try {
        // A range that names the device would bring back the fall-back to Java threads.
        kernel.execute(Range.create(threads, GROUP), passes);
      } catch (IllegalStateException failure) {
        throw new DeviceFailure(
            "OpenCL failed on "
                + this
                + ": "
                + failure.getMessage()
                + ". Choose another device or the serial backend, or run Java with"
                + " -Dcom.aparapi.logLevel=WARNING to see why");
      }
    }
  }

  @Override
  public void fetch(BaseKernel kernel, int[] array) {
    synchronized (APARAPI) {
      select(kernel);
      kernel.get(array);
    }
  }

  private void select(BaseKernel kernel) {
    List<Device> choice = List.of(device, JavaDevice.ALTERNATIVE_ALGORITHM);
    KernelManager.instance().setPreferredDevices(kernel, new LinkedHashSet<>(choice));
  }

  @Override
  public String toString() {
    return name() + " (" + type() + ")";
  }
}
