package dev.stablematching.internal.contracts;

import dev.stablematching.internal.Groups;
import dev.stablematching.internal.IntList;
import dev.stablematching.internal.objective.Measure;
import java.util.Arrays;

/**
 * A market as contracts. A <em>contract</em> joins some people. Each person has a capacity, and
 * lists their contracts in <em>levels</em>, best first; a tie is a level with several. A matching
 * is a set of contracts within the capacities.
 *
 * <p>A person is <em>content</em> at a level when full with contracts of that level or better, and
 * the best such level is the person's <em>cutoff</em>. A contract outside the matching blocks it
 * weakly unless one of its members is content at its level.
 *
 * <p>An <em>entry</em> is one contract in one person's list. Entries and levels are each numbered
 * over all people, in order.
 */
public final class Contracts {
  /** The cutoff of somebody who is not full: it lies beyond every level. */
  public static final int NO_CUTOFF = Integer.MAX_VALUE;

  public final int people;
  public final int count;

  /** At most one more than the length of the list, which is as good as any larger number. */
  public final int[] capacity;

  /** Each person's first level; one more at the end. */
  public final int[] firstLevel;

  /** Each level's first entry; one more at the end. */
  public final int[] firstEntry;

  // All indexed by entry.
  public final int[] owner;
  public final int[] contract;
  public final int[] level;

  /** Where the owner's full list has the contract. */
  public final int[] position;

  /** The entries of each contract, ascending. */
  public final Groups members;

  // What each side pays for each contract, and the worst rank that a member gives it, from 1.
  // The translation fills them in.
  public final int[] leftCost;
  public final int[] rightCost;
  public final int[] regret;

  private Contracts(Builder built) {
    capacity = built.capacity.clone();
    people = capacity.length;
    count = built.contracts;
    leftCost = new int[count];
    rightCost = new int[count];
    regret = new int[count];
    firstLevel = built.firstLevel;
    firstEntry = built.firstEntry.drain();
    contract = built.contract.drain();
    position = built.position.drain();
    owner = new int[contract.length];
    level = new int[contract.length];
    for (int person = 0; person < people; person++) {
      capacity[person] = Math.min(capacity[person], length(person) + 1);
      labelEntries(person);
    }
    members = Groups.ofIndices(count, contract);
  }

  private void labelEntries(int person) {
    for (int tie = firstLevel[person]; tie < firstLevel[person + 1]; tie++) {
      for (int entry = firstEntry[tie]; entry < firstEntry[tie + 1]; entry++) {
        owner[entry] = person;
        level[entry] = tie;
      }
    }
  }

  public int levels() {
    return firstLevel[people];
  }

  /** Returns a person's first entry, or for one past the last person the number of entries. */
  public int start(int person) {
    return firstEntry[firstLevel[person]];
  }

  public int length(int person) {
    return start(person + 1) - start(person);
  }

  public int ownerOf(int tie) {
    return owner[firstEntry[tie]];
  }

  /** Returns the entry at a position of a person's full list, or a negative number. */
  public int find(int person, int wanted) {
    return Arrays.binarySearch(position, start(person), start(person + 1), wanted);
  }

  /** Returns the number of everybody's contracts in a matching, given as its contracts. */
  public int[] loads(int[] matching) {
    int[] load = new int[people];
    for (int chosen : matching) {
      for (int index = members.start[chosen]; index < members.start[chosen + 1]; index++) {
        load[owner[members.items[index]]]++;
      }
    }
    return load;
  }

  /** Returns everybody's cutoff in a matching. */
  public int[] cutoffs(int[] matching) {
    int[] load = loads(matching);
    int[] cutoff = new int[people];
    for (int chosen : matching) {
      for (int index = members.start[chosen]; index < members.start[chosen + 1]; index++) {
        int entry = members.items[index];
        cutoff[owner[entry]] = Math.max(cutoff[owner[entry]], level[entry]);
      }
    }
    Arrays.setAll(
        cutoff,
        person -> load[person] < Math.max(1, capacity[person]) ? NO_CUTOFF : cutoff[person]);
    return cutoff;
  }

  /** Returns a measure of a matching. */
  public long measure(int[] matching, Measure measure) {
    long left = 0;
    long right = 0;
    int worst = 0;
    for (int chosen : matching) {
      left += leftCost[chosen];
      right += rightCost[chosen];
      worst = Math.max(worst, regret[chosen]);
    }
    return measure.of(left, right, worst);
  }

  /** Returns what a contract adds to a measure that {@linkplain Measure#isSum is a sum}. */
  public long cost(int charged, Measure measure) {
    return measure.of(leftCost[charged], rightCost[charged], 0);
  }

  /** Takes the lists person by person, each best first. */
  public static final class Builder {
    private final int[] capacity;
    private final int[] firstLevel;
    private final IntList firstEntry;
    private final IntList contract;
    private final IntList position;
    private int contracts;
    private int person;
    private long lastKey;

    /** Starts with some contracts, and with room for the entries that are expected. */
    Builder(int[] capacity, int contracts, int entries) {
      firstEntry = new IntList(entries + 1);
      contract = new IntList(entries);
      position = new IntList(entries);
      this.capacity = capacity;
      this.contracts = contracts;
      firstLevel = new int[capacity.length + 1];
    }

    /** Adds to the current list. Neighbours with the same key share a level. */
    public void list(int listed, int at, long key) {
      if (firstEntry.size() == firstLevel[person] || key != lastKey) {
        firstEntry.add(contract.size());
      }
      lastKey = key;
      contract.add(listed);
      position.add(at);
    }

    public int newContract() {
      return contracts++;
    }

    public void endList() {
      firstLevel[++person] = firstEntry.size();
    }

    Contracts build() {
      firstEntry.add(contract.size());
      return new Contracts(this);
    }
  }
}
