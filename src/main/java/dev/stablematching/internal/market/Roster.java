package dev.stablematching.internal.market;

import dev.stablematching.internal.IntList;
import dev.stablematching.internal.lists.Lists;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One group of a market, its choices resolved to ids. */
public final class Roster {
  public final String label;
  public final List<String> names;
  public final int[][] lists;

  /** The rank of each entry, tied entries sharing one; null for a list with no tie. */
  public final int[] @Nullable [] ranks;

  /** The people who listed nobody, before anybody was added to their lists. */
  public final BitSet unanswered = new BitSet();

  Roster(String label, List<String> names) {
    this.label = label;
    this.names = names;
    lists = new int[names.size()][];
    ranks = new int[names.size()][];
  }

  /**
   * Adds to each list, tied in last place, the people whom it lacks. Unless it takes {@code
   * everybody}, it takes only those who list the person: the rest could never be partners, and
   * would make the lists as large as the product of the sides.
   */
  public void acceptUnranked(Roster other, boolean everybody) {
    int[] all = IntStream.range(0, other.names.size()).toArray();
    int[][] suitors = everybody ? new int[0][] : Lists.suitors(other.lists, lists.length);
    BitSet listed = new BitSet();
    for (int person = 0; person < lists.length; person++) {
      listed.clear();
      listed.set(person, other.equals(this));
      Arrays.stream(lists[person]).forEach(listed::set);
      append(
          person,
          Arrays.stream(everybody ? all : suitors[person]).filter(id -> !listed.get(id)).toArray());
    }
  }

  /** Splits each tie, so that those of the other group who answered nothing lose it. */
  public void rankUnansweredLast(Roster other) {
    for (int person = 0; person < lists.length && !other.unanswered.isEmpty(); person++) {
      int[] list = lists[person];
      int[] tied = ranks[person];
      if (tied == null) {
        continue;
      }
      // Each entry as its new level above its position, so that sorting keeps the rest in order.
      long[] entries = new long[list.length];
      Arrays.setAll(
          entries, at -> (2L * tied[at] + (other.unanswered.get(list[at]) ? 1 : 0)) << 32 | at);
      Arrays.sort(entries);
      lists[person] = Arrays.stream(entries).mapToInt(entry -> list[(int) entry]).toArray();
      for (int at = 1; at < list.length; at++) {
        tied[at] = tied[at - 1] + (entries[at] >> 32 == entries[at - 1] >> 32 ? 0 : 1);
      }
    }
  }

  /** Returns these people listing, once each, the owners of what they list. Ranks are lost. */
  public Roster through(int[] ownerOf) {
    Roster mapped = new Roster(label, names);
    int[] lastListedBy = new int[Arrays.stream(ownerOf).max().orElse(0) + 1];
    Arrays.fill(lastListedBy, -1);
    IntList owners = new IntList();
    for (int person = 0; person < lists.length; person++) {
      owners.clear();
      for (int id : lists[person]) {
        if (lastListedBy[ownerOf[id]] != person) {
          lastListedBy[ownerOf[id]] = person;
          owners.add(ownerOf[id]);
        }
      }
      mapped.lists[person] = owners.toArray();
    }
    return mapped;
  }

  private void append(int person, int[] tie) {
    int length = lists[person].length;
    lists[person] = Arrays.copyOf(lists[person], length + tie.length);
    System.arraycopy(tie, 0, lists[person], length, tie.length);
    int[] earlier = ranks[person];
    if (earlier != null || tie.length > 1) {
      int[] longer = earlier != null ? earlier : IntStream.range(0, length).toArray();
      longer = Arrays.copyOf(longer, length + tie.length);
      Arrays.fill(longer, length, longer.length, length == 0 ? 0 : longer[length - 1] + 1);
      ranks[person] = longer;
    }
  }
}
