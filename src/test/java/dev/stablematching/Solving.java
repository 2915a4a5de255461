package dev.stablematching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;

/** Steps that many tests take with a model. */
final class Solving {
  private Solving() {}

  static List<Integer> values(IntVar... variables) {
    return Arrays.stream(variables).map(IntVar::getValue).toList();
  }

  /** Returns the values in each solution that the solver has yet to find. */
  static List<List<Integer>> remaining(IntVar... variables) {
    List<List<Integer>> solutions = new ArrayList<>();
    while (variables[0].getModel().getSolver().solve()) {
      solutions.add(values(variables));
    }
    return solutions;
  }

  static List<List<Integer>> inRandomOrder(Random random, IntVar... variables) {
    variables[0]
        .getModel()
        .getSolver()
        .setSearch(Search.randomSearch(variables, random.nextLong()));
    return remaining(variables);
  }

  /** Returns a search as it is, or within one of Choco's wrappers. */
  static AbstractStrategy<?> wrapped(AbstractStrategy<IntVar> search, Random random) {
    return switch (random.nextInt(5)) {
      case 0 -> Search.lastConflict(search);
      case 1 -> Search.lastConflict(search, 3);
      case 2 -> Search.conflictOrderingSearch(search);
      case 3 -> Search.sequencer(search);
      default -> search;
    };
  }

  static long count(Model model) {
    long count = 0;
    while (model.getSolver().solve()) {
      count++;
    }
    return count;
  }

  /** Posts a few constraints that are likely to matter, and returns their definition. */
  static Predicate<List<Integer>> postSideConstraints(
      IntVar[] variables, List<List<Integer>> solutions, Random random) {
    Model model = variables[0].getModel();
    Predicate<List<Integer>> rules = values -> true;
    for (int count = random.nextInt(4); count > 0; count--) {
      int first = random.nextInt(variables.length);
      int second = random.nextInt(variables.length);
      List<Integer> example = solutions.get(random.nextInt(solutions.size()));
      if (first == second || random.nextBoolean()) {
        model.arithm(variables[first], "!=", example.get(first)).post();
        rules = rules.and(values -> !values.get(first).equals(example.get(first)));
      } else {
        int sum = example.get(first) + example.get(second);
        model.arithm(variables[first], "+", variables[second], "<=", sum).post();
        rules = rules.and(values -> values.get(first) + values.get(second) <= sum);
      }
    }
    return rules;
  }
}
