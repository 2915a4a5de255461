package dev.stablematching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.stablematching.internal.Families;
import dev.stablematching.testing.Trials;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.search.SearchState;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What Choco does in silence, and must not turn into a wrong answer. */
class HabitsConformanceTest {
  private static final Instance MARKET = new Instance(Families.uniform(20, 0));
  private static final int SOLUTIONS = 11;

  static Stream<Consumer<MatchingConstraint>> additions() {
    return Stream.of(
        stable -> stable.partners(Side.LEFT),
        stable -> stable.partners(Side.RIGHT),
        stable -> stable.cost(Objective.EGALITARIAN),
        stable -> stable.size(),
        stable -> stable.load(0),
        stable -> stable.pair(0, 0),
        stable -> stable.search(),
        stable -> stable.rotationSearch(),
        stable -> stable.rotationSearch(Objective.BALANCED),
        stable -> stable.require(Rule.minimum(0, 0)),
        stable -> MARKET.preferences().post(stable.ranks(Side.LEFT)[0].getModel()));
  }

  @ParameterizedTest
  @MethodSource("additions")
  void anAdditionDuringSearchIsRefusedAndLosesNothing(Consumer<MatchingConstraint> addition) {
    Model model = new Model();
    MatchingConstraint stable = MARKET.preferences().post(model);
    assertThat(model.getSolver().solve()).isTrue();
    assertThatThrownBy(() -> addition.accept(stable))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("matching()");
    assertThat(Solving.count(model)).isEqualTo(SOLUTIONS - 1);
    model.getSolver().reset();
    addition.accept(stable);
    assertThat(Solving.count(model)).isIn((long) SOLUTIONS, (long) SOLUTIONS * SOLUTIONS);
  }

  @Test
  void whatWasMadeBeforeTheSearchCanBeHadDuringIt() {
    Model model = new Model();
    MatchingConstraint stable = MARKET.preferences().post(model);
    stable.partners(Side.LEFT);
    int found = 0;
    for (; model.getSolver().solve(); found++) {
      assertThat(stable.partners(Side.LEFT)[1].getValue())
          .isEqualTo(stable.matching().partnerOf(1));
    }
    assertThat(found).isEqualTo(SOLUTIONS);
  }

  @Test
  void aCostMayComeBetweenASearchAndItsReset() {
    Model model = new Model();
    MatchingConstraint stable = MARKET.preferences().post(model);
    assertThat(Solving.count(model)).isEqualTo(SOLUTIONS);
    IntVar cost = stable.cost(Objective.EGALITARIAN);
    model.getSolver().reset();
    int found = 0;
    for (; model.getSolver().solve(); found++) {
      assertThat(cost.getValue()).isEqualTo(stable.matching().cost(Objective.EGALITARIAN));
    }
    assertThat(found).isEqualTo(SOLUTIONS);
  }

  @ParameterizedTest
  @EnumSource(Objective.class)
  void rotationSearchesEndUnderEveryWrapper(Objective objective) {
    Trials.repeat(
        30,
        random -> {
          Instance market =
              new Instance(
                  random.nextBoolean()
                      ? Families.uniform(60, random.nextInt())
                      : Families.swapped(Families.xor(16), 20, random.nextInt()));
          List<Integer> optima = new ArrayList<>();
          for (boolean wraps : List.of(false, true)) {
            Model model = new Model();
            MatchingConstraint stable = market.preferences().post(model);
            AbstractStrategy<IntVar> search = stable.rotationSearch(objective);
            Solver solver = model.getSolver();
            solver.setSearch(wraps ? Solving.wrapped(search, random) : search);
            solver.limitNode(20_000);
            IntVar cost = stable.cost(objective);
            optima.add(solver.findOptimalSolution(cost, Model.MINIMIZE).getIntVal(cost));
            assertThat(solver.getSearchState()).isEqualTo(SearchState.TERMINATED);
          }
          assertThat(optima.get(1)).isEqualTo(optima.get(0));
        });
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5})
  void signedClausesAreRefused(double ties) throws ReflectiveOperationException {
    Optional<Method> learn =
        Arrays.stream(Solver.class.getMethods())
            .filter(method -> method.getName().equals("setLearningSignedClauses"))
            .findAny();
    assumeTrue(learn.isPresent(), "only Choco 4 learns signed clauses");
    Model model = new Model();
    TiedMarket.tie(MARKET, ties, ties, new Random(0)).preferences().post(model, Stability.WEAK);
    learn.get().invoke(model.getSolver());
    assertThatThrownBy(model.getSolver()::solve)
        .isInstanceOf(UnsupportedOperationException.class)
        .hasMessageContaining("setLearningSignedClauses");
  }
}
