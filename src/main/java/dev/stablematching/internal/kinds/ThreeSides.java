package dev.stablematching.internal.kinds;

import dev.stablematching.internal.lists.Lists;
import dev.stablematching.internal.lists.Placements;
import dev.stablematching.internal.lists.Vocabulary;
import dev.stablematching.internal.pruning.Terms;
import dev.stablematching.internal.pruning.Translation;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Three groups in a cycle, each ranking the next, to be matched in triples. Everybody stands on
 * both sides, numbered over the three groups, and a triple is the three pairs around it. On the
 * right a person is indifferent among those who list them.
 */
public final class ThreeSides extends Blueprint {
  private static final List<Vocabulary> WORDS =
      Stream.of("first", "second", "third")
          .map(
              word ->
                  new Vocabulary(
                      "person of the " + word + " side", "people of the " + word + " side", word))
          .toList();

  private final List<Lists> sides;

  public ThreeSides(List<Lists> sides) {
    this(sides, choosers(sides));
  }

  private ThreeSides(List<Lists> sides, Lists choosers) {
    super(choosers, chosen(choosers), null, Vocabulary.LEFT, Vocabulary.RIGHT);
    this.sides = sides;
  }

  private static Lists choosers(List<Lists> sides) {
    Lists all = Lists.strict(new int[0][]);
    for (int side = 0; side < 3; side++) {
      int next = (side + 1) % 3;
      Lists own = sides.get(side).checked(sides.get(next).size(), WORDS.get(side), WORDS.get(next));
      int first = sides.subList(0, next).stream().mapToInt(Lists::size).sum();
      int[][] ids =
          Arrays.stream(own.ids)
              .map(list -> IntStream.of(list).map(id -> first + id).toArray())
              .toArray(int[][]::new);
      all = all.then(new Lists(ids, own.ranks));
    }
    return all;
  }

  private static Lists chosen(Lists choosers) {
    Lists lists = Lists.strict(Lists.suitors(choosers.ids, choosers.size()));
    for (int person = 0; person < lists.size(); person++) {
      lists.ranks[person] = new int[lists.ids[person].length];
    }
    return lists;
  }

  @Override
  public int[] groups() {
    return sides.stream().mapToInt(Lists::size).toArray();
  }

  @Override
  public int[] groupsOf(boolean ofLeft) {
    return new int[] {0, 3};
  }

  @Override
  public int groupChosenBy(int left) {
    int first = sides.get(0).size();
    return left < first ? 1 : left < first + sides.get(1).size() ? 2 : 0;
  }

  @Override
  public boolean hasTies() {
    return sides.stream().anyMatch(Lists::hasTies);
  }

  @Override
  public Blueprint broken(IntFunction<IntUnaryOperator> turnsOfGroup) {
    return new ThreeSides(
        IntStream.range(0, 3)
            .mapToObj(side -> sides.get(side).broken(turnsOfGroup.apply((side + 1) % 3)))
            .toList());
  }

  @Override
  public int rank(int person, int id) {
    return person < people.left ? super.rank(person, id) : Placements.UNRANKED;
  }

  @Override
  void place(int left, int position, int[] partnerOf, Placements placed) {
    placed.add(left, partnerOf[left], position, Placements.UNRANKED);
    placed.rankLast(ties.rankAt(left, position), Placements.UNRANKED);
  }

  @Override
  public void findFaults(int[][] partners, List<String> names, List<String> faults) {
    super.findFaults(partners, names, faults);
    for (int person = 0; person < partners.length; person++) {
      int reached = person;
      for (int step = 0; step < 3 && reached >= 0; step++) {
        reached = partners[reached].length == 1 ? partners[reached][0] : -1;
      }
      if (partners[person].length > 0 && reached != person) {
        faults.add(
            "No triple: the partners that follow %s do not lead back in three steps."
                .formatted(names.get(person)));
      }
    }
  }

  @Override
  String unacceptable(String chooser, String chosen) {
    return "Unacceptable pair: %s does not list %s.".formatted(chooser, chosen);
  }

  @Override
  protected Translation translate(Terms terms) {
    requireWeak(terms, "three sides");
    return new Triples(draft(terms, capacities).finish(), terms, groups());
  }
}
