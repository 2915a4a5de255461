package dev.stablematching.internal.device;

import com.aparapi.internal.opencl.OpenCLLoader;
import com.aparapi.natives.NativeLoader;
import java.io.IOException;
import java.util.Locale;
import java.util.Optional;

/** Why Aparapi's native library does not load, which Aparapi itself keeps quiet about. */
final class NativeLibrary {
  private NativeLibrary() {}

  /** Returns the cause and the remedy; nothing if it has loaded, or lacks only OpenCL itself. */
  static Optional<String> obstacle() {
    if (OpenCLLoader.isOpenCLAvailable()) {
      return Optional.empty();
    }
    String system = System.getProperty("os.name");
    String processor = System.getProperty("os.arch");
    if (!isBuiltFor(system.toLowerCase(Locale.ROOT), processor)) {
      return Optional.of(
          ("Aparapi has no native library for %s on %s, so no OpenCL device can be used. It has one"
                  + " for x86 on Linux, macOS and Windows, and for ARM on Linux: use such a Java, or"
                  + " the serial backend")
              .formatted(system, processor));
    }
    try {
      NativeLoader.load();
      return Optional.empty();
    } catch (IOException | UnsatisfiedLinkError failure) {
      String cause = failure.toString();
      // Windows does not say which library is missing.
      if (cause.contains("libOpenCL") || cause.contains("dependent libraries")) {
        return Optional.empty();
      }
      return Optional.of(
          ("Aparapi's native library could not be loaded from the temporary folder %s (%s). Run Java"
                  + " with -Djava.io.tmpdir=FOLDER, where programs may be written and run, or choose"
                  + " the serial backend")
              .formatted(System.getProperty("java.io.tmpdir"), failure.getMessage()));
    }
  }

  private static boolean isBuiltFor(String system, String processor) {
    return processor.matches("amd64|x86(_64)?|i[3-6]86")
        ? system.matches("(linux|mac|windows).*")
        : processor.matches("aarch64|arm.*") && system.equals("linux");
  }
}
