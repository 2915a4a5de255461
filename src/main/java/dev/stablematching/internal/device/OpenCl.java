package dev.stablematching.internal.device;

import com.aparapi.Config;
import com.aparapi.device.Device;
import com.aparapi.device.OpenCLDevice;
import com.aparapi.internal.kernel.KernelManager;
import com.aparapi.internal.opencl.OpenCLPlatform;
import dev.stablematching.internal.DriverWatch;
import dev.stablematching.internal.Warnings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Loads OpenCL, once and only when asked, and finds devices. */
public final class OpenCl {
  /** The name of Aparapi's logger, and of the property that sets its level. */
  private static final String APARAPI_LOG = "com.aparapi.logLevel";

  private static final String NO_DRIVER =
      "no OpenCL device was found. Install your GPU's OpenCL driver, or PoCL to run the kernels"
          + " on the CPU (Debian and Ubuntu: apt install ocl-icd-libopencl1 pocl-opencl-icd),"
          + " or choose the serial backend";

  private static @Nullable List<Target> devices;

  /** The cause and the remedy, should there be no device. */
  private static String absence = NO_DRIVER;

  private OpenCl() {}

  /** Returns every device, GPUs first. */
  public static synchronized List<Target> devices() {
    if (devices == null) {
      devices = load();
    }
    return devices;
  }

  /** Returns the cause and the remedy, if there is no device. */
  public static synchronized Optional<String> whyNone() {
    return devices().isEmpty() ? Optional.of(absence) : Optional.empty();
  }

  /** Returns the device with this name, number or part of a name; given null, the first. */
  public static synchronized Target select(@Nullable String wanted) {
    List<Target> all = devices();
    if (all.isEmpty()) {
      throw new DeviceFailure(absence);
    }
    return wanted == null ? all.get(0) : select(wanted, all);
  }

  private static Target select(String wanted, List<Target> all) {
    // A whole name comes first, for it may also be part of another.
    for (Target target : all) {
      if (target.name().equalsIgnoreCase(wanted)) {
        return target;
      }
    }
    for (Target target : all) {
      if (DeviceName.matches(wanted, Integer.toString(target.number()), target.name())) {
        return target;
      }
    }
    throw new DeviceFailure(
        "no OpenCL device matches \""
            + wanted
            + "\". Give a number or part of a name: "
            + all.stream()
                .map(target -> target.number() + " = " + target)
                .collect(Collectors.joining(", ")));
  }

  /** Turns Aparapi's log off, unless the user has set its level. Loads no OpenCL. */
  public static void silenceAparapi() {
    // Aparapi's Config sets the level of the application's own handlers as it initialises.
    Handler[] handlers = Logger.getLogger("").getHandlers();
    List<Level> levels = Arrays.stream(handlers).map(Handler::getLevel).toList();
    Logger logger = Logger.getLogger(Config.getLoggerName());
    if (System.getProperty(APARAPI_LOG) == null) {
      logger.setLevel(Level.OFF);
      for (int index = 0; index < handlers.length; index++) {
        handlers[index].setLevel(levels.get(index));
      }
    }
  }

  private static List<Target> load() {
    silenceAparapi();
    // PoCL otherwise takes over SIGFPE, and 7 / 0 gives 7 in the whole JVM.
    NativeProcess.setVariableIfAbsent("POCL_SIGFPE_HANDLER", "0");
    List<OpenCLDevice> found = new ArrayList<>();
    NativeProcess.withoutErrorLines("untested OpenCL platform", () -> found.addAll(awaitDevices()));
    if (!divisionByZeroThrows()) {
      Warnings.once(
          "PoCL has taken over SIGFPE, so integer division by zero no longer throws in this JVM."
              + " Start Java with POCL_SIGFPE_HANDLER=0 in the environment");
    }
    found.sort(Comparator.comparing(device -> device.getType() != Device.TYPE.GPU));
    List<Target> targets = new ArrayList<>();
    for (OpenCLDevice device : found) {
      targets.add(new OpenClTarget(targets.size(), device));
    }
    return List.copyOf(targets);
  }

  /** Returns a thread to call the driver on, which ends when idle and keeps no program alive. */
  static ExecutorService newThread() {
    return new ThreadPoolExecutor(
        0,
        1,
        1,
        TimeUnit.MINUTES,
        new LinkedBlockingQueue<>(),
        action -> {
          Thread thread = new Thread(action, "stable-matching OpenCL");
          thread.setDaemon(true);
          return thread;
        });
  }

  private static List<OpenCLDevice> awaitDevices() {
    try {
      List<OpenCLDevice> found =
          CompletableFuture.supplyAsync(OpenCl::enumerate, newThread())
              .orTimeout(DriverWatch.patience(), TimeUnit.SECONDS)
              .join();
      absence = NativeLibrary.obstacle().orElse(NO_DRIVER);
      return found;
    } catch (CompletionException failure) {
      absence =
          "OpenCL failed to list its devices (%s). Repair the driver, or choose the serial backend"
              .formatted(
                  failure.getCause() instanceof TimeoutException
                      ? "no answer in " + DriverWatch.patience() + " s"
                      : failure.getMessage());
      return List.of();
    }
  }

  private static List<OpenCLDevice> enumerate() {
    // The manager lists the platforms as it starts, and would complain of them at first use.
    KernelManager.instance().getDefaultPreferences();
    return new OpenCLPlatform()
        .getOpenCLPlatforms().stream()
            .flatMap(platform -> platform.getOpenCLDevices().stream())
            .filter(device -> device.getType() != null && device.getName() != null)
            .toList();
  }

  private static boolean divisionByZeroThrows() {
    try {
      int quotient = 7 / Integer.parseInt("0");
      return quotient < 0;
    } catch (ArithmeticException expected) {
      return true;
    }
  }
}
