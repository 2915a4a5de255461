package dev.stablematching;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stablematching.internal.Families;
import dev.stablematching.internal.OtherFamilies;
import dev.stablematching.testing.Subprocess;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.junit.jupiter.api.Test;

/** A market that cannot fit in the heap is refused with the figures, before memory runs out. */
class HeapLimitTest {
  /** Posts a complete market of the given size on the kernels. */
  static final class Program {
    private Program() {}

    public static void main(String[] arguments) {
      int[][] lists = new int[Integer.parseInt(arguments[0])][];
      Arrays.fill(lists, IntStream.range(0, lists.length).toArray());
      Options options = new JavaKernels().in(Options.defaults().withBackend(Backend.GPU));
      try {
        Preferences.of(lists, lists).post(new Model(), options);
      } catch (IllegalArgumentException | DeviceException refusal) {
        System.out.println(refusal.getMessage());
      }
    }
  }

  /** Builds the rotations of a market of the given size in which every pair is stable. */
  static final class Rotations {
    private Rotations() {}

    public static void main(String[] arguments) {
      Instance market = new Instance(Families.cyclic(Integer.parseInt(arguments[0])));
      try {
        market.constraint(market.variables(new Model()), Options.defaults());
      } catch (IllegalArgumentException refusal) {
        System.out.println(refusal.getMessage());
      }
    }
  }

  /** Opens the search on three sides of the given size, with ten choices each. */
  static final class ThreeSides {
    private ThreeSides() {}

    public static void main(String[] arguments) {
      int[][][] lists = OtherFamilies.threeSided(Integer.parseInt(arguments[0]), 10, 1);
      ContractMarket market =
          ContractMarket.threeSided(
              Rankings.of(lists[0]), Rankings.of(lists[1]), Rankings.of(lists[2]));
      System.out.println(
          "at most " + Allocator.of(market, Stability.WEAK).withWork(0).solve().bound());
    }
  }

  @Test
  void threeSidesTakeMemoryByTheirLists() {
    assertThat(refusal(ThreeSides.class, 5000)).startsWith("at most ");
  }

  private static String refusal(int size) {
    return refusal(Program.class, size);
  }

  private static String refusal(Class<?> program, int size) {
    return Subprocess.run(Subprocess.java(List.of("-XX:+UseG1GC", "-Xmx64m"), program, "" + size))
        .out();
  }

  @Test
  void poset() {
    assertThat(refusal(Rotations.class, 2000))
        .startsWith("8,000,000 list entries and their rotations need at least 68 MB")
        .contains("limited to 64 MB", "-Xmx");
  }

  @Test
  void posetThatWouldFitInAnEmptyHeap() {
    assertThat(refusal(Rotations.class, 1700))
        .contains("rotations need at least", "limited to 64 MB, some of it in other use");
  }

  @Test
  void tables() {
    assertThat(refusal(4000))
        .startsWith("32,000,000 list entries")
        .contains("183 MB", "64 MB", "-Xmx");
  }

  @Test
  void copiesForTheDevice() {
    assertThat(refusal(1900)).startsWith("for the device, 7,220,000").contains("68 MB", "-Xmx");
  }
}
