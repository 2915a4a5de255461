package dev.stablematching.internal.walk;

import dev.stablematching.internal.Dice;
import dev.stablematching.internal.IntList;
import dev.stablematching.internal.contracts.Contracts;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Breaks the ties anew and runs Gale-Shapley, which gives a weakly stable matching. */
final class TieBreak {
  private final Pairing pairing;
  private final Contracts contracts;

  /** The entries in their strict order, and each one's place in it. */
  private final int[] order;

  private final int[] place;

  TieBreak(Pairing pairing) {
    this.pairing = pairing;
    contracts = pairing.contracts;
    order = IntStream.range(0, pairing.partner.length).toArray();
    place = new int[order.length];
  }

  /**
   * Ties go to the present partners and then by lot, except with a few people, who forget whom they
   * had. So the result differs from the present matching around those, and by its rotations.
   *
   * @return the work
   */
  long run(int forgetful, boolean leftProposes, Dice dice) {
    boolean[] favoured = pairing.chosen.clone();
    for (int count = 0; count < forgetful && contracts.count > 0; count++) {
      int person = pairing.partner[dice.below(contracts.count)];
      for (int seat = 0; seat < pairing.load[person]; seat++) {
        favoured[contracts.contract[pairing.held(person, seat)]] = false;
      }
    }
    for (int level = 0; level < contracts.levels(); level++) {
      arrange(contracts.firstEntry[level], contracts.firstEntry[level + 1], favoured, dice);
    }
    pairing.become(new int[0]);
    int left = pairing.market.left;
    IntList free = new IntList();
    IntStream.range(leftProposes ? 0 : left, leftProposes ? left : contracts.people)
        .forEach(free::add);
    int[] next = new int[contracts.people];
    Arrays.setAll(next, contracts::start);
    long work = 6L * order.length;
    while (!free.isEmpty()) {
      int person = free.pop();
      while (pairing.load[person] < contracts.capacity[person]
          && next[person] < contracts.start(person + 1)) {
        work += 12 + propose(order[next[person]++], free);
      }
    }
    return work;
  }

  private void arrange(int from, int to, boolean[] favoured, Dice dice) {
    dice.shuffle(order, from, to);
    for (int index = from, front = from; index < to; index++) {
      int entry = order[index];
      if (favoured[contracts.contract[entry]]) {
        order[index] = order[front];
        order[front++] = entry;
      }
    }
    for (int index = from; index < to; index++) {
      place[order[index]] = index;
    }
  }

  private int propose(int entry, IntList free) {
    int receiver = pairing.partner[entry];
    pairing.add(contracts.contract[entry]);
    int load = pairing.load[receiver];
    if (load <= contracts.capacity[receiver]) {
      return 0;
    }
    int worst = pairing.held(receiver, 0);
    for (int seat = 1; seat < load; seat++) {
      int other = pairing.held(receiver, seat);
      worst = place[other] > place[worst] ? other : worst;
    }
    pairing.drop(contracts.contract[worst]);
    free.add(pairing.partner[worst]);
    return load;
  }
}
