package dev.stablematching.internal.search;

import dev.stablematching.internal.Dice;
import dev.stablematching.internal.Effort;
import dev.stablematching.internal.Luby;
import dev.stablematching.internal.clauses.Trail;
import dev.stablematching.internal.contracts.Condition;
import dev.stablematching.internal.contracts.Contracts;
import dev.stablematching.internal.contracts.TwoSided;
import dev.stablematching.internal.objective.Measure;
import dev.stablematching.internal.pruning.Demands;
import dev.stablematching.internal.pruning.Literals;
import dev.stablematching.internal.pruning.Pruning;
import dev.stablematching.internal.pruning.Translation;
import dev.stablematching.internal.walk.Goal;
import dev.stablematching.internal.walk.Walk;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Looks for a first weakly stable matching that keeps the rules, which on a large market a complete
 * search is slow to find.
 *
 * <p>It guesses where the linked people go, and deduces who must then be content at which level.
 * With their lists cut there, the rules come down to filling those people, and a {@link Walk} is
 * good at filling.
 */
public final class Seeker {
  /** The work that the walk has after a guess, for each contract, at least. */
  private static final long WALK = 300;

  private static final int WEIGHT = 4;

  private final Translation translation;
  private final TwoSided market;
  private final Contracts contracts;
  private final Demands demands;
  private final Effort effort;
  private final Dice dice;
  private final Pruning pruning;
  private final Trail trail;
  private long guesses;

  /** How often each person has been left short, which makes filling them count for more. */
  private final int[] shortfalls;

  /** A matching to stay near: at first a stable one, and then the last attempt. */
  private int[] near;

  public Seeker(Translation translation, Demands demands, int[] near, long seed, Effort effort) {
    this.translation = translation;
    market = translation.market;
    this.demands = demands;
    this.near = near;
    this.effort = effort;
    contracts = market.contracts;
    dice = new Dice(seed);
    pruning = new Pruning(translation, effort);
    demands.impose(pruning);
    trail = pruning.trail;
    shortfalls = new int[contracts.people];
  }

  public Optional<int[]> run(long until) {
    trail.backtrack(0);
    while (pruning.settle() && effort.isBefore(until)) {
      guess();
      near = fill(Math.min(until, effort.after(WALK * Luby.term(++guesses) * contracts.count)));
      noteShortfalls();
      trail.backtrack(0);
      effort.spend(40L * contracts.count + 100);
      if (demands.allow(near) && translation.admits(near)) {
        return Optional.of(near);
      }
    }
    return Optional.empty();
  }

  /** Places one of each link where that upsets the fewest people, give or take. */
  private void guess() {
    boolean[] holds = pruning.literals.truth(near);
    int[] people = demands.links.stream().mapToInt(Condition::first).distinct().toArray();
    dice.shuffle(people, 0, people.length);
    for (int person : people) {
      int choice = Trail.TRUE;
      long fewest = Long.MAX_VALUE;
      for (int entry = contracts.start(person); entry <= contracts.start(person + 1); entry++) {
        int option =
            entry < contracts.start(person + 1)
                ? Literals.chosen(entry)
                : Trail.not(pruning.literals.full(person));
        int depth = trail.depth();
        if (fewest > 0 && suppose(option)) {
          long upset = upset(trail.sizeAt(depth), holds) * (1L + dice.below(4));
          choice = upset < fewest ? option : choice;
          fewest = Math.min(fewest, upset);
          trail.backtrack(depth);
        }
      }
      suppose(choice);
    }
  }

  private boolean suppose(int literal) {
    trail.deepen();
    boolean possible = trail.assume(literal) && trail.propagate();
    trail.backtrack(trail.depth() - (possible ? 0 : 1));
    return possible;
  }

  /** Counts the latest deductions, about being chosen or content, that a matching goes against. */
  private long upset(int from, boolean[] holds) {
    return IntStream.range(from, trail.size())
        .map(trail::get)
        .filter(literal -> literal % 2 == 0 && literal < holds.length && !holds[literal])
        .count();
  }

  private int[] fill(long until) {
    int[] kept = IntStream.range(0, contracts.count).filter(this::matters).toArray();
    TwoSided part = market.part(kept, this::cost);
    Walk walk = new Walk(part, dice.next(), effort);
    int[] present = Arrays.stream(near).map(each -> Arrays.binarySearch(kept, each)).toArray();
    int[] start = walk.matchingNear(Arrays.stream(present).filter(each -> each >= 0).toArray());
    walk.start(start, new Demands(part), new Goal(0, List.of(Measure.LEFT)), 2);
    return Arrays.stream(walk.run(until, 0)).map(index -> kept[index]).toArray();
  }

  private void noteShortfalls() {
    int[] load = contracts.loads(near);
    for (int person = 0; person < load.length; person++) {
      boolean mustBeFull = trail.holds(pruning.literals.full(person));
      if (load[person] < (mustBeFull ? contracts.capacity[person] : demands.least[person])) {
        shortfalls[person] = Math.min(shortfalls[person] + 1, WEIGHT);
      }
    }
  }

  /** A contract that is ruled out still matters if it can block. */
  private boolean matters(int contract) {
    return !trail.fails(Literals.chosen(contract))
        || !(isContentAt(contract) || isContentAt(market.mate[contract]));
  }

  private boolean isContentAt(int entry) {
    return trail.holds(pruning.literals.contentAt(entry));
  }

  private int cost(int contract) {
    if (!trail.isOpen(Literals.chosen(contract))) {
      return trail.holds(Literals.chosen(contract)) ? -4 * WEIGHT : 4 * WEIGHT;
    }
    return -need(contracts.owner[contract]) - need(market.partner(contract));
  }

  private int need(int person) {
    return trail.holds(pruning.literals.full(person))
        ? WEIGHT + shortfalls[person]
        : shortfalls[person];
  }
}
