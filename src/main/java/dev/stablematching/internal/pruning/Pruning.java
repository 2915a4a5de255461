package dev.stablematching.internal.pruning;

import dev.stablematching.internal.Effort;
import dev.stablematching.internal.IntList;
import dev.stablematching.internal.clauses.Clauses;
import dev.stablematching.internal.clauses.Counts;
import dev.stablematching.internal.clauses.Trail;
import dev.stablematching.internal.contracts.Contracts;
import dev.stablematching.internal.contracts.TwoSided;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * A {@link Translation} as constraints on one trail: its clauses, everybody's {@link Seats}, and
 * {@link Flows}. Once every contract is decided, all else follows, and they hold exactly for a
 * matching that it admits.
 */
public final class Pruning implements Logic {
  public final Contracts contracts;
  public final Literals literals;
  public final Trail trail;
  public final Clauses clauses;

  /** The flow that has no costs. */
  public final Flows flows;

  /** For each group that might block, where any may: the literal that it does. */
  public final IntList blocks = new IntList();

  private final TwoSided market;
  private final Counts counts;
  private final int blockCount;
  private final List<Flows> allFlows = new ArrayList<>();
  private boolean refuted;

  public Pruning(Translation translation, Effort effort) {
    market = translation.market;
    contracts = market.contracts;
    literals = translation.literals;
    trail = new Trail(effort);
    trail.newVariables(contracts.count + contracts.levels());
    clauses = new Clauses(trail);
    new Seats(trail, contracts, literals);
    counts = new Counts(trail);
    boolean isStable = translation.addTheory(trail);
    flows = new Flows(trail, market, literals);
    allFlows.add(flows);
    translation.link(this);
    if (!translation.terms.isExact()) {
      translation.threaten(this, this::tolerate);
      blockCount = counts.add(Trail.FALSE, 1, blocks.toArray());
      limitBlocking(translation.terms.allowance());
    } else {
      blockCount = -1;
      if (!isStable) {
        translation.threaten(this, (pairs, threat) -> Arrays.stream(threat).forEach(this::require));
      }
    }
    effort.spend(60L * trail.variables());
  }

  private void tolerate(int[] pairs, int[]... threat) {
    blocks.add(Trail.not(and(Arrays.stream(threat).mapToInt(this::or).toArray())));
  }

  @Override
  public boolean holds(int literal) {
    return trail.holds(literal);
  }

  @Override
  public int or(int... terms) {
    int[] open = Arrays.stream(terms).filter(term -> !trail.fails(term)).toArray();
    if (Arrays.stream(open).anyMatch(trail::holds)) {
      return Trail.TRUE;
    }
    if (open.length < 2) {
      return open.length == 0 ? Trail.FALSE : open[0];
    }
    int any = trail.newVariables(1);
    int[] clause = Arrays.copyOf(open, open.length + 1);
    clause[open.length] = Trail.not(any);
    require(clause);
    for (int term : open) {
      require(Trail.not(term), any);
    }
    return any;
  }

  @Override
  public int atLeast(int count, int[] terms) {
    if (count <= 0 || count > terms.length) {
      return count <= 0 ? Trail.TRUE : Trail.FALSE;
    }
    int result = trail.newVariables(1);
    counts.add(result, count, terms);
    return result;
  }

  /** Limits the groups that block, in a translation that allows some. */
  public void limitBlocking(int atMost) {
    counts.need(blockCount, Math.min(atMost, blocks.size()) + 1);
  }

  /** Returns how many groups surely block, or else possibly, after a propagation. */
  public int blocking(boolean surely) {
    return surely ? counts.holding(blockCount) : counts.possible(blockCount);
  }

  /** Adds a clause for good. One of a single literal may come at any time that the depth is 0. */
  @Override
  public void require(int... clause) {
    refuted |= !clauses.add(clause);
  }

  /** Adds a flow whose cost can be limited. */
  public Flows addFlows(IntToLongFunction costOfContract) {
    Flows priced = new Flows(trail, market, literals);
    priced.charge(costOfContract);
    priced.copyLimits(flows);
    allFlows.add(priced);
    return priced;
  }

  public void limitSize(int atLeast, int atMost) {
    allFlows.forEach(each -> each.limitSize(atLeast, atMost));
  }

  public void limitLoad(int person, int atLeast, int atMost) {
    allFlows.forEach(each -> each.limitLoad(person, atLeast, atMost));
  }

  /** Propagates at depth 0; returns false, from then on, if nothing can hold. */
  public boolean settle() {
    refuted = refuted || !trail.propagate();
    return !refuted;
  }

  /** Shortens later searches for flows. Call it when settled. */
  void retireDecided() {
    allFlows.forEach(Flows::retireDecided);
  }

  /** Returns the flow that was added last, which knows the most about costs. */
  public Flows newestFlows() {
    return allFlows.get(allFlows.size() - 1);
  }

  /** Returns the contracts that are chosen, ascending. */
  public int[] matching() {
    return IntStream.range(0, contracts.count)
        .filter(contract -> trail.holds(Literals.chosen(contract)))
        .toArray();
  }
}
