package dev.stablematching.internal.pruning;

import dev.stablematching.internal.Effort;
import dev.stablematching.internal.IntList;
import dev.stablematching.internal.clauses.Clauses;
import dev.stablematching.internal.clauses.Counts;
import dev.stablematching.internal.clauses.Trail;
import dev.stablematching.internal.contracts.Contracts;
import dev.stablematching.internal.contracts.TwoSided;
import dev.stablematching.internal.linear.Inequalities;
import dev.stablematching.internal.linear.LinearSum;
import dev.stablematching.internal.objective.Measure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Translation} as constraints on one trail: its clauses, everybody's {@link Seats}, and
 * {@link Flows}. Once every contract is decided, all else follows, and they hold exactly for a
 * matching that it admits.
 */
public final class Pruning implements Logic {
  private static final int LONGEST_ROW = 300;

  public final Contracts contracts;
  public final Literals literals;
  public final Trail trail;
  public final Clauses clauses;

  /** The flow that has no costs. */
  public final Flows flows;

  /** For each group that might block, where any may: the literal that it does. */
  public final IntList blocks = new IntList();

  /** The first pair that each of those groups would rather have. */
  public final IntList blockPairs = new IntList();

  private final TwoSided market;
  private final Counts counts;
  private final RunningTotals totals;
  private final int blockCount;
  private final List<Flows> allFlows = new ArrayList<>();
  private final @Nullable Inequalities rows;
  private final Map<Measure, List<Flows>> sums = new EnumMap<>(Measure.class);
  private boolean refuted;

  public Pruning(Translation translation, Effort effort) {
    this(translation, effort, null);
  }

  /** Also writes to some rows what it can say as linear constraints. */
  public Pruning(Translation translation, Effort effort, @Nullable Inequalities rows) {
    this.rows = rows;
    market = translation.market;
    contracts = market.contracts;
    literals = translation.literals;
    trail = new Trail(effort);
    trail.newVariables(contracts.count + contracts.levels());
    clauses = new Clauses(trail);
    new Seats(trail, contracts, literals);
    counts = new Counts(trail);
    totals = new RunningTotals(trail);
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
        translation.threaten(this, this::prevent);
      }
    }
    effort.spend(60L * trail.variables());
    if (rows != null) {
      SeatRows.add(rows, this);
      effort.spend(400L * trail.variables());
    }
  }

  private void prevent(int[] pairs, int[]... threat) {
    for (int[] clause : threat) {
      require(clause);
      strengthen(pairs[0], clause, Trail.FALSE);
    }
  }

  private void tolerate(int[] pairs, int[]... threat) {
    blocks.add(fails(threat));
    blockPairs.add(pairs[0]);
    for (int[] clause : threat) {
      strengthen(pairs[0], clause, blocks.last());
    }
  }

  /** A pair that makes several literals of a clause true counts once in its row. */
  private void strengthen(int pair, int[] clause, int unless) {
    if (rows == null) {
      return;
    }
    int implied = 0;
    for (int entry : contracts.members.get(pair)) {
      boolean isFilled = contracts.capacity[contracts.owner[entry]] == 1;
      implied +=
          isFilled && IntStream.of(clause).anyMatch(each -> each == literals.contentAt(entry))
              ? 1
              : 0;
    }
    rows.atLeast(
        1,
        LinearSum.of(clause).plus(1, unless).plus(Math.min(0, 1 - implied), Literals.chosen(pair)));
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
    if (rows != null) {
      rows.atLeast(0, LinearSum.of(terms).plus(-count, result));
    }
    return result;
  }

  @Override
  public int[] reach(int[] terms, int[] weights, int[] ends, int[] needed) {
    int[] reached = totals.add(terms, weights, ends, needed);
    for (int each = 0; rows != null && each < reached.length; each++) {
      // The rows of a long list would take the square of its length.
      if (ends[each] <= LONGEST_ROW || each == reached.length - 1) {
        LinearSum sum = new LinearSum().plus(-needed[each], reached[each]);
        IntStream.range(0, ends[each]).forEach(term -> sum.plus(weights[term], terms[term]));
        rows.atLeast(0, sum);
      }
    }
    return reached;
  }

  /** States, before the first propagation, that so many of some literals hold. */
  void requireAtLeast(int count, int[] terms) {
    counts.add(Trail.TRUE, count, terms);
    if (rows != null) {
      rows.atLeast(count, LinearSum.of(terms));
    }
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
    if (rows != null && clause.length > 1) {
      rows.atLeast(1, LinearSum.of(clause));
    }
  }

  @Override
  public void equate(int first, int second) {
    if (rows != null) {
      rows.identify(first, second);
    }
    Logic.super.equate(first, second);
  }

  /** Adds a flow whose cost can be limited. */
  public Flows addFlows(IntToLongFunction costOfContract) {
    Flows priced = new Flows(trail, market, literals);
    priced.charge(costOfContract);
    priced.copyLimits(flows);
    allFlows.add(priced);
    return priced;
  }

  /** Tightens the limit on a measure, at depth 0. */
  public void limit(Measure measure, long atMost) {
    if (measure == Measure.MIN_REGRET) {
      for (int contract = 0; contract < contracts.count; contract++) {
        if (contracts.regret[contract] > atMost) {
          require(Trail.not(Literals.chosen(contract)));
        }
      }
      require(atMost < 0 ? Trail.FALSE : Trail.TRUE);
    } else {
      sums.computeIfAbsent(measure, any -> sums(measure).stream().map(this::addFlows).toList())
          .forEach(sum -> sum.limitCost(2 * atMost));
    }
  }

  /** Returns sums that are all at most twice a measure. Unless it is regret, one equals that. */
  public List<IntToLongFunction> sums(Measure measure) {
    int[][] weights =
        switch (measure) {
          case MIN_REGRET -> new int[0][];
          case SEX_EQUAL -> new int[][] {{2, -2}, {-2, 2}};
          case BALANCED -> new int[][] {{2, 0}, {0, 2}, {1, 1}};
          default -> new int[][] {{(int) measure.of(2, 0, 0), (int) measure.of(0, 2, 0)}};
        };
    return Arrays.stream(weights)
        .<IntToLongFunction>map(
            weight ->
                contract ->
                    (long) weight[0] * contracts.leftCost[contract]
                        + (long) weight[1] * contracts.rightCost[contract])
        .toList();
  }

  public void limitSize(int atLeast, int atMost) {
    allFlows.forEach(each -> each.limitSize(atLeast, atMost));
  }

  public void limitLoad(int person, int atLeast, int atMost) {
    allFlows.forEach(each -> each.limitLoad(person, atLeast, atMost));
    if (rows != null && atLeast > 0) {
      rows.atLeast(
          atLeast,
          LinearSum.of(
              IntStream.range(contracts.start(person), contracts.start(person + 1))
                  .map(entry -> Literals.chosen(contracts.contract[entry]))
                  .toArray()));
    }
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
