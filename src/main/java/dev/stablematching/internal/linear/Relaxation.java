package dev.stablematching.internal.linear;

import dev.stablematching.internal.IntList;
import dev.stablematching.internal.clauses.Theory;
import dev.stablematching.internal.clauses.Trail;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Some fractional point satisfies the {@link Inequalities}, agrees with the literals, and keeps to
 * limits on some sums. The last of those is the <em>objective</em>: the relaxation bounds it from
 * below, fails where that bound passes the limit, and decides each literal whose opposite would.
 */
public final class Relaxation extends Theory {
  private static final int SPELL = 50;
  private static final int MOST_SPELLS = 10;
  private static final int PATIENCE = 5;

  /** A literal whose value is at least this does not move the point enough to matter. */
  public static final double NEARLY_TRUE = 0.9;

  private final Inequalities rows;
  private final PrimalDual solver;
  private final int[] limitRows;
  private final int[] standIn;
  private final List<Reason> reasons = new ArrayList<>();
  private double limit = Double.POSITIVE_INFINITY;
  private double rootBound = Double.NEGATIVE_INFINITY;
  private boolean isStale = true;
  private boolean followsTrail;

  /** The literals that raised a bound, the one that raised it least first, and by how much. */
  private static final class Reason {
    final int trailSize;
    final int[] literals;
    final double[] amounts;
    final double excess;
    final Map<Integer, Double> deduced = new HashMap<>();

    Reason(int trailSize, int[] literals, double[] amounts, double excess) {
      this.trailSize = trailSize;
      this.literals = literals;
      this.amounts = amounts;
      this.excess = excess;
    }
  }

  /** Takes the rows, when the trail has all its variables, and the sums that will be limited. */
  public Relaxation(Trail trail, Inequalities rows, List<LinearSum> sums) {
    super(trail);
    this.rows = rows;
    limitRows = new int[sums.size() - 1];
    for (int index = 0; index < limitRows.length; index++) {
      int[] terms = rows.terms(sums.get(index));
      for (int at = 1; at < terms.length; at += 2) {
        terms[at] = -terms[at];
      }
      limitRows[index] = rows.append(terms, -1e18);
    }
    solver = new PrimalDual(rows, Math.max(rows.variables, trail.variables()), trail.effort);
    int[] objective = rows.terms(sums.get(limitRows.length));
    for (int at = 0; at < objective.length; at += 2) {
      solver.cost[objective[at]] = objective[at + 1];
    }
    standIn = IntStream.range(0, trail.variables()).map(each -> rows.standIn(2 * each)).toArray();
  }

  /** Tightens the limit on a sum. */
  public void limit(int sum, long atMost) {
    if (sum < limitRows.length) {
      isStale |= rows.least[limitRows[sum]] != -atMost;
      rows.least[limitRows[sum]] = -atMost;
    } else {
      isStale |= limit != atMost;
      limit = atMost;
    }
  }

  /** From now on it is solved again whenever a literal moves the point. */
  public void followTheTrail() {
    followsTrail = true;
  }

  /** Returns a value of the objective that no solution within the limits falls below. */
  public double rootBound() {
    return rootBound;
  }

  public double valueOf(int literal) {
    int own = standIn[literal >> 1] ^ (literal & 1);
    return (own & 1) == 0 ? solver.value[own >> 1] : 1 - solver.value[own >> 1];
  }

  @Override
  protected void forget(int literal) {
    isStale = true;
    while (!reasons.isEmpty() && reasons.get(reasons.size() - 1).trailSize > seen) {
      reasons.remove(reasons.size() - 1);
    }
  }

  @Override
  protected boolean propagate() {
    while (seen < trail.size()) {
      isStale |= valueOf(trail.get(seen++)) < NEARLY_TRUE;
    }
    return !isStale || !followsTrail || solve(SPELL, MOST_SPELLS);
  }

  /** Works at depth 0 for some steps, and returns false on a failure. */
  public boolean solve(int steps, int spells) {

    isStale = false;
    int[] open = IntStream.range(0, solver.value.length).filter(this::fixUnlessOpen).toArray();
    double bound = solver.bound(open);
    double gain = Double.POSITIVE_INFINITY;
    for (int spell = 0;
        spell < spells
            && bound <= limit
            && (spell < 2 || PATIENCE * gain > limit - bound)
            && trail.effort.remains();
        spell++) {
      solver.run(open, steps);
      gain = solver.bound(open) - bound;
      bound += gain;
      gain = Math.abs(gain);
    }
    bound = solver.bound(open);
    if (trail.depth() == 0) {
      rootBound = Math.max(rootBound, bound);
    }
    return deduce(bound, open);
  }

  private boolean fixUnlessOpen(int variable) {
    if (variable >= trail.variables()) {
      return true;
    }
    if (!trail.isOpen(2 * variable)) {
      solver.value[variable] = trail.holds(2 * variable) ? 1 : 0;
    }
    return trail.isOpen(2 * variable) && standIn[variable] == 2 * variable;
  }

  private boolean deduce(double bound, int[] open) {
    double[] reduced = solver.reduced;
    int[] tooDear =
        Arrays.stream(open)
            .filter(each -> each < trail.variables() && bound + Math.abs(reduced[each]) > limit)
            .toArray();
    if (bound <= limit && tooDear.length == 0) {
      return true;
    }
    Reason reason = reason(bound - limit);
    reasons.add(reason);
    if (bound > limit) {
      return trail.imply(Trail.FALSE, this, reasons.size() - 1);
    }
    for (int variable : tooDear) {
      int literal = 2 * variable + (reduced[variable] > 0 ? 1 : 0);
      reason.deduced.put(literal, Math.abs(reduced[variable]));
      trail.imply(literal, this, reasons.size() - 1);
    }
    return true;
  }

  private Reason reason(double excess) {
    IntToDoubleFunction amount = literal -> (1 - 2 * (literal & 1)) * solver.reduced[literal >> 1];
    int[] literals =
        IntStream.range(trail.sizeAt(0), trail.size())
            .map(trail::get)
            .filter(literal -> amount.applyAsDouble(literal) > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(amount::applyAsDouble))
            .mapToInt(Integer::intValue)
            .toArray();
    trail.effort.spend(trail.size() + 40L * literals.length);
    return new Reason(
        trail.size(), literals, Arrays.stream(literals).mapToDouble(amount).toArray(), excess);
  }

  /** It leaves out as many literals as the bound can do without. */
  @Override
  protected void explain(int literal, int hint, int before, IntList causes) {
    Reason reason = reasons.get(hint);
    double spare = 0.999 * (reason.excess + reason.deduced.getOrDefault(literal, 0.0));
    for (int index = 0; index < reason.literals.length; index++) {
      spare -= reason.amounts[index];
      if (spare <= 0) {
        causes.add(reason.literals[index]);
      }
    }
    trail.effort.spend(reason.literals.length);
  }

  /** Returns an open literal that is far from both 0 and 1 at the point, or -1 if none is. */
  public int mostDoubtful(IntToDoubleFunction importance) {
    int best = -1;
    double highest = 0;
    for (int variable = 1; variable < trail.variables(); variable++) {
      double value = solver.value[variable];
      double doubt = Math.min(value, 1 - value);
      if (doubt > 1 - NEARLY_TRUE
          && trail.isOpen(2 * variable)
          && standIn[variable] == 2 * variable) {
        double score = doubt * importance.applyAsDouble(variable);
        if (best < 0 || score > highest) {
          best = 2 * variable + (value >= 0.5 ? 0 : 1);
          highest = score;
        }
      }
    }
    trail.effort.spend(trail.variables());
    return best;
  }
}
