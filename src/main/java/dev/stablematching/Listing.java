package dev.stablematching;

import dev.stablematching.internal.Effort;
import dev.stablematching.internal.lists.Placements;
import dev.stablematching.internal.propagator.Enumeration;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The matchings that an {@link Allocator} admits, one after another and each once. On strict lists
 * the left side's best comes first. Closing it frees the device, if it uses one.
 *
 * <pre>{@code
 * try (Listing all = allocator.list()) {
 *   while (all.next()) System.out.println(all.matching());
 * }
 * }</pre>
 */
public final class Listing implements AutoCloseable {
  private final Function<Placements, Matching> shown;
  private @Nullable Enumeration search;
  private boolean hasMatching;
  private boolean hasEnded;
  private boolean isComplete;

  Listing(Supplier<Enumeration> maker, Function<Placements, Matching> shown) {
    this.shown = shown;
    try {
      search = maker.get();
    } catch (Effort.Exhausted cutShort) {
      hasEnded = true;
    }
  }

  /** Moves on to the next matching. Returns false if there is none, or a limit has been reached. */
  public boolean next() {
    hasMatching = false;
    try {
      if (search != null && !hasEnded) {
        hasMatching = search.next();
        isComplete = !hasMatching && search.isComplete();
      }
    } catch (Effort.Exhausted cutShort) {
      // The list ends here, incomplete.
    }
    hasEnded = !hasMatching;
    return hasMatching;
  }

  /**
   * Returns the matching that it stands at.
   *
   * @throws IllegalStateException unless the last {@link #next} returned true
   */
  public Matching matching() {
    if (search == null || !hasMatching) {
      throw new IllegalStateException("call matching() after next() has returned true");
    }
    return shown.apply(search.matching());
  }

  /** Returns whether {@link #next} has given every matching, and found that there is no other. */
  public boolean isComplete() {
    return isComplete;
  }

  /** Returns what has run so far, and where, in lines for people. The wording may change. */
  public List<String> statistics() {
    return search == null ? List.of() : List.of(search.toString());
  }

  @Override
  public void close() {
    if (search != null) {
      search.close();
    }
  }
}
