package dev.stablematching.internal.objective;

/**
 * What each side pays for the pair at a position of a left person's list, where that is not their
 * positions. The left side's price never falls along a list.
 */
public interface Prices {
  int left(int person, int position);

  int right(int person, int position);
}
