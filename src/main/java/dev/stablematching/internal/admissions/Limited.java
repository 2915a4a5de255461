package dev.stablematching.internal.admissions;

import dev.stablematching.internal.English;
import dev.stablematching.internal.IntList;
import dev.stablematching.internal.Lazy;
import dev.stablematching.internal.kinds.Blueprint;
import dev.stablematching.internal.lists.Blocking;
import dev.stablematching.internal.lists.Placements;
import dev.stablematching.internal.objective.Measure;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Places have <em>limits</em>, their capacity and their ceilings, in which a team counts as its
 * size. An applicant blocks with a place that they prefer if, in every limit that counts them, they
 * fit beside the holders who rank as high or higher (Huang, 2010; McDermid and Manlove, 2010).
 */
final class Limited extends Provided {
  final Shares limits;

  /**
   * Whether there are no teams, and no two ceilings of a place count the same applicant, unless one
   * bars them. Proposals then find the applicants' best matching, and all have its size.
   */
  final boolean isSimple;

  private final Lazy<Members> recast = new Lazy<>(() -> Members.of(this));

  Limited(Blueprint lists, Provisions provisions) {
    super(lists, provisions);
    limits = Shares.limits(lists, provisions);
    isSimple =
        !provisions.hasTeams() && IntStream.range(0, people.right()).allMatch(this::isDisjoint);
  }

  private boolean isDisjoint(int place) {
    BitSet counted = new BitSet();
    for (int limit = limits.first[place]; limit < limits.last(place); limit++) {
      if (limits.seats[limit] > 0) {
        if (counted.intersects(limits.category(limit).members)) {
          return false;
        }
        counted.or(limits.category(limit).members);
      }
    }
    return true;
  }

  @Override
  public Members recast() {
    return recast.get();
  }

  @Override
  public int mostPairs() {
    return IntStream.range(0, people.left)
        .filter(applicant -> tables.length(applicant) > 0)
        .map(provisions::size)
        .sum();
  }

  @Override
  public boolean proposalsFindBest(Measure measure) {
    return isSimple && !hasTies() && measure == Measure.LEFT;
  }

  @Override
  public Placements bestFor(boolean left) {
    return placeAt(propose().positions);
  }

  /**
   * Returns the applicants' positions once the places of a simple market have made their offers.
   */
  int[] offer() {
    int[] held = byApplicant(new IntList());
    BitSet waiting = new BitSet();
    waiting.set(0, people.right());
    int[] room = new int[limits.count()];
    for (int place = 0; !waiting.isEmpty(); place = Math.max(0, waiting.nextSetBit(place + 1))) {
      int person = people.left + place;
      waiting.clear(place);
      for (int limit = limits.first[place]; limit <= limits.last(place); limit++) {
        room[limit] = limits.seats[limit];
      }
      for (int at = 0; at < tables.length(person) && room[limits.last(place)] > 0; at++) {
        int applicant = tables.lists[person][at];
        int position = tables.mirror(person, at);
        if (tables.isReturned(person, at)
            && position <= held[applicant]
            && take(applicant, place, room)) {
          if (position < held[applicant] && held[applicant] < tables.length(applicant)) {
            waiting.set(placeAt(applicant, held[applicant]));
          }
          held[applicant] = position;
        }
      }
    }
    return held;
  }

  private boolean take(int applicant, int place, int[] room) {
    int[] own = limits.counting(applicant, place);
    for (int limit : own) {
      if (room[limit] == 0) {
        return false;
      }
    }
    for (int limit : own) {
      room[limit]--;
    }
    return true;
  }

  LimitProposals propose() {
    return new LimitProposals(this, limits, new boolean[people.right()]);
  }

  @Override
  public Placements place(IntList pairs) {
    return super.place(pairs).weighed(provisions.sizes);
  }

  @Override
  public List<int[]> blockers(IntList matching, Blocking blocking) {
    return recast().blockers(recast().together(byApplicant(matching)), blocking);
  }

  @Override
  public void findFaults(int[][] partners, List<String> names, List<String> faults) {
    super.findFaults(partners, names, faults);
    Map<Integer, Integer> places = new HashMap<>();
    for (int applicant = 0; faults.isEmpty() && applicant < people.left; applicant++) {
      for (int place : partners[applicant]) {
        places.put(applicant, place);
      }
    }
    faults.addAll(new Suitability(provisions, this, names).excess(places));
  }

  @Override
  public Optional<String> obstacle(int applicant, int place, String applicantName) {
    int size = provisions.size(applicant);
    return IntStream.of(limits.counting(applicant, place))
        .filter(limit -> limits.seats[limit] < size)
        .mapToObj(
            limit ->
                limits.seats[limit] == 0 && !limits.isForAll(limit)
                    ? "takes nobody in %s, as %s is".formatted(limits.name(limit), applicantName)
                    : "has only %s, and %s needs %d".formatted(seats(limit), applicantName, size))
        .findFirst();
  }

  private String seats(int limit) {
    return English.count(limits.seats[limit], "seat")
        + (limits.isForAll(limit) ? "" : " for " + limits.name(limit) + " applicants");
  }

  @Override
  public Refusals refusals(IntList matching, Blueprint real) {
    int[] positions = byApplicant(matching);
    int[][] held =
        IntStream.range(0, people.right())
            .mapToObj(place -> holders(place, positions))
            .toArray(int[][]::new);
    return (applicant, place, applicantName, placeName) -> {
      int rank = rankThere(this, applicant, place);
      int size = provisions.size(applicant);
      for (int limit : limits.counting(applicant, place)) {
        int[] above =
            IntStream.of(held[place])
                .filter(each -> limits.counts(limit, each) && rankThere(this, each, place) <= rank)
                .toArray();
        int left = limits.seats[limit] - IntStream.of(above).map(provisions::size).sum();
        if (left < size) {
          String winners = winners(above, applicant, place, real);
          return left == 0
              ? "%s has %s%s, which went to %s."
                  .formatted(
                      placeName, limits.isForAll(limit) ? "" : "at most ", seats(limit), winners)
              : "%s has %s, of which %s left only %d, and %s needs %d."
                  .formatted(placeName, seats(limit), winners, left, applicantName, size);
        }
      }
      throw new IllegalArgumentException(applicantName + " and " + placeName + " block");
    };
  }
}
