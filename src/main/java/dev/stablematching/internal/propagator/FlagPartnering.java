package dev.stablematching.internal.propagator;

import dev.stablematching.internal.IntList;
import dev.stablematching.internal.contracts.TwoSided;
import java.util.Arrays;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;

/** A Boolean variable for each pair, which serves where both sides have several places. */
class FlagPartnering implements Partnering {
  final TwoSided market;
  final BoolVar[] flags;
  private final Model model;

  FlagPartnering(Model model, TwoSided market) {
    this.model = model;
    this.market = market;
    flags = new BoolVar[market.pairs];
    Arrays.setAll(
        flags,
        pair ->
            model.boolVar(
                "pair["
                    + market.contracts.owner[pair]
                    + ","
                    + (market.partner(pair) - market.left)
                    + "]"));
  }

  @Override
  public int[] options(int left) {
    return IntStream.range(market.contracts.start(left), market.contracts.start(left + 1))
        .map(market::partner)
        .toArray();
  }

  @Override
  public BoolVar pair(int left, int right) {
    int pair = market.between(left, right);
    return pair < 0 ? model.boolVar(false) : flags[pair];
  }

  @Override
  public IntVar partner(int person) {
    throw new UnsupportedOperationException(
        "here a person may have several partners: write the rule on pair(left, right) instead");
  }

  @Override
  public IntList decode(ToIntFunction<IntVar> valueOf) {
    IntList pairs = new IntList();
    for (int pair = 0; pair < flags.length; pair++) {
      if (valueOf.applyAsInt(flags[pair]) == 1) {
        pairs.add(market.contracts.owner[pair]);
        pairs.add(market.contracts.position[pair]);
      }
    }
    return pairs;
  }
}
