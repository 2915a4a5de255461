package dev.stablematching;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.Solution;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.IntVar;

/** What works on the lists alone, and the ready-made variables, against brute force. */
class PreferencesTest {
  @Provide
  Arbitrary<Instance> markets() {
    return Arbitraries.longs()
        .map(Random::new)
        .map(random -> Instance.random(random, random.nextBoolean()));
  }

  @Property(tries = 300, seed = "1")
  void eachSidesBestMatchingCostsItLeast(@ForAll("markets") Instance market) {
    for (Side side : Side.values()) {
      Objective own = side == Side.LEFT ? Objective.LEFT : Objective.RIGHT;
      List<Integer> best =
          BruteForce.solutions(market).stream()
              .min(Comparator.comparingInt(values -> BruteForce.cost(market, values, own)))
              .orElseThrow();
      assertThat(market.preferences().bestFor(side).partners())
          .isEqualTo(BruteForce.partners(market, best));
    }
  }

  @Property(tries = 60, seed = "2")
  void blockingPairsEqualTheDefinition(@ForAll("markets") Instance market) {
    Preferences preferences = market.preferences();
    for (int[] positions : BruteForce.matchings(market)) {
      Matching matching =
          preferences.matching(
              BruteForce.partners(market, IntStream.of(positions).boxed().toList()));
      assertThat(preferences.blockingPairs(matching))
          .isEqualTo(BruteForce.blockingPairs(market, positions));
    }
  }

  @Property(tries = 300, seed = "3")
  void closedSetsOfRotationsAreTheStableMatchings(@ForAll("markets") Instance market) {
    List<Rotation> rotations = market.preferences().rotations();
    List<String> reached = new ArrayList<>();
    for (int set = 0; set < 1 << rotations.size(); set++) {
      int[] partners = market.preferences().bestFor(Side.LEFT).partners();
      if (apply(rotations, set, partners)) {
        reached.add(Arrays.toString(partners));
      }
    }
    assertThat(reached)
        .containsExactlyInAnyOrderElementsOf(
            BruteForce.solutions(market).stream()
                .map(values -> Arrays.toString(BruteForce.partners(market, values)))
                .toList());
  }

  /** Returns false if the set is not closed. */
  private static boolean apply(List<Rotation> rotations, int set, int[] partners) {
    for (int index = 0; index < rotations.size(); index++) {
      if (((set >> index) & 1) == 0) {
        continue;
      }
      if (rotations.get(index).predecessors().stream()
          .anyMatch(earlier -> ((set >> earlier) & 1) == 0)) {
        return false;
      }
      for (Rotation.Move move : rotations.get(index).moves()) {
        assertThat(partners[move.left()]).isEqualTo(move.from());
        partners[move.left()] = move.to();
      }
    }
    return true;
  }

  @Property(tries = 300, seed = "4")
  void partnerVariablesTakeSideConstraints(
      @ForAll("markets") Instance market,
      @ForAll Consistency consistency,
      @ForAll boolean bounded) {
    Model model = new Model();
    Options options = Options.defaults().withConsistency(consistency);
    MatchingConstraint stable;
    if (bounded) {
      stable = market.constraint(model.intVarArray(market.people, 0, 9, true), options);
      stable.post();
    } else {
      stable = market.preferences().post(model, options);
    }
    IntVar[] partners = stable.partners(Side.LEFT);
    List<int[]> expected =
        BruteForce.solutions(market).stream()
            .map(values -> BruteForce.partners(market, values))
            .toList();
    if (partners.length > 0) {
      model.arithm(partners[0], "!=", 1).post();
      expected = expected.stream().filter(ids -> ids[0] != 1).toList();
      model
          .getSolver()
          .setSearch(
              Search.randomSearch(partners, 1),
              Search.inputOrderLBSearch(model.retrieveIntVars(true)));
    }
    IntVar[] husbands = market.capacities == null ? stable.partners(Side.RIGHT) : new IntVar[0];
    List<int[]> found = new ArrayList<>();
    for (Solution solution : model.getSolver().findAllSolutions()) {
      Matching matching = stable.matching(solution);
      found.add(matching.partners());
      assertThat(Arrays.stream(partners).mapToInt(solution::getIntVal).toArray())
          .isEqualTo(matching.partners());
      for (int right = 0; right < husbands.length; right++) {
        assertThat(solution.getIntVal(husbands[right]))
            .isEqualTo(
                Arrays.stream(matching.assignedTo(right)).findAny().orElse(Matching.UNMATCHED));
      }
    }
    assertThat(found).containsExactlyInAnyOrderElementsOf(expected);
  }

  @Example
  void countsEntriesThatAreNotReturned() {
    Preferences preferences = Preferences.of(new int[][] {{0, 1}, {1}}, new int[][] {{0, 1}, {}});
    assertThat(preferences.unreturned(Side.LEFT)).isEqualTo(2);
    assertThat(preferences.unreturned(Side.RIGHT)).isEqualTo(1);
  }
}
