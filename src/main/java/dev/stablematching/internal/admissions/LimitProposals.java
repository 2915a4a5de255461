package dev.stablematching.internal.admissions;

import dev.stablematching.internal.IntList;
import dev.stablematching.internal.lists.Tables;

/**
 * Gale-Shapley under limits, with ties as listed. A place takes whoever fits beside its better
 * holders, and drops its worst from each limit that is then exceeded. Where a loss can make room
 * for somebody who was refused, the result may be blocked.
 */
final class LimitProposals {
  /** Each applicant's position, or the length of the list. */
  final int[] positions;

  private final Provided market;
  private final Tables tables;
  private final Shares limits;
  private final Holders holders;
  private final boolean[] isClosed;
  private final IntList free = new IntList();

  /** Takes over the flags of the places that are closed. */
  LimitProposals(Provided market, Shares limits, boolean[] isClosed) {
    this.market = market;
    this.limits = limits;
    tables = market.tables;
    holders = new Holders(limits);
    this.isClosed = isClosed;
    positions = new int[market.people.left];
    for (int applicant = 0; applicant < positions.length; applicant++) {
      free.add(applicant);
      settle();
    }
  }

  private void settle() {
    while (!free.isEmpty()) {
      int applicant = free.pop();
      positions[applicant] = firstFit(applicant, positions[applicant], tables.length(applicant));
      if (positions[applicant] < tables.length(applicant)) {
        admit(applicant);
      }
    }
  }

  private int firstFit(int applicant, int from, int to) {
    int position = from;
    while (position < to && !fits(applicant, position)) {
      position++;
    }
    return position;
  }

  /** Returns whether a place would take an applicant whom it does not hold. */
  boolean fits(int applicant, int position) {
    int place = tables.lists[applicant][position];
    int[] list = tables.lists[positions.length + place];
    int mirror = tables.mirror(applicant, position);
    boolean fits = mirror < list.length && !isClosed[place];
    for (int limit = limits.last(place); fits && limit >= limits.first[place]; limit--) {
      int lacking = market.provisions.size(applicant) - holders.room[limit];
      if (lacking > 0 && limits.counts(limit, applicant)) {
        for (int key = holders.worst[limit]; key > mirror; key = holders.before(limit, key)) {
          lacking -= market.provisions.size(list[key]);
          if (lacking <= 0) {
            break;
          }
        }
        fits = lacking <= 0;
      }
    }
    return fits;
  }

  private void admit(int applicant) {
    int place = tables.lists[applicant][positions[applicant]];
    count(applicant, true);
    for (int limit = limits.first[place]; limit <= limits.last(place); limit++) {
      while (holders.room[limit] < 0) {
        dropWorst(limit);
      }
    }
  }

  private void dropWorst(int limit) {
    int loser = tables.lists[positions.length + limits.place[limit]][holders.worst[limit]];
    count(loser, false);
    free.add(loser);
  }

  private void count(int applicant, boolean comes) {
    int place = tables.lists[applicant][positions[applicant]];
    int mirror = tables.mirror(applicant, positions[applicant]);
    int size = market.provisions.size(applicant);
    for (int limit = limits.first[place]; limit <= limits.last(place); limit++) {
      if (limits.counts(limit, applicant) && comes) {
        holders.add(limit, mirror, size);
      } else if (limits.counts(limit, applicant)) {
        holders.remove(limit, mirror, size);
      }
    }
  }

  int load(int place) {
    return limits.seats[limits.last(place)] - holders.room[limits.last(place)];
  }

  /** Shuts a place, whose holders go on down their lists. */
  void close(int place) {
    isClosed[place] = true;
    while (load(place) > 0) {
      dropWorst(limits.last(place));
    }
    settle();
  }

  /** Lets an applicant start again from the top of the list. */
  void moveUp(int applicant) {
    leave(applicant);
    positions[applicant] = 0;
    free.add(applicant);
    settle();
  }

  private void leave(int applicant) {
    if (positions[applicant] < tables.length(applicant)) {
      count(applicant, false);
    }
  }

  /** Goes back to earlier positions. */
  void restore(int[] earlier) {
    for (int applicant = 0; applicant < positions.length; applicant++) {
      if (positions[applicant] != earlier[applicant]) {
        leave(applicant);
        positions[applicant] = earlier[applicant];
        if (earlier[applicant] < tables.length(applicant)) {
          count(applicant, true);
        }
      }
    }
  }
}
