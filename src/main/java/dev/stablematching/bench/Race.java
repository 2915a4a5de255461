package dev.stablematching.bench;

import static dev.stablematching.Thresholds.NEVER;

import dev.stablematching.Thresholds;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The times of both engines on the same work. For an opening, the size is the lists' length. */
record Race(Workload workload, long serial, long device) {
  /** The device must save this share of the time on its races, so that noise never chooses it. */
  private static final double LEAST_GAIN = 0.2;

  /** And on none of them may it be slower by more than this share. */
  private static final double MOST_LOSS = 0.1;

  /** Joins two measurements of the same work, so that the device keeps only a gain seen in both. */
  static List<Race> worseOf(List<Race> first, List<Race> second) {
    return IntStream.range(0, first.size())
        .mapToObj(index -> first.get(index).worseOf(second.get(index)))
        .toList();
  }

  private Race worseOf(Race other) {
    return new Race(workload, Math.min(serial, other.serial), Math.max(device, other.device));
  }

  /** Returns the thresholds that save the most time. */
  static Thresholds fit(List<Race> openings, List<Race> propagations) {
    long listEntries = NEVER;
    long best = 0;
    for (long entries : levels(openings, Workload::domainSize)) {
      long saving = saving(openings, work -> work.domainSize() >= entries);
      if (saving > best) {
        best = saving;
        listEntries = entries;
      }
    }
    Thresholds fitted = new Thresholds(listEntries, NEVER, NEVER, NEVER);
    best = 0;
    for (long size : levels(propagations, Workload::domainSize)) {
      for (long free : levels(propagations, Workload::free)) {
        for (long modified : levels(propagations, Workload::modified)) {
          long saving =
              saving(
                  propagations,
                  work ->
                      work.domainSize() >= size
                          && (work.free() >= free || work.modified() >= modified));
          if (saving > best) {
            best = saving;
            fitted = new Thresholds(listEntries, free, modified, size);
          }
        }
      }
    }
    return fitted;
  }

  /** Returns the values worth trying for a threshold, highest first so that a tie stays serial. */
  private static long[] levels(List<Race> races, ToLongFunction<Workload> measure) {
    LongStream seen = races.stream().mapToLong(race -> measure.applyAsLong(race.workload));
    return LongStream.concat(LongStream.of(NEVER), seen)
        .map(level -> -level)
        .distinct()
        .sorted()
        .map(level -> -level)
        .toArray();
  }

  /** Returns the time saved by sending this work to the device, or 0 if that is not safe. */
  private static long saving(List<Race> races, Predicate<Workload> onDevice) {
    long serial = 0;
    long device = 0;
    for (Race race : races) {
      if (onDevice.test(race.workload)) {
        if (race.device > race.serial * (1 + MOST_LOSS)) {
          return 0;
        }
        serial += race.serial;
        device += race.device;
      }
    }
    return device <= serial * (1 - LEAST_GAIN) ? serial - device : 0;
  }
}
