package dev.stablematching.cli;

import dev.stablematching.internal.Printable;
import dev.stablematching.internal.Progress;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.function.BooleanSupplier;

/**
 * Where a command writes.
 *
 * @param out for results; unlike {@code System.out} it throws when nobody is reading
 * @param err for everything else
 * @param interactive whether a person is watching, and so wants to see progress
 */
record Terminal(Writer out, PrintWriter err, BooleanSupplier interactive)
    implements Progress.Screen {
  void say(String message) {
    err.println("stable-matching: " + Printable.of(message));
    err.flush();
  }

  void warn(String message) {
    say("warning: " + message);
  }
}
