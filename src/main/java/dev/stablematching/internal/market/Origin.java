package dev.stablematching.internal.market;

/**
 * Where something stands in the input.
 *
 * @param source a file's name, or a description of a map
 * @param line from 1, or 0 for the source as a whole
 */
public record Origin(String source, int line) {
  public IllegalArgumentException fault(String template, Object... arguments) {
    return new IllegalArgumentException(say(template, arguments));
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not among our dependencies.
  public String say(String template, Object... arguments) {
    return source + (line > 0 ? ":" + line : "") + ": " + template.formatted(arguments);
  }
}
