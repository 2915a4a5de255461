package dev.stablematching.internal.contracts;

import dev.stablematching.internal.lists.People;
import dev.stablematching.internal.lists.Tables;
import dev.stablematching.internal.lists.Ties;
import java.util.Arrays;

/** A {@link TwoSided} market whose two sides are listed, and to which people may yet be added. */
public final class PairDraft {
  public final Contracts.Builder builder;
  private final Tables tables;
  private final Ties ties;

  /** The pair at each entry of the left side's full lists, or -1. */
  private final int[] pairAt;

  /**
   * Makes a pair of every two who list each other within their bounds.
   *
   * @param capacities of the two sides, and of the people to come
   * @param bound the last position that each person keeps
   */
  public PairDraft(Tables tables, Ties ties, int[] capacities, int[] bound) {
    this.tables = tables;
    this.ties = ties;
    People people = tables.people;
    pairAt = new int[tables.start[people.left]];
    Arrays.fill(pairAt, -1);
    int pairs = 0;
    for (int left = 0; left < people.left; left++) {
      pairs = numberPairs(left, pairs, capacities, bound);
    }
    // The people to come are taken to list each pair once more, as supervisors do.
    long entries = (capacities.length > people.count ? 3L : 2L) * pairs;
    builder = new Contracts.Builder(capacities, pairs, (int) Math.min(entries, 1 << 30));
    for (int person = 0; person < people.count; person++) {
      list(person, bound);
    }
  }

  /** Returns the number after the last that it gives. */
  private int numberPairs(int left, int next, int[] capacities, int[] bound) {
    int end = capacities[left] == 0 ? 0 : tables.stop(left, bound);
    for (int position = tables.nextWithin(left, 0, end, bound);
        position < end;
        position = tables.nextWithin(left, position + 1, end, bound)) {
      if (capacities[tables.partner(left, position)] > 0) {
        pairAt[tables.start[left] + position] = next++;
      }
    }
    return next;
  }

  private void list(int person, int[] bound) {
    for (int position = 0, end = tables.stop(person, bound); position < end; position++) {
      int pair =
          person < tables.people.left ? pairAt(person, position) : mirrored(person, position);
      if (pair >= 0) {
        builder.list(pair, position, ties.rankAt(person, position));
      }
    }
    builder.endList();
  }

  private int mirrored(int right, int position) {
    return tables.isReturned(right, position)
        ? pairAt(tables.partner(right, position), tables.mirror(right, position))
        : -1;
  }

  /** Returns the pair at a position of a left person's list, or -1. */
  public int pairAt(int left, int position) {
    return pairAt[tables.start[left] + position];
  }

  /** Returns the market, in which each side pays its rank of each pair. */
  public TwoSided finish(int... parents) {
    Contracts contracts = builder.build();
    TwoSided market = new TwoSided(contracts, tables.people.left, tables.people.count, parents);
    for (int entry = 0; entry < market.mate.length; entry++) {
      int pair = contracts.contract[entry];
      int cost = ties.rankAt(contracts.owner[entry], contracts.position[entry]) + 1;
      (entry < market.pairs ? contracts.leftCost : contracts.rightCost)[pair] = cost;
      contracts.regret[pair] = Math.max(contracts.regret[pair], cost);
    }
    return market;
  }
}
