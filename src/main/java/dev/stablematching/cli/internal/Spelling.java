package dev.stablematching.cli.internal;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import picocli.CommandLine.TypeConversionException;

/** How constants and numbers are written on the command line and in results. */
public final class Spelling {
  private Spelling() {}

  /** Returns {@code min-regret} for {@code MIN_REGRET}. */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static <E extends Enum<?>> E parse(Class<E> type, String text) {
    return parse(List.of(type.getEnumConstants()), Spelling::of, text);
  }

  /** Takes a name in any case, and an underscore for a hyphen. */
  public static <T> T parse(List<T> choices, Function<T, String> name, String text) {
    for (T choice : choices) {
      if (name.apply(choice).equalsIgnoreCase(text.strip().replace('_', '-'))) {
        return choice;
      }
    }
    throw new TypeConversionException(
        "'%s' is not one of %s"
            .formatted(text, choices.stream().map(name).collect(Collectors.joining(", "))));
  }

  /** Quotes a word, if a shell would need that. */
  public static String forShell(String word) {
    return word.matches("[\\w:.,=@/+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
