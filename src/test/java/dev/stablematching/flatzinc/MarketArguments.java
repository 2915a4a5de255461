package dev.stablematching.flatzinc;

import dev.stablematching.MarketKind;
import dev.stablematching.Side;
import dev.stablematching.definitions.CouplesDefinition;
import dev.stablematching.definitions.Definition;
import dev.stablematching.definitions.PlacesDefinition;
import dev.stablematching.definitions.RoommatesDefinition;
import dev.stablematching.definitions.SupervisedDefinition;
import dev.stablematching.definitions.TriplesDefinition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A market as the arguments of its predicate. Each group's ids start at a number of their own, the
 * ranks have gaps, and the couples stand anywhere among the residents.
 */
final class MarketArguments {
  static final String PLAIN = "-5..15";

  /** Whether the variables are plain integers, which then also have values that name nobody. */
  final boolean isPlain;

  final StringBuilder declarations = new StringBuilder();
  final List<String> arguments = new ArrayList<>();
  final List<String> variables = new ArrayList<>();

  /** For each variable, the value below the first id. */
  final List<Integer> nobody = new ArrayList<>();

  /** The definition's left people, in the order of their variables. */
  final List<Integer> order;

  String name = "";

  private final MarketKind kind;
  private final int number;
  private final int[] firstId;

  /** Every second two-sided market is made one-to-one. */
  MarketArguments(Definition definition, int number, Random random) {
    kind = definition.market().kind();
    this.number = number;
    isPlain = kind != MarketKind.MANY_TO_MANY && random.nextBoolean();
    firstId = random.ints(3, -1, 4).toArray();
    order =
        new ArrayList<>(IntStream.range(0, definition.market().size(Side.LEFT)).boxed().toList());
    if (definition instanceof PlacesDefinition places) {
      describe(places);
    } else if (definition instanceof RoommatesDefinition roommates) {
      name = "stable_roommates";
      addPartners(0, 0, roommates.people.ranks);
      addRanks(0, 0, roommates.people.ranks);
    } else if (definition instanceof SupervisedDefinition supervised) {
      name = "stable_supervised";
      addPartners(0, 1, supervised.students.ranks);
      addRanks(0, 1, supervised.students.ranks);
      addRanks(2, 0, supervised.supervisors.ranks);
      addRow(1, IntStream.of(supervised.supervisorOf).map(id -> id + firstId[2]).toArray());
      addRow(1, supervised.projectPlaces);
      addRow(2, supervised.supervisorPlaces);
    } else if (definition instanceof CouplesDefinition couples) {
      describe(couples, random);
    } else if (definition instanceof TriplesDefinition triples) {
      name = "stable_triples";
      IntStream.range(0, 3)
          .forEach(side -> addPartners(side, (side + 1) % 3, triples.sides.get(side).ranks));
      IntStream.range(0, 3)
          .forEach(side -> addRanks(side, (side + 1) % 3, triples.sides.get(side).ranks));
    }
  }

  private void describe(PlacesDefinition places) {
    if (kind == MarketKind.MANY_TO_MANY) {
      name = "stable_many_to_many";
      String sides = ids(0, places.leftPlaces.length) + ", " + ids(1, places.rightPlaces.length);
      addVariables(sides, "bool");
      nobody.addAll(Collections.nCopies(places.leftPlaces.length * places.rightPlaces.length, 0));
    } else {
      name = number % 2 == 0 ? "stable_marriage" : "stable_allocation";
      addPartners(0, 1, places.left.ranks);
    }
    if (isMarriage()) {
      Arrays.fill(places.rightPlaces, 1);
      addPartners(1, 0, places.right.ranks);
    }
    addRanks(0, 1, places.left.ranks);
    addRanks(1, 0, places.right.ranks);
    if (kind == MarketKind.MANY_TO_MANY) {
      addRow(0, places.leftPlaces);
    }
    if (!isMarriage()) {
      addRow(1, places.rightPlaces);
    }
  }

  private void describe(CouplesDefinition couples, Random random) {
    name = "stable_couples";
    Collections.shuffle(order, random);
    int[][] singles = couples.singles.ranks;
    int[][] own =
        order.stream()
            .map(id -> id < singles.length ? singles[id] : new int[couples.places.length])
            .toArray(int[][]::new);
    addPartners(0, 1, own);
    addRanks(0, 1, own);
    addRanks(
        1,
        0,
        Stream.of(couples.hospitals.ranks)
            .map(row -> order.stream().mapToInt(id -> row[id]).toArray())
            .toArray(int[][]::new));
    addRow(1, couples.places);
    int[][][] choices = couples.choices();
    List<List<Integer>> joint =
        Stream.of(choices)
            .flatMap(Stream::of)
            .map(two -> List.of(two[0], two[1]))
            .distinct()
            .toList();
    int[] ranks = new int[choices.length * joint.size()];
    for (int couple = 0; couple < choices.length; couple++) {
      for (int position = 0; position < choices[couple].length; position++) {
        int[] two = choices[couple][position];
        ranks[couple * joint.size() + joint.indexOf(List.of(two[0], two[1]))] =
            2 + 3 * couples.choiceRanks()[couple][position];
      }
    }
    addTable(
        ids(2, choices.length),
        "1..2",
        IntStream.range(singles.length, order.size())
            .mapToObj(id -> order.indexOf(id) + firstId[0]));
    addTable(
        ids(1, joint.size()),
        "1..2",
        joint.stream()
            .flatMap(List::stream)
            .map(id -> id < 0 && !isPlain ? "<>" : "" + (id + firstId[1])));
    addTable(ids(2, choices.length), ids(1, joint.size()), IntStream.of(ranks).boxed());
  }

  boolean isMarriage() {
    return name.equals("stable_marriage");
  }

  private String ids(int group, int count) {
    return firstId[group] + ".." + (firstId[group] + count - 1);
  }

  private void addVariables(String indices, String type) {
    String array = "x%d_%d".formatted(number, arguments.size());
    declarations.append("array [%s] of var %s: %s;\n".formatted(indices, type, array));
    arguments.add(array);
    variables.add("array1d(%s)".formatted(array));
  }

  private void addPartners(int group, int chosen, int[][] ranks) {
    addVariables(ids(group, ranks.length), isPlain ? PLAIN : "opt " + ids(chosen, ranks[0].length));
    nobody.addAll(Collections.nCopies(ranks.length, firstId[chosen] - 1));
  }

  private void addRanks(int group, int chosen, int[][] ranks) {
    addTable(
        ids(group, ranks.length),
        ids(chosen, ranks[0].length),
        Stream.of(ranks).flatMapToInt(IntStream::of).mapToObj(rank -> 7 * rank));
  }

  private void addTable(String rows, String columns, Stream<?> entries) {
    arguments.add("array2d(%s, %s, %s)".formatted(rows, columns, entries.toList()));
  }

  private void addRow(int group, int[] entries) {
    arguments.add(
        "array1d(%s, %s)".formatted(ids(group, entries.length), Arrays.toString(entries)));
  }
}
