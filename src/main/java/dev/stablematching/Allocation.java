package dev.stablematching;

import dev.stablematching.internal.allocation.Findings;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The best matching that an {@link Allocator} has found, and what it has proved. Immutable. */
public final class Allocation {
  private final List<Aim> aims;
  private final @Nullable Matching matching;
  private final boolean isImpossible;
  private final int bound;
  private final int proved;
  private final List<String> methods;

  Allocation(List<Aim> aims, @Nullable Matching matching, Findings findings, int placedByHand) {
    this.aims = aims;
    this.matching = matching;
    isImpossible = findings.isImpossible();
    bound = isImpossible ? 0 : findings.largestSize() + placedByHand;
    proved = findings.proved();
    methods = findings.methods();
  }

  /** Returns the matching; none if it {@link #isImpossible}, or if the search ended too soon. */
  public Optional<Matching> matching() {
    return Optional.ofNullable(matching);
  }

  /** Returns whether it is proved that no stable matching keeps the rules. */
  public boolean isImpossible() {
    return isImpossible;
  }

  /**
   * Returns a size that no stable matching which keeps the rules exceeds. Under {@link
   * Aim#FEWEST_BLOCKING} it holds for those that no more groups block than this one.
   */
  public int bound() {
    return bound;
  }

  /** Returns the aims in the order in which they were met. */
  public List<Aim> aims() {
    return aims;
  }

  /** Returns the leading aims for which the matching is proved best. */
  public List<Aim> provedAims() {
    return aims.subList(0, proved);
  }

  /** Returns whether the matching is proved best for every aim. */
  public boolean isProved() {
    return matching != null && proved == aims.size();
  }

  /** Returns what ran, and where, in lines for people. The wording may change. */
  public List<String> statistics() {
    return methods;
  }

  @Override
  public String toString() {
    if (matching == null) {
      return isImpossible() ? "no stable matching" : "no matching found";
    }
    return "%d placed of at most %d, proved for %s of %s"
        .formatted(matching.size(), bound(), provedAims(), aims);
  }
}
