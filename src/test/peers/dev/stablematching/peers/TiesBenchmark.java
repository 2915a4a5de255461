package dev.stablematching.peers;

import com.google.ortools.Loader;
import dev.stablematching.Aim;
import dev.stablematching.Allocation;
import dev.stablematching.Allocator;
import dev.stablematching.Objective;
import dev.stablematching.Preferences;
import dev.stablematching.Side;
import dev.stablematching.Stability;
import dev.stablematching.io.MarketReader;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/**
 * The largest weakly stable matching, beside CP-SAT and HiGHS, model building included. The
 * arguments are market files, in place of the generated markets.
 */
public final class TiesBenchmark {
  private static final int SECONDS = 20;

  private TiesBenchmark() {}

  public static void main(String[] files) throws IOException {
    Loader.loadNativeLibraries();
    System.out.println("| Market | Tie-break | Ours | CP-SAT | HiGHS |\n|---|---|---|---|---|");
    for (String file : files) {
      Path path = Path.of(file);
      compare(
          path.getFileName().toString(), MarketReader.defaults().read(path).market().preferences());
    }
    if (files.length == 0) {
      compare("1,000 a side, 5 choices", TiedFamilies.marriage(1000, 5, 0.85, 1));
      compare("10,000 a side, 3 choices", TiedFamilies.marriage(10_000, 3, 0.8, 1));
      compare("10,000 a side, 5 choices", TiedFamilies.marriage(10_000, 5, 0.85, 1));
      compare("100,000 a side, 5 choices", TiedFamilies.marriage(100_000, 5, 0.85, 1));
      for (int seed = 1; seed <= 2; seed++) {
        compare("759 residents, 5 grades, seed " + seed, TiedFamilies.hospitals(5, seed));
        compare("759 residents, random ties, seed " + seed, TiedFamilies.hospitals(0, seed));
      }
      for (Objective objective : List.of(Objective.LEFT, Objective.MIN_REGRET)) {
        Allocator allocator =
            Allocator.of(TiedFamilies.oneSided(10_000, 1), Stability.WEAK)
                .withAims(List.of(Aim.lowest(objective)));
        long start = System.nanoTime();
        System.out.printf(
            Locale.ROOT,
            "%nOnly 10,000 students rank: %s, in %.1f s%n",
            allocator.solve(),
            (System.nanoTime() - start) / 1e9);
      }
    }
  }

  private static void compare(String name, Preferences lists) {
    Supplier<LinearPeer.Result> ours =
        () -> {
          Allocation best =
              Allocator.of(lists, Stability.WEAK)
                  .withAims(List.of(Aim.LARGEST))
                  .withTimeLimit(Duration.ofSeconds(SECONDS))
                  .solve();
          return new LinearPeer.Result(best.matching().orElseThrow().size(), best.bound());
        };
    System.out.printf(
        Locale.ROOT,
        "| %s | %,d | %s | %s | %s |%n",
        name,
        lists.breakTiesAsListed().bestFor(Side.LEFT).size(),
        timed(ours),
        timed(() -> LinearPeer.solve(lists, "SAT", SECONDS)),
        timed(() -> LinearPeer.solve(lists, "HIGHS", SECONDS)));
  }

  private static String timed(Supplier<LinearPeer.Result> solver) {
    long start = System.nanoTime();
    LinearPeer.Result result = solver.get();
    return result.placed() == result.bound()
        ? String.format(
            Locale.ROOT,
            "%,d, proved in %.1f s",
            result.placed(),
            (System.nanoTime() - start) / 1e9)
        : String.format(Locale.ROOT, "%,d of at most %,d", result.placed(), result.bound());
  }
}
