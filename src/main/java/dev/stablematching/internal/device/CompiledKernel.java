package dev.stablematching.internal.device;

import com.aparapi.Range;
import com.aparapi.device.Device;
import com.aparapi.device.JavaDevice;
import com.aparapi.exception.QueryFailedException;
import com.aparapi.internal.kernel.KernelManager;
import com.aparapi.internal.kernel.KernelRunner;
import dev.stablematching.internal.DriverWatch;
import dev.stablematching.internal.kernel.BaseKernel;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import org.jspecify.annotations.Nullable;

/**
 * A kernel on an OpenCL device, and the only place that has Aparapi run one.
 *
 * <p>Aparapi frees a buffer at the first launch after its array has been replaced, and crashes the
 * JVM if the driver refuses, as a lost device's may. So every such launch follows an empty one, and
 * a kernel whose launch has failed is never launched again.
 */
final class CompiledKernel {
  /** Kept between launches, since a driver allocates faster on a thread that has done so before. */
  private static ExecutorService aside = OpenCl.newThread();

  /** Recent NVIDIA cards refuse above 256, and PoCL recompiles for each size. */
  private static final int LARGEST_GROUP = 64;

  /** The threads in a work-group. */
  final int group;

  private final BaseKernel kernel;
  private final OpenClTarget target;
  private final LinkedHashSet<Device> devices;
  private final KernelArguments arguments;

  /** The mail that the device has a buffer for; null until the kernel is loaded. */
  private int @Nullable [] mail;

  private boolean failed;

  /** Compiles the kernel, and launches it with nothing to do. */
  CompiledKernel(BaseKernel kernel, OpenClTarget target, Device device) {
    this.kernel = kernel;
    this.target = target;
    devices = new LinkedHashSet<>(List.of(device, JavaDevice.ALTERNATIVE_ALGORITHM));
    kernel.setExplicit(true);
    group = Math.min(LARGEST_GROUP, compile(device));
    executeAside(group, 1);
    arguments = new KernelArguments(kernel);
  }

  /**
   * Returns the largest group for this kernel, which may be far below the device's own limit. It
   * goes without Aparapi's cache, which would keep the binary of a failed compilation for good.
   */
  private int compile(Device device) {
    boolean uncached = KernelRunner.BINARY_CACHING_DISABLED;
    KernelRunner.BINARY_CACHING_DISABLED = true;
    KernelManager.instance().setPreferredDevices(kernel, devices);
    DriverWatch.enter();
    try {
      int largest =
          Math.min(kernel.getKernelMaxWorkGroupSize(device), device.getMaxWorkItemSize()[0]);
      if (largest < 1) {
        throw failure();
      }
      return largest;
    } catch (QueryFailedException | RuntimeException refused) {
      throw failure();
    } finally {
      DriverWatch.leave();
      KernelRunner.BINARY_CACHING_DISABLED = uncached;
    }
  }

  void launch(int threads, int passes) {
    if (mail == null) {
      arguments.exchangeMail();
      executeAside(threads, passes);
      arguments.hideAllButMail();
    } else {
      if (kernel.mail != mail) {
        probe();
      }
      execute(threads, passes);
    }
    mail = kernel.mail;
  }

  /** Frees the buffers, and returns whether the kernel can be used again. */
  boolean unload() {
    try {
      if (mail != null) {
        probe();
      }
      mail = null;
      kernel.unload();
      arguments.showAll();
      executeAside(group, 1);
      return true;
    } catch (DeviceFailure lost) {
      // Aparapi never lets go of the kernel, which need not keep the arrays alive as well.
      kernel.unload();
      arguments.dropArrays();
      return false;
    }
  }

  /** Returns whether an idle kernel still runs. */
  boolean works() {
    try {
      executeAside(group, 1);
      return true;
    } catch (DeviceFailure lost) {
      return false;
    }
  }

  /** Launches with a blank mail, and so does nothing, to see that the device still works. */
  private void probe() {
    int[] next = kernel.mail;
    kernel.mail = Objects.requireNonNull(mail);
    Arrays.fill(kernel.mail, 0);
    execute(group, 1);
    kernel.mail = next;
  }

  /**
   * For a launch with several arrays. If one fails, Aparapi also unpins those that it had not yet
   * pinned, and the thread can never pin an array again. So it is not the caller's thread, and is
   * then replaced.
   */
  private void executeAside(int threads, int passes) {
    try {
      CompletableFuture.runAsync(() -> execute(threads, passes), aside).join();
    } catch (CompletionException wrapper) {
      replaceThread();
      if (wrapper.getCause() instanceof Error error) {
        throw error;
      }
      throw wrapper.getCause() instanceof DeviceFailure failure ? failure : wrapper;
    }
  }

  private static void replaceThread() {
    aside.shutdown();
    aside = OpenCl.newThread();
  }

  private void execute(int threads, int passes) {
    if (failed) {
      throw failure();
    }
    // Aparapi keeps one choice of device for a kernel's class, and any failure changes it.
    KernelManager.instance().setPreferredDevices(kernel, devices);
    DriverWatch.enter();
    try {
      // A range that names the device would bring back the fall-back to Java threads.
      kernel.execute(Range.create(threads, group), passes);
    } catch (RuntimeException refused) {
      failed = true;
      throw failure();
    } finally {
      DriverWatch.leave();
    }
  }

  private DeviceFailure failure() {
    return DeviceFailure.on(target, "the driver could not compile or run a kernel");
  }
}
