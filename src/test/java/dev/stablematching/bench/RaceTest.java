package dev.stablematching.bench;

import static dev.stablematching.Thresholds.NEVER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stablematching.Thresholds;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

/** Thresholds are recovered from made-up machines whose behaviour is known. */
class RaceTest {
  private static List<Race> machine(Predicate<Workload> deviceWins, long winningTime) {
    List<Race> races = new ArrayList<>();
    for (long size : new long[] {100, 10_000, 1_000_000}) {
      for (int modified : new int[] {1, 10, 100, 1000}) {
        for (int free : new int[] {0, modified}) {
          Workload work = new Workload(free, modified, size);
          races.add(new Race(work, 100, deviceWins.test(work) ? winningTime : 300));
        }
      }
    }
    return races;
  }

  @Test
  void findsWhereTheDeviceWins() {
    List<Race> openings = machine(work -> work.domainSize() > 10_000, 50);
    List<Race> propagations =
        machine(work -> work.domainSize() > 100 && (work.free() > 1 || work.modified() > 100), 50);
    assertThat(Race.fit(openings, propagations))
        .isEqualTo(new Thresholds(1_000_000, 10, 1000, 10_000));
  }

  @Test
  void keepsOnlyAGainThatComesInEveryRound() {
    List<Race> everywhere = machine(work -> true, 50);
    List<Race> largest = machine(work -> work.domainSize() > 10_000, 50);
    for (int sober : new int[] {1, 2, 3}) {
      Thresholds kept =
          Round.confirm(number -> new Round(number == sober ? largest : everywhere, List.of()));
      assertThat(kept).isEqualTo(new Thresholds(1_000_000, NEVER, NEVER, NEVER));
    }
  }

  @Test
  void neverChoosesTheDeviceForASmallOrAPatchyGain() {
    Thresholds never = new Thresholds(NEVER, NEVER, NEVER, NEVER);
    List<Race> slight = machine(work -> true, 90);
    assertThat(Race.fit(slight, slight)).isEqualTo(never);
    List<Race> patchy = machine(work -> work.modified() == 10, 1);
    assertThat(Race.fit(patchy, patchy)).isEqualTo(never);
  }
}
