package dev.stablematching.flatzinc;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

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

  private void print(String line) {
    err.println("stable-matching: " + line);
    err.flush();
  }
}
