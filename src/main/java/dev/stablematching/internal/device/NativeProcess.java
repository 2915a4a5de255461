package dev.stablematching.internal.device;

import com.sun.jna.Function;
import com.sun.jna.Platform;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Two things that native libraries see and Java cannot change: the environment, and file descriptor
 * 2. Both are courtesies, so where libc is out of reach they are left as they are.
 */
final class NativeProcess {
  private static final int STDERR = 2;
  private static final int WRITE_ONLY = 1;

  private NativeProcess() {}

  static void setVariableIfAbsent(String name, String value) {
    call("setenv", name, value, 0);
  }

  /** Runs an action while stderr is held back, then passes on the lines without the noise. */
  static void withoutErrorLines(String noise, Runnable action) {
    Path held;
    try {
      held = Files.createTempFile("stable-matching", ".err");
    } catch (IOException noTemporaryFolder) {
      action.run();
      return;
    }
    int original = call("dup", STDERR);
    int file = call("open", held.toString(), WRITE_ONLY);
    boolean diverted = original >= 0 && file >= 0 && call("dup2", file, STDERR) >= 0;
    try {
      action.run();
    } finally {
      if (diverted) {
        call("dup2", original, STDERR);
      }
      call("close", original);
      call("close", file);
      passOn(held, noise);
    }
  }

  private static void passOn(Path held, String noise) {
    try {
      new String(Files.readAllBytes(held), Charset.defaultCharset())
          .lines()
          .filter(line -> !line.contains(noise))
          .forEach(System.err::println);
      Files.delete(held);
    } catch (IOException failure) {
      System.err.println("stable-matching: warning: OpenCL's messages are in " + held);
    }
  }

  /** Returns the result of a libc function, or -1 if it cannot be called. */
  private static int call(String function, Object... arguments) {
    try {
      return Platform.isWindows()
          ? -1
          : Function.getFunction(Platform.C_LIBRARY_NAME, function).invokeInt(arguments);
    } catch (LinkageError noJna) {
      return -1;
    }
  }
}
