package dev.stablematching.definitions;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A definition's market as a user would write it, with its groups called a1..., b1... and c1... */
public final class Written {
  /** Each entry of a list is a tie. The places are empty where everybody has one. */
  private static final class Group {
    final String key;
    final Map<String, List<List<String>>> lists = new LinkedHashMap<>();
    final Map<String, Integer> places = new LinkedHashMap<>();

    Group(String key) {
      this.key = key;
    }
  }

  private final List<Group> groups = new ArrayList<>();

  /** Members and places are joined by " + ". */
  private final Group couples = new Group("couples");

  private final boolean isSupervised;

  public Written(Definition definition) {
    isSupervised = definition instanceof SupervisedDefinition;
    if (definition instanceof RoommatesDefinition market) {
      add("people", market.people, 0);
    } else if (definition instanceof PlacesDefinition market) {
      add("students", market.left, 1, market.leftPlaces);
      add("courses", market.right, 0, market.rightPlaces);
    } else if (definition instanceof SupervisedDefinition market) {
      add("students", market.students, 1);
      int[][] owners =
          IntStream.of(market.supervisorOf).mapToObj(id -> new int[] {id}).toArray(int[][]::new);
      add("projects", owners, new int[owners.length][1], 2, market.projectPlaces);
      add("staff", market.supervisors, 0, market.supervisorPlaces);
    } else if (definition instanceof CouplesDefinition market) {
      add("residents", market.singles, 1);
      add("hospitals", market.hospitals, 0, market.places);
      int[][][] choices = market.choices();
      for (int couple = 0; couple < choices.length; couple++) {
        int first = market.singles.ranks.length + 2 * couple;
        List<String> pairs =
            Stream.of(choices[couple])
                .map(pair -> name(1, pair[0]) + " + " + name(1, pair[1]))
                .toList();
        couples.lists.put(
            name(0, first) + " + " + name(0, first + 1), ties(pairs, market.choiceRanks()[couple]));
      }
    } else {
      for (Table side : ((TriplesDefinition) definition).sides) {
        add("side" + groups.size(), side, (groups.size() + 1) % 3);
      }
    }
  }

  private void add(String key, Table table, int listed, int... places) {
    add(key, table.lists(), table.ties(), listed, places);
  }

  private void add(String key, int[][] lists, int[][] ranks, int listed, int... places) {
    Group group = new Group(key);
    for (int id = 0; id < lists.length; id++) {
      String name = name(groups.size(), id);
      group.lists.put(
          name,
          ties(IntStream.of(lists[id]).mapToObj(other -> name(listed, other)).toList(), ranks[id]));
      if (places.length > 0) {
        group.places.put(name, places[id]);
      }
    }
    groups.add(group);
  }

  private static String name(int group, int id) {
    return id < 0 ? "-" : "abc".substring(group, group + 1) + (id + 1);
  }

  private static List<List<String>> ties(List<String> names, int[] ranks) {
    Map<Integer, List<String>> ties = new TreeMap<>();
    for (int at = 0; at < ranks.length; at++) {
      ties.computeIfAbsent(ranks[at], rank -> new ArrayList<>()).add(names.get(at));
    }
    return List.copyOf(ties.values());
  }

  /** Returns JSON, which is YAML too, with the keys in any order that keeps a first side first. */
  public String json(Random random) {
    List<String> entries = new ArrayList<>();
    List<String> places = new ArrayList<>();
    for (Group group : groups) {
      boolean bare = isSupervised && group.equals(groups.get(1));
      entries.add(
          map(group.key, group.lists, list -> bare ? json(list.get(0).get(0)) : json(list)));
      if (!group.places.isEmpty()) {
        places.add(map(group.key, group.places, String::valueOf));
      }
    }
    if (!places.isEmpty()) {
      entries.add("\"capacities\": {" + String.join(", ", places) + "}");
    }
    if (!couples.lists.isEmpty()) {
      String couple =
          random.nextBoolean()
              ? "{\"members\": %s, \"choices\": %s}"
              : "{\"choices\": %2$s, \"members\": %1$s}";
      entries.add(
          "\"couples\": "
              + couples.lists.entrySet().stream()
                  .map(each -> couple.formatted(json(each.getKey()), json(each.getValue())))
                  .toList());
    }
    Collections.shuffle(entries.subList(places.isEmpty() ? 1 : 0, entries.size()), random);
    return "{" + String.join(",\n", entries) + "}";
  }

  private static <T> String map(String key, Map<String, T> map, Function<T, String> value) {
    return map.entrySet().stream()
        .map(each -> json(each.getKey()) + ": " + value.apply(each.getValue()))
        .collect(Collectors.joining(", ", json(key) + ": {", "}"));
  }

  private static String json(List<List<String>> list) {
    return list.stream()
        .map(
            tie ->
                tie.size() == 1
                    ? json(tie.get(0))
                    : tie.stream().map(Written::json).toList().toString())
        .toList()
        .toString();
  }

  private static String json(String name) {
    String text = ('"' + name.replace(" + ", "\", \"") + '"').replace("\"-\"", "null");
    return name.contains("+") ? "[" + text + "]" : text;
  }

  /** Returns lines of {@code name [capacity]: a, (b, c)}, which cannot hold couples. */
  public String text() {
    StringBuilder text = new StringBuilder();
    for (Group group : groups) {
      text.append('\n');
      group.lists.forEach(
          (name, list) ->
              text.append(name)
                  .append(group.places.isEmpty() ? "" : " [" + group.places.get(name) + "]")
                  .append(": ")
                  .append(String.join(", ", cells(list)))
                  .append('\n'));
    }
    return text.toString();
  }

  /** Writes a sheet for each group, and returns them in the groups' order. */
  public List<Path> sheets(Path folder) throws IOException {
    List<Path> files = new ArrayList<>();
    for (Group group :
        couples.lists.isEmpty() ? groups : List.of(groups.get(0), groups.get(1), couples)) {
      int longest = group.lists.values().stream().mapToInt(List::size).max().orElseThrow();
      StringBuilder text = new StringBuilder(group.equals(couples) ? "Name;Fellow" : "Name");
      text.append(group.places.isEmpty() ? "" : ";Capacity");
      IntStream.rangeClosed(1, longest).forEach(at -> text.append(";Wahl ").append(at));
      group.lists.forEach(
          (name, list) ->
              text.append('\n')
                  .append(name.replace(" + ", ";"))
                  .append(group.places.isEmpty() ? ";" : ";" + group.places.get(name) + ";")
                  .append(String.join(";", cells(list))));
      files.add(Files.writeString(folder.resolve(group.key + ".csv"), text));
    }
    return files;
  }

  private static List<String> cells(List<List<String>> list) {
    return list.stream()
        .map(tie -> tie.size() == 1 ? tie.get(0) : "(" + String.join(", ", tie) + ")")
        .toList();
  }

  /** Whether the lists and places leave no doubt of the kind, so that nobody need say it. */
  public boolean showsItsKind() {
    return Stream.concat(groups.stream(), Stream.of(couples))
            .flatMap(group -> group.lists.values().stream())
            .noneMatch(List::isEmpty)
        && groups.stream().noneMatch(group -> Set.copyOf(group.places.values()).equals(Set.of(1)));
  }
}
