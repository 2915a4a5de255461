package dev.stablematching.flatzinc;

import dev.stablematching.internal.Printable;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Everything that goes to stderr in one run, and that run's clock. */
final class Log {
  private final PrintWriter err;
  private final boolean verbose;
  private final Set<String> warned = ConcurrentHashMap.newKeySet();
  private final long start = System.nanoTime();

  Log(PrintWriter err, boolean verbose) {
    this.err = err;
    this.verbose = verbose;
  }

  double seconds() {
    return (System.nanoTime() - start) / 1e9;
  }

  void progress(String message) {
    if (verbose) {
      print(String.format(Locale.ROOT, "%.3f s: %s", seconds(), message));
    }
  }

  /** Once, however many constraints and threads meet the same thing. */
  void warn(String message) {
    if (warned.add(message)) {
      print("warning: " + message);
    }
  }

  void error(String message) {
    print("error: " + message);
  }

  /** Java's own message is often just the path. */
  static String reason(@Nullable IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "there is no such file";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof FileAlreadyExistsException) {
      return failure.getMessage() + " is a file, not a folder";
    }
    return failure == null ? "unknown reason" : String.valueOf(failure.getMessage());
  }

  private void print(String line) {
    err.println("stable-matching: " + Printable.of(line));
    err.flush();
  }
}
