package dev.stablematching;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stablematching.internal.Families;
import dev.stablematching.testing.Trials;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.IntVar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every backend and strength leaves the domains, and finds the solutions, of the definition. */
class DomainsConformanceTest {
  private static final String ALL = "dev.stablematching.Setup#all";
  private static final String WITH_LEARNING = "dev.stablematching.Setup#withLearning";
  private static final String ONE_TO_ONE = "dev.stablematching.Setup#oneToOne";

  @ParameterizedTest
  @MethodSource(ALL)
  void domainsEqualTheOracleAlongDives(Setup setup) {
    setup.repeat(
        160, random -> Dives.run(setup.instance(random), setup.options(), random, 25, () -> {}));
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void domainsEqualTheOracleWithManyRotations(Setup setup) {
    setup.repeat(
        16,
        random -> {
          Instance market =
              setup.capacities()
                  ? Instance.opposed(random, 14, 6, 1, new int[] {2, 3, 1, 2, 4, 2})
                  : new Instance(
                      Families.swapped(Families.xor(8), random.nextInt(4), random.nextLong()));
          Dives.run(market, setup.options(), random, 80, () -> {});
        });
  }

  @ParameterizedTest
  @MethodSource(ONE_TO_ONE)
  void domainsEqualTheOracleAroundWordSizes(Setup setup) {
    for (int size : new int[] {31, 32, 33, 63, 64, 65}) {
      setup.repeat(
          1,
          random -> {
            Dives.run(new Instance(Families.cyclic(size)), setup.options(), random, 8, () -> {});
            Dives.run(
                new Instance(Families.uniform(size, size)), setup.options(), random, 8, () -> {});
          });
    }
  }

  /** The receivers soon keep so little that the opening proposals go through a sieve. */
  @Test
  void domainsEqualTheOracleWhereProposersOutnumberPlaces() {
    Trials.repeat(
        12,
        random -> {
          int[][][] lists = Families.sparse(70, 20, 16 + random.nextInt(5), random.nextLong());
          Instance market =
              random.nextBoolean()
                  ? new Instance(lists[0], lists[1], random.ints(20, 0, 3).toArray())
                  : new Instance(lists[1], lists[0], null);
          Options options = Options.defaults().withConsistency(Consistency.GS_LISTS);
          Dives.run(market, options, random, 1, () -> {});
        });
  }

  /** Lists that lose little are kept whole, and equal ones share a table. */
  @ParameterizedTest
  @MethodSource(ONE_TO_ONE)
  void domainsEqualTheOracleOnListsThatAreNotCopied(Setup setup) {
    setup.repeat(
        8,
        random -> {
          int[][][] lists = random.nextInt(3) > 0 ? Families.cyclic(9) : Families.masters(9, 1);
          Instance market = new Instance(Families.swapped(lists, 12, random.nextLong()));
          Dives.run(market, setup.options(), random, 12, () -> {});
        });
  }

  @Test
  void theSizeIsRightWhereAWholeListBeginsWithARefusal() {
    int[][] men = Arrays.copyOf(Families.cyclic(9)[0], 10);
    men[9] = men[8];
    int[][] women = Families.cyclic(9)[1];
    for (int id = 0; id < women.length; id++) {
      women[id] = IntStream.concat(IntStream.of(women[id]), IntStream.of(9)).toArray();
    }
    Options options = Options.defaults().withConsistency(Consistency.MGS_LISTS);
    MatchingConstraint stable = Preferences.of(men, women).post(new Model(), options);
    assertThat(Solving.values(stable.size(), stable.load(8))).containsExactly(9, 1);
  }

  @ParameterizedTest
  @MethodSource(WITH_LEARNING)
  void solutionsEqualBruteForceUnderSideConstraints(Setup setup) {
    setup.repeat(
        120,
        random -> {
          Instance market = setup.instance(random);
          IntVar[] variables = market.variables(setup.model());
          List<List<Integer>> all = BruteForce.solutions(market);
          Predicate<List<Integer>> rules = Solving.postSideConstraints(variables, all, random);
          try (MatchingConstraint constraint = market.constraint(variables, setup.options())) {
            constraint.post();
            assertThat(Solving.inRandomOrder(random, variables))
                .containsExactlyInAnyOrderElementsOf(all.stream().filter(rules).toList());
          }
        });
  }

  @ParameterizedTest
  @MethodSource(ONE_TO_ONE)
  void findsThePapersTwoSolutions(Setup setup) {
    IntVar[] variables = Instance.PAPER.variables(new Model());
    Instance.PAPER.constraint(variables, setup.options()).post();
    assertThat(Solving.remaining(variables))
        .containsExactlyInAnyOrder(
            List.of(0, 0, 1, 0, 1, 0, 3, 4, 0, 4), List.of(0, 0, 3, 1, 2, 0, 1, 1, 0, 1));
  }

  /** The largest takes the kernels 390,000 propagations, so they run it only under -Dtrials. */
  @ParameterizedTest
  @MethodSource(ONE_TO_ONE)
  void countsIrvingAndLeathersMatchings(Setup setup) {
    assertThat(countXor(4, setup)).isEqualTo(10);
    assertThat(countXor(8, setup)).isEqualTo(268);
    boolean isQuick = setup.share() == 1 || setup.options().consistency() == Consistency.DOMAIN;
    if (Trials.factor() > (isQuick ? 0.5 : 1)) {
      assertThat(countXor(16, setup)).isEqualTo(195_472);
    }
  }

  private static long countXor(int size, Setup setup) {
    Model model = new Model();
    try (MatchingConstraint stable =
        new Instance(Families.xor(size)).preferences().post(model, setup.options())) {
      model.getSolver().setSearch(Search.inputOrderLBSearch(stable.ranks(Side.LEFT)));
      return Solving.count(model);
    }
  }

  @ParameterizedTest
  @MethodSource(WITH_LEARNING)
  void rotationSearchListsEverythingWithoutFailing(Setup setup) {
    setup.repeat(
        40,
        random -> {
          Instance market = setup.instance(random);
          Model model = setup.model();
          IntVar[] variables = market.variables(model);
          try (MatchingConstraint stable = market.constraint(variables, setup.options())) {
            stable.post();
            model.getSolver().setSearch(stable.rotationSearch());
            assertThat(Solving.remaining(variables))
                .containsExactlyInAnyOrderElementsOf(BruteForce.solutions(market));
            assertThat(model.getSolver().getFailCount()).isZero();
          }
        });
  }

  /** A generator of markets with one matching each would let all of the above pass in vain. */
  @Test
  void theRandomMarketsHaveSeveralMatchings() {
    for (boolean capacities : new boolean[] {false, true}) {
      Random random = new Random(5);
      int[] counts =
          IntStream.range(0, 100)
              .map(trial -> BruteForce.solutions(Instance.random(random, capacities)).size())
              .toArray();
      assertThat(Arrays.stream(counts).filter(count -> count > 1).count()).isGreaterThan(25);
      assertThat(Arrays.stream(counts).max().orElseThrow()).isGreaterThan(3);
    }
  }
}
