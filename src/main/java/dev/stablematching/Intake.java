package dev.stablematching;

import dev.stablematching.internal.Groups;
import dev.stablematching.internal.IntList;
import dev.stablematching.internal.kinds.ByHand;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A matching as one place sees it: whom it took, where it drew the line, and who waits. Applicants
 * are left ids, and a team counts as its size. The place's order is that of its list, with ties as
 * they were broken, or as listed if they were kept. Immutable.
 *
 * @see Allocator#intakes
 * @see Demand
 */
public final class Intake {
  /**
   * The last applicant admitted.
   *
   * @param rank in the place's list, from 1, a tie being one rank
   */
  public record Cutoff(int applicant, int rank) {}

  /**
   * One kind of seat at a place.
   *
   * @param category for which the seats are reserved; none for the open seats, which include the
   *     reserved ones that their category left to others
   * @param cutoff none if there is room, or no such seat
   */
  public record Seats(
      Optional<String> category, int capacity, int taken, Optional<Cutoff> cutoff) {}

  /** With the real ties, which give the ranks. */
  private final ContractMarket given;

  /** Without those placed by hand, and with the ties that were broken, which give the order. */
  private final ContractMarket solved;

  private final Matching matching;
  private final int place;

  /** Those who won their seats. */
  private final List<Integer> winners = new ArrayList<>();

  private final List<Integer> byHand;
  private final List<Integer> waiting = new ArrayList<>();

  /** Takes, each ascending, those placed there by hand and those who would rather be there. */
  private Intake(
      ContractMarket given,
      ContractMarket solved,
      Matching matching,
      int place,
      int[] settled,
      int[] suitors) {
    this.given = given;
    this.solved = solved;
    this.matching = matching;
    this.place = place;
    byHand = IntStream.of(settled).boxed().toList();
    Admissions admissions = given.admissions();
    List<String> barred =
        admissions.categories().stream()
            .filter(category -> admissions.ceiling(place, category) == 0)
            .toList();
    for (int left : solved.blueprint.tables.lists[solved.person(Side.RIGHT, place)]) {
      if (matching.choice(Side.LEFT, left, place) > 0 && Arrays.binarySearch(settled, left) < 0) {
        winners.add(left);
      } else if (Arrays.binarySearch(suitors, left) >= 0
          && barred.stream().noneMatch(category -> admissions.isIn(left, category))) {
        waiting.add(left);
      }
    }
  }

  static List<Intake> of(
      ContractMarket given, ContractMarket solved, ByHand placed, Matching matching) {
    if (!given.kind().hasTwoSides()) {
      return List.of();
    }
    IntList byHand = new IntList();
    IntList wishes = new IntList();
    for (int left = 0; left < given.size(Side.LEFT); left++) {
      boolean isSettled = placed.partners.containsKey(left);
      IntList pairs = isSettled ? byHand : wishes;
      for (int right : isSettled ? matching.partnersOf(left) : given.missed(matching, left)) {
        pairs.add(right);
        pairs.add(left);
      }
    }
    Groups settled = Groups.of(given.size(Side.RIGHT), byHand);
    Groups suitors = Groups.of(given.size(Side.RIGHT), wishes);
    return IntStream.range(0, given.size(Side.RIGHT))
        .mapToObj(
            place ->
                new Intake(given, solved, matching, place, settled.get(place), suitors.get(place)))
        .toList();
  }

  /** Returns the place's right id. */
  public int place() {
    return place;
  }

  /** Returns how many it can take. */
  public int capacity() {
    return given.capacity(Side.RIGHT, place);
  }

  /** Returns how many it took. */
  public int taken() {
    return people(winners) + people(byHand);
  }

  /** Returns whom it took, in its own order, and then those who were placed there by hand. */
  public List<Integer> admitted() {
    List<Integer> all = new ArrayList<>(winners);
    all.addAll(byHand);
    return List.copyOf(all);
  }

  /** Returns the last whom it took, other than by hand; nothing if there is room. */
  public Optional<Cutoff> cutoff() {
    return last(winners, solved.capacity(Side.RIGHT, place));
  }

  /**
   * Returns, in its own order, those whom it accepts and who strictly prefer it to what they got.
   * Those placed by hand wait nowhere.
   */
  public List<Integer> waiting() {
    return List.copyOf(waiting);
  }

  /**
   * Returns the reserves that it has and then the open seats, without those given by hand; nothing
   * in a market that has no reserves.
   */
  public List<Seats> seats() {
    Admissions admissions = solved.admissions();
    if (!given.admissions().hasReserves()) {
      return List.of();
    }
    List<Seats> all = new ArrayList<>();
    int open = solved.capacity(Side.RIGHT, place);
    for (String category : admissions.categories()) {
      if (admissions.reserve(place, category) > 0) {
        Seats reserved = seats(Optional.of(category), admissions.reserve(place, category));
        open -= admissions.areReservesStrict() ? reserved.capacity : reserved.taken;
        all.add(reserved);
      }
    }
    all.add(seats(Optional.empty(), open));
    return List.copyOf(all);
  }

  private Seats seats(Optional<String> category, int count) {
    List<Integer> seated =
        winners.stream().filter(left -> matching.reserveOf(left).equals(category)).toList();
    return new Seats(category, count, seated.size(), last(seated, count));
  }

  private Optional<Cutoff> last(List<Integer> seated, int seats) {
    if (seated.isEmpty() || people(seated) < seats) {
      return Optional.empty();
    }
    int left = seated.get(seated.size() - 1);
    return Optional.of(new Cutoff(left, given.choice(Side.RIGHT, left, place)));
  }

  private int people(List<Integer> applicants) {
    return applicants.stream().mapToInt(given.provisions::size).sum();
  }
}
