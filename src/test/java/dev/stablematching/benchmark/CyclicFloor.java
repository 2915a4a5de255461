package dev.stablematching.benchmark;

import dev.stablematching.StableMatching;
import dev.stablematching.internal.Families;
import dev.stablematching.internal.lists.DenseTables;
import dev.stablematching.internal.lists.Proposals;
import dev.stablematching.internal.lists.Tables;
import dev.stablematching.internal.lists.Vocabulary;
import dev.stablematching.internal.rotation.Poset;
import java.util.List;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;

/**
 * Where the time goes when every pair is stable, beside a bare walk over the rotations. That walk
 * serves this one market, and notes only each pair's rotation: less than any propagator needs.
 */
final class CyclicFloor {
  private static final int SIZE = 1000;
  private static final int ROUNDS = 15;

  private final int[][] men;
  private final char[][] ranks;
  private final int[] position = new int[SIZE];
  private final int[] husband = new int[SIZE];
  private final int[] movers = new int[SIZE];
  private final char[][] rotationOf = new char[SIZE][SIZE];

  private CyclicFloor(DenseTables tables) {
    men = tables.lists;
    ranks = tables.ranks;
    for (int man = 0; man < SIZE; man++) {
      husband[men[man][0]] = man;
    }
  }

  private void eliminate(int rotation) {
    int count = 0;
    int woman = 0;
    do {
      int man = husband[woman];
      movers[count++] = man;
      do {
        woman = men[man][++position[man]];
      } while (ranks[SIZE + woman][man] > ranks[SIZE + woman][husband[woman]]);
    } while (woman != 0);
    for (int index = 0; index < count; index++) {
      int man = movers[index];
      husband[men[man][position[man]]] = man;
      rotationOf[man][position[man]] = (char) rotation;
    }
  }

  public static void main(String[] arguments) throws ContradictionException {
    List<String> steps = List.of("tables and proposals", "bare walk", "our poset", "all of ours");
    double[][] times = new double[steps.size()][ROUNDS];
    for (int round = -5; round < ROUNDS; round++) {
      long[] clock = measure(Families.cyclic(SIZE));
      for (int step = 0; step < steps.size(); step++) {
        times[step][Math.max(round, 0)] = (clock[step + 1] - clock[step]) / 1e6;
      }
    }
    for (int step = 0; step < steps.size(); step++) {
      System.out.printf("%s: %.1f ms%n", steps.get(step), Workloads.median(times[step]));
    }
  }

  private static long[] measure(int[][][] market) throws ContradictionException {
    Model model = new Model();
    IntVar[] men = Workloads.variables(model, market[0]);
    IntVar[] women = Workloads.variables(model, market[1]);
    System.gc();
    long start = System.nanoTime();
    Tables tables = Tables.of(market[0], market[1], null, Vocabulary.MEN, Vocabulary.WOMEN);
    int[] bound = Proposals.bounds(tables, true);
    long opened = System.nanoTime();
    CyclicFloor bare = new CyclicFloor((DenseTables) tables);
    for (int rotation = 1; rotation < SIZE; rotation++) {
      bare.eliminate(rotation);
    }
    long walked = System.nanoTime();
    if (Poset.of(tables, bound).rotations != bare.rotationOf[7][SIZE - 1]) {
      throw new AssertionError("the two walks disagree");
    }
    long built = System.nanoTime();
    model.post(new StableMatching(men, women, market[0], market[1]));
    model.getSolver().propagate();
    return new long[] {start, opened, walked, built, System.nanoTime()};
  }
}
