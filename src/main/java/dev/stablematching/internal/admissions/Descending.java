package dev.stablematching.internal.admissions;

import dev.stablematching.internal.Effort;
import dev.stablematching.internal.contracts.TwoSided;
import dev.stablematching.internal.pruning.Opening;
import dev.stablematching.internal.pruning.Terms;
import dev.stablematching.internal.pruning.Translation;
import java.util.Optional;
import java.util.function.Supplier;

/** A translation that may have no stable matching, and that a {@link Descent} comes close to. */
abstract class Descending extends Translation {
  /** The most work before any other search begins, which is about a third of a second. */
  private static final long OPENING = 200_000_000;

  /** The work for each contract between two matchings that a descent offers. */
  private static final long SPELL = 300;

  Descending(TwoSided market, Terms terms) {
    super(market, terms);
  }

  abstract Descent descent(long seed, Effort effort);

  /** Returns the matching that has a descent's positions. */
  abstract int[] matching(int[] positions);

  private int[] run(Descent descent, long work, Effort effort) {
    long until = effort.after(work);
    while (descent.blocking() > 0 && effort.isBefore(until)) {
      descent.move();
    }
    return matching(descent.positions());
  }

  @Override
  public Opening open(boolean forLeft, long seed, Effort effort) {
    long work = (long) Math.min(OPENING, 4.0 * contracts.count * contracts.count);
    return new Opening(run(descent(seed, effort), work, effort), Opening.Finding.NOTHING);
  }

  /** A descent that has ended is wanted again only if it broke a rule, so another starts. */
  @Override
  public final Optional<Supplier<int[]>> almostStable(long seed, Effort effort) {
    Descent[] current = new Descent[1];
    return Optional.of(
        () -> {
          if (current[0] == null || current[0].blocking() == 0) {
            current[0] = descent(seed + effort.spent(), effort);
          }
          effort.spend(SPELL / 5 * contracts.count);
          return run(current[0], SPELL * contracts.count, effort);
        });
  }

  @Override
  public final boolean followsFlows() {
    return false;
  }

  @Override
  public final boolean isPairwise() {
    return false;
  }

  @Override
  public boolean hasOneSize() {
    return false;
  }
}
