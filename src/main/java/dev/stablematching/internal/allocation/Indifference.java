package dev.stablematching.internal.allocation;

import dev.stablematching.internal.Effort;
import dev.stablematching.internal.contracts.Contracts;
import dev.stablematching.internal.contracts.PairNetwork;
import dev.stablematching.internal.contracts.TwoSided;
import dev.stablematching.internal.flow.Network;
import dev.stablematching.internal.objective.Measure;
import dev.stablematching.internal.pruning.Demands;
import dev.stablematching.internal.pruning.Literals;
import dev.stablematching.internal.pruning.Translation;
import dev.stablematching.internal.search.Bound;
import dev.stablematching.internal.search.Criteria;
import dev.stablematching.internal.search.Shown;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Solves by flows a market in which one side is wholly indifferent. It ignores stability and finds
 * the best of all matchings, with the least total cost among those. A blocking pair could then only
 * lower that total further, at no loss to any aim, so there is none.
 */
final class Indifference {
  private final Contracts contracts;
  private final PairNetwork pairs;
  private final Network network;

  private Indifference(TwoSided market, Effort effort) {
    contracts = market.contracts;
    pairs = new PairNetwork(market, effort);
    network = pairs.network;
  }

  /**
   * Shows the best matching for the size and the leading measures that flows can serve; nothing if
   * both sides have preferences, or if the demands make it unstable.
   */
  static Shown solve(Translation translation, Demands demands, Criteria criteria, Effort effort) {
    List<Measure> measures = criteria.measures();
    TwoSided market = translation.market;
    Contracts contracts = market.contracts;
    IntPredicate isIndifferent =
        person -> contracts.firstLevel[person + 1] - contracts.firstLevel[person] <= 1;
    if (!IntStream.range(0, market.left).allMatch(isIndifferent)
        && !IntStream.range(market.left, contracts.people).allMatch(isIndifferent)) {
      return Shown.NOTHING;
    }
    Indifference flows = new Indifference(market, effort);
    if (!flows.obey(demands)) {
      return Shown.NOTHING;
    }
    flows.network.maximise();
    int served = 0;
    while (served < measures.size() && flows.minimise(measures.get(served))) {
      served++;
    }
    flows.minimise(Measure.EGALITARIAN);
    int[] matching = flows.pairs.matching();
    if (!translation.admits(matching) || !demands.allow(matching)) {
      return Shown.NOTHING;
    }
    // The flows took no account of blocking, so their bounds hold however many block.
    long[] score = criteria.score(translation, matching);
    score[Criteria.BLOCKING] = translation.terms.allowance();
    return new Shown(matching, Bound.optimum(score, Criteria.SIZE + served));
  }

  private boolean obey(Demands demands) {
    Literals literals = new Literals(contracts);
    for (int fact : demands.facts.toArray()) {
      if (literals.contractOf(fact) >= 0) {
        network.bound(pairs.contractArc(literals.contractOf(fact)), 1 - fact % 2, 1 - fact % 2);
      }
    }
    for (int person = 0; person < contracts.people; person++) {
      if (demands.least[person] > demands.most[person]) {
        return false;
      }
      network.bound(pairs.personArc(person), demands.least[person], demands.most[person]);
    }
    return network.balance();
  }

  /** Leaves just the flows that are best by a measure, or returns false if flows cannot. */
  private boolean minimise(Measure measure) {
    if (measure == Measure.MIN_REGRET) {
      minimiseRegret();
    } else if (measure.isSum()) {
      pairs.charge(contract -> contracts.cost(contract, measure));
      network.balance();
      for (int arc = 0; arc < network.arcs(); arc++) {
        if (network.reducedCost(2 * arc) != 0) {
          network.bound(arc, network.flow(arc), network.flow(arc));
        }
      }
    }
    return measure == Measure.MIN_REGRET || measure.isSum();
  }

  private void minimiseRegret() {
    int[] free =
        IntStream.range(0, contracts.count)
            .filter(
                each ->
                    network.lower(pairs.contractArc(each)) < network.upper(pairs.contractArc(each)))
            .toArray();
    int low = 0;
    int high = 0;
    for (int contract : pairs.matching()) {
      high = Math.max(high, contracts.regret[contract]);
      low = Math.max(low, contracts.regret[contract] * network.lower(pairs.contractArc(contract)));
    }
    pairs.charge(contract -> 0);
    while (low < high) {
      int middle = (low + high) / 2;
      if (allowUpTo(middle, free)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    allowUpTo(high, free);
  }

  private boolean allowUpTo(int regret, int[] free) {
    for (int contract : free) {
      network.bound(pairs.contractArc(contract), 0, contracts.regret[contract] <= regret ? 1 : 0);
    }
    return network.balance();
  }
}
