package dev.stablematching.internal.allocation;

import dev.stablematching.internal.Effort;
import dev.stablematching.internal.contracts.Condition;
import dev.stablematching.internal.kinds.Blueprint;
import dev.stablematching.internal.lists.Blocking;
import dev.stablematching.internal.propagator.Enumeration;
import dev.stablematching.internal.propagator.Propagation;
import dev.stablematching.internal.search.Criteria;
import java.util.List;

/**
 * What an allocator is asked for.
 *
 * @param market with its ties broken, if they are to be, and without those placed by hand
 * @param allowance the most groups that may block
 * @param propagation for strict lists of two sides
 */
public record Request(
    Blueprint market,
    Blocking blocking,
    Criteria criteria,
    List<Condition> rules,
    int allowance,
    long seed,
    Propagation propagation) {

  /** Returns the same request of the market that is translated in this one's stead. */
  Request recast() {
    return new Request(market.recast(), blocking, criteria, rules, allowance, seed, propagation);
  }

  /** Returns Choco's search over the matchings that at most so many groups block. */
  Enumeration enumerate(int atMost, Effort effort) {
    return new Enumeration(market.recast(), blocking, atMost, rules, propagation, effort);
  }
}
