package dev.stablematching.cli.internal.commands;

import dev.stablematching.MarketKind;
import dev.stablematching.internal.OtherFamilies;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Gives a random market of each kind its keys and capacities.
 *
 * @param size the people on the left side
 * @param others those on the right
 * @param length of a left person's list
 * @param capacity of each right person, if the user has said
 */
record Generated(int size, int others, int length, @Nullable Integer capacity, long seed) {
  private static final List<String> SIDES = List.of("left", "right");

  MarketWriter twoSided(int[][][] lists, GeneratedAdmissions admissions) {
    int places = placesFor(admissions.seats(size));
    admissions.check(places);
    MarketWriter writer =
        new MarketWriter(MarketKind.TWO_SIDED, SIDES, lists)
            .endingWith(json -> admissions.write(json, size, others, places, seed));
    return places == 1 ? writer : writer.withCapacities(1, id -> places);
  }

  /** With one place each on a side, the file reads as two-sided, which the default avoids. */
  MarketWriter manyToMany(int[][][] lists, int leftCapacity) {
    int places = capacity != null ? capacity : Math.max(2, placesFor((long) size * leftCapacity));
    require(leftCapacity >= 0, "--left-capacity must be 0 or more");
    return new MarketWriter(MarketKind.MANY_TO_MANY, SIDES, lists)
        .withCapacities(0, id -> leftCapacity)
        .withCapacities(1, id -> places);
  }

  MarketWriter roommates() {
    require(size >= 2, "SIZE must be 2 or more for a roommates market");
    return new MarketWriter(
        MarketKind.ROOMMATES, List.of("roommates"), OtherFamilies.roommates(size, length, seed));
  }

  MarketWriter threeSided() {
    return new MarketWriter(
        MarketKind.THREE_SIDED,
        List.of("first", "second", "third"),
        OtherFamilies.threeSided(size, length, seed));
  }

  /** The projects have places to spare, so that it is their supervisors' that run out. */
  MarketWriter supervised(int supervisors) {
    require(
        supervisors >= 1 && supervisors <= others,
        "--supervisors must be from 1 to the number of projects, " + others);
    OtherFamilies.WithSupervisors market =
        OtherFamilies.supervised(size, others, supervisors, length, seed);
    int[][] projects =
        IntStream.of(market.supervisorOf()).mapToObj(id -> new int[] {id}).toArray(int[][]::new);
    int places = placesFor(roundedUp(3L * size, 2));
    return new MarketWriter(
            MarketKind.SUPERVISED,
            List.of("students", "projects", "supervisors"),
            market.students(),
            projects,
            market.supervisors())
        .withCapacities(1, id -> places)
        .withCapacities(
            2, id -> roundedUp((long) size * roundedUp(others - id, supervisors), others));
  }

  MarketWriter couples(int couples) {
    require(couples >= 1 && couples <= size / 2, "--couples must be from 1 to half of SIZE");
    OtherFamilies.WithCouples market = OtherFamilies.couples(size, couples, others, length, seed);
    int all = roundedUp(11L * size, 10);
    return new MarketWriter(
            MarketKind.COUPLES,
            List.of("residents", "hospitals"),
            market.singles(),
            market.hospitals())
        .withCouples(market.choices())
        .withCapacities(
            1, id -> capacity != null ? capacity : Math.max(1, roundedUp(all - id, others)));
  }

  private int placesFor(long people) {
    return capacity != null ? capacity : roundedUp(people, others);
  }

  private static int roundedUp(long dividend, int divisor) {
    return (int) Math.min(-Math.floorDiv(-dividend, divisor), Integer.MAX_VALUE);
  }

  private static void require(boolean holds, String message) {
    if (!holds) {
      throw new IllegalArgumentException(message);
    }
  }
}
