package dev.stablematching.internal.contracts;

import dev.stablematching.internal.Effort;
import dev.stablematching.internal.IntList;
import dev.stablematching.internal.flow.Network;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * A two-sided market as a flow: from the source to the left people, along their contracts to the
 * right people, and on to the sink through their parents, if any. Other contracts lead back to the
 * source, and so add to the cost but not the size. At first it allows every matching, stable or
 * not.
 */
public final class PairNetwork {
  public final Network network;
  private final Contracts contracts;

  public PairNetwork(TwoSided market, Effort effort) {
    contracts = market.contracts;
    IntList arcs = new IntList();
    arcs.add(Network.SINK);
    arcs.add(Network.SOURCE);
    for (int person = 0; person < contracts.people; person++) {
      boolean isFed = market.chooses(person);
      boolean isChild = person < market.sides && market.parents.length > 0;
      arcs.add(isFed ? Network.SOURCE : node(person));
      arcs.add(
          isFed
              ? node(person)
              : isChild ? node(market.sides + market.parents[person - market.left]) : Network.SINK);
    }
    for (int contract = 0; contract < contracts.count; contract++) {
      arcs.add(node(contracts.owner[contracts.members.items[contracts.members.start[contract]]]));
      arcs.add(contract < market.pairs ? node(market.partner(contract)) : Network.SOURCE);
    }
    network = new Network(node(contracts.people), arcs, effort);
    network.bound(Network.RETURN, 0, market.leftPlaces());
    for (int person = 0; person < contracts.people; person++) {
      network.bound(personArc(person), 0, contracts.capacity[person]);
    }
    for (int contract = 0; contract < contracts.count; contract++) {
      network.bound(contractArc(contract), 0, 1);
    }
  }

  static int node(int person) {
    return Network.SINK + 1 + person;
  }

  /** Returns the arc that carries all of a person's contracts. */
  public int personArc(int person) {
    return Network.RETURN + 1 + person;
  }

  public int contractArc(int contract) {
    return personArc(contracts.people) + contract;
  }

  /** Gives every contract a new cost. */
  public void charge(IntToLongFunction costOfContract) {
    int first = contractArc(0);
    network.charge(arc -> arc < first ? 0 : costOfContract.applyAsLong(arc - first));
  }

  /** Returns the contracts that carry flow, ascending. */
  public int[] matching() {
    return IntStream.range(0, contracts.count)
        .filter(contract -> network.flow(contractArc(contract)) > 0)
        .toArray();
  }
}
