package dev.stablematching.internal.lists;

import dev.stablematching.internal.IntList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One group's lists of ids, best first, with their ties. It never changes its arrays. */
public final class Lists {
  public final int[][] ids;

  /** The rank of each entry, from 0; null for a strict list. */
  public final int[] @Nullable [] ranks;

  public Lists(int[][] ids, int[] @Nullable [] ranks) {
    this.ids = ids;
    this.ranks = ranks;
  }

  public static Lists strict(int[][] ids) {
    return new Lists(ids, new int[ids.length][]);
  }

  /** Returns a copy of a caller's lists, none of which may be null. */
  public static Lists copied(int[][] given) {
    ListChecks.countEntries(given, new Vocabulary("person", "people", "lists"));
    return strict(Arrays.stream(given).map(int[]::clone).toArray(int[][]::new));
  }

  /** Returns, for each of so many others, the owners of the lists that name them, ascending. */
  public static int[][] suitors(int[][] lists, int others) {
    int[] counts = new int[others];
    for (int[] list : lists) {
      for (int id : list) {
        counts[id]++;
      }
    }
    int[][] suitors = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
    for (int suitor = lists.length - 1; suitor >= 0; suitor--) {
      for (int id : lists[suitor]) {
        suitors[id][--counts[id]] = suitor;
      }
    }
    return suitors;
  }

  /** Returns one side of some tables. */
  public static Lists of(Tables tables, Ties ties, boolean ofLeft) {
    int from = ofLeft ? 0 : tables.people.left;
    int to = ofLeft ? tables.people.left : tables.people.count;
    return new Lists(Arrays.copyOfRange(tables.lists, from, to), ties.rows(from, to));
  }

  /** Returns these lists with a caller's ties, which it checks and copies. */
  public Lists withTies(int[] @Nullable [] given) {
    if (given.length != ids.length) {
      throw new IllegalArgumentException(
          "there are %d rows of ranks for %d people: pass one for each, or null in its place"
              .formatted(given.length, ids.length));
    }
    int[] @Nullable [] kept = new int[ids.length][];
    for (int id = 0; id < ids.length; id++) {
      int[] row = given[id];
      kept[id] = row != null && hasTie(id, row, ids[id].length) ? row.clone() : null;
    }
    return new Lists(ids, kept);
  }

  private static boolean hasTie(int id, int[] row, int length) {
    if (row.length != length) {
      throw new IllegalArgumentException(
          "ranks[%d] has %d ranks for a list of %d".formatted(id, row.length, length));
    }
    int rank = -1;
    for (int position = 0; position < length; position++) {
      if (row[position] != rank + 1 && (row[position] != rank || position == 0)) {
        throw new IllegalArgumentException(
            "ranks[%d][%d] is %d: start at 0, and then repeat a rank or add 1"
                .formatted(id, position, row[position]));
      }
      rank = row[position];
    }
    return rank < length - 1;
  }

  public int size() {
    return ids.length;
  }

  public boolean hasTies() {
    return Arrays.stream(ranks).anyMatch(Objects::nonNull);
  }

  public int rankAt(int id, int position) {
    int[] row = ranks[id];
    return row == null ? position : row[position];
  }

  /** Refuses an id that is repeated, or is not one of so many others'. */
  public Lists checked(int others, Vocabulary words, Vocabulary otherWords) {
    ListChecks.checkIds(ids, others, words, otherWords);
    return this;
  }

  /** Returns strict lists in which a tie goes to the id with the lower turn, or else as listed. */
  public Lists broken(IntUnaryOperator turnOfId) {
    int[][] broken = ids.clone();
    for (int id = 0; id < ids.length; id++) {
      int[] list = ids[id];
      int[] row = ranks[id];
      if (row != null) {
        broken[id] =
            IntStream.range(0, list.length)
                .boxed()
                .sorted(
                    Comparator.<Integer>comparingInt(at -> row[at])
                        .thenComparingInt(at -> turnOfId.applyAsInt(list[at])))
                .mapToInt(at -> list[at])
                .toArray();
      }
    }
    return strict(broken);
  }

  /**
   * Writes a list into some lists that are being built, sorted by tiers and within each as it is.
   * An id whose tier is not from 0 to {@code tiers - 1} is left out.
   */
  public void sortInto(int id, IntUnaryOperator tierOf, int tiers, Lists target, int targetId) {
    IntList sorted = new IntList(ids[id].length);
    IntList dense = new IntList(ids[id].length);
    for (int tier = 0; tier < tiers; tier++) {
      for (int position = 0, before = -1; position < ids[id].length; position++) {
        if (tierOf.applyAsInt(ids[id][position]) == tier) {
          sorted.add(ids[id][position]);
          dense.add(dense.isEmpty() ? 0 : dense.last() + (rankAt(id, position) == before ? 0 : 1));
          before = rankAt(id, position);
        }
      }
    }
    boolean isStrict = dense.isEmpty() || dense.last() == dense.size() - 1;
    target.ids[targetId] = sorted.drain();
    target.ranks[targetId] = isStrict ? null : dense.drain();
  }

  /** Returns these lists followed by others. */
  public Lists then(Lists others) {
    int[][] allIds = Arrays.copyOf(ids, size() + others.size());
    int[] @Nullable [] allRanks = Arrays.copyOf(ranks, allIds.length);
    System.arraycopy(others.ids, 0, allIds, size(), others.size());
    System.arraycopy(others.ranks, 0, allRanks, size(), others.size());
    return new Lists(allIds, allRanks);
  }
}
