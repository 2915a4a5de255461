package dev.stablematching.bench;

import dev.stablematching.Backend;
import dev.stablematching.Consistency;
import dev.stablematching.MatchingConstraint;
import dev.stablematching.Options;
import dev.stablematching.Preferences;
import dev.stablematching.Thresholds;
import dev.stablematching.internal.Families;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.exception.ContradictionException;

/** Times the serial engine against the kernels on the same work, and fits thresholds to that. */
final class Calibration {
  private static final int REPEATS = 5;

  private final List<Options> engines;
  private final List<Integer> sizes = new ArrayList<>();
  private volatile String status = "warming up";

  /** The options name the device; markets of up to {@code largest} a side are measured. */
  Calibration(Options options, int largest) {
    engines = List.of(options.withBackend(Backend.SERIAL), options.withBackend(Backend.GPU));
    for (int size = largest; sizes.isEmpty() || (size >= 32 && sizes.size() < 4); size /= 3) {
      sizes.add(0, size);
    }
  }

  String status() {
    return status;
  }

  Thresholds run() {
    // This compiles both engines, and is thrown away.
    measure(Math.min(200, sizes.get(sizes.size() - 1)), new ArrayList<>(), new ArrayList<>());
    return Round.confirm(this::measureRound);
  }

  private Round measureRound(int number) {
    Round round = new Round(new ArrayList<>(), new ArrayList<>());
    for (int size : sizes) {
      status = "calibrating at %d a side, round %d".formatted(size, number);
      measure(size, round.openings(), round.propagations());
    }
    return round;
  }

  private void measure(int size, List<Race> openings, List<Race> propagations) {
    int[][][] uniform = Families.uniform(size, size);
    int[][][] sparse = Families.sparse(50 * size, 50 * size, 10, size);
    // The man too many is refused by everybody in the end, in one long chain.
    int[][][] unequal = Families.sparse(size + 1, size, size, size);
    for (int[][][] lists : List.of(uniform, Families.master(size, size), sparse, unequal)) {
      openings.add(raceOpening(lists, 1));
    }
    openings.add(raceOpening(Families.sparse(50 * size, size, 10, size), 50));
    int[][][] cyclic = Families.cyclic(Math.max(4, size / 4));
    racePropagations(uniform, 1, Consistency.MGS_LISTS, propagations);
    racePropagations(uniform, 1, Consistency.GS_LISTS, propagations);
    racePropagations(cyclic, 1, Consistency.GS_LISTS, propagations);
    racePropagations(withTwins(cyclic), 2, Consistency.GS_LISTS, propagations);
  }

  /** Gives every man a twin with the same list, whom the other side ranks just after him. */
  private static int[][][] withTwins(int[][][] lists) {
    int[][][] twinned = {new int[2 * lists[0].length][], new int[lists[1].length][]};
    Arrays.setAll(twinned[0], id -> lists[0][id / 2]);
    Arrays.setAll(
        twinned[1],
        id ->
            Arrays.stream(lists[1][id])
                .flatMap(man -> IntStream.of(2 * man, 2 * man + 1))
                .toArray());
    return twinned;
  }

  private static Preferences preferences(int[][][] lists, int places) {
    int[] capacities = new int[lists[1].length];
    Arrays.fill(capacities, places);
    return Preferences.of(lists[0], lists[1], capacities);
  }

  private Race raceOpening(int[][][] lists, int places) {
    Preferences preferences = preferences(lists, places);
    long[][] times = new long[2][REPEATS];
    for (int repeat = 0; repeat < REPEATS; repeat++) {
      for (int engine = 0; engine < 2; engine++) {
        long start = System.nanoTime();
        preferences
            .post(new Model(), engines.get(engine).withConsistency(Consistency.GS_LISTS))
            .close();
        times[engine][repeat] = System.nanoTime() - start;
      }
    }
    long entries =
        Arrays.stream(lists).flatMap(Arrays::stream).mapToLong(list -> list.length).sum();
    return new Race(new Workload(0, 0, entries), median(times[0]), median(times[1]));
  }

  private void racePropagations(
      int[][][] lists, int places, Consistency consistency, List<Race> races) {
    Preferences preferences = preferences(lists, places);
    try (MatchingConstraint serial =
            preferences.post(new Model(), engines.get(0).withConsistency(consistency));
        MatchingConstraint device =
            preferences.post(new Model(), engines.get(1).withConsistency(consistency))) {
      Disturbance first = new Disturbance(serial, lists, preferences);
      Disturbance second = new Disturbance(device, lists, preferences);
      for (int men = 1; men < 4 * lists[0].length; men *= 4) {
        for (boolean freeing : new boolean[] {false, true}) {
          long[][] times = new long[2][REPEATS];
          for (int repeat = 0; repeat < REPEATS; repeat++) {
            times[0][repeat] = first.time(men, freeing);
            times[1][repeat] = second.time(men, freeing);
          }
          if (first.workload().modified() > 0) {
            races.add(new Race(first.workload(), median(times[0]), median(times[1])));
          }
        }
      }
    } catch (ContradictionException impossible) {
      throw new AssertionError("the women's best matching was left intact", impossible);
    }
  }

  private static long median(long[] times) {
    Arrays.sort(times);
    return times[times.length / 2];
  }
}
