package dev.stablematching.peers;

import com.google.ortools.Loader;
import dev.stablematching.Admissions;
import dev.stablematching.Aim;
import dev.stablematching.Allocation;
import dev.stablematching.Allocator;
import dev.stablematching.ContractMarket;
import dev.stablematching.Matching;
import dev.stablematching.Preferences;
import dev.stablematching.Stability;
import dev.stablematching.internal.Families;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Reserves and ceilings beside the plain market, from the lists to the matching; then closing and
 * teams beside CP-SAT. The arguments are the seconds for each solver and the number of seeds.
 */
public final class AdmissionsBenchmark {
  private static final int STUDENTS = 1000;
  private static final int PLACES = 100;

  private AdmissionsBenchmark() {}

  public static void main(String[] arguments) {
    int seconds = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 10;
    int seeds = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 3;
    compareWithPlain(100_000, 1000, 10);
    Loader.loadNativeLibraries();
    System.out.println("\n| Market | Ours: blocking, placed | CP-SAT |\n|---|---|---|");
    for (int seed = 1; seed <= seeds; seed++) {
      for (Map.Entry<String, ContractMarket> each : hardMarkets(seed).entrySet()) {
        compareWithPeer(each.getKey() + ", seed " + seed, each.getValue(), seconds);
      }
    }
  }

  private static void compareWithPlain(int applicants, int places, int choices) {
    int[][][] lists = Families.sparse(applicants, places, choices, 1);
    int capacity = applicants / places;
    Random random = new Random(1);
    int[] group = random.ints(applicants, 0, 4).toArray();
    Admissions reserves = Admissions.PLAIN;
    Admissions ceilings = Admissions.PLAIN;
    for (String name : List.of("0", "1", "2")) {
      int[] some = IntStream.range(0, applicants).filter(id -> random.nextInt(4) == 0).toArray();
      int[] own =
          IntStream.range(0, applicants)
              .filter(id -> group[id] == Integer.parseInt(name))
              .toArray();
      reserves = reserves.withCategory(name, some).withReserves(name, each(places, capacity / 5));
      ceilings = ceilings.withCategory(name, own).withCeilings(name, each(places, capacity / 4));
    }
    List<Admissions> all = List.of(Admissions.PLAIN, reserves, ceilings);
    long[] least = {Long.MAX_VALUE, Long.MAX_VALUE, Long.MAX_VALUE};
    for (int round = 0; round < 15; round++) {
      for (int which = 0; which < all.size(); which++) {
        long start = System.nanoTime();
        ContractMarket market =
            ContractMarket.of(Preferences.of(lists[0], lists[1], each(places, capacity)));
        market = which == 0 ? market : market.withAdmissions(all.get(which));
        if (Allocator.of(market, Stability.WEAK).solve().matching().isEmpty()) {
          throw new AssertionError("a market has no matching");
        }
        least[which] = Math.min(least[which], System.nanoTime() - start);
      }
    }
    System.out.println(
        "| " + applicants + " applicants | Least of 15 runs | Times the plain |\n|---|---|---|");
    for (int which = 0; which < all.size(); which++) {
      System.out.printf(
          Locale.ROOT,
          "| %s | %.0f ms | %.1f |%n",
          List.of("plain", "three reserves", "three ceilings").get(which),
          least[which] / 1e6,
          (double) least[which] / least[0]);
    }
  }

  /** Each has five choices. Where the places differ in appeal, some fill up and some fall short. */
  static Map<String, ContractMarket> hardMarkets(int seed) {
    Random random = new Random(seed);
    int[] sizes = random.ints(STUDENTS, 1, 5).toArray();
    Map<String, ContractMarket> markets = new LinkedHashMap<>();
    for (boolean isEven : new boolean[] {true, false}) {
      int[][][] lists = isEven ? Families.sparse(STUDENTS, PLACES, 5, seed) : uneven(random);
      String appeal = isEven ? "even appeal" : "uneven appeal";
      markets.put(
          "closing, " + appeal, market(lists, 15, Admissions.PLAIN.withClosing(each(PLACES, 10))));
      markets.put("teams, " + appeal, market(lists, 25, Admissions.PLAIN.withSizes(sizes)));
    }
    return markets;
  }

  private static int[][][] uneven(Random random) {
    int[][] students = new int[STUDENTS][];
    Arrays.setAll(
        students,
        id ->
            random
                .doubles()
                .mapToInt(draw -> (int) (PLACES * Math.pow(draw, 1.5)))
                .distinct()
                .limit(5)
                .toArray());
    int[] order = random.ints(STUDENTS * PLACES).toArray();
    int[][] places = new int[PLACES][];
    Arrays.setAll(
        places,
        place ->
            IntStream.range(0, STUDENTS)
                .filter(id -> IntStream.of(students[id]).anyMatch(each -> each == place))
                .boxed()
                .sorted(Comparator.comparingInt(id -> order[place * STUDENTS + id]))
                .mapToInt(id -> id)
                .toArray());
    return new int[][][] {students, places};
  }

  private static ContractMarket market(int[][][] lists, int capacity, Admissions admissions) {
    return ContractMarket.of(Preferences.of(lists[0], lists[1], each(PLACES, capacity)))
        .withAdmissions(admissions);
  }

  private static int[] each(int count, int number) {
    return IntStream.generate(() -> number).limit(count).toArray();
  }

  private static void compareWithPeer(String name, ContractMarket market, int seconds) {
    long start = System.nanoTime();
    Allocation ours =
        Allocator.of(market, Stability.WEAK)
            .withAims(List.of(Aim.FEWEST_BLOCKING, Aim.LARGEST))
            .withTimeLimit(Duration.ofSeconds(seconds))
            .solve();
    String own = describe(market, ours.matching().orElse(null), ours.isProved(), start);
    start = System.nanoTime();
    AdmissionsPeer peer = new AdmissionsPeer(market, seconds);
    System.out.printf(
        "| %s | %s | %s |%n", name, own, describe(market, peer.matching, peer.isProved, start));
  }

  static String describe(ContractMarket market, Matching matching, boolean isProved, long start) {
    double seconds = (System.nanoTime() - start) / 1e9;
    return matching == null
        ? "none found"
        : String.format(
            Locale.ROOT,
            "%d, %d%s",
            market.blocking(matching, Stability.WEAK).size(),
            matching.size(),
            isProved ? String.format(Locale.ROOT, ", proved in %.1f s", seconds) : "");
  }
}
