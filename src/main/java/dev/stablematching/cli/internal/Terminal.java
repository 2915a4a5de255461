package dev.stablematching.cli.internal;

import dev.stablematching.internal.Printable;
import dev.stablematching.internal.Progress;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.function.BooleanSupplier;

/**
 * What a command is given: where it writes.
 *
 * @param out for results; unlike {@code System.out} it throws when nobody is reading
 * @param err for everything else
 * @param interactive whether a person is watching, and so wants to see progress
 */
public record Terminal(Writer out, PrintWriter err, BooleanSupplier interactive)
    implements Progress.Screen {
  public void say(String message) {
    err.println("stable-matching: " + Printable.of(message));
    err.flush();
  }

  public void warn(String message) {
    say("warning: " + message);
  }
}
