package dev.stablematching;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The solutions are right on every kind of variable, and under reification. */
class VariablesConformanceTest {
  private static final String ALL = "dev.stablematching.Setup#withLearning";

  @ParameterizedTest
  @MethodSource(ALL)
  void viewsConstantsBoundedWideAndRepeatedVariables(Setup setup) {
    setup.repeat(
        240,
        random -> {
          Instance market = setup.instance(random);
          List<List<Integer>> all = BruteForce.solutions(market);
          List<Integer> example = all.get(random.nextInt(all.size()));
          Model model = setup.model();
          IntVar[] variables = new IntVar[market.people];
          Predicate<List<Integer>> rules = values -> true;
          for (int index = 0; index < market.people; index++) {
            int person = index;
            int twin = random.nextInt(person + 1);
            int offset = example.get(person) - example.get(twin);
            int kind = random.nextInt(12);
            if (kind == 0) {
              variables[person] = model.intVar(example.get(person));
              rules = rules.and(values -> values.get(person).equals(example.get(person)));
            } else if (kind <= 2 && twin < person) {
              variables[person] =
                  offset == 0 ? variables[twin] : model.intView(1, variables[twin], offset);
              rules = rules.and(values -> values.get(person) == values.get(twin) + offset);
            } else {
              variables[person] = anyKind(model, market.list(person).length, random);
            }
          }
          try (MatchingConstraint constraint = market.constraint(variables, setup.options())) {
            constraint.post();
            rules = rules.and(Solving.postSideConstraints(variables, all, random));
            assertThat(Solving.inRandomOrder(random, variables))
                .containsExactlyInAnyOrderElementsOf(all.stream().filter(rules).toList());
          }
        });
  }

  private static IntVar anyKind(Model model, int length, Random random) {
    int margin = random.nextBoolean() ? 0 : 70;
    boolean bounded = random.nextBoolean();
    return switch (random.nextInt(4)) {
      case 0 -> model.intView(1, model.intVar(5 - margin, 5 + length + margin, bounded), -5);
      case 1 -> model.intView(-1, model.intVar(-margin, length + margin, bounded), length);
      default -> length == 1 ? model.boolVar() : model.intVar(-margin, length + margin, bounded);
    };
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void reificationAndNegationAreExact(Setup setup) {
    setup.repeat(
        60,
        random -> {
          Instance market = setup.instance(random);
          List<List<Integer>> stable = BruteForce.solutions(market);
          Model model = setup.model();
          List<List<Integer>> domains = nearSolutions(market, stable, random);
          IntVar[] variables =
              domains.stream()
                  .map(domain -> model.intVar(domain.stream().mapToInt(value -> value).toArray()))
                  .toArray(IntVar[]::new);
          List<List<Integer>> tuples = product(domains);
          try (MatchingConstraint constraint = market.constraint(variables, setup.options())) {
            if (random.nextBoolean()) {
              model.not(constraint).post();
              tuples.removeAll(stable);
              assertThat(Solving.inRandomOrder(random, variables))
                  .containsExactlyInAnyOrderElementsOf(tuples);
            } else {
              assertReified(constraint, variables, tuples, stable, random);
            }
          }
        });
  }

  private static void assertReified(
      Constraint constraint,
      IntVar[] variables,
      List<List<Integer>> tuples,
      List<List<Integer>> stable,
      Random random) {
    BoolVar holds = constraint.reify();
    IntVar[] withFlag = Arrays.copyOf(variables, variables.length + 1);
    withFlag[variables.length] = holds;
    for (List<Integer> tuple : tuples) {
      tuple.add(stable.contains(tuple) ? 1 : 0);
    }
    assertThat(Solving.inRandomOrder(random, withFlag)).containsExactlyInAnyOrderElementsOf(tuples);
  }

  /** Small domains that mix two solutions and a stray value, so that near misses abound. */
  private static List<List<Integer>> nearSolutions(
      Instance market, List<List<Integer>> stable, Random random) {
    List<Integer> first = stable.get(random.nextInt(stable.size()));
    List<Integer> second = stable.get(random.nextInt(stable.size()));
    List<List<Integer>> domains = new ArrayList<>();
    int open = 0;
    for (int person = 0; person < market.people; person++) {
      int other = second.get(person);
      if (other == first.get(person) && random.nextInt(3) == 0) {
        other = random.nextInt(market.list(person).length + 2);
      }
      if (other != first.get(person) && ++open > 7) {
        other = first.get(person);
      }
      domains.add(IntStream.of(first.get(person), other).distinct().sorted().boxed().toList());
    }
    return domains;
  }

  private static List<List<Integer>> product(List<List<Integer>> domains) {
    List<List<Integer>> tuples = List.of(List.of());
    for (List<Integer> domain : domains) {
      List<List<Integer>> longer = new ArrayList<>();
      for (List<Integer> tuple : tuples) {
        for (int value : domain) {
          longer.add(new ArrayList<>(tuple));
          longer.get(longer.size() - 1).add(value);
        }
      }
      tuples = longer;
    }
    return tuples;
  }
}
