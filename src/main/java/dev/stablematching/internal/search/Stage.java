package dev.stablematching.internal.search;

import dev.stablematching.internal.Effort;
import dev.stablematching.internal.pruning.Demands;
import dev.stablematching.internal.pruning.Pruning;
import dev.stablematching.internal.pruning.Translation;

/** The search for one aim, among the matchings that are good enough at those before it. */
public final class Stage {
  public final Translation translation;
  public final Demands demands;
  public final Criteria criteria;
  public final Effort effort;
  final int aim;

  /** The most that a matching may score at each earlier aim. */
  public final long[] earlier;

  public Stage(
      Translation translation, Demands demands, Criteria criteria, long[] earlier, Effort effort) {
    this.translation = translation;
    this.demands = demands;
    this.criteria = criteria;
    this.earlier = earlier;
    this.effort = effort;
    aim = earlier.length;
  }

  /** Returns a prover that keeps to the earlier aims' limits, and starts out near a matching. */
  Prover prover(int[] near) {
    Prover prover = new Prover(translation, demands, effort);
    for (int each = 0; each < aim; each++) {
      limit(prover, each, earlier[each]);
    }
    prover.prefer(near);
    return prover;
  }

  void limit(Prover prover, int limited, long atMost) {
    if (limited == Criteria.SIZE) {
      prover.limitSize((int) Math.max(0, -atMost), Integer.MAX_VALUE);
    } else if (limited > Criteria.SIZE) {
      prover.limit(criteria.measure(limited), atMost);
    } else {
      prover.rewind();
      limit(prover.pruning, limited, atMost);
    }
  }

  /** Tightens the limit on an aim at once, at depth 0. */
  void limit(Pruning pruning, int limited, long atMost) {
    if (limited == Criteria.SIZE) {
      pruning.limitSize((int) Math.max(0, -atMost), Integer.MAX_VALUE);
    } else if (limited > Criteria.SIZE) {
      pruning.limit(criteria.measure(limited), atMost);
    } else if (!translation.terms.isExact()) {
      pruning.limitBlocking((int) Math.min(atMost, Integer.MAX_VALUE));
    }
  }
}
