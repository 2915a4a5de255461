package dev.stablematching.internal.walk;

import dev.stablematching.internal.contracts.Contracts;
import dev.stablematching.internal.contracts.TwoSided;
import dev.stablematching.internal.objective.Measure;
import java.util.Arrays;

/** A matching that changes a contract at a time, and keeps its totals. */
final class Pairing {
  final TwoSided market;
  final Contracts contracts;
  final boolean[] chosen;
  final int[] load;

  /** For each entry, the person it names and the level there, side by side with no look-up. */
  final int[] partner;

  final int[] levelThere;

  int size;
  long leftTotal;
  long rightTotal;

  /** Each person's chosen entries in any order, with room for one too many. */
  private final int[] held;

  private final int[] firstSeat;
  private final int[] withRegret;

  /** No chosen contract has a greater regret. */
  private int worst;

  Pairing(TwoSided market) {
    this.market = market;
    contracts = market.contracts;
    chosen = new boolean[contracts.count];
    load = new int[contracts.people];
    partner = new int[market.mate.length];
    levelThere = new int[partner.length];
    Arrays.setAll(partner, market::partner);
    Arrays.setAll(levelThere, entry -> contracts.level[market.mate[entry]]);
    firstSeat = new int[contracts.people + 1];
    for (int person = 0; person < contracts.people; person++) {
      firstSeat[person + 1] = firstSeat[person] + contracts.capacity[person] + 1;
    }
    held = new int[firstSeat[contracts.people]];
    withRegret = new int[Arrays.stream(contracts.regret).max().orElse(0) + 1];
  }

  /** Returns one of a person's chosen entries. */
  int held(int person, int seat) {
    return held[firstSeat[person] + seat];
  }

  void add(int contract) {
    held[firstSeat[contracts.owner[contract]] + load[contracts.owner[contract]]++] = contract;
    held[firstSeat[partner[contract]] + load[partner[contract]]++] = market.mate[contract];
    worst = Math.max(worst, contracts.regret[contract]);
    count(contract, 1);
  }

  void drop(int contract) {
    release(contracts.owner[contract], contract);
    release(partner[contract], market.mate[contract]);
    count(contract, -1);
  }

  private void release(int person, int entry) {
    int seat = firstSeat[person];
    while (held[seat] != entry) {
      seat++;
    }
    held[seat] = held[firstSeat[person] + --load[person]];
  }

  private void count(int contract, int change) {
    chosen[contract] = change > 0;
    size += change;
    leftTotal += (long) change * contracts.leftCost[contract];
    rightTotal += (long) change * contracts.rightCost[contract];
    withRegret[contracts.regret[contract]] += change;
  }

  int worst() {
    while (worst > 0 && withRegret[worst] == 0) {
      worst--;
    }
    return worst;
  }

  /**
   * Writes the score for as many aims as fit. If the last is the worst rank, the number who have
   * that rank counts too, so that there is a slope to go down.
   */
  void score(Goal goal, long[] score) {
    score[0] = -Math.min(goal.enough(), size);
    for (int aim = 1; aim < score.length; aim++) {
      Measure measure = goal.measures().get(aim - 1);
      score[aim] = measure.of(leftTotal, rightTotal, worst());
      if (measure == Measure.MIN_REGRET && aim == score.length - 1) {
        score[aim] = score[aim] << Integer.SIZE | withRegret[worst];
      }
    }
  }

  /** Returns the chosen contracts, by left person. */
  int[] matching() {
    int[] matching = new int[size];
    for (int person = 0, next = 0; person < market.left; next += load[person++]) {
      System.arraycopy(held, firstSeat[person], matching, next, load[person]);
    }
    return matching;
  }

  void become(int[] matching) {
    for (int contract : matching()) {
      drop(contract);
    }
    for (int contract : matching) {
      add(contract);
    }
  }
}
