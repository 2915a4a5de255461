package dev.stablematching.internal.rotation;

import static dev.stablematching.internal.lists.Candidates.NOBODY;

import dev.stablematching.internal.IntList;
import dev.stablematching.internal.lists.People;
import dev.stablematching.internal.lists.Proposals;
import dev.stablematching.internal.lists.Tables;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A poset in which each stable pair is one entry on the left side, whatever the capacities. Its
 * left people are <em>rows</em>.
 *
 * <p>Where a left person has one place, the entries are pairs already. With several they are only
 * cutoffs, so then every stable pair gets a row of its own, with up to three entries: not yet made,
 * made, and ended. A pair is made when the left person's cutoff reaches it, and ended when the
 * right one's passes it. The rotations are those of the market, so what holds for one place holds
 * here.
 */
public final class StablePairs {
  public final Poset poset;

  /** Each left person's first row; one more at the end. */
  public final int[] firstRow;

  private StablePairs(Poset poset, int[] firstRow) {
    this.poset = poset;
    this.firstRow = firstRow;
  }

  public static StablePairs of(Tables tables) {
    int[] bound = Proposals.bounds(tables, true);
    Poset cutoffs = Poset.of(tables, bound);
    if (tables.people.hasOnePlaceOnLeft()) {
      return new StablePairs(cutoffs, IntStream.rangeClosed(0, tables.people.left).toArray());
    }
    Rows rows = new Rows(cutoffs);
    int[] firstRow = new int[tables.people.left + 1];
    for (int person = 0; person < tables.people.left; person++) {
      rows.addPairsOf(person, tables, bound);
      firstRow[person + 1] = rows.start.size();
    }
    return new StablePairs(rows.finish(), firstRow);
  }

  /** Returns the entry at which a row of one pair is made. */
  public int made(int row) {
    return poset.partner[poset.start[row]] == NOBODY ? poset.start[row] + 1 : poset.start[row];
  }

  /** The entries so far. Until the rows are counted, partners have the market's numbers. */
  private static final class Rows {
    private static final int NO_GATE = -1;

    final Poset cutoffs;
    final IntList start = new IntList();
    final IntList value = new IntList();
    final IntList partner = new IntList();
    final IntList partnerValue = new IntList();
    final IntList gate = new IntList();

    /** Each move has the row that it makes, its right person, and the row that it ends. */
    final int[][] members;

    final int[] madeCount;
    final int[] endedCount;

    Rows(Poset cutoffs) {
      this.cutoffs = cutoffs;
      members = new int[cutoffs.rotations][];
      Arrays.setAll(members, rotation -> new int[cutoffs.members[rotation].length / 2 * 3]);
      madeCount = new int[members.length];
      endedCount = new int[members.length];
    }

    void addPairsOf(int person, Tables tables, int[] bound) {
      int first = cutoffs.start[person];
      int end = cutoffs.partner[first] == NOBODY ? 0 : cutoffs.value[first] + 1;
      for (int position = tables.nextWithin(person, 0, end, bound);
          position < end;
          position = tables.nextWithin(person, position + 1, end, bound)) {
        addPair(
            position, tables.partner(person, position), tables.mirror(person, position), NO_GATE);
      }
      for (int entry = first + 1; entry < cutoffs.start[person + 1]; entry++) {
        addPair(
            cutoffs.value[entry],
            cutoffs.partner[entry],
            cutoffs.partnerValue(entry),
            cutoffs.gate[entry]);
      }
    }

    private void addPair(int position, int right, int mirror, int making) {
      int row = start.size();
      start.add(value.size());
      if (making != NO_GATE) {
        addEntry(position - 1, NOBODY, 0, NO_GATE);
        members[Poset.rotation(making)][3 * madeCount[Poset.rotation(making)]++] = row;
      }
      addEntry(position, right, mirror, making);
      // A right person ends only the pair at her cutoff.
      int dropped = cutoffs.find(right, mirror);
      if (dropped > cutoffs.start[right]) {
        int ending = Poset.rotation(cutoffs.gate[dropped]);
        addEntry(position + 1, NOBODY, 0, Poset.in(ending));
        members[ending][3 * endedCount[ending] + 1] = right;
        members[ending][3 * endedCount[ending]++ + 2] = row;
      }
    }

    private void addEntry(int position, int right, int mirror, int literal) {
      value.add(position);
      partner.add(right);
      partnerValue.add(mirror);
      gate.add(literal);
    }

    /** Appends the right side, whose entries stay cutoffs but name nobody. */
    Poset finish() {
      People market = cutoffs.people;
      People people = market.withLeft(start.size());
      for (int person = market.left; person < market.count; person++) {
        start.add(value.size());
        for (int entry = cutoffs.start[person]; entry < cutoffs.start[person + 1]; entry++) {
          addEntry(cutoffs.value[entry], NOBODY, 0, cutoffs.gate[entry]);
        }
      }
      start.add(value.size());
      int shift = people.left - market.left;
      for (int[] moved : members) {
        for (int index = 1; index < moved.length; index += 3) {
          moved[index] += shift;
        }
      }
      int[] partners =
          IntStream.of(partner.toArray())
              .map(each -> each == NOBODY ? each : each + shift)
              .toArray();
      return new Poset(
          new Entries(
              people,
              start.toArray(),
              value.toArray(),
              partners,
              partnerValue.toArray(),
              gate.toArray()),
          members,
          cutoffs.implied);
    }
  }
}
