package dev.stablematching.internal.walk;

import dev.stablematching.internal.Dice;
import dev.stablematching.internal.contracts.Contracts;
import java.util.function.BooleanSupplier;

/**
 * Moves people along random alternating paths and cycles of safe moves, which keeps the size. A
 * trail is a row of contracts to drop and to take in turn, the first being -1 for somebody who
 * starts with a free place.
 */
final class Shuffle {
  private static final int LONGEST = 512;

  private final Pairing pairing;
  private final Contracts contracts;
  private final Dice dice;
  private final int[] trail = new int[LONGEST + 2];
  private int length;

  /** For each right person, where the trail drops one of theirs; stale unless the trail agrees. */
  private final int[] leftAt;

  /**
   * The chance in a hundred that the person at a cutoff is left there. A place that keeps its
   * weakest member keeps its cutoff loose, which makes for larger matchings.
   */
  int restraint;

  Shuffle(Pairing pairing, Dice dice) {
    this.pairing = pairing;
    this.dice = dice;
    contracts = pairing.contracts;
    leftAt = new int[contracts.people];
  }

  /** Tries about a move for each left person, keeps those that pass, and returns the work. */
  long run(SafeMoves moves, BooleanSupplier passes) {
    long work = 0;
    for (int steps = 0; steps < pairing.market.left; steps += 1 + length / 2) {
      int from = wander(dice.below(pairing.market.left), moves);
      if (from >= 0) {
        exchange(from, 0);
        if (!passes.getAsBoolean()) {
          exchange(from, 1);
        }
        work += 12L * (length - from);
      }
      work += 6L + 6L * length;
    }
    return work;
  }

  /** Returns where a move begins on the trail, or -1. */
  private int wander(int first, SafeMoves moves) {
    length = 0;
    boolean enters = moves.hasRoom(first) && dice.below(pairing.load[first] + 1) == 0;
    int dropped = enters || pairing.load[first] == 0 ? -1 : anyHeld(first);
    if (!enters && (dropped < 0 || !leave(dropped, moves))) {
      return -1;
    }
    length = 1;
    trail[0] = dropped;
    for (int person = first; length < LONGEST; person = contracts.owner[dropped]) {
      int taken = anyOpen(person, moves);
      if (taken < 0 || isOnTrail(taken)) {
        return -1;
      }
      trail[length++] = taken;
      int receiver = pairing.partner[taken];
      int at = leftAt[receiver];
      if (at < length && at % 2 == 0 && trail[at] >= 0 && pairing.partner[trail[at]] == receiver) {
        return at;
      }
      if (!enters && moves.hasRoom(receiver) && moves.canSpare(pairing.partner[trail[0]])) {
        return 0;
      }
      dropped = movable(receiver, enters, moves);
      if (dropped < 0 || !leave(dropped, moves)) {
        return -1;
      }
      int ousted = contracts.owner[dropped];
      if (enters && moves.canSpare(ousted) && (!hasChoice(ousted, moves) || dice.below(2) == 0)) {
        return 0;
      }
    }
    return -1;
  }

  /** Only somebody with several places can come twice. */
  private boolean isOnTrail(int contract) {
    for (int index = 1;
        contracts.capacity[contracts.owner[contract]] > 1 && index < length;
        index += 2) {
      if (trail[index] == contract) {
        return true;
      }
    }
    return false;
  }

  private boolean leave(int contract, SafeMoves moves) {
    int receiver = pairing.partner[contract];
    boolean holdsTheCutoff =
        contracts.capacity[receiver] > 1 && pairing.levelThere[contract] == moves.cutoff[receiver];
    if (!moves.mayDrop(contract) || (holdsTheCutoff && dice.below(100) < restraint)) {
      return false;
    }
    leftAt[receiver] = length;
    trail[length++] = contract;
    return true;
  }

  private int anyHeld(int person) {
    return pairing.held(person, dice.below(pairing.load[person]));
  }

  private int anyOpen(int person, SafeMoves moves) {
    int first = moves.firstOpen[person];
    int count = moves.firstOpen[person + 1] - first;
    for (int tried = 0, index = dice.below(count); tried < count; tried++) {
      if (!pairing.chosen[moves.open[first + index]]) {
        return moves.open[first + index];
      }
      index = index + 1 < count ? index + 1 : 0;
    }
    return -1;
  }

  /** Returns a contract of a right person's whose other member has somewhere to go, or -1. */
  private int movable(int receiver, boolean mayOust, SafeMoves moves) {
    int count = pairing.load[receiver];
    for (int tried = 0, seat = dice.below(count); tried < count; tried++) {
      int entry = pairing.held(receiver, seat);
      int person = pairing.partner[entry];
      if (hasChoice(person, moves) || (mayOust && moves.canSpare(person))) {
        return contracts.contract[entry];
      }
      seat = seat + 1 < count ? seat + 1 : 0;
    }
    return -1;
  }

  private static boolean hasChoice(int person, SafeMoves moves) {
    return moves.firstOpen[person + 1] - moves.firstOpen[person] > 1;
  }

  /** Makes the move, or with 1 takes it back. */
  private void exchange(int from, int back) {
    for (int index = from + back; index < length; index += 2) {
      if (trail[index] >= 0) {
        pairing.drop(trail[index]);
      }
    }
    for (int index = from + 1 - back; index < length; index += 2) {
      if (trail[index] >= 0) {
        pairing.add(trail[index]);
      }
    }
  }
}
