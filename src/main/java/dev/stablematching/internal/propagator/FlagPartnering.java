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
  final BoolVar[] flags;
  private final Model model;

  /** Each left person's first pair; one more at the end. */
  private final int[] start;

  // Each pair's right person, and where the left one lists her.
  private final int[] partners;
  private final int[] positions;

  FlagPartnering(Model model, int[] start, int[] partners, int[] positions, BoolVar[] flags) {
    this.model = model;
    this.start = start;
    this.partners = partners;
    this.positions = positions;
    this.flags = flags;
  }

  FlagPartnering(Model model, TwoSided market) {
    this(
        model,
        IntStream.rangeClosed(0, market.left).map(market.contracts::start).toArray(),
        IntStream.range(0, market.pairs).map(market::partner).toArray(),
        market.contracts.position,
        new BoolVar[market.pairs]);
    Arrays.setAll(
        flags, pair -> flag(model, market.contracts.owner[pair], partners[pair] - market.left));
  }

  /** Makes the variable of a pair of ids. */
  static BoolVar flag(Model model, int left, int right) {
    return model.boolVar("pair[" + left + "," + right + "]");
  }

  @Override
  public int[] options(int left) {
    return Arrays.copyOfRange(partners, start[left], start[left + 1]);
  }

  @Override
  public BoolVar pair(int left, int right) {
    for (int pair = start[left]; pair < start[left + 1]; pair++) {
      if (partners[pair] == right) {
        return flags[pair];
      }
    }
    return model.boolVar(false);
  }

  @Override
  public IntVar partner(int person) {
    throw new UnsupportedOperationException(
        "here a person may have several partners: write the rule on pair(left, right) instead");
  }

  @Override
  public IntList decode(ToIntFunction<IntVar> valueOf) {
    IntList pairs = new IntList();
    for (int left = 0; left < start.length - 1; left++) {
      for (int pair = start[left]; pair < start[left + 1]; pair++) {
        if (valueOf.applyAsInt(flags[pair]) == 1) {
          pairs.add(left);
          pairs.add(positions[pair]);
        }
      }
    }
    return pairs;
  }
}
