package dev.stablematching.internal.admissions;

import dev.stablematching.internal.Groups;
import dev.stablematching.internal.kinds.Blueprint;
import dev.stablematching.internal.lists.Lists;
import dev.stablematching.internal.lists.Vocabulary;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** The change of lists by which nobody ends worse off than with a place that they hold. */
public final class Keeping {
  private Keeping() {}

  /**
   * Puts the holders of each place first in its list, in its own order and then those whom it does
   * not list; and puts the place last in the list of a holder who lacks it.
   *
   * @param held each applicant's place, or -1
   */
  public static Blueprint lists(Blueprint market, int[] held) {
    Lists left = Lists.of(market.tables, market.ties, true);
    Lists right = Lists.of(market.tables, market.ties, false);
    Groups holders =
        Groups.ofIndices(right.size() + 1, IntStream.of(held).map(place -> place + 1).toArray());
    for (int applicant = 0; applicant < held.length; applicant++) {
      if (held[applicant] >= 0 && market.tables.position(applicant, held[applicant]) < 0) {
        append(left, applicant, held[applicant]);
      }
    }
    for (int place = 0; place < right.size(); place++) {
      promote(right, place, holders.get(place + 1), held);
    }
    int[] capacities =
        IntStream.range(left.size(), market.people.count).map(market::capacity).toArray();
    return new Blueprint(left, right, capacities, Vocabulary.LEFT, Vocabulary.RIGHT);
  }

  private static void append(Lists lists, int owner, int id) {
    int length = lists.ids[owner].length;
    lists.ids[owner] = Arrays.copyOf(lists.ids[owner], length + 1);
    lists.ids[owner][length] = id;
    int[] ranks = lists.ranks[owner];
    if (ranks != null) {
      int[] longer = Arrays.copyOf(ranks, length + 1);
      longer[length] = ranks[length - 1] + 1;
      lists.ranks[owner] = longer;
    }
  }

  private static void promote(Lists places, int place, int[] holders, int[] held) {
    BitSet listed = new BitSet();
    IntStream.of(places.ids[place]).forEach(listed::set);
    IntStream.of(holders)
        .filter(each -> !listed.get(each))
        .forEach(each -> append(places, place, each));
    places.sortInto(place, each -> held[each] == place ? 0 : 1, 2, places, place);
  }
}
