package dev.stablematching.internal.contracts;

import dev.stablematching.internal.Effort;
import dev.stablematching.internal.IntList;
import dev.stablematching.internal.flow.Network;
import dev.stablematching.internal.lists.Blocking;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Finds the left side's best strongly stable or super-stable matching, or that there is none, in
 * polynomial time (Irving, Manlove and Scott, 2000 and 2003). Each left person has one place.
 *
 * <p>A left person proposes to a whole tie at once. A right person drops the last tie of the list
 * when no such matching can use it, so what is left of a list is always its beginning.
 */
public final class TiedProposals {
  private final TwoSided market;
  private final Contracts contracts;
  private final Blocking blocking;
  private final Effort effort;

  /**
   * For a left person, the level to propose to next; for a right one, the first that is dropped.
   */
  private final int[] frontier;

  /** The standing proposals from or to each person. */
  private final int[] proposals;

  private final int[] proposalsAtLevel;
  private final boolean[] proposed;
  private final IntList free = new IntList();

  private TiedProposals(TwoSided market, Blocking blocking, Effort effort) {
    this.market = market;
    this.blocking = blocking;
    this.effort = effort;
    contracts = market.contracts;
    frontier = new int[contracts.people];
    Arrays.setAll(
        frontier, person -> contracts.firstLevel[person + (person < market.left ? 0 : 1)]);
    proposals = new int[contracts.people];
    proposalsAtLevel = new int[contracts.levels()];
    proposed = new boolean[contracts.count];
    IntStream.range(0, market.left).forEach(free::add);
  }

  /** Returns the contracts of a matching, ascending. If that is not stable, nothing is. */
  public static int[] candidate(TwoSided market, Blocking blocking, Effort effort) {
    return new TiedProposals(market, blocking, effort).candidate();
  }

  private int[] candidate() {
    PairNetwork pairs = new PairNetwork(market, effort);
    do {
      while (!free.isEmpty()) {
        propose(free.pop());
      }
    } while (!seatTheRest(pairs));
    IntStream secured = IntStream.range(0, market.left).map(this::secure).filter(each -> each >= 0);
    return IntStream.concat(secured, IntStream.of(pairs.matching())).sorted().toArray();
  }

  private void propose(int person) {
    while (proposals[person] == 0 && frontier[person] < contracts.firstLevel[person + 1]) {
      int level = frontier[person]++;
      for (int contract = contracts.firstEntry[level];
          contract < contracts.firstEntry[level + 1];
          contract++) {
        int receiver = market.partner(contract);
        if (levelThere(contract) < frontier[receiver]) {
          count(contract, 1);
          while (isHopeless(receiver)) {
            dropLastTie(receiver);
          }
        }
      }
    }
  }

  /** Returns whether better proposals than those of the last tie fill the receiver. */
  private boolean isHopeless(int receiver) {
    int places = contracts.capacity[receiver];
    return proposals[receiver] >= places
        && (proposals[receiver] - proposalsAtLevel[frontier[receiver] - 1] >= places
            || (blocking == Blocking.SUPER && proposals[receiver] > places));
  }

  private void dropLastTie(int receiver) {
    int level = --frontier[receiver];
    for (int entry = contracts.firstEntry[level];
        entry < contracts.firstEntry[level + 1];
        entry++) {
      if (proposed[contracts.contract[entry]]) {
        count(contracts.contract[entry], -1);
        free.add(market.partner(entry));
      }
    }
  }

  private void count(int contract, int change) {
    proposed[contract] = change > 0;
    proposals[contracts.owner[contract]] += change;
    proposals[market.partner(contract)] += change;
    proposalsAtLevel[levelThere(contract)] += change;
  }

  /**
   * Seats, by a flow, those who compete within the last ties of overfull receivers. Where that
   * fails, it drops those ties and returns false.
   */
  private boolean seatTheRest(PairNetwork pairs) {
    Network network = pairs.network;
    int competing = 0;
    for (int person = 0; person < market.left; person++) {
      int wanted = proposals[person] > 0 && secure(person) < 0 ? 1 : 0;
      network.bound(pairs.personArc(person), 0, wanted);
      competing += wanted;
    }
    for (int contract = 0; contract < contracts.count; contract++) {
      network.bound(pairs.contractArc(contract), 0, proposed[contract] ? 1 : 0);
    }
    for (int receiver = market.left; receiver < contracts.people; receiver++) {
      int over = proposals[receiver] - contracts.capacity[receiver];
      int spare = over > 0 ? proposalsAtLevel[frontier[receiver] - 1] - over : 0;
      network.bound(pairs.personArc(receiver), 0, spare);
    }
    network.bound(Network.RETURN, 0, competing);
    network.balance();
    effort.spend(8L * contracts.count);
    if (network.maximise() == competing) {
      return true;
    }
    for (int receiver = market.left; receiver < contracts.people; receiver++) {
      if (network.wasReached(PairNetwork.node(receiver))) {
        dropLastTie(receiver);
      }
    }
    return false;
  }

  /** Returns a person's proposal that its receiver has room for whatever happens, or -1. */
  private int secure(int person) {
    for (int contract = contracts.start(person);
        contract < contracts.start(person + 1);
        contract++) {
      int receiver = market.partner(contract);
      if (proposed[contract]
          && (proposals[receiver] <= contracts.capacity[receiver]
              || levelThere(contract) < frontier[receiver] - 1)) {
        return contract;
      }
    }
    return -1;
  }

  private int levelThere(int contract) {
    return contracts.level[market.mate[contract]];
  }
}
