package dev.stablematching.internal.clauses;

import dev.stablematching.internal.Groups;
import dev.stablematching.internal.IntList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Literals that each say whether at least so many of some others hold. */
public final class Counts extends Theory {
  private static final class Count {
    final int result;
    final int[] terms;
    int needed;
    int holding;
    int possible;
    boolean waiting;

    Count(int result, int needed, int[] terms) {
      this.result = result;
      this.needed = needed;
      this.terms = terms;
      possible = terms.length;
    }
  }

  private final List<Count> counts = new ArrayList<>();
  private final IntList waiting = new IntList();

  /**
   * For each literal: twice each count that it is a term of, and one more where it is the result.
   */
  private @Nullable Groups roles;

  public Counts(Trail trail) {
    super(trail);
  }

  /** Adds a count before the first propagation, and returns its number. */
  public int add(int result, int needed, int[] terms) {
    counts.add(new Count(result, needed, terms));
    wake(counts.size() - 1);
    return counts.size() - 1;
  }

  /** Changes a threshold. One that is loosened must not have been learnt from. */
  public void need(int count, int needed) {
    counts.get(count).needed = needed;
    wake(count);
  }

  /** Returns how many of a count's terms hold, after a propagation. */
  public int holding(int count) {
    return counts.get(count).holding;
  }

  public int possible(int count) {
    return counts.get(count).possible;
  }

  private void wake(int number) {
    if (!counts.get(number).waiting) {
      counts.get(number).waiting = true;
      waiting.add(number);
    }
  }

  private Groups roles() {
    if (roles == null) {
      IntList pairs = new IntList();
      for (int number = 0; number < counts.size(); number++) {
        pairs.add(counts.get(number).result);
        pairs.add(2 * number + 1);
        for (int term : counts.get(number).terms) {
          pairs.add(term);
          pairs.add(2 * number);
        }
      }
      roles = Groups.of(2 * trail.variables(), pairs);
    }
    return roles;
  }

  @Override
  protected boolean propagate() {
    while (!counts.isEmpty() && seen < trail.size()) {
      tally(trail.get(seen++), 1);
    }
    while (!waiting.isEmpty()) {
      int number = waiting.pop();
      counts.get(number).waiting = false;
      if (!deduce(counts.get(number), number)) {
        return false;
      }
    }
    return true;
  }

  @Override
  protected void forget(int literal) {
    tally(literal, -1);
  }

  private void tally(int literal, int change) {
    Groups all = roles();
    for (int index = all.start[literal & ~1]; index < all.start[(literal | 1) + 1]; index++) {
      int number = all.items[index] >> 1;
      boolean isOwn = index >= all.start[literal] && index < all.start[literal + 1];
      if (all.items[index] % 2 == 0) {
        counts.get(number).holding += isOwn ? change : 0;
        counts.get(number).possible -= isOwn ? 0 : change;
      }
      trail.effort.spend(4);
      wake(number);
    }
  }

  private boolean deduce(Count count, int number) {
    if (count.holding >= count.needed || count.possible < count.needed) {
      boolean isMet = count.holding >= count.needed;
      return trail.imply(isMet ? count.result : Trail.not(count.result), this, 2 * number);
    }
    boolean needsAll = trail.holds(count.result) && count.possible == count.needed;
    if (needsAll || (trail.fails(count.result) && count.holding == count.needed - 1)) {
      trail.effort.spend(count.terms.length);
      for (int term : count.terms) {
        if (trail.isOpen(term)) {
          trail.imply(needsAll ? term : Trail.not(term), this, 2 * number + 1);
        }
      }
    }
    return true;
  }

  /** The hint is twice the count, and one more if a term was deduced from the result. */
  @Override
  protected void explain(int literal, int hint, int before, IntList causes) {
    Count count = counts.get(hint >> 1);
    boolean byHolding = literal == count.result;
    if (hint % 2 == 1) {
      byHolding = trail.fails(count.result);
      causes.add(byHolding ? Trail.not(count.result) : count.result);
    }
    trail.effort.spend(count.terms.length);
    for (int term : count.terms) {
      if (trail.heldAt(byHolding ? term : Trail.not(term), before)) {
        causes.add(byHolding ? term : Trail.not(term));
      }
    }
  }
}
