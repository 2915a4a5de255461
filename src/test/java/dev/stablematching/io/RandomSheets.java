package dev.stablematching.io;

import dev.stablematching.io.Language.Word;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A random market, written as somebody might keep it: in some layout and language, with decoys. */
final class RandomSheets {
  private enum Style {
    LISTS,
    BARE_LISTS,
    ONE_CELL,
    FORM_GRID,
    SCORES,
    PAIRS,
    COLUMNS,
    NO_CHOICES
  }

  /** A column's heading, and its cell for a person. */
  private record Column(String heading, Function<String, Object> cell) {}

  private static final List<String> PEOPLE =
      List.of("Ada", "Ben Okri", "Chloé", "Dev", "O'Neil, Pat", "Fay", "Gus", "李明", "Max", "Ivy");
  private static final List<String> PLACES =
      List.of("City", "Solar cells", "St Mary (east)", "Drones", "C++", "Harbour", "Art & design");

  final Map<String, List<String>> left = new LinkedHashMap<>();
  final Map<String, List<String>> right = new LinkedHashMap<>();
  final Map<String, Integer> capacities = new LinkedHashMap<>();

  /** Each file's name and text. */
  final Map<String, String> files = new LinkedHashMap<>();

  final boolean indifferent;
  private final Random random;
  private final Language language;

  RandomSheets(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    language = pick(Language.ALL);
    int size = 3 + random.nextInt(chance(8) ? 150 : 7);
    List<String> people = names(size, PEOPLE, "s");
    List<String> places = names(2 + random.nextInt(Math.min(size - 1, 7) - 1), PLACES, "P");
    boolean complete = chance(2);
    people.forEach(name -> left.put(name, some(places, complete)));
    for (String name : places) {
      List<String> suitors = people.stream().filter(each -> left.get(each).contains(name)).toList();
      right.put(name, some(suitors.isEmpty() ? people : suitors, !suitors.isEmpty()));
    }
    boolean hasPlaces = !chance(4);
    places.forEach(name -> capacities.put(name, hasPlaces ? 1 + random.nextInt(3) : 1));
    indifferent = hasPlaces && chance(6);
    List<Style> styles = List.copyOf(EnumSet.range(Style.LISTS, Style.COLUMNS));
    if (people.get(0).equals(places.get(0))) {
      // With the same numbers as names on both sides, only a header can say what a table is.
      styles =
          styles.stream()
              .filter(each -> each != Style.COLUMNS && each != Style.BARE_LISTS)
              .toList();
    }
    Style style = indifferent ? Style.NO_CHOICES : pick(styles);
    boolean apart = hasPlaces && !indifferent && (style == Style.COLUMNS || chance(4));
    write(Word.STUDENTS, table(pick(styles), Word.STUDENT, Word.PROJECT, left, places, false));
    write(
        Word.PROJECTS,
        table(style, Word.PROJECT, Word.STUDENT, right, people, hasPlaces && !apart));
    if (apart) {
      write(Word.LIMITS, table(Style.NO_CHOICES, Word.PROJECT, Word.STUDENT, right, people, true));
    }
  }

  private List<String> names(int count, List<String> words, String initial) {
    IntFunction<String> name =
        pick(
            List.of(
                id ->
                    words.get(id % words.size())
                        + (id < words.size() ? "" : " " + (char) ('A' + id / words.size())),
                id -> initial + (id + 1),
                id -> String.valueOf(id + 1),
                id -> String.valueOf(words.size() * 10_000 + 37 * id)));
    return IntStream.range(0, count).mapToObj(name).toList();
  }

  private List<String> some(List<String> names, boolean all) {
    List<String> list = new ArrayList<>(names);
    Collections.shuffle(list, random);
    return all ? list : list.subList(0, 1 + random.nextInt(list.size()));
  }

  private List<List<Object>> table(
      Style style,
      Word own,
      Word other,
      Map<String, List<String>> lists,
      List<String> others,
      boolean places) {
    List<String> people = List.copyOf(lists.keySet());
    List<Column> columns = new ArrayList<>();
    boolean bare = style == Style.BARE_LISTS || style == Style.COLUMNS;
    columns.add(
        new Column(
            language.say(style == Style.PAIRS || chance(2) ? own : Word.NAME), name -> name));
    List<Column> wishes = wishes(style, lists, others);
    List<Column> quotas =
        !places
            ? List.of()
            : !bare && chance(3)
                ? List.of(
                    new Column(language.say(Word.MINIMUM), name -> capacities.get(name) / 2),
                    new Column(language.say(Word.MAXIMUM), capacities::get))
                : List.of(new Column(language.say(Word.CAPACITY), capacities::get));
    columns.addAll(wishes);
    columns.addAll(bare || chance(2) ? 1 : columns.size(), quotas);
    if (!bare) {
      addDecoys(columns, style, people, others);
    }
    List<List<Object>> rows = new ArrayList<>();
    if (!bare) {
      rows.add(new ArrayList<>(columns.stream().map(Column::heading).toList()));
    }
    people.forEach(
        name ->
            rows.add(
                new ArrayList<>(columns.stream().map(column -> column.cell.apply(name)).toList())));
    if (style == Style.PAIRS) {
      List<List<Object>> pairs = new ArrayList<>(List.of(rows.get(0)));
      rows.get(0).addAll(List.of(language.say(other), language.say(Word.RANK)));
      for (int person = 0; person < people.size(); person++) {
        List<String> list = lists.get(people.get(person));
        for (String choice : some(list, true)) {
          pairs.add(new ArrayList<>(rows.get(person + 1)));
          pairs.get(pairs.size() - 1).addAll(List.of(choice, list.indexOf(choice) + 1));
        }
      }
      return pairs;
    }
    return style != Style.COLUMNS
        ? rows
        : IntStream.range(0, columns.size())
            .mapToObj(at -> rows.stream().map(row -> row.get(at)).toList())
            .toList();
  }

  private List<Column> wishes(Style style, Map<String, List<String>> lists, List<String> others) {
    int longest = lists.values().stream().mapToInt(List::size).max().orElseThrow();
    String padding = pick(List.of("", "", "0", "NA"));
    boolean worded = chance(2);
    String question = pick(List.of("%s [%s]", "%s - %s"));
    String separator = chance(2) ? ";" : " > ";
    return switch (style) {
      case LISTS, BARE_LISTS, COLUMNS ->
          IntStream.range(0, longest)
              .mapToObj(
                  at ->
                      new Column(
                          language.say(Word.CHOICE, at + 1),
                          name -> at < lists.get(name).size() ? lists.get(name).get(at) : padding))
              .toList();
      case ONE_CELL ->
          List.of(
              new Column(
                  language.say(Word.RANKING),
                  name ->
                      (worded ? "[%s]" : "%s").formatted(String.join(separator, lists.get(name)))));
      case FORM_GRID, SCORES ->
          others.stream()
              .map(
                  option ->
                      new Column(
                          style == Style.SCORES
                              ? option
                              : question.formatted(language.say(Word.QUESTION), option),
                          name -> {
                            int rank = lists.get(name).indexOf(option) + 1;
                            return rank == 0
                                ? ""
                                : style == Style.SCORES
                                    ? 1 - rank / 256.0
                                    : worded ? language.say(Word.ORDINAL, rank) : rank;
                          }))
              .toList();
      case PAIRS, NO_CHOICES -> List.of();
    };
  }

  private void addDecoys(
      List<Column> columns, Style style, List<String> people, List<String> others) {
    List<Column> anywhere =
        new ArrayList<>(
            List.of(
                new Column("E-mail", name -> "u" + people.indexOf(name) + "@example.org"),
                new Column(
                    language.say(Word.REMARK), name -> pick(List.of("", "", "ok", "see me"))),
                new Column(language.say(Word.ROOM), name -> 501 + 3 * people.indexOf(name))));
    if (style == Style.LISTS || style == Style.FORM_GRID) {
      anywhere.add(
          new Column(
              language.say(Word.VETO), name -> people.indexOf(name) % 2 == 0 ? "" : pick(others)));
    }
    anywhere.stream()
        .filter(decoy -> chance(3))
        .forEach(decoy -> columns.add(1 + random.nextInt(columns.size()), decoy));
    if (chance(3)) {
      columns.add(
          0,
          new Column(
              language.say(Word.TIME),
              name -> "2/1/2025 9:%02d".formatted(people.indexOf(name) % 60)));
    }
  }

  private void write(Word label, List<List<Object>> rows) {
    String delimiter = pick(List.of(",", ";", "\t"));
    Function<Object, String> quoted =
        cell -> cell.toString().matches("[\\w.]*") ? cell.toString() : "\"" + cell + "\"";
    files.put(
        language.say(label) + ".csv",
        (chance(5) ? "Spring round of 2025" + delimiter + "\n\n" : "")
            + rows.stream()
                .map(
                    row ->
                        row.stream().map(quoted).collect(Collectors.joining(delimiter, "", "\n")))
                .collect(Collectors.joining()));
  }

  private boolean chance(int oneIn) {
    return random.nextInt(oneIn) == 0;
  }

  private <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }
}
