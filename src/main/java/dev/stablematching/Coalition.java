package dev.stablematching;

import java.util.List;

/**
 * People who block a matching.
 *
 * @param pairs those that they would rather have: one, or up to two for a couple, or three for a
 *     triple
 */
public record Coalition(List<Pair> pairs) {
  /** Copies the list. */
  public Coalition {
    pairs = List.copyOf(pairs);
  }
}
