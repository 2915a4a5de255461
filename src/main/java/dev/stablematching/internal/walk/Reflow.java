package dev.stablematching.internal.walk;

import dev.stablematching.internal.Dice;
import dev.stablematching.internal.Effort;
import dev.stablematching.internal.contracts.Contracts;
import dev.stablematching.internal.contracts.PairNetwork;
import dev.stablematching.internal.flow.Network;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;

/**
 * Replaces a matching by the cheapest flow that safe moves can reach. It can also meet demands that
 * the matching does not, and move people who must stay together.
 */
final class Reflow {
  private static final int MOVES_TRIED = 8;

  private final Pairing pairing;
  private final Contracts contracts;
  private final PairNetwork pairs;
  private final Network network;
  private final Effort effort;

  Reflow(Pairing pairing, Effort effort) {
    this.pairing = pairing;
    this.effort = effort;
    contracts = pairing.contracts;
    pairs = new PairNetwork(pairing.market, effort);
    network = pairs.network;
  }

  void charge(IntToLongFunction costOfContract) {
    pairs.charge(costOfContract);
    effort.spend(8L * network.arcs());
  }

  /** Finds a flow of at least a size, with no regret above a limit; returns false if it cannot. */
  boolean find(SafeMoves moves, int size, int worst) {
    effort.spend(5L * network.arcs());
    for (int contract = 0; contract < contracts.count; contract++) {
      boolean chosen = pairing.chosen[contract];
      boolean pinned = moves.pinned[contracts.owner[contract]];
      boolean may = !moves.isBanned(contract) && moves.isWithin(contract);
      may &= contracts.regret[contract] <= worst && (chosen || !pinned);
      boolean must = pinned ? chosen : !moves.isBanned(contract) && !moves.mayChange(contract);
      if (!confine(pairs.contractArc(contract), must ? 1 : 0, may ? 1 : 0, chosen ? 1 : 0)) {
        return false;
      }
    }
    for (int person = 0; person < contracts.people; person++) {
      int arc = pairs.personArc(person);
      if (!confine(arc, moves.least(person), moves.most[person], pairing.load[person])) {
        return false;
      }
    }
    return confine(Network.RETURN, size, pairing.market.leftPlaces(), pairing.size)
        && network.balance();
  }

  private boolean confine(int arc, int least, int most, int now) {
    if (least > most) {
      return false;
    }
    if (network.lower(arc) != least || network.upper(arc) != most) {
      network.bound(arc, least, most);
    }
    if (network.flow(arc) != now) {
      network.suggest(arc, now);
    }
    return true;
  }

  /** Tries to send a few groups of people who have one place each elsewhere, at no loss. */
  void moveGroups(SafeMoves moves, List<int[]> groups, Dice dice) {
    for (int tried = 0; tried < Math.min(MOVES_TRIED, groups.size()); tried++) {
      int[] group = groups.get(dice.below(groups.size()));
      int[] before = Arrays.stream(group).map(this::contractOf).toArray();
      int[] after = destination(group, before, moves, dice);
      long cost = network.total();
      if (after.length > 0) {
        swap(before, after);
        if (!network.balance() || network.total() > cost) {
          swap(after, before);
          network.balance();
        }
      }
    }
  }

  /** Returns a contract for each member with one right person, or -1 for each; or else nothing. */
  private int[] destination(int[] group, int[] before, SafeMoves moves, Dice dice) {
    int length = contracts.length(group[0]);
    boolean mayLeave =
        Arrays.stream(before).allMatch(contract -> contract < 0 || moves.mayChange(contract));
    for (int tried = 0, first = dice.below(length + 1); mayLeave && tried <= length; tried++) {
      int index = (first + tried) % (length + 1);
      int receiver = index < length ? pairing.partner[contracts.start(group[0]) + index] : -1;
      int[] after = new int[group.length];
      boolean fits = true;
      for (int member = 0; fits && member < group.length; member++) {
        int contract = pairing.market.between(group[member], receiver);
        after[member] = contract;
        fits =
            contract != before[member]
                && (contract < 0
                    ? receiver < 0 && moves.least(group[member]) == 0
                    : moves.isWithin(contract) && moves.mayChange(contract));
        effort.spend(length);
      }
      if (fits) {
        return after;
      }
    }
    return new int[0];
  }

  private int contractOf(int person) {
    for (int contract = contracts.start(person);
        contract < contracts.start(person + 1);
        contract++) {
      if (network.flow(pairs.contractArc(contract)) > 0) {
        return contract;
      }
    }
    return -1;
  }

  private void swap(int[] before, int[] after) {
    for (int member = 0; member < before.length; member++) {
      if (before[member] >= 0) {
        network.bound(pairs.contractArc(before[member]), 0, 0);
      }
      if (after[member] >= 0) {
        network.bound(pairs.contractArc(after[member]), 1, 1);
      }
    }
  }

  int[] matching() {
    return pairs.matching();
  }
}
