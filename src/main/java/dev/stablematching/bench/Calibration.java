package dev.stablematching.bench;

import dev.stablematching.Backend;
import dev.stablematching.Consistency;
import dev.stablematching.MatchingConstraint;
import dev.stablematching.Options;
import dev.stablematching.Preferences;
import dev.stablematching.Side;
import dev.stablematching.Thresholds;
import dev.stablematching.internal.Families;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.chocosolver.solver.Cause;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;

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
      openings.add(raceOpening(lists));
    }
    racePropagations(uniform, Consistency.MGS_LISTS, propagations);
    racePropagations(uniform, Consistency.GS_LISTS, propagations);
    racePropagations(Families.cyclic(Math.max(4, size / 4)), Consistency.GS_LISTS, propagations);
  }

  private Race raceOpening(int[][][] lists) {
    Preferences preferences = Preferences.of(lists[0], lists[1]);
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

  private void racePropagations(int[][][] lists, Consistency consistency, List<Race> races) {
    Preferences preferences = Preferences.of(lists[0], lists[1]);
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
          if (first.workload.modified() > 0) {
            races.add(new Race(first.workload, median(times[0]), median(times[1])));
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

  /** Takes values from some men, never those of the women's best matching, and then backtracks. */
  private static final class Disturbance {
    private final IntVar[] men;
    private final Model model;
    private final Watch watch;
    private final int[] spared;
    private Workload workload;

    Disturbance(MatchingConstraint constraint, int[][][] lists, Preferences preferences)
        throws ContradictionException {
      men = constraint.ranks(Side.LEFT);
      model = men[0].getModel();
      boolean bothSides = constraint.statistics().consistency() == Consistency.GS_LISTS;
      watch = new Watch(men, constraint.ranks(Side.RIGHT), lists, bothSides);
      spared = new int[men.length];
      Arrays.setAll(spared, preferences.bestFor(Side.RIGHT)::rankOf);
      model.getSolver().propagate();
      watch.settle();
      workload = watch.pending();
    }

    long time(int count, boolean freeing) throws ContradictionException {
      model.getEnvironment().worldPush();
      int left = count;
      for (int man = 0; man < men.length && left > 0; man++) {
        int value = freeing ? men[man].getLB() : men[man].nextValue(men[man].getLB());
        if (value < spared[man]) {
          men[man].removeValue(value, Cause.Null);
          left--;
        }
      }
      workload = watch.pending();
      long start = System.nanoTime();
      model.getSolver().propagate();
      long time = System.nanoTime() - start;
      model.getEnvironment().worldPop();
      return time;
    }
  }
}
