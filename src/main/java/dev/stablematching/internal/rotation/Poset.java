package dev.stablematching.internal.rotation;

import dev.stablematching.internal.Groups;
import dev.stablematching.internal.lists.Candidates;
import dev.stablematching.internal.lists.CompactInts;
import dev.stablematching.internal.lists.HeapBudget;
import dev.stablematching.internal.lists.Proposals;
import dev.stablematching.internal.lists.Shortlists;
import dev.stablematching.internal.lists.Tables;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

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

  /** The people that the rotations move, for each a left and a right one first. */
  public final CompactInts members;

  /** Each rotation's first member; one more at the end. */
  public final int[] firstMember;

  /** The literals that each literal implies directly. */
  public final Groups implied;

  private final CompactInts gates;
  private final CompactInts partnerValues;

  /** Who stands at each of the right side's cutoffs. Few models ask. */
  private @Nullable CompactInts atCutoffs;

  Poset(Entries entries, CompactInts members, int[] firstMember, Groups implied) {
    super(entries.people, entries.start, entries.values, entries.partners);
    rotations = firstMember.length - 1;
    gates = entries.gates;
    partnerValues = entries.partnerValues;
    this.members = members;
    this.firstMember = firstMember;
    this.implied = implied;
  }

  /**
   * Builds the poset from the bounds after both sides have proposed.
   *
   * @throws IllegalArgumentException if it cannot fit in the heap
   */
  public static Poset of(Tables tables, int[] bound) {
    return HeapBudget.spend(
        tables, "rotations", budget -> new PosetBuilder(tables, bound, budget).build());
  }

  /** Builds the poset when the full lists are gone. */
  public static Poset of(Shortlists lists) {
    Tables market = lists.asMarket();
    return HeapBudget.spend(
        market,
        "rotations",
        budget -> {
          PosetBuilder builder = new PosetBuilder(market, Proposals.bounds(market, true), budget);
          Poset poset = builder.build();
          builder.entries.translate(lists);
          return poset;
        });
  }

  /** Returns the gate before an entry that is not a person's first. */
  public int gate(int entry) {
    return gates.get(entry);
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
      if (direction * (rotation(gate(middle)) - rotation) < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Returns a person for whom the literal means being before a gate. */
  public int witness(int literal) {
    return members.get(
        firstMember[rotation(literal)] + (literal == out(rotation(literal)) ? 0 : 1));
  }

  @Override
  public int[] partners(int person) {
    if (person < people.left) {
      return super.partners(person);
    }
    if (atCutoffs == null) {
      atCutoffs = findAtCutoffs();
    }
    int first = start[people.left];
    return IntStream.range(start[person] - first, start[person + 1] - first)
        .map(atCutoffs::get)
        .toArray();
  }

  private CompactInts findAtCutoffs() {
    CompactInts found = new CompactInts(start[people.count] - start[people.left], people.left);
    for (int person = 0; person < people.left; person++) {
      for (int entry = start[person]; entry < start[person + 1]; entry++) {
        int cutoff = partner(entry) == NOBODY ? -1 : find(partner(entry), partnerValues.get(entry));
        if (cutoff >= 0) {
          found.set(cutoff - start[people.left], person);
        }
      }
    }
    return found;
  }

  @Override
  public int partnerValue(int left, int entry) {
    return partnerValues.get(entry);
  }

  @Override
  public boolean isStable(int[] entries) {
    boolean[] holds = new boolean[2 * rotations];
    for (int person = 0; person < people.count; person++) {
      for (int entry = start[person] + 1; entry < start[person + 1]; entry++) {
        holds[entry <= entries[person] ? gate(entry) : not(gate(entry))] = true;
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
