package dev.stablematching;

import dev.stablematching.internal.Arguments;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * How many people ask for a place, whether or not it accepts them. A team counts as its size.
 *
 * @param listed those who list it
 * @param first those who put it first, alone or in a tie
 */
public record Demand(int listed, int first) {
  /** Returns the demand for each right person, by id. */
  public static List<Demand> of(ContractMarket market) {
    return of(market, Arguments.given(market, "market")::choices);
  }

  /**
   * Counts only some of each left person's choices, such as those that {@code MarketFile.choices}
   * found in the input.
   */
  public static List<Demand> of(ContractMarket market, IntFunction<int[]> choices) {
    int[] listed = new int[Arguments.given(market, "market").size(Side.RIGHT)];
    int[] first = new int[listed.length];
    for (int left = 0; left < market.size(Side.LEFT); left++) {
      int size = market.provisions.size(left);
      boolean isFirst = true;
      for (int right : Arguments.given(choices, "choices").apply(left)) {
        isFirst = isFirst && market.choice(Side.LEFT, left, right) == 1;
        listed[right] += size;
        first[right] += isFirst ? size : 0;
      }
    }
    return IntStream.range(0, listed.length)
        .mapToObj(right -> new Demand(listed[right], first[right]))
        .toList();
  }
}
