package dev.stablematching.internal.kernel;

/** Phase 3: the new domains and bounds, who is free, and a flag for a wipe-out. */
public abstract class FinalizePhase extends AdmissionPhase {
  /** The threads that read one list side by side, so that their reads are coalesced. */
  public int team;

  /** A team of items for each person touched: mirrors what a bid has cut off the list. */
  protected void sweep(int item) {
    int person = touched[item / team];
    int last = cells[people + person] >> 1;
    for (int index = (bid[person] >> 1) + 1 + item % team; index <= last; index += team) {
      if (has(person, index) || hasSeveralPlaces(person)) {
        loseMirror(start[person] + index);
      }
    }
  }

  /** An item for each person touched, which writes that person's cells alone. */
  protected void conclude(int item) {
    int person = touched[item];
    int top = min(cells[people + person], bid[person]);
    int reached = max(cells[person], reach[person]);
    bid[person] = NO_BID;
    reach[person] = UNTOUCHED;
    int first = -1;
    int last = -1;
    for (int cell = firstWord[person]; cell < firstWord[person + 1]; cell++) {
      int base = 32 * (cell - firstWord[person]);
      int bits =
          cells[cell] & ~lost[cell] & lowBits((top >> 1) + 1 - base) & ~lowBits(reached - base);
      lost[cell] = 0;
      change(cell, bits);
      if (bits != 0) {
        if (first < 0) {
          first = base + lowestBit(bits);
        }
        last = base + 31 - clz(bits);
      }
    }
    if (first < 0) {
      fetchOr(mail, WIPED_OUT, 1);
    } else if (hasSeveralPlaces(person)) {
      change(people + person, top);
      change(person, reached);
      setFree(person);
    } else {
      change(people + person, min(top, 2 * last + 1));
      if (person < proposers && first > reached) {
        change(person, reached); // His minimum moves only as he proposes.
        setFree(person);
      } else {
        change(person, first);
      }
    }
  }

  /** An item for each cell that has changed: copies it into the mail. */
  protected void report(int item) {
    int cell = changes[item];
    changed[cell] = 0;
    mail[BODY + 2 * item] = cell;
    mail[BODY + 2 * item + 1] = cells[cell];
    seal(BODY + 2 * item, BODY + 2 * item + 2, 1);
  }

  private int lowBits(int count) {
    int bits = -1;
    if (count < 32) {
      bits = 0x7FFFFFFF >> (31 - max(count, 0));
    }
    return bits;
  }

  private void setFree(int person) {
    int slot = fetchAdd(mail, FREE, 1);
    free[slot] = person;
  }

  private void change(int cell, int value) {
    if (cells[cell] != value) {
      cells[cell] = value;
      if (changed[cell] == 0) {
        changed[cell] = 1;
        int slot = fetchAdd(mail, CHANGES, 1);
        changes[slot] = cell;
      }
    }
  }
}
