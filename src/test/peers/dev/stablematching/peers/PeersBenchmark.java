package dev.stablematching.peers;

import com.google.ortools.Loader;
import dev.stablematching.internal.Families;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;

/**
 * This library against what users would otherwise write, model building included: the median over
 * three uniform markets, after a warm-up. Whoever finishes must give the same answer.
 */
final class PeersBenchmark {
  static final int LIMIT_SECONDS = 60;

  /** Each answer is empty if the time ran out. */
  interface Peer {
    OptionalLong count(int[][][] market);

    OptionalLong sexEqual(int[][][] market);
  }

  private PeersBenchmark() {}

  public static void main(String[] arguments) {
    Loader.loadNativeLibraries();
    List<Peer> peers = List.of(new ChocoPeer(false), new ChocoPeer(true), new CpSatPeer());
    for (int seed = 0; seed < 10; seed++) {
      for (Peer peer : peers) {
        peer.count(Families.uniform(30, seed));
        peer.sexEqual(Families.uniform(30, seed));
      }
    }
    System.out.println("| task | n | this library | clauses in Choco | CP-SAT |");
    for (boolean counting : new boolean[] {true, false}) {
      for (int size : new int[] {100, 200}) {
        printRow(peers, counting, size);
      }
    }
  }

  private static void printRow(List<Peer> peers, boolean counting, int size) {
    StringBuilder row =
        new StringBuilder(
            "| " + (counting ? "all matchings" : "sex-equal optimum") + " | " + size + " |");
    Set<List<Long>> answers = new HashSet<>();
    for (Peer peer : peers) {
      List<Double> times = new ArrayList<>();
      for (long seed = 1; seed <= 3; seed++) {
        int[][][] market = Families.uniform(size, seed);
        System.gc();
        long start = System.nanoTime();
        OptionalLong answer = counting ? peer.count(market) : peer.sexEqual(market);
        times.add(
            answer.isPresent() ? (System.nanoTime() - start) / 1e6 : Double.POSITIVE_INFINITY);
        if (answer.isPresent()) {
          answers.add(List.of(seed, answer.getAsLong()));
        }
      }
      times.sort(null);
      row.append(
          times.get(1).isInfinite()
              ? " over " + LIMIT_SECONDS + " s |"
              : " %.1f ms |".formatted(times.get(1)));
    }
    if (answers.size() != 3) {
      throw new AssertionError("the answers, by seed, differ: " + answers);
    }
    System.out.println(row);
  }
}
