package dev.stablematching.internal.device;

import com.aparapi.Config;
import com.aparapi.device.Device;
import com.aparapi.device.OpenCLDevice;
import com.aparapi.internal.kernel.KernelManager;
import com.aparapi.internal.opencl.OpenCLPlatform;
import dev.stablematching.internal.Warnings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Loads OpenCL, once and only when asked, and finds devices. */
public final class OpenCl {
  /** The name of Aparapi's logger, and of the property that sets its level. */
  private static final String APARAPI_LOG = "com.aparapi.logLevel";

  private static @Nullable List<Target> devices;

  private OpenCl() {}

  /** Returns every device, GPUs first. */
  public static synchronized List<Target> devices() {
    if (devices == null) {
      devices = load();
    }
    return devices;
  }

  /** Returns the device with this number or part of a name; given null, the first. */
  public static Target select(@Nullable String wanted) {
    List<Target> all = devices();
    if (all.isEmpty()) {
      throw new DeviceFailure(
          "no OpenCL device was found. Install your GPU's OpenCL driver, or PoCL to run the kernels"
              + " on the CPU (Debian and Ubuntu: apt install ocl-icd-libopencl1 pocl-opencl-icd),"
              + " or choose the serial backend");
    }
    if (wanted == null) {
      return all.get(0);
    }
    for (Target target : all) {
      if (isNumber(wanted)
          ? wanted.equals(Integer.toString(target.number()))
          : isPartOf(wanted, target.name())) {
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

  /** Two digits at most, so that 4090 is part of a name. */
  private static boolean isNumber(String wanted) {
    return wanted.matches("[0-9]{1,2}");
  }

  private static boolean isPartOf(String wanted, String name) {
    return name.toLowerCase(Locale.ROOT).contains(wanted.toLowerCase(Locale.ROOT));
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
    NativeProcess.withoutErrorLines("untested OpenCL platform", () -> enumerate(found));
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

  private static void enumerate(List<OpenCLDevice> found) {
    try {
      // The manager lists the platforms as it starts, and would complain of them at first use.
      KernelManager.instance().getDefaultPreferences();
      for (OpenCLPlatform platform : new OpenCLPlatform().getOpenCLPlatforms()) {
        found.addAll(platform.getOpenCLDevices());
      }
    } catch (LinkageError noNativeLibrary) {
      found.clear();
    }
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
