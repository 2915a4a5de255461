package dev.stablematching.internal.search;

import dev.stablematching.internal.Effort;
import dev.stablematching.internal.clauses.Answer;
import dev.stablematching.internal.clauses.LearningSearch;
import dev.stablematching.internal.clauses.Trail;
import dev.stablematching.internal.contracts.Contracts;
import dev.stablematching.internal.objective.Measure;
import dev.stablematching.internal.pruning.Demands;
import dev.stablematching.internal.pruning.Literals;
import dev.stablematching.internal.pruning.Opening;
import dev.stablematching.internal.pruning.Probing;
import dev.stablematching.internal.pruning.Pruning;
import dev.stablematching.internal.pruning.Translation;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A complete search for a stable matching that meets some demands and some limits, which may be
 * tightened as it goes. It works in spells, so that it can take turns with a walk.
 *
 * <p>It probes first. If the size is in question, it then lowers the bound on that by cores: sets
 * of literals that hold in every largest flow, of which one at least must fail. Cores that share no
 * literal cost a pair each, so scattered losses are proved one by one and not in all combinations.
 */
final class Prover {
  // The most work for probing, and for cores: so much, and so much more for each contract.
  private static final long PROBING = 100_000_000;
  private static final long CORES = 10_000_000;
  private static final long PER_CONTRACT = 1000;

  private static final int[] NONE = {};

  final Pruning pruning;
  private final Translation translation;
  private final Contracts contracts;
  private final Effort effort;
  private final Probing probing;
  private final LearningSearch search;

  private long probingLeft;
  private long coresLeft;
  private int @Nullable [] tight;
  private int bound;
  private int wanted;
  private int mostWanted = Integer.MAX_VALUE;
  private int[] found = {};

  Prover(Translation translation, Demands demands, Effort effort) {
    this.effort = effort;
    contracts = translation.contracts;
    this.translation = translation;
    pruning = new Pruning(translation, effort);
    demands.impose(pruning);
    probing = new Probing(pruning);
    probingLeft = PROBING + PER_CONTRACT * contracts.count;
    coresLeft = CORES + PER_CONTRACT * contracts.count;
    bound = pruning.settle() ? pruning.flows.largest() : -1;
    search = new LearningSearch(pruning.trail, pruning.clauses, stages(), this::followTheFlow);
    Arrays.stream(pruning.blocks.toArray()).map(Trail::not).forEach(search::prefer);
  }

  /**
   * Cutoffs come before contracts, which a flow settles. Those of places go by rank, since where
   * places rank alike, the best people's fate does not depend on the others'.
   */
  private int[] stages() {
    int[] stage = new int[pruning.trail.variables()];
    Arrays.fill(stage, Integer.MAX_VALUE);
    for (int level = 0; level < contracts.levels(); level++) {
      int person = contracts.ownerOf(level);
      stage[pruning.literals.content(level) >> 1] =
          contracts.capacity[person] > 1
              ? contracts.rightCost[contracts.contract[contracts.firstEntry[level]]]
              : Integer.MAX_VALUE - 1;
    }
    return stage;
  }

  private int followTheFlow(int literal) {
    int contract = pruning.literals.contractOf(literal);
    return contract < 0 || contract >= translation.market.pairs
        ? literal
        : Literals.chosen(contract) + (pruning.newestFlows().uses(contract) ? 0 : 1);
  }

  /** Returns a size that no matching which meets the demands and the limits on costs exceeds. */
  int bound() {
    return bound;
  }

  boolean mayLowerBound() {
    return probingLeft > 0 || coresLeft > 0;
  }

  /** Returns the matching of the last spell that found one. */
  int[] found() {
    return found;
  }

  void limitSize(int atLeast, int atMost) {
    wanted = atLeast;
    mostWanted = atMost;
  }

  /**
   * After {@link #solve} has found none: returns some of its assumptions, which cannot all hold.
   */
  int[] core() {
    return pruning.settle() ? search.core() : NONE;
  }

  void rewind() {
    search.rewind();
  }

  void limitBlocking(int atMost) {
    search.rewind();
    pruning.limitBlocking(atMost);
  }

  /** From here on it does not look for cores. */
  void limit(Measure measure, long atMost) {
    search.rewind();
    coresLeft = 0;
    pruning.limit(measure, atMost);
  }

  /** Makes the search start out near a matching. */
  void prefer(int[] matching) {
    search.rewind();
    boolean[] holds = pruning.literals.truth(matching);
    for (int literal = 0; literal < holds.length; literal += 2) {
      search.prefer(holds[literal] ? literal : Trail.not(literal));
    }
    pruning.flows.imitate(holds);
    effort.spend(4L * holds.length);
  }

  /** Works for a spell. A matching that it finds among the cores may be too small. */
  Answer advance(long until) {
    search.rewind();
    boolean seeksBound = coresLeft > 0;
    pruning.limitSize(seeksBound ? 0 : wanted, seeksBound ? Integer.MAX_VALUE : mostWanted);
    long start = effort.spent();
    if (probingLeft > 0 && wanted <= bound) {
      probing.run(Math.min(until, effort.after(probingLeft)));
      probingLeft = probing.isFinished() ? 0 : probingLeft - (effort.spent() - start);
      bound = pruning.settle() ? pruning.flows.largest() : -1;
    } else if (seeksBound && wanted <= bound) {
      Answer answer = seekCores(Math.min(until, effort.after(coresLeft)));
      coresLeft = answer == Answer.FOUND ? 0 : coresLeft - (effort.spent() - start);
      return answer;
    } else if (wanted <= bound) {
      return solve(NONE, until);
    }
    return wanted > bound ? Answer.IMPOSSIBLE : Answer.UNKNOWN;
  }

  private Answer seekCores(long until) {
    if (tight == null) {
      bound = pruning.settle() ? pruning.flows.largest() : -1;
      tight = bound < 0 ? NONE : pruning.flows.tight();
    }
    while (wanted <= bound) {
      Answer answer = solve(tight, until);
      if (answer != Answer.IMPOSSIBLE) {
        return answer;
      }
      BitSet core = new BitSet();
      Arrays.stream(search.core()).forEach(core::set);
      tight = Arrays.stream(tight).filter(literal -> !core.get(literal)).toArray();
      bound = core.isEmpty() ? -1 : bound - 1;
    }
    return Answer.IMPOSSIBLE;
  }

  /**
   * Searches under some assumptions and a new bet of the translation's; returns whether it found.
   */
  boolean bet(int[] assumptions, long seed, long until) {
    if (!translation.bets()) {
      return false;
    }
    Opening opening = translation.open(true, seed + effort.spent(), effort);
    prefer(opening.matching);
    IntStream bet = IntStream.of(opening.bet).map(Literals::chosen);
    return solve(IntStream.concat(IntStream.of(assumptions), bet).toArray(), until) == Answer.FOUND;
  }

  /** Searches at once, under some literals that hold for this spell only. */
  Answer solve(int[] assumptions, long until) {
    search.rewind();
    Answer answer = pruning.settle() ? search.run(assumptions, until) : Answer.IMPOSSIBLE;
    if (answer == Answer.FOUND) {
      found = pruning.matching();
    }
    return answer;
  }
}
