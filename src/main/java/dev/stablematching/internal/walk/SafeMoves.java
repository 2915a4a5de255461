package dev.stablematching.internal.walk;

import dev.stablematching.internal.Dice;
import dev.stablematching.internal.IntList;
import dev.stablematching.internal.clauses.Trail;
import dev.stablematching.internal.contracts.Condition;
import dev.stablematching.internal.contracts.Contracts;
import dev.stablematching.internal.pruning.Demands;
import dev.stablematching.internal.pruning.Literals;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The moves that keep a matching weakly stable and within the demands. It takes everybody's cutoff,
 * and loosens them in random order as long as each contract has a member who is content at its
 * level. Then any matching is stable that stays within the cutoffs and fills all who have one.
 */
final class SafeMoves {
  private static final byte FREE = 0;
  private static final byte BANNED = 1;
  private static final byte FORCED = 2;

  final int[] cutoff;

  /** The contracts that each left person may take or leave are {@code open[firstOpen[p]..]}. */
  final int[] open;

  final int[] firstOpen;

  /** Each person's most contracts. */
  final int[] most;

  final Demands demands;

  /** The people who, for now, must stay as they are because of a link. */
  final boolean[] pinned;

  private final Pairing pairing;
  private final Contracts contracts;
  private final int[] least;
  private final byte[] ruling;
  private final IntList bannedForNow = new IntList();
  private final int[] order;

  SafeMoves(Pairing pairing, Demands demands) {
    this.pairing = pairing;
    this.demands = demands;
    contracts = pairing.contracts;
    cutoff = new int[contracts.people];
    open = new int[contracts.count + 1];
    firstOpen = new int[pairing.market.left + 1];
    pinned = new boolean[pairing.market.left];
    order = IntStream.range(0, contracts.people).toArray();
    least = demands.least.clone();
    most = demands.most.clone();
    ruling = new byte[contracts.count];
    Literals literals = new Literals(contracts);
    for (int fact : demands.facts.toArray()) {
      if (literals.contractOf(fact) >= 0) {
        ruling[literals.contractOf(fact)] = (fact & 1) == 0 ? FORCED : BANNED;
      } else if (literals.levelOf(fact) >= 0) {
        int person = contracts.ownerOf(literals.levelOf(fact));
        if (fact == literals.full(person)) {
          least[person] = contracts.capacity[person];
        } else if (fact == Trail.not(literals.full(person))) {
          most[person] = Math.min(most[person], contracts.capacity[person] - 1);
        }
      }
    }
  }

  /** Draws new cutoffs around the matching, and returns the work. */
  long draw(Dice dice) {
    pinLinks(dice);
    for (int person = 0; person < cutoff.length; person++) {
      tighten(person);
    }
    dice.shuffle(order, 0, order.length);
    long work = 16L * order.length;
    for (int person : order) {
      loosen(person);
    }
    int count = 0;
    for (int person = 0; person < pinned.length; person++) {
      firstOpen[person] = count;
      int end = pinned[person] ? 0 : end(person);
      for (int contract = contracts.start(person); contract < end; contract++) {
        open[count] = contract;
        count += isWithin(contract) && mayChange(contract) ? 1 : 0;
        work++;
      }
    }
    firstOpen[pinned.length] = count;
    return work;
  }

  /** Of two who must be apart, one stays put and the other keeps away. */
  private void pinLinks(Dice dice) {
    while (!bannedForNow.isEmpty()) {
      ruling[bannedForNow.pop()] = FREE;
    }
    Arrays.fill(pinned, false);
    for (Condition link : demands.links) {
      int stays = dice.below(2) == 0 ? link.first() : link.second();
      int other = link.first() + link.second() - stays;
      pinned[stays] = true;
      pinned[other] |= link.kind() == Condition.Kind.TOGETHER;
      for (int seat = 0;
          link.kind() == Condition.Kind.APART && seat < pairing.load[stays];
          seat++) {
        int meeting = pairing.market.between(other, pairing.partner[pairing.held(stays, seat)]);
        if (meeting >= 0 && ruling[meeting] == FREE) {
          ruling[meeting] = BANNED;
          bannedForNow.add(meeting);
        }
      }
    }
  }

  private void tighten(int person) {
    int worst = Contracts.NO_CUTOFF;
    if (pairing.load[person] == contracts.capacity[person] && pairing.load[person] > 0) {
      worst = 0;
      for (int seat = 0; seat < pairing.load[person]; seat++) {
        worst = Math.max(worst, pairing.held(person, seat));
      }
      worst = contracts.level[worst];
    }
    cutoff[person] = worst;
  }

  private void loosen(int person) {
    if (cutoff[person] != Contracts.NO_CUTOFF) {
      int entry = contracts.firstEntry[cutoff[person]];
      int end = contracts.start(person + 1);
      while (entry < end && cutoff[pairing.partner[entry]] <= pairing.levelThere[entry]) {
        entry++;
      }
      cutoff[person] = entry < end ? contracts.level[entry] : Contracts.NO_CUTOFF;
    }
  }

  /** Returns the end of the entries within a person's cutoff. */
  private int end(int person) {
    return cutoff[person] == Contracts.NO_CUTOFF
        ? contracts.start(person + 1)
        : contracts.firstEntry[cutoff[person] + 1];
  }

  /** Returns whether a contract lies within both of its members' cutoffs. */
  boolean isWithin(int contract) {
    return pairing.levelThere[contract] <= cutoff[pairing.partner[contract]]
        && contracts.level[contract] <= cutoff[contracts.owner[contract]];
  }

  /** A chosen contract whose members both have a place to spare would block if it were dropped. */
  boolean mayChange(int contract) {
    return ruling[contract] == FREE
        && (cutoff[contracts.owner[contract]] <= contracts.level[contract]
            || cutoff[pairing.partner[contract]] <= pairing.levelThere[contract]);
  }

  boolean mayDrop(int contract) {
    return !pinned[contracts.owner[contract]] && mayChange(contract);
  }

  boolean isBanned(int contract) {
    return ruling[contract] == BANNED;
  }

  /** Returns a person's fewest contracts. */
  int least(int person) {
    return cutoff[person] == Contracts.NO_CUTOFF ? least[person] : contracts.capacity[person];
  }

  boolean hasRoom(int person) {
    return pairing.load[person] < most[person];
  }

  boolean canSpare(int person) {
    return pairing.load[person] > least(person);
  }
}
