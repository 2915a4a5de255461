package dev.stablematching.flatzinc;

import java.util.Arrays;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.chocosolver.parser.flatzinc.ast.expression.ESet;
import org.chocosolver.parser.flatzinc.ast.expression.ESetBounds;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.expression.discrete.relational.ReExpression;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.SetVar;

/**
 * FlatZinc's set constraints. choco-parsers 4.10.17 gives wrong answers for the differences, orders
 * sets otherwise than MiniZinc, lacks several forms, and fails on a named constant set.
 */
final class SetConstraints {
  private SetConstraints() {}

  /** Returns false for a constraint that is left to choco-parsers. */
  static boolean post(Call call) {
    if (!call.name().startsWith("set_")) {
      return false;
    }
    Model model = call.model();
    switch (call.plainName()) {
      case "set_in" -> {
        IntVar element = call.variable(0);
        if (!(call.arguments().get(1) instanceof ESet constant)) {
          hold(model.member(element, call.set(1)), call);
        } else if (element.hasEnumeratedDomain()) {
          return false;
        } else {
          // choco-parsers' reified form counts on a domain to lose its inner values.
          hold(
              constant instanceof ESetBounds range
                  ? model.member(element, range.getLow(), range.getUpp())
                  : model.member(element, constant.enumVal()),
              call);
        }
      }
      case "set_card" -> hold(model.arithm(call.set(0).getCard(), "=", call.variable(1)), call);
      case "set_eq" -> hold(model.allEqual(call.set(0), call.set(1)), call);
      case "set_ne" -> model.allEqual(call.set(0), call.set(1)).reifyWith(call.truth().not());
      case "set_subset" -> hold(model.subsetEq(call.set(0), call.set(1)), call);
      case "set_superset" -> hold(model.subsetEq(call.set(1), call.set(0)), call);
      case "set_le" -> order(call, true);
      case "set_lt" -> order(call, false);
      case "set_union" -> combine(call, (first, second) -> first.or(second));
      case "set_intersect" -> combine(call, (first, second) -> first.and(second));
      case "set_diff" -> combine(call, (first, second) -> first.and(second.not()));
      case "set_symdiff" -> combine(call, (first, second) -> first.xor(second));
      default -> {
        return false;
      }
    }
    return true;
  }

  private static void hold(Constraint constraint, Call call) {
    if (call.isReified()) {
      constraint.reifyWith(call.truth());
    } else {
      constraint.post();
    }
  }

  private static void combine(Call call, BinaryOperator<ReExpression> operator) {
    SetVar first = call.set(0);
    SetVar second = call.set(1);
    SetVar result = call.set(2);
    for (int element : universe(first, second, result)) {
      operator.apply(has(first, element), has(second, element)).iff(has(result, element)).post();
    }
  }

  /** MiniZinc compares the sorted lists of elements. This goes from the largest element down. */
  private static void order(Call call, boolean orEqual) {
    Model model = call.model();
    SetVar first = call.set(0);
    SetVar second = call.set(1);
    BoolVar ordered = model.boolVar(orEqual);
    BoolVar firstGoesOn = model.boolVar(false);
    BoolVar secondGoesOn = model.boolVar(false);
    int[] elements = universe(first, second);
    for (int index = elements.length - 1; index >= 0; index--) {
      BoolVar inFirst = has(first, elements[index]);
      BoolVar inSecond = has(second, elements[index]);
      ordered =
          inFirst
              .iff(inSecond)
              .and(ordered)
              .or(
                  inFirst.and(inSecond.not(), secondGoesOn),
                  inSecond.and(inFirst.not(), firstGoesOn.not()))
              .boolVar();
      firstGoesOn = firstGoesOn.or(inFirst).boolVar();
      secondGoesOn = secondGoesOn.or(inSecond).boolVar();
    }
    model.arithm(ordered, "=", call.truth()).post();
  }

  private static BoolVar has(SetVar set, int element) {
    return set.getModel().member(element, set).reify();
  }

  private static int[] universe(SetVar... sets) {
    return Arrays.stream(sets)
        .flatMapToInt(set -> IntStream.of(set.getUB().toArray()))
        .distinct()
        .sorted()
        .toArray();
  }
}
