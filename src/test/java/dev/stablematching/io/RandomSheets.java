package dev.stablematching.io;

import dev.stablematching.io.Language.Word;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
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
    DISTANCES,
    PAIRS,
    COLUMNS,
    NO_CHOICES
  }

  /** A column's heading, the word for its role, and its cell for a person. */
  private record Column(String heading, String role, Function<String, Object> cell) {}

  /** What is so of a sheet, in the words of the flags. The roles go by the columns' letters. */
  record Truth(String layout, String format, Map<String, String> roles) {}

  private static final List<String> PEOPLE =
      List.of(
          "Ada", "Ben Okri", "Chloé", "Dev", "O'Neil, Pat", "Fay", "Max Weber", "李明", "Max", "Ivy");
  private static final List<String> PLACES =
      List.of(
          "City",
          "Solar cells",
          "St Mary (east)",
          "Drones",
          "C++",
          "Nature Reserve",
          "Art & design");

  final Map<String, List<String>> left = new LinkedHashMap<>();
  final Map<String, List<String>> right = new LinkedHashMap<>();
  final Map<String, Integer> capacities = new LinkedHashMap<>();

  /** Each file's name and text. */
  final Map<String, String> files = new LinkedHashMap<>();

  final Map<String, Truth> truths = new TreeMap<>();

  final boolean indifferent;

  /** Whether there is no sheet of places. Then all have one capacity. */
  final boolean alone;

  /** Whether the places' scores stand beside the people's ranks, in a row for each choice. */
  private final boolean applications;

  /** One draws the layout and the other the market, so that two years can share the first. */
  private final Random random;

  private final Random year;
  private final Language language;

  RandomSheets(long seed, int yearNumber) {
    year = new Random(seed * 0x9E3779B97F4A7C15L + 1_000_003L * (yearNumber + 1));
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    language = pick(Language.ALL);
    int size = 3 + year.nextInt(chance(8) ? 150 : 7);
    List<String> people = names(size, PEOPLE, "s");
    List<String> places = names(2 + year.nextInt(Math.min(size - 1, 7) - 1), PLACES, "P");
    boolean complete = chance(2);
    people.forEach(name -> left.put(name, some(places, complete)));
    for (String name : places) {
      List<String> suitors = people.stream().filter(each -> left.get(each).contains(name)).toList();
      right.put(name, some(suitors.isEmpty() ? people : suitors, !suitors.isEmpty()));
    }
    boolean hasPlaces = !chance(4);
    indifferent = hasPlaces && chance(4);
    alone = indifferent && chance(2);
    applications = hasPlaces && !indifferent && chance(8);
    places.forEach(name -> capacities.put(name, alone ? 2 : hasPlaces ? 1 + year.nextInt(3) : 1));
    if (alone || applications) {
      right.forEach((place, list) -> list.removeIf(name -> !left.get(name).contains(place)));
    }
    List<Style> styles = List.copyOf(EnumSet.range(Style.LISTS, Style.COLUMNS));
    if (people.get(0).equals(places.get(0))) {
      // With the same numbers as names on both sides, only a header can say what a table is.
      styles =
          styles.stream()
              .filter(each -> each != Style.COLUMNS && each != Style.BARE_LISTS)
              .toList();
    }
    Style style = indifferent || applications ? Style.NO_CHOICES : pick(styles);
    boolean apart = hasPlaces && style != Style.NO_CHOICES && (style == Style.COLUMNS || chance(4));
    Style asked = applications ? Style.PAIRS : pick(styles);
    write(Word.STUDENTS, table(asked, Word.STUDENTS, left, places, false));
    if (!alone) {
      write(Word.PROJECTS, table(style, Word.PROJECTS, right, people, hasPlaces && !apart));
    } else if (!EnumSet.range(Style.FORM_GRID, Style.DISTANCES).contains(asked)) {
      right.values().removeIf(List::isEmpty);
    }
    if (apart) {
      write(Word.LIMITS, table(Style.NO_CHOICES, Word.LIMITS, right, people, true));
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
    Collections.shuffle(list, year);
    return all ? list : list.subList(0, 1 + year.nextInt(list.size()));
  }

  private List<List<Object>> table(
      Style style,
      Word label,
      Map<String, List<String>> lists,
      List<String> others,
      boolean places) {
    Word own = label == Word.STUDENTS ? Word.STUDENT : Word.PROJECT;
    Word other = label == Word.STUDENTS ? Word.PROJECT : Word.STUDENT;
    List<String> people = List.copyOf(lists.keySet());
    List<Column> columns = new ArrayList<>();
    boolean bare = style == Style.BARE_LISTS || style == Style.COLUMNS;
    columns.add(
        new Column(
            language.say(style == Style.PAIRS || chance(2) ? own : Word.NAME),
            "name",
            name -> name));
    List<Column> wishes = wishes(style, lists, others);
    List<Column> quotas =
        !places
            ? List.of()
            : !bare && chance(3)
                ? List.of(
                    new Column(
                        language.say(Word.MINIMUM), "minimum", name -> capacities.get(name) / 2),
                    new Column(language.say(Word.MAXIMUM), "capacity", capacities::get))
                : List.of(new Column(language.say(Word.CAPACITY), "capacity", capacities::get));
    columns.addAll(wishes);
    columns.addAll(bare || chance(2) ? 1 : columns.size(), quotas);
    if (!bare) {
      addDecoys(columns, style, people, others);
    }
    List<String> roles = new ArrayList<>(columns.stream().map(Column::role).toList());
    roles.addAll(style == Style.PAIRS ? List.of("choice", "rank", "partner-score") : List.of());
    Map<String, String> keys = new HashMap<>();
    IntStream.range(0, roles.size())
        .forEach(
            at ->
                keys.put(
                    style == Style.COLUMNS ? String.valueOf(at + 1) : letters(at), roles.get(at)));
    String format = roles.contains("rank") ? "ranks" : roles.contains("score") ? "scores" : "lists";
    truths.put(
        language.say(label),
        new Truth(
            style == Style.PAIRS ? "pairs" : style == Style.COLUMNS ? "columns" : "rows",
            format,
            keys));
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
      rows.get(0)
          .addAll(
              List.of(language.say(other), language.say(Word.RANK), applications ? "Points" : ""));
      for (int person = 0; person < people.size(); person++) {
        List<String> list = lists.get(people.get(person));
        for (String choice : some(list, true)) {
          pairs.add(new ArrayList<>(rows.get(person + 1)));
          pairs
              .get(pairs.size() - 1)
              .addAll(
                  List.of(
                      choice,
                      list.indexOf(choice) + 1,
                      applications ? 900 - 3 * right.get(choice).indexOf(people.get(person)) : ""));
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
    String scale = !worded && chance(3) ? " (1 = worst)" : "";
    String question = pick(List.of("%s [%s]", "%s - %s"));
    String separator = chance(2) ? ";" : " > ";
    return switch (style) {
      case LISTS, BARE_LISTS, COLUMNS ->
          IntStream.range(0, longest)
              .mapToObj(
                  at ->
                      new Column(
                          language.say(Word.CHOICE, at + 1),
                          "choice",
                          name -> at < lists.get(name).size() ? lists.get(name).get(at) : padding))
              .toList();
      case ONE_CELL ->
          List.of(
              new Column(
                  language.say(Word.RANKING),
                  "choice",
                  name ->
                      (worded ? "[%s]" : "%s").formatted(String.join(separator, lists.get(name)))));
      case FORM_GRID, SCORES, DISTANCES ->
          others.stream()
              .map(
                  option ->
                      new Column(
                          style == Style.FORM_GRID
                              ? question.formatted(language.say(Word.QUESTION) + scale, option)
                              : option,
                          style == Style.SCORES || (style == Style.FORM_GRID && !scale.isEmpty())
                              ? "score"
                              : "rank",
                          name -> {
                            int rank = lists.get(name).indexOf(option) + 1;
                            return rank == 0
                                ? ""
                                : switch (style) {
                                  case SCORES -> 1 - rank / 256.0;
                                  case DISTANCES -> rank + 0.25;
                                  default ->
                                      worded
                                          ? language.say(Word.ORDINAL, rank)
                                          : scale.isEmpty() ? rank : others.size() + 1 - rank;
                                };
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
                new Column("E-mail", "ignore", name -> "u" + people.indexOf(name) + "@example.org"),
                new Column(
                    language.say(Word.REMARK),
                    "ignore",
                    name -> List.of("", "", "ok", "see me").get(year.nextInt(4))),
                new Column(
                    language.say(Word.ROOM), "ignore", name -> 501 + 3 * people.indexOf(name))));
    if (style == Style.LISTS || style == Style.FORM_GRID) {
      anywhere.add(
          new Column(
              language.say(Word.VETO),
              "ignore",
              name -> people.indexOf(name) % 2 == 0 ? "" : some(others, false).get(0)));
    }
    anywhere.stream()
        .filter(decoy -> chance(3))
        .forEach(decoy -> columns.add(1 + random.nextInt(columns.size()), decoy));
    if (chance(3)) {
      columns.add(
          0,
          new Column(
              language.say(Word.TIME),
              "ignore",
              name -> "2/1/2025 9:%02d".formatted(people.indexOf(name) % 60)));
    }
  }

  private static String letters(int column) {
    return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
  }

  private void write(Word label, List<List<Object>> rows) {
    String delimiter = pick(List.of(",", ";", "\t"));
    Function<Object, String> quoted =
        cell -> cell.toString().matches("[\\w.]*") ? cell.toString() : "\"" + cell + "\"";
    files.put(
        language.say(label) + ".csv",
        (chance(5) && !truths.get(language.say(label)).layout().equals("columns")
                ? "Spring round of 2025" + delimiter + "\n\n"
                : "")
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
