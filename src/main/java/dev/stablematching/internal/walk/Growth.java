package dev.stablematching.internal.walk;

import dev.stablematching.internal.contracts.Contracts;
import java.util.Arrays;

/** Enlarges a matching along augmenting paths of safe moves. Nobody loses a place by that. */
final class Growth {
  private final Pairing pairing;
  private final Contracts contracts;

  /** For each person reached: the contract that led there; -1 at the start of a path. */
  private final int[] via;

  /** For each left person reached: who started that path. */
  private final int[] origin;

  private final boolean[] reached;
  private final int[] queue;
  private int queued;
  private long work;

  Growth(Pairing pairing) {
    this.pairing = pairing;
    contracts = pairing.contracts;
    via = new int[contracts.people];
    reached = new boolean[contracts.people];
    origin = new int[pairing.market.left];
    queue = new int[origin.length];
  }

  /** Returns the work. */
  long grow(SafeMoves moves, int enough) {
    work = 0;
    int before;
    do {
      before = pairing.size;
      sweep(moves, enough);
    } while (pairing.size > before);
    return work;
  }

  /** Searches from everybody with room at once, and takes one path from each at most. */
  private void sweep(SafeMoves moves, int enough) {
    Arrays.fill(reached, false);
    queued = 0;
    for (int person = 0; person < origin.length; person++) {
      if (moves.hasRoom(person)) {
        reach(person, -1, person);
      }
    }
    work += origin.length;
    for (int next = 0; next < queued && pairing.size < enough; next++) {
      int person = queue[next];
      int end = moves.firstOpen[person + 1];
      // A path that was taken has marked its first person.
      for (int index = moves.firstOpen[person]; index < end && via[origin[person]] == -1; index++) {
        follow(moves.open[index], moves);
      }
      work += 4L + 2L * (end - moves.firstOpen[person]);
    }
  }

  private void follow(int contract, SafeMoves moves) {
    int receiver = pairing.partner[contract];
    if (pairing.chosen[contract] || reached[receiver]) {
      return;
    }
    int first = origin[contracts.owner[contract]];
    if (moves.hasRoom(receiver)) {
      augment(contract);
      via[first] = -2;
      return;
    }
    reached[receiver] = true;
    via[receiver] = contract;
    work += 2L * pairing.load[receiver];
    for (int seat = 0; seat < pairing.load[receiver]; seat++) {
      int held = contracts.contract[pairing.held(receiver, seat)];
      if (!reached[contracts.owner[held]] && moves.mayDrop(held)) {
        reach(contracts.owner[held], held, first);
      }
    }
  }

  private void reach(int person, int by, int first) {
    reached[person] = true;
    via[person] = by;
    origin[person] = first;
    queue[queued++] = person;
  }

  private void augment(int last) {
    pairing.add(last);
    for (int left = via[contracts.owner[last]]; left >= 0; ) {
      int taken = via[pairing.partner[left]];
      pairing.drop(left);
      pairing.add(taken);
      left = via[contracts.owner[taken]];
    }
  }
}
