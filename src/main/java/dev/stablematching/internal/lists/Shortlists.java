package dev.stablematching.internal.lists;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The GS-lists, or MGS-lists, of the unrestricted market: the pairs within both people's bounds.
 *
 * <p>The rules are monotone, so under any domains their fixpoint lies within these lists; and a
 * pair left out is past one person's bound, where no rule can fire for it again. An <em>index</em>
 * counts within one person's shortlist.
 *
 * <p>Complete lists that the bounds would shorten by little are kept <em>whole</em>, with the
 * tables' ranks as their mirrors. Then the entries past {@link #last}, and their opposites, are
 * there but dead.
 */
public final class Shortlists extends Candidates {
  /** The people below this number propose: the left side, or everybody. */
  public final int proposers;

  /** Each person's last index within the bound. */
  public final int[] last;

  /** Null for whole lists. */
  private final @Nullable CompactInts mirrors;

  /** Empty unless the lists are whole. */
  private final char[][] ranks;

  private Shortlists(People people, ShortlistCopier copy, int proposers) {
    super(people, copy.start, copy.values, copy.partners);
    this.proposers = proposers;
    last = new int[people.count];
    Arrays.setAll(last, person -> length(person) - 1);
    mirrors = copy.mirrors;
    ranks = new char[0][];
  }

  private Shortlists(
      DenseTables tables, int[] bound, int[] start, CompactInts partners, int proposers) {
    super(tables.people, start, null, partners);
    this.proposers = proposers;
    last = bound;
    mirrors = null;
    ranks = tables.ranks;
  }

  /** Keeps what {@link Proposals#bounds} leaves. */
  public static Shortlists of(Tables tables, int[] bound, boolean bothSides) {
    People people = tables.people;
    int proposers = bothSides ? people.count : people.left;
    return HeapBudget.spend(
        tables,
        "shortlists",
        budget ->
            tables instanceof DenseTables dense && staysWhole(dense, bound)
                ? whole(dense, bound, proposers, budget)
                : new Shortlists(
                    people, new ShortlistCopier(tables, bound, bothSides, budget), proposers));
  }

  private static boolean staysWhole(DenseTables tables, int[] bound) {
    long pairs = (long) tables.people.left * tables.people.right();
    long cut = 0;
    for (int person = 0; person < bound.length; person++) {
      cut += Math.max(0, tables.length(person) - 1 - bound[person]);
    }
    return tables.entries() == 2 * pairs && cut <= pairs / 4 && tables.people.isOneToOne();
  }

  private static Shortlists whole(
      DenseTables tables, int[] bound, int proposers, HeapBudget budget) {
    int count = tables.people.count;
    int[] start = new int[count + 1];
    for (int person = 0; person < count; person++) {
      start[person + 1] = start[person] + Math.max(tables.length(person), bound[person] + 1);
    }
    budget.reserve(start[count], count);
    CompactInts partners = new CompactInts(start[count], count);
    tables.forEach(
        0,
        count,
        person -> {
          int[] list = tables.lists[person];
          int opposite = tables.people.firstOpposite(person);
          for (int position = 0, entry = start[person]; position < list.length; position++) {
            partners.set(entry + position, opposite + list[position]);
          }
        });
    return new Shortlists(tables, bound, start, partners, proposers);
  }

  public int length(int person) {
    return start[person + 1] - start[person];
  }

  /** Returns the number of the person's entries that name somebody. */
  public int pairs(int person) {
    return length(person) - (partner(start[person + 1] - 1) == NOBODY ? 1 : 0);
  }

  /** Returns a person's index in the shortlist of the one whom an entry of theirs names. */
  public int mirror(int person, int entry) {
    return mirrors == null ? ranks[partner(entry)][people.id(person)] - 1 : mirrors.get(entry);
  }

  /** Returns every entry's partner, for a device. */
  public int[] allPartners() {
    return IntStream.range(0, start[people.count]).map(this::partner).toArray();
  }

  /** Returns every entry's mirror, for a device; 0 where it names nobody. */
  public int[] allMirrors() {
    int[] all = new int[start[people.count]];
    for (int person = 0; person < people.count; person++) {
      for (int entry = start[person], end = entry + pairs(person); entry < end; entry++) {
        all[entry] = mirror(person, entry);
      }
    }
    return all;
  }

  /** Returns these lists as a market of their own, whose positions are the indexes here. */
  public Tables asMarket() {
    int[][] lists = new int[people.count][];
    for (int person = 0; person < people.count; person++) {
      lists[person] = new int[pairs(person)];
      for (int index = 0; index < lists[person].length; index++) {
        lists[person][index] = people.id(partner(start[person] + index));
      }
    }
    return new SparseTables(people, lists);
  }

  private int opposite(int person, int entry) {
    return start[partner(entry)] + mirror(person, entry);
  }

  @Override
  public int partnerValue(int left, int entry) {
    return value(partner(entry), opposite(left, entry));
  }

  /** In whole lists a first entry may be dead, but nobody on the right has a second place. */
  @Override
  public int[] loads() {
    return mirrors != null
        ? super.loads()
        : IntStream.range(people.left, people.count)
            .map(person -> last[person] < pairs(person) ? 1 : 0)
            .toArray();
  }

  /**
   * Reads the right side's entries as cutoffs. The matching is stable when each left person has the
   * first choice that admits him, and each cutoff is the last person admitted to a full house.
   */
  @Override
  public boolean isStable(int[] entries) {
    int[] taken = new int[people.count];
    for (int person = 0; person < people.left; person++) {
      int entry = start[person];
      int end = entry + pairs(person);
      while (entry < end && opposite(person, entry) > entries[partner(entry)]) {
        entry++;
      }
      if (entry != entries[person]) {
        return false;
      }
      if (partner(entry) != NOBODY) {
        taken[partner(entry)]++;
      }
    }
    for (int person = people.left; person < people.count; person++) {
      int worst = partner(entries[person]);
      int capacity = people.capacity[person];
      boolean consistent =
          worst == NOBODY
              ? taken[person] < capacity || capacity == 0
              : taken[person] == capacity && partner(entries[worst]) == person;
      if (!consistent) {
        return false;
      }
    }
    return true;
  }
}
