package dev.stablematching;

import dev.stablematching.internal.allocation.Standing;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The best matching that an {@link Allocator} has found, and what it has proved. Immutable. */
public final class Allocation {
  private final List<Aim> aims;
  private final @Nullable Matching matching;
  private final Standing standing;

  Allocation(List<Aim> aims, @Nullable Matching matching, Standing standing) {
    this.aims = aims;
    this.matching = matching;
    this.standing = standing;
  }

  /** Returns the matching; none if it {@link #isImpossible}, or if the search ended too soon. */
  public Optional<Matching> matching() {
    return Optional.ofNullable(matching);
  }

  /** Returns whether it is proved that no stable matching keeps the rules. */
  public boolean isImpossible() {
    return standing.isImpossible();
  }

  /** Returns a size that no stable matching which keeps the rules exceeds. */
  public int bound() {
    return Math.max(0, standing.bound);
  }

  /** Returns the aims in the order in which they were met. */
  public List<Aim> aims() {
    return aims;
  }

  /** Returns the leading aims for which the matching is proved best. */
  public List<Aim> provedAims() {
    return aims.subList(0, Math.min(aims.size(), standing.proved));
  }

  /** Returns whether the matching is proved best for every aim. */
  public boolean isProved() {
    return matching != null && standing.proved >= aims.size();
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
