package dev.stablematching.internal.pruning;

import dev.stablematching.internal.Effort;
import dev.stablematching.internal.IntList;
import dev.stablematching.internal.clauses.Trail;
import dev.stablematching.internal.contracts.Contracts;
import dev.stablematching.internal.contracts.Proposing;
import dev.stablematching.internal.contracts.TiedProposals;
import dev.stablematching.internal.contracts.TwoSided;
import dev.stablematching.internal.lists.Blocking;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * A market of any kind as contracts, with what makes a set of them a matching, and who blocks it.
 * As it stands this is the two-sided market, with places on either side; each other kind overrides
 * what it has to.
 */
public class Translation {
  /** Takes the groups who might block. */
  public interface Threats {
    /**
     * Takes a group that blocks unless every one of some clauses holds.
     *
     * @param pairs those that the group would rather have
     */
    void add(int[] pairs, int[]... clauses);
  }

  public final TwoSided market;
  public final Contracts contracts;
  public final Literals literals;
  public final Terms terms;

  public Translation(TwoSided market, Terms terms) {
    this.market = market;
    this.terms = terms;
    contracts = market.contracts;
    literals = new Literals(contracts);
  }

  /** States what a matching must satisfy besides the capacities. */
  protected void link(Logic logic) {}

  /** Names every group who might block. */
  protected void threaten(Logic logic, Threats threats) {
    for (int pair = 0; pair < market.pairs; pair++) {
      threatenWith(pair, threats);
    }
  }

  /** Names a pair who block by the usual definition. */
  protected final void threatenWith(int pair, Threats threats) {
    int mate = market.mate[pair];
    int chosen = Literals.chosen(pair);
    // For somebody with one place, being content at its level covers having the pair.
    int unless = isSingle(pair) || isSingle(mate) ? Trail.FALSE : chosen;
    int own = literals.contentAt(pair);
    int theirs = literals.contentAt(mate);
    int ownBetter = literals.contentBefore(pair);
    int theirsBetter = literals.contentBefore(mate);
    int[] pairs = {pair};
    switch (terms.blocking()) {
      case WEAK -> threats.add(pairs, new int[] {own, theirs, unless});
      case STRONG ->
          threats.add(
              pairs,
              new int[] {own, theirsBetter, isSingle(pair) ? Trail.FALSE : chosen},
              new int[] {ownBetter, theirs, isSingle(mate) ? Trail.FALSE : chosen});
      case SUPER -> threats.add(pairs, new int[] {ownBetter, theirsBetter, chosen});
    }
  }

  /** Returns the one of some pairs that each left person has, or -1. */
  protected final int[] byOwner(int[] pairs) {
    int[] pairOf = new int[market.left];
    Arrays.fill(pairOf, -1);
    for (int pair : pairs) {
      pairOf[contracts.owner[pair]] = pair;
    }
    return pairOf;
  }

  private boolean isSingle(int entry) {
    return contracts.capacity[contracts.owner[entry]] == 1;
  }

  /**
   * Adds to a pruning what clauses cannot hold, and returns whether that keeps all from blocking.
   */
  protected boolean addTheory(Trail trail) {
    return false;
  }

  /** States what {@link #addTheory} says of a matching, for a logic that has no theories. */
  protected void spellOutTheory(Logic logic) {}

  /** States all but the capacities and the allowance, and returns the literal of each blocking. */
  public final int[] spellOut(Logic logic) {
    IntList blocks = new IntList();
    link(logic);
    spellOutTheory(logic);
    threaten(
        logic,
        (pairs, clauses) -> {
          if (terms.isExact()) {
            Arrays.stream(clauses).forEach(logic::require);
          } else {
            blocks.add(logic.fails(clauses));
          }
        });
    return blocks.drain();
  }

  /** Returns some pairs together with the other contracts that follow from them. */
  public int[] complete(int[] pairs) {
    return pairs;
  }

  /**
   * Returns a matching's pairs in order, each as a left person and a position in that one's list.
   */
  public final IntList positions(int[] matching) {
    IntList positions = new IntList();
    for (int pair : IntStream.of(matching).filter(each -> each < market.pairs).sorted().toArray()) {
      positions.add(contracts.owner[pair]);
      positions.add(contracts.position[pair]);
    }
    return positions;
  }

  /** Returns the matching that has such positions, each of which must be a pair's. */
  public final int[] at(IntList positions) {
    int[] pairs = new int[positions.size() / 2];
    Arrays.setAll(
        pairs, pair -> contracts.find(positions.get(2 * pair), positions.get(2 * pair + 1)));
    return complete(pairs);
  }

  /** Returns whether it is plainly two-sided and weak, so that moves along flows keep stability. */
  public boolean followsFlows() {
    return terms.blocking() == Blocking.WEAK;
  }

  /** Returns whether people who share no pair, except with a {@link #twin}, are independent. */
  public boolean isPairwise() {
    return true;
  }

  /** Returns who stands for the same person on the other side, or else the person. */
  public int twin(int person) {
    return person;
  }

  /** Returns a left person who cannot keep their place if the owner of a pair gives it up. */
  public int companion(int pair) {
    return twin(market.partner(pair)) < market.left
        ? twin(market.partner(pair))
        : contracts.owner[pair];
  }

  /** Returns a number that divides the size of every matching. */
  public int sizeStep() {
    return 1;
  }

  /** Returns whether all stable matchings are known to have one size. */
  public boolean hasOneSize() {
    return !terms.tied();
  }

  /** Runs the quick algorithm, for the left side or, if it can, for the right. */
  public Opening open(boolean forLeft, long seed, Effort effort) {
    effort.spend(20L * contracts.count);
    if (!terms.tied() || terms.blocking() == Blocking.WEAK) {
      int[] matching = Proposing.bestFor(forLeft, market);
      return new Opening(
          matching, terms.tied() ? Opening.Finding.STABLE : Opening.Finding.BEST_FOR_SIDE);
    }
    if (Arrays.stream(contracts.capacity, 0, market.left).anyMatch(places -> places > 1)) {
      return new Opening(Proposing.bestFor(true, market), Opening.Finding.NOTHING);
    }
    int[] matching = TiedProposals.candidate(market, terms.blocking(), effort);
    Opening.Finding found = forLeft ? Opening.Finding.BEST_FOR_SIDE : Opening.Finding.ONE_SIZE;
    return new Opening(matching, blockers(matching).isEmpty() ? found : Opening.Finding.IMPOSSIBLE);
  }

  /** Returns a source of matchings that few groups block, if the kind has a quick one. */
  public Optional<Supplier<int[]>> almostStable(long seed, Effort effort) {
    return Optional.empty();
  }

  /** Returns whether its openings come with a {@link Opening#bet}, which varies with the seed. */
  public boolean bets() {
    return false;
  }

  /** Returns whether some contracts form a matching. */
  public boolean isMatching(int[] chosen) {
    int[] load = contracts.loads(chosen);
    Evaluation evaluation = new Evaluation(literals, chosen);
    link(evaluation);
    return evaluation.meetsRequirements
        && IntStream.range(0, load.length).allMatch(each -> load[each] <= contracts.capacity[each]);
  }

  /** Returns, for each group who block a matching, the pairs that they would rather have. */
  public final List<int[]> blockers(int[] matching) {
    Evaluation evaluation = new Evaluation(literals, matching);
    List<int[]> found = new ArrayList<>();
    threaten(
        evaluation,
        (pairs, clauses) -> {
          for (int[] clause : clauses) {
            if (evaluation.or(clause) == Trail.FALSE) {
              found.add(pairs);
              return;
            }
          }
        });
    return found;
  }

  /** Returns whether some contracts form a matching that no more groups block than may. */
  public final boolean admits(int[] chosen) {
    return isMatching(chosen) && blockers(chosen).size() <= terms.allowance();
  }
}
