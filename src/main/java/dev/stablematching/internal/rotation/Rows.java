package dev.stablematching.internal.rotation;

import static dev.stablematching.internal.lists.Candidates.NOBODY;

import dev.stablematching.internal.IntList;
import dev.stablematching.internal.lists.CompactInts;
import dev.stablematching.internal.lists.HeapBudget;
import dev.stablematching.internal.lists.People;
import dev.stablematching.internal.lists.Tables;
import java.util.Arrays;

/** Gives each stable pair of a poset of cutoffs a row, as {@link StablePairs} describes. */
final class Rows {
  private static final int NO_GATE = -1;

  private final Poset cutoffs;
  private final int[] firstRow;

  // Of each row: its pair, and the literals that make and end it.
  private final IntList positions = new IntList();
  private final IntList partners = new IntList();
  private final IntList mirrors = new IntList();
  private final IntList makings = new IntList();
  private final IntList endings = new IntList();

  Rows(Poset cutoffs, Tables tables, int[] bound) {
    this.cutoffs = cutoffs;
    firstRow = new int[tables.people.left + 1];
    for (int person = 0; person < tables.people.left; person++) {
      int first = cutoffs.start[person];
      int end = cutoffs.partner(first) == NOBODY ? 0 : cutoffs.value(person, first) + 1;
      for (int at = tables.nextWithin(person, 0, end, bound);
          at < end;
          at = tables.nextWithin(person, at + 1, end, bound)) {
        add(at, tables.partner(person, at), tables.mirror(person, at), NO_GATE);
      }
      for (int entry = first + 1; entry < cutoffs.start[person + 1]; entry++) {
        int mirror = cutoffs.partnerValue(person, entry);
        add(cutoffs.value(person, entry), cutoffs.partner(entry), mirror, cutoffs.gate(entry));
      }
      firstRow[person + 1] = positions.size();
    }
  }

  private void add(int position, int right, int mirror, int making) {
    positions.add(position);
    partners.add(right);
    mirrors.add(mirror);
    makings.add(making);
    // A right person ends only the pair at her cutoff.
    int dropped = cutoffs.find(right, mirror);
    endings.add(dropped > cutoffs.start[right] ? Poset.not(cutoffs.gate(dropped)) : NO_GATE);
  }

  StablePairs build(HeapBudget budget) {
    People people = cutoffs.people.withLeft(positions.size());
    int shift = people.left - cutoffs.people.left;
    int[] start = new int[people.count + 1];
    for (int person = 0; person < people.count; person++) {
      int gates =
          person < people.left
              ? (makings.get(person) == NO_GATE ? 0 : 1) + (endings.get(person) == NO_GATE ? 0 : 1)
              : cutoffs.start[person - shift + 1] - cutoffs.start[person - shift] - 1;
      start[person + 1] = start[person] + gates + 1;
    }
    int largest = Math.max(people.count, cutoffs.people.count);
    Entries entries = new Entries(people, start, largest, cutoffs.rotations, null, budget);
    for (int row = 0; row < people.left; row++) {
      fillRow(entries, row, partners.get(row) + shift);
    }
    // The right side keeps its cutoffs, which name no row.
    for (int person = people.left; person < people.count; person++) {
      for (int entry = start[person]; entry < start[person + 1]; entry++) {
        int original = cutoffs.start[person - shift] + entry - start[person];
        entries.values.set(entry, cutoffs.value(person - shift, original));
        entries.gates.set(entry, cutoffs.gate(original));
      }
    }
    return new StablePairs(withMembers(entries, shift, budget), firstRow);
  }

  private void fillRow(Entries entries, int row, int partner) {
    int entry = entries.start[row];
    int position = positions.get(row);
    if (makings.get(row) != NO_GATE) {
      entries.values.set(entry++, position - 1);
      entries.gates.set(entry, makings.get(row));
    }
    entries.set(entry, position, partner, mirrors.get(row));
    if (endings.get(row) != NO_GATE) {
      entries.values.set(++entry, position + 1);
      entries.gates.set(entry, endings.get(row));
    }
  }

  /** Each move now has three members: a row that it makes, her, and a row that it ends. */
  private Poset withMembers(Entries entries, int shift, HeapBudget budget) {
    int[] firstMember = Arrays.stream(cutoffs.firstMember).map(first -> first / 2 * 3).toArray();
    budget.reserve(firstMember[cutoffs.rotations], entries.people.count);
    CompactInts members = new CompactInts(firstMember[cutoffs.rotations], entries.people.count);
    int[] made = firstMember.clone();
    int[] ended = firstMember.clone();
    for (int row = 0; row < positions.size(); row++) {
      if (makings.get(row) != NO_GATE) {
        int rotation = Poset.rotation(makings.get(row));
        members.set(made[rotation], row);
        members.set(made[rotation] + 1, partners.get(row) + shift);
        made[rotation] += 3;
      }
      if (endings.get(row) != NO_GATE) {
        int rotation = Poset.rotation(endings.get(row));
        members.set(ended[rotation] + 2, row);
        ended[rotation] += 3;
      }
    }
    return new Poset(entries, members, firstMember, cutoffs.implied);
  }
}
