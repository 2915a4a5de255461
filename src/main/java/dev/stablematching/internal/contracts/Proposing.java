package dev.stablematching.internal.contracts;

import dev.stablematching.internal.Groups;
import dev.stablematching.internal.IntList;
import java.util.stream.IntStream;

/**
 * Gale-Shapley over pairs, with places on both sides and with parents, and ties going to whoever is
 * listed first. With parents it is the student-oriented algorithm of Abraham, Irving and Manlove
 * (2007). Whoever is full refuses all that comes after their worst pair.
 */
public final class Proposing {
  private final TwoSided market;
  private final Contracts contracts;
  private final boolean[] held;
  private final int[] load;

  /** For a proposer, the entry to try next; for anybody else, the first that is refused. */
  private final int[] frontier;

  private final boolean leftProposes;
  private final IntList free = new IntList();

  private Proposing(TwoSided market, boolean leftProposes) {
    this.market = market;
    this.leftProposes = leftProposes;
    contracts = market.contracts;
    held = new boolean[market.pairs];
    load = new int[contracts.people];
    frontier = new int[contracts.people];
    for (int person = contracts.people - 1; person >= 0; person--) {
      boolean proposes = leftProposes == person < market.left;
      frontier[person] = contracts.start(proposes ? person : person + 1);
      if (proposes) {
        free.add(person);
      }
    }
  }

  /** Returns the proposers' best matching. With parents, the left side must propose. */
  public static int[] bestFor(boolean left, TwoSided market) {
    Proposing run = new Proposing(market, left);
    while (!run.free.isEmpty()) {
      run.propose(run.free.pop());
    }
    return IntStream.range(0, market.pairs).filter(pair -> run.held[pair]).toArray();
  }

  private void propose(int person) {
    Groups members = contracts.members;
    while (load[person] < contracts.capacity[person]
        && frontier[person] < contracts.start(person + 1)) {
      int pair = contracts.contract[frontier[person]++];
      int from = members.start[pair] + (leftProposes ? 1 : 0);
      int to = members.start[pair + 1] - (leftProposes ? 0 : 1);
      boolean welcome = true;
      for (int index = from; index < to; index++) {
        welcome &= members.items[index] < frontier[contracts.owner[members.items[index]]];
      }
      if (welcome) {
        hold(pair, 1);
        for (int index = from; index < to; index++) {
          settle(contracts.owner[members.items[index]]);
        }
      }
    }
  }

  private void settle(int receiver) {
    if (load[receiver] > contracts.capacity[receiver]) {
      refuseAfterWorst(receiver);
      int worst = contracts.contract[--frontier[receiver]];
      hold(worst, -1);
      free.add(leftProposes ? contracts.owner[worst] : market.partner(worst));
    }
    if (load[receiver] == contracts.capacity[receiver]) {
      refuseAfterWorst(receiver);
    }
  }

  private void refuseAfterWorst(int receiver) {
    while (!held[contracts.contract[frontier[receiver] - 1]]) {
      frontier[receiver]--;
    }
  }

  private void hold(int pair, int change) {
    held[pair] = change > 0;
    for (int index = contracts.members.start[pair];
        index < contracts.members.start[pair + 1];
        index++) {
      load[contracts.owner[contracts.members.items[index]]] += change;
    }
  }
}
