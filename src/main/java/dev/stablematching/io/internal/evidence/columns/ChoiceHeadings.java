package dev.stablematching.io.internal.evidence.columns;

import dev.stablematching.io.internal.vocabulary.Role;
import dev.stablematching.io.internal.vocabulary.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Finds the columns whose headings say that they are choices: by English words, or else by numbers
 * under one stem ("Wahl 1", "Wahl 2"), or else by being alike ("Erstwunsch", "Zweitwunsch").
 */
public final class ChoiceHeadings {
  private static final Pattern DIGITS = Pattern.compile("\\d+");

  private final SheetReading reading;

  public ChoiceHeadings(SheetReading reading) {
    this.reading = reading;
  }

  /** More is asked of columns that are not known to be {@code naming} anybody. */
  public List<Integer> among(List<Integer> columns, boolean naming) {
    List<Integer> worded = reading.headed(columns, Words::headsChoice);
    List<Integer> current =
        reading.headed(worded, text -> !Words.meansOtherChoices(text) && !Words.meansRefusal(text));
    if (!worded.isEmpty()) {
      return byWords(current.isEmpty() ? worded : current, columns);
    }
    List<Integer> numbered = byStem(reading.headed(columns, this::isNumbered), naming);
    return !numbered.isEmpty() ? withFirst(numbered, columns) : naming ? byKin(columns) : List.of();
  }

  private List<Integer> byWords(List<Integer> worded, List<Integer> columns) {
    List<Integer> numbered = reading.headed(worded, this::isNumbered);
    if (numbered.isEmpty()) {
      return worded;
    }
    int first = numbered.get(0);
    List<Integer> unlike = numbered.stream().filter(at -> !stem(at).equals(stem(first))).toList();
    List<Integer> later =
        worded.stream().filter(at -> at > first && !isNumbered(reading.heading(at))).toList();
    if (!unlike.isEmpty() && repeatsNumber(numbered)) {
      doubt(numbered.stream().filter(at -> !unlike.contains(at)).toList(), unlike);
    } else if (!later.isEmpty()) {
      doubt(numbered, later);
    }
    return withFirst(numbered, columns);
  }

  private List<Integer> byStem(List<Integer> numbered, boolean naming) {
    Map<String, List<Integer>> groups = new LinkedHashMap<>();
    numbered.forEach(at -> groups.computeIfAbsent(stem(at), key -> new ArrayList<>()).add(at));
    List<List<Integer>> rivals =
        groups.values().stream()
            .filter(group -> group.size() > 1 || (naming && number(group.get(0)) <= 2))
            .toList();
    List<Integer> all = rivals.stream().flatMap(List::stream).sorted().toList();
    // Single columns with stems of their own are one series if their numbers differ.
    if (rivals.size() > 1 && (rivals.size() < all.size() || repeatsNumber(all))) {
      doubt(rivals.get(0), rivals.get(1));
    }
    return all;
  }

  private List<Integer> byKin(List<Integer> columns) {
    List<List<Integer>> runs = new ArrayList<>();
    String previous = "";
    for (int column : columns) {
      if (!Words.areKin(previous, reading.heading(column))) {
        runs.add(new ArrayList<>());
      }
      runs.get(runs.size() - 1).add(column);
      previous = reading.heading(column);
    }
    runs.removeIf(run -> run.size() == 1);
    if (runs.size() > 1) {
      doubt(runs.get(0), runs.get(1));
    }
    return runs.isEmpty() ? List.of() : runs.get(0);
  }

  /** The first choice may go without its number. */
  private List<Integer> withFirst(List<Integer> numbered, List<Integer> columns) {
    int before = numbered.get(0) - 1;
    boolean fromTwo = numbered.stream().mapToInt(this::number).min().orElseThrow() == 2;
    List<Integer> series = new ArrayList<>(numbered);
    if (columns.contains(before) && (fromTwo || stem(before).equals(stem(before + 1)))) {
      series.add(0, before);
    }
    return series;
  }

  public void doubt(List<Integer> one, List<Integer> other) {
    reading.doubt(
        "cannot tell which columns hold the choices; pass %s for %s; or %s for %s; or all these flags for both",
        reading.flag(one, Role.CHOICE),
        reading.describe(one),
        reading.flag(other, Role.CHOICE),
        reading.describe(other));
  }

  /**
   * Returns the columns of the first of several series, as in "Choice 1, Choice 2, Choice 1" or in
   * "Term 1 choice 1, Term 1 choice 2, Term 2 choice 1"; or else all.
   */
  public List<Integer> firstBlock(List<Integer> columns) {
    Set<List<String>> seen = new HashSet<>();
    List<String> opening = numbers(columns.get(0));
    int counter = Arrays.mismatch(opening.toArray(), numbers(columns.get(1)).toArray());
    return columns.stream()
        .filter(
            at -> {
              List<String> own = numbers(at);
              boolean alike =
                  own.size() == opening.size()
                      && IntStream.range(0, own.size())
                          .allMatch(
                              place ->
                                  place == counter
                                      || counter < 0
                                      || own.get(place).equals(opening.get(place)));
              return own.isEmpty()
                  || (seen.add(own)
                      && (alike || opening.isEmpty() || !stem(at).equals(stem(columns.get(0)))));
            })
        .toList();
  }

  private List<String> numbers(int column) {
    return number(column) >= 0
        ? List.of(String.valueOf(number(column)))
        : DIGITS.matcher(reading.heading(column)).results().map(MatchResult::group).toList();
  }

  private boolean repeatsNumber(List<Integer> columns) {
    List<Integer> numbers = columns.stream().map(this::number).filter(each -> each >= 0).toList();
    return numbers.stream().distinct().count() < numbers.size();
  }

  /** A year is no place in a series. */
  public boolean isNumbered(String heading) {
    int number = Words.choiceNumber(heading);
    return number < 0 ? Words.hasDigit(heading) : number < 1000 || number <= reading.sheet.width;
  }

  public int number(int column) {
    return Words.choiceNumber(reading.heading(column));
  }

  public String stem(int column) {
    return Words.withoutNumber(reading.heading(column));
  }
}
