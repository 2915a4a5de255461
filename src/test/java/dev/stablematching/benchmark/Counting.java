package dev.stablematching.benchmark;

import dev.stablematching.Allocator;
import dev.stablematching.Preferences;
import dev.stablematching.Stability;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;

/** The time to count stable matchings, from the lists to the number, in one cold JVM. */
final class Counting {
  private Counting() {}

  /** Give families and sizes in turn, or nothing for the usual ones. */
  public static void main(String[] arguments) {
    List<String> markets =
        List.of(
            arguments.length > 0
                ? arguments
                : "xor 32 xor 64 blocks 600 blocks 200000 uniform 2400 cyclic 1000".split(" ", -1));
    System.out.println("| market | stable matchings | ms |");
    for (int index = 0; index < markets.size(); index += 2) {
      int size = Integer.parseInt(markets.get(index + 1));
      int[][][] lists = Workloads.market(markets.get(index), size, 1);
      long start = System.nanoTime();
      BigInteger count =
          Allocator.of(Preferences.of(lists[0], lists[1]), Stability.WEAK).count().orElseThrow();
      double time = (System.nanoTime() - start) / 1e6;
      String shown =
          count.bitLength() < 100
              ? "%,d".formatted(count)
              : "%.3e".formatted(new BigDecimal(count));
      System.out.printf("| %s %d | %s | %.0f |%n", markets.get(index), size, shown, time);
    }
  }
}
