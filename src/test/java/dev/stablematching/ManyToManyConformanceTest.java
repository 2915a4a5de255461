package dev.stablematching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import dev.stablematching.definitions.PlacesDefinition;
import dev.stablematching.internal.Families;
import dev.stablematching.testing.Lcg;
import dev.stablematching.testing.Trials;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.Solution;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.junit.jupiter.api.Test;

/** Strict many-to-many markets have rotations, and all that comes with them. */
class ManyToManyConformanceTest {
  private static final int SIZE = 6;

  private static PlacesDefinition market(Random random) {
    Instance opposed = Instance.opposed(random, SIZE, SIZE, 0.97, null);
    int[][][] lists =
        random.nextBoolean()
            ? new int[][][] {opposed.left, opposed.right}
            : Families.swapped(Families.cyclic(SIZE), random.nextInt(8), random.nextLong());
    int[] places = random.ints(SIZE, 0, 8).map(each -> (each + 7) / 5).toArray();
    int[] reversed = IntStream.range(0, SIZE).map(id -> places[SIZE - 1 - id]).toArray();
    return new PlacesDefinition(lists, places, reversed);
  }

  @Test
  void theDomainsTheBoundsAndTheCountAreExactUnderRules() {
    List<Integer> sizes = new ArrayList<>();
    Trials.repeat(
        30,
        random -> {
          PlacesDefinition definition = market(random);
          List<List<Pair>> left = definition.stableMatchings();
          sizes.add(left.size());
          Objective objective = List.of(Objective.values()).get(random.nextInt(6));
          checkOptimum(Lcg.orPlain(random), definition, left, objective);
          Model model = new Model();
          ContractConstraint stable = definition.market().post(model, Stability.WEAK);
          IntVar cost = stable.cost(Objective.EGALITARIAN);
          IntStream.range(0, SIZE * SIZE).forEach(cell -> stable.pair(cell / SIZE, cell % SIZE));
          List<Rule> rules = new ArrayList<>();
          while (true) {
            assertThatNoException().isThrownBy(model.getSolver()::propagate);
            assertThat((long) cost.getLB())
                .isEqualTo(costs(definition, left, Objective.EGALITARIAN).getMin());
            assertThat(Allocator.of(definition.market(), Stability.WEAK).withRules(rules).count())
                .contains(BigInteger.valueOf(left.size()));
            List<Pair> open = checkDomains(stable, left);
            if (open.isEmpty()) {
              return;
            }
            Pair pair = open.get(random.nextInt(open.size()));
            boolean forces = random.nextInt(4) == 0;
            rules.add(
                forces
                    ? Rule.force(pair.left(), pair.right())
                    : Rule.forbid(pair.left(), pair.right()));
            stable.require(rules.get(rules.size() - 1));
            left = left.stream().filter(pairs -> pairs.contains(pair) == forces).toList();
          }
        });
    if (Long.getLong("seed") == null) {
      assertThat(sizes.stream().filter(size -> size > 4).count()).isGreaterThan(sizes.size() / 3);
    }
  }

  /** Returns the pairs that are in some of the matchings but not in all. */
  private static List<Pair> checkDomains(ContractConstraint stable, List<List<Pair>> matchings) {
    List<Pair> open = new ArrayList<>();
    for (int cell = 0; cell < SIZE * SIZE; cell++) {
      Pair pair = new Pair(cell / SIZE, cell % SIZE);
      long uses = matchings.stream().filter(pairs -> pairs.contains(pair)).count();
      BoolVar flag = stable.pair(pair.left(), pair.right());
      assertThat(List.of(flag.contains(0), flag.contains(1)))
          .as("%s", pair)
          .containsExactly(uses < matchings.size(), uses > 0);
      if (!flag.isInstantiated()) {
        open.add(pair);
      }
    }
    return open;
  }

  private static void checkOptimum(
      Model model, PlacesDefinition definition, List<List<Pair>> matchings, Objective objective) {
    ContractConstraint stable = definition.market().post(model, Stability.WEAK);
    model.getSolver().setSearch(stable.search(Aim.lowest(objective)));
    IntVar cost = stable.cost(objective);
    Solution best = model.getSolver().findOptimalSolution(cost, Model.MINIMIZE);
    assertThat((long) best.getIntVal(cost))
        .isEqualTo(costs(definition, matchings, objective).getMin())
        .isEqualTo(stable.matching(best).cost(objective));
  }

  private static LongSummaryStatistics costs(
      PlacesDefinition definition, List<List<Pair>> matchings, Objective objective) {
    return matchings.stream()
        .mapToLong(pairs -> definition.figure(pairs, Aim.lowest(objective), Stability.WEAK))
        .summaryStatistics();
  }

  @Test
  void theClosedSetsOfRotationsAreTheStableMatchings() {
    Trials.repeat(
        10,
        random -> {
          PlacesDefinition definition = market(random);
          Matching first =
              Allocator.of(definition.market(), Stability.WEAK).solve().matching().orElseThrow();
          Map<Set<Integer>, Set<Pair>> reached = new HashMap<>();
          reached.put(Set.of(), Set.copyOf(first.pairs()));
          List<Rotation> rotations = definition.market().rotations();
          for (int index = 0; index < rotations.size(); index++) {
            for (Set<Integer> applied : List.copyOf(reached.keySet())) {
              if (applied.containsAll(rotations.get(index).predecessors())) {
                Set<Integer> more = new HashSet<>(applied);
                more.add(index);
                reached.put(more, apply(rotations.get(index), reached.get(applied)));
              }
            }
          }
          assertThat(reached.values())
              .containsExactlyInAnyOrderElementsOf(
                  definition.stableMatchings().stream().map(Set::copyOf).toList());
        });
  }

  private static Set<Pair> apply(Rotation rotation, Set<Pair> matching) {
    Set<Pair> next = new HashSet<>(matching);
    for (Rotation.Move move : rotation.moves()) {
      next.remove(new Pair(move.left(), move.from()));
      next.add(new Pair(move.left(), move.to()));
    }
    return next;
  }

  @Test
  void aMarketWithoutPairsHasTheEmptyMatching() {
    for (int[][] right : List.of(new int[0][], new int[1][0])) {
      Model model = new Model();
      ContractMarket.manyToMany(Preferences.of(new int[1][0], right), new int[] {2})
          .post(model, Stability.WEAK)
          .cost(Objective.BALANCED);
      assertThat(Solving.count(model)).isEqualTo(1);
    }
  }
}
