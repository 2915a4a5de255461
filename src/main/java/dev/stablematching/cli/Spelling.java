package dev.stablematching.cli;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import picocli.CommandLine.TypeConversionException;

/** How constants and numbers are written on the command line and in results. */
final class Spelling {
  private Spelling() {}

  /** Returns {@code min-regret} for {@code MIN_REGRET}. */
  static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static <E extends Enum<?>> E parse(Class<E> type, String text) {
    return parse(List.of(type.getEnumConstants()), Spelling::of, text);
  }

  /** Takes a name in any case, and an underscore for a hyphen. */
  static <T> T parse(List<T> choices, Function<T, String> name, String text) {
    for (T choice : choices) {
      if (name.apply(choice).equalsIgnoreCase(text.strip().replace('_', '-'))) {
        return choice;
      }
    }
    throw new TypeConversionException(
        "'%s' is not one of %s"
            .formatted(text, choices.stream().map(name).collect(Collectors.joining(", "))));
  }

  static String capital(String text) {
    return Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  static String count(long number, String one, String many) {
    return number + " " + (number == 1 ? one : many);
  }

  static String ordinal(int number) {
    boolean teen = number % 100 / 10 == 1;
    return number
        + switch (teen ? 0 : number % 10) {
          case 1 -> "st";
          case 2 -> "nd";
          case 3 -> "rd";
          default -> "th";
        };
  }
}
