package dev.stablematching;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stablematching.internal.Families;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The kernels on markets with capacities that are larger than the conformance tests'. */
class DeviceCapacitiesTest {
  static List<Setup> setups() {
    return Stream.of(Consistency.MGS_LISTS, Consistency.GS_LISTS)
        .map(Options.defaults().withBackend(Backend.GPU)::withConsistency)
        .flatMap(
            gpu ->
                Stream.of(
                    new Setup("Java", new JavaKernels(48).in(gpu), true, 1),
                    new Setup("OpenCL", gpu, true, 2)))
        .filter(setup -> setup.name().equals("Java") || Setup.hasOpenCl())
        .toList();
  }

  @ParameterizedTest
  @MethodSource("setups")
  void domainsEqualTheOracleOnLongLists(Setup setup) {
    setup.repeat(
        8,
        random -> {
          Statistics run =
              Dives.run(KernelRuns.hospitals(random), setup.options(), random, 30, () -> {});
          assertThat(run.finishedOnHost()).isZero();
        });
  }

  /** Many threads meet at each hospital here, on dense tables and on sparse ones. */
  @ParameterizedTest
  @MethodSource("setups")
  void theOpeningEqualsTheSerialOne(Setup setup) {
    setup.repeat(
        8,
        random -> {
          int hospitals = 2 + random.nextInt(30);
          int[][][] lists =
              Families.sparse(1500, hospitals, 1 + random.nextInt(hospitals), random.nextLong());
          Instance market = new Instance(lists[0], lists[1], capacities(random, hospitals));
          Options serial = setup.options().withBackend(Backend.SERIAL);
          assertThat(root(market, setup.options())).isEqualTo(root(market, serial));
        });
  }

  private static int[] capacities(Random random, int hospitals) {
    int[] odd = {0, 1, 2, Integer.MAX_VALUE};
    int[] capacities = new int[hospitals];
    Arrays.setAll(
        capacities,
        id -> random.nextInt(8) == 0 ? odd[random.nextInt(4)] : random.nextInt(3000 / hospitals));
    return capacities;
  }

  private static List<BitSet> root(Instance market, Options options) {
    IntVar[] variables = market.variables(new Model());
    try (MatchingConstraint stable = market.constraint(variables, options)) {
      stable.post();
      variables[0].getModel().getSolver().propagate();
      return Arrays.stream(variables).map(Dives::domain).toList();
    } catch (ContradictionException impossible) {
      throw new AssertionError("every market has a stable matching", impossible);
    }
  }
}
