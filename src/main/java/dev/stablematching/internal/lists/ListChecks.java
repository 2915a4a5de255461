package dev.stablematching.internal.lists;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Explains what is wrong with the caller's lists. The fast paths only detect that something is. */
public final class ListChecks {
  /** Entries and people together are indexed by an int. */
  static final long MAX_ENTRIES = 2_000_000_000L;

  private ListChecks() {}

  /** Returns the number of entries in the lists, none of which may be null. */
  static long countEntries(int @Nullable [][] lists, Vocabulary words) {
    if (lists == null) {
      throw new IllegalArgumentException(
          words.lists() + " is null: pass one list for each " + words.person());
    }
    // Java would interpret a loop that runs only once, and so wait for every cache miss in turn.
    return IntStream.range(0, lists.length)
        .mapToLong(person -> length(lists[person], person, words))
        .sum();
  }

  private static int length(int @Nullable [] list, int person, Vocabulary words) {
    if (list == null) {
      throw refusal(
          "%s[%d] is null: if %s %d accepts nobody, pass an empty list",
          words.lists(), person, words.person(), person);
    }
    return list.length;
  }

  public static void checkCapacities(int[] capacities, int count, Vocabulary words) {
    if (capacities.length != count) {
      throw refusal(
          "there are %d capacities for %d %s: pass one for each",
          capacities.length, count, words.people());
    }
    for (int person = 0; person < count; person++) {
      if (capacities[person] < 0) {
        throw refusal(
            "capacities[%d]: %s %d has capacity %d; use 0 or more",
            person, words.person(), person, capacities[person]);
      }
    }
  }

  static void checkSize(long entries, long people) {
    if (entries + people > MAX_ENTRIES) {
      throw refusal(
          "the market has %,d list entries and %,d people, and the limit is %,d together:"
              + " shorten the lists",
          entries, people, MAX_ENTRIES);
    }
  }

  /** Refuses a market whose lists and tables cannot both be in the heap. */
  static void checkHeap(long entries, long tableBytes) {
    Optional<String> shortage = heapShortage(entries, tableBytes);
    if (shortage.isPresent()) {
      throw new IllegalArgumentException(shortage.get());
    }
  }

  /** Says so if the lists and their tables exceed the heap. */
  public static Optional<String> heapShortage(long entries, long tableBytes) {
    long needed = Integer.BYTES * entries + tableBytes;
    return needed <= Runtime.getRuntime().maxMemory()
        ? Optional.empty()
        : Optional.of(shortage(entries, "tables", needed, ""));
  }

  static String shortage(long entries, String product, long needed, String remark) {
    return String.format(
        Locale.ROOT,
        "%,d list entries and their %s need at least %,d MB, and the Java heap is limited to %,d"
            + " MB%s: raise -Xmx",
        entries,
        product,
        needed >> 20,
        Runtime.getRuntime().maxMemory() >> 20,
        remark);
  }

  /** Throws for the first id that is out of range or repeated, if there is one. */
  static void checkIds(int[][] lists, int others, Vocabulary words, Vocabulary otherWords) {
    int[] listedBy = new int[others];
    Arrays.fill(listedBy, -1);
    for (int person = 0; person < lists.length; person++) {
      int[] list = lists[person];
      for (int position = 0; position < list.length; position++) {
        int id = list[position];
        if (id >= 0 && id < others && listedBy[id] != person) {
          listedBy[id] = person;
          continue;
        }
        throw refusal(
            "%s[%d][%d]: %s %d lists %s %d at position %d%s",
            words.lists(),
            person,
            position,
            words.person(),
            person,
            otherWords.person(),
            id,
            position,
            id >= 0 && id < others
                ? " and before that at position " + indexOf(list, id) + "; list each id once"
                : rangeAdvice(lists, id, others, otherWords));
      }
    }
  }

  private static String rangeAdvice(int[][] lists, int id, int others, Vocabulary otherWords) {
    if (others == 0) {
      return ", but there are no " + otherWords.people() + "; pass an empty list";
    }
    String advice = ", but the ids of the " + otherWords.people() + " are 0.." + (others - 1);
    boolean oneBased = id == others && Arrays.stream(lists).allMatch(list -> indexOf(list, 0) < 0);
    return oneBased ? advice + "; the lists look 1-based: subtract 1 from every id" : advice;
  }

  static int indexOf(int[] list, int id) {
    for (int position = 0; position < list.length; position++) {
      if (list[position] == id) {
        return position;
      }
    }
    return -1;
  }

  private static IllegalArgumentException refusal(String template, Object... arguments) {
    return new IllegalArgumentException(String.format(Locale.ROOT, template, arguments));
  }
}
