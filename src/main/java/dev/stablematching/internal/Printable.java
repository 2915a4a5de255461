package dev.stablematching.internal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keeps names, arguments and file names from giving orders to the terminal that shows them. */
public final class Printable {
  /** The inside of a character class: all that Unicode has for reordering a line. */
  public static final String DIRECTION_MARKS =
      "\\u061C\\u200E\\u200F\\u202A-\\u202E\\u2066-\\u2069";

  private static final Pattern UNSAFE =
      Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}" + DIRECTION_MARKS + "]");

  private Printable() {}

  /** Returns one line, with each control character and direction mark spelled as in Java. */
  public static String of(Object text) {
    return UNSAFE
        .matcher(text.toString())
        .replaceAll(
            found -> Matcher.quoteReplacement("\\u%04X".formatted((int) found.group().charAt(0))));
  }
}
