package dev.stablematching.internal.rotation;

import dev.stablematching.internal.lists.Candidates;
import dev.stablematching.internal.lists.HeapBudget;
import dev.stablematching.internal.lists.Proposals;
import dev.stablematching.internal.lists.Tables;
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

  StablePairs(Poset poset, int[] firstRow) {
    this.poset = poset;
    this.firstRow = firstRow;
  }

  public static StablePairs of(Tables tables) {
    int[] bound = Proposals.bounds(tables, true);
    if (tables.people.hasOnePlaceOnLeft()) {
      int[] themselves = IntStream.rangeClosed(0, tables.people.left).toArray();
      return new StablePairs(Poset.of(tables, bound), themselves);
    }
    return HeapBudget.spend(
        tables,
        "rotations",
        budget ->
            new Rows(new PosetBuilder(tables, bound, budget).build(), tables, bound).build(budget));
  }

  /** Returns the entry at which a row of one pair is made. */
  public int made(int row) {
    return poset.start[row] + (poset.partner(poset.start[row]) == Candidates.NOBODY ? 1 : 0);
  }
}
