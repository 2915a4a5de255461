package dev.stablematching.internal.kinds;

import dev.stablematching.internal.Effort;
import dev.stablematching.internal.contracts.TwoSided;
import dev.stablematching.internal.lists.Lists;
import dev.stablematching.internal.lists.Vocabulary;
import dev.stablematching.internal.pruning.Literals;
import dev.stablematching.internal.pruning.Logic;
import dev.stablematching.internal.pruning.Opening;
import dev.stablematching.internal.pruning.Terms;
import dev.stablematching.internal.pruning.Translation;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;

/**
 * One group whose people pair up. Everybody stands on both sides, and each two who room together
 * are two pairs.
 */
public final class Roommates extends Blueprint {
  private static final Vocabulary WORDS = new Vocabulary("person", "people", "lists");

  private final Lists lists;

  public Roommates(Lists lists) {
    super(lists, lists, null, WORDS, WORDS);
    this.lists = lists;
    for (int person = 0; person < lists.size(); person++) {
      if (tables.position(person, person) >= 0) {
        throw new IllegalArgumentException(
            "lists[%d]: person %1$d lists person %1$d; nobody rooms with themselves"
                .formatted(person));
      }
    }
  }

  @Override
  public int[] groups() {
    return new int[] {people.left};
  }

  @Override
  public int[] groupsOf(boolean ofLeft) {
    return new int[] {0, 1};
  }

  @Override
  public Blueprint broken(IntFunction<IntUnaryOperator> turnsOfGroup) {
    return new Roommates(lists.broken(turnsOfGroup.apply(0)));
  }

  @Override
  int[] bounds() {
    return new MirroredRotations(tables).bounds();
  }

  @Override
  protected Translation translate(Terms terms) {
    return new Doubled(draft(terms, capacities).finish(), terms);
  }

  @Override
  public void findFaults(int[][] partners, List<String> names, List<String> faults) {
    super.findFaults(partners, names, faults);
    for (int person = 0; person < partners.length; person++) {
      for (int other : partners[person]) {
        if (!Arrays.equals(partners[other], new int[] {person})) {
          faults.add(
              "One-sided: %s is with %s, who is not with %1$s alone."
                  .formatted(names.get(person), names.get(other)));
        }
      }
    }
  }

  /**
   * The two sides have the same lists, so an entry's twin is as many entries on as there are pairs.
   */
  private final class Doubled extends Translation {
    Doubled(TwoSided market, Terms terms) {
      super(market, terms);
      // Each pair pays half for both people, which makes the cheapest flow a better bound.
      for (int pair = 0; pair < market.pairs; pair++) {
        int both = contracts.leftCost[pair] + contracts.rightCost[pair];
        contracts.leftCost[pair] = (both + (pair < reverse(pair) ? 1 : 0)) / 2;
        contracts.rightCost[pair] = 0;
      }
    }

    private int reverse(int pair) {
      return market.mate[pair] - market.pairs;
    }

    @Override
    protected void link(Logic logic) {
      for (int pair = 0; pair < market.pairs; pair++) {
        if (pair < reverse(pair)) {
          logic.equate(Literals.chosen(pair), Literals.chosen(reverse(pair)));
        }
      }
      int levels = contracts.firstLevel[market.left];
      for (int level = 0; level < levels; level++) {
        logic.equate(literals.content(level), literals.content(levels + level));
      }
    }

    @Override
    protected void threaten(Logic logic, Threats threats) {
      for (int pair = 0; pair < market.pairs; pair++) {
        if (pair < reverse(pair)) {
          threatenWith(pair, threats);
        }
      }
    }

    @Override
    public boolean followsFlows() {
      return false;
    }

    @Override
    public int sizeStep() {
      return 2;
    }

    @Override
    public int twin(int person) {
      return (person + market.left) % market.sides;
    }

    /** Pairs off the stable partition, which leaves out one of each odd party. */
    @Override
    public Opening open(boolean forLeft, long seed, Effort effort) {
      effort.spend(20L * contracts.count);
      Partition partition = new MirroredRotations(tables).partition();
      Opening.Finding ifStrict =
          partition.inOddParties().length > 0
              ? Opening.Finding.IMPOSSIBLE
              : Opening.Finding.ONE_SIZE;
      return new Opening(partition.pairOff(market), hasTies() ? Opening.Finding.NOTHING : ifStrict);
    }

    @Override
    public Optional<Supplier<int[]>> almostStable(long seed, Effort effort) {
      return Optional.of(new StrikingOut(this, lists.ids, seed, effort));
    }
  }
}
