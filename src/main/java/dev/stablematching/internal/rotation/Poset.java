package dev.stablematching.internal.rotation;

import dev.stablematching.internal.Groups;
import dev.stablematching.internal.lists.Candidates;
import dev.stablematching.internal.lists.Proposals;
import dev.stablematching.internal.lists.Shortlists;
import dev.stablematching.internal.lists.Tables;

/**
 * The rotations of a market (Gusfield and Irving, 1989), numbered in a topological order. The
 * candidates are exactly the values that some stable matching uses.
 *
 * <p>A <em>literal</em> says that a rotation is in the closed set, or out of it. Between two
 * adjacent entries of a person stands a <em>gate</em>: the literal that holds exactly when the
 * person's value is the later entry or beyond. It is an "in" on the left side and an "out" on the
 * right, and with that the two sides need no separate code.
 */
public final class Poset extends Candidates {
  public final int rotations;

  /** The gate before each entry; unused for a person's first. */
  public final int[] gate;

  /** The people that each rotation moves: a left and a right one come first. */
  public final int[][] members;

  /** The literals that each literal implies directly. */
  public final Groups implied;

  private final int[] partnerValue;

  Poset(Entries built, int[][] members, Groups implied) {
    super(built.people, built.start, built.value, built.partner);
    rotations = members.length;
    gate = built.gate;
    partnerValue = built.partnerValue;
    this.members = members;
    this.implied = implied;
  }

  /** Builds the poset from the bounds after both sides have proposed. */
  public static Poset of(Tables tables, int[] bound) {
    return new PosetBuilder(tables, bound).build();
  }

  /** Builds the poset when the full lists are gone. */
  public static Poset of(Shortlists lists) {
    Tables market = lists.asMarket();
    Poset poset = of(market, Proposals.bounds(market, true));
    for (int person = 0; person < lists.people.count; person++) {
      for (int entry = poset.start[person]; entry < poset.start[person + 1]; entry++) {
        int original = lists.start[person] + poset.value[entry];
        poset.value[entry] = lists.value[original];
        if (person < lists.people.left && poset.partner[entry] != NOBODY) {
          poset.partnerValue[entry] = lists.partnerValue(original);
        }
      }
    }
    return poset;
  }

  public static int in(int rotation) {
    return 2 * rotation;
  }

  public static int out(int rotation) {
    return 2 * rotation + 1;
  }

  public static int literal(int rotation, boolean isIn) {
    return isIn ? in(rotation) : out(rotation);
  }

  public static int not(int literal) {
    return literal ^ 1;
  }

  public static int rotation(int literal) {
    return literal >> 1;
  }

  /** Returns the entry whose gate is the given rotation's, which must move the person. */
  public int entryBehind(int person, int rotation) {
    int direction = person < people.left ? 1 : -1;
    int low = start[person] + 1;
    int high = start[person + 1] - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (direction * (rotation(gate[middle]) - rotation) < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Returns a person for whom the literal means being before a gate. */
  public int witness(int literal) {
    return members[rotation(literal)][literal == out(rotation(literal)) ? 0 : 1];
  }

  @Override
  public int partnerValue(int leftEntry) {
    return partnerValue[leftEntry];
  }

  @Override
  public boolean isStable(int[] entries) {
    boolean[] holds = new boolean[2 * rotations];
    for (int person = 0; person < people.count; person++) {
      for (int entry = start[person] + 1; entry < start[person + 1]; entry++) {
        holds[entry <= entries[person] ? gate[entry] : not(gate[entry])] = true;
      }
    }
    for (int literal = 0; literal < holds.length; literal++) {
      if (!holds[literal]) {
        continue;
      }
      if (holds[not(literal)]) {
        return false;
      }
      for (int arc = implied.start[literal]; arc < implied.start[literal + 1]; arc++) {
        if (!holds[implied.items[arc]]) {
          return false;
        }
      }
    }
    return true;
  }
}
