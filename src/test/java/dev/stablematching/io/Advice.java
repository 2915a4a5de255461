package dev.stablematching.io;

import dev.stablematching.MarketKind;
import dev.stablematching.cli.internal.options.InputOptions;
import dev.stablematching.io.RandomSheets.Truth;
import java.util.Collections;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine;

/** Flags that a message offers together, as a user would copy them. */
record Advice(List<String> words) {
  private static final String FLAG =
      "--(?:keep-last|drop-unknown|capacity N|kind [a-z-]+(?= if they|;|$)|(?:capacity-column|format|unranked) [a-z]+(?:[,:][a-z]+)?"
          + "|(?:column|layout) (?!SHEET|HEADING)(?:\"[^\"]+\"|[^\\s,;]*=[a-z-]+|rows|columns|matrix))";

  static List<Advice> in(String message) {
    return Pattern.compile(FLAG + "(?: " + FLAG + ")*")
        .matcher(message)
        .results()
        .map(found -> of(found.group()))
        .distinct()
        .toList();
  }

  static Advice of(String flags) {
    return new Advice(
        Pattern.compile("\"[^\"]+\"|\\S+")
            .matcher(flags.replace("--capacity N", "--capacity 2"))
            .results()
            .map(MatchResult::group)
            .map(word -> word.replace("\"", ""))
            .toList());
  }

  Advice and(Advice more) {
    return new Advice(Stream.concat(words.stream(), more.words.stream()).toList());
  }

  MarketReader reader() {
    InputOptions options = new InputOptions();
    new CommandLine(options)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .registerConverter(
            MarketKind.class,
            word ->
                InputOptions.KINDS.stream()
                    .filter(kind -> kind.toString().equals(word))
                    .findFirst()
                    .orElseThrow())
        .parseArgs(words.toArray(String[]::new));
    return options.reader();
  }

  /** Returns whether all that the flags say is so. */
  boolean isTrueOf(RandomSheets sheets) {
    return words.size() % 2 == 0
        && IntStream.range(0, words.size() / 2)
            .allMatch(at -> isTrue(words.get(2 * at), words.get(2 * at + 1), sheets));
  }

  private static boolean isTrue(String flag, String value, RandomSheets sheets) {
    String[] parts = value.split("[:=,]|\\.\\.", -1);
    String last = parts[parts.length - 1];
    Truth sheet = sheets.truths.get(parts[0]);
    List<Truth> sides =
        sheets.truths.values().stream().filter(each -> each.roles().keySet().size() > 1).toList();
    return switch (flag) {
      case "--column" ->
          sheet != null
              && last.equals(sheet.roles().get(parts[1]))
              && last.equals(sheet.roles().get(parts[parts.length - 2]));
      case "--layout" ->
          parts.length == 1
              ? sides.stream().allMatch(each -> each.layout().equals(last))
              : sheet != null && sheet.layout().equals(last);
      case "--format" -> {
        List<String> formats =
            sides.stream()
                .filter(
                    each ->
                        !Collections.disjoint(
                            each.roles().values(), List.of("choice", "rank", "score")))
                .map(Truth::format)
                .toList();
        yield parts.length == 1
            ? formats.contains(last)
                && formats.stream().allMatch(each -> each.equals(last) || each.equals("lists"))
            : formats.size() == 2
                && IntStream.range(0, 2)
                    .allMatch(at -> parts[at].equals("csv") || parts[at].equals(formats.get(at)));
      }
      case "--capacity-column" ->
          last.equals("yes")
              == sides.stream().anyMatch(each -> each.roles().containsValue("capacity"));
      case "--capacity" -> sheets.alone;
      case "--unranked" -> sheets.indifferent && last.equals("right");
      default -> false;
    };
  }
}
