package dev.stablematching.flatzinc;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.parser.flatzinc.ast.expression.ESetBounds;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.tools.ArrayUtils;

/** The bounds that each constraint implies. One that is missing here only leaves less to prove. */
final class ImpliedBounds {
  private ImpliedBounds() {}

  static List<BoundsRule> of(Call call) {
    Linear linear = Linear.of(call);
    if (linear != null) {
      return List.of(linear.rule());
    }
    Formula formula = Formula.of(call);
    return formula != null ? List.of(formula.rule()) : ofOthers(call);
  }

  private static List<BoundsRule> ofOthers(Call call) {
    return switch (call.name()) {
      case "int_abs" -> List.of(absolute(call.variable(0), call.variable(1)));
      case "int_max", "int_min" ->
          List.of(extreme(call, call.variable(2), call.variable(0), call.variable(1)));
      case "array_int_maximum", "array_int_minimum" ->
          List.of(extreme(call, call.variable(0), call.variables(1)));
      case "array_int_element", "array_bool_element" ->
          List.of(element(call.variable(0), call.integers(1), call.variable(2)));
      case "array_var_int_element", "array_var_bool_element" ->
          List.of(
              within(new Interval(1, call.variables(1).length), call.variable(0)),
              among(call.variables(1), call.variable(2)));
      case "set_in" -> List.of(within(elements(call), call.variable(0)));
      case "set_card" -> List.of(upTo(call.set(0).getUB().size(), call.variable(1)));
      case "fzn_count_eq" -> List.of(upTo(call.variables(0).length, call.variable(2)));
      case "nvalueChoco" -> List.of(upTo(call.variables(1).length, call.variable(0)));
      case "choco_fzn_global_cardinality" ->
          List.of(upTo(call.variables(0).length, call.variables(2)));
      case "bin_packing_loadChoco" ->
          List.of(
              upTo(Arrays.stream(call.integers(2)).asLongStream().sum(), call.variables(0)),
              upTo(call.variables(0).length, call.variables(1)));
      case "knapsackChoco" ->
          List.of(
              Linear.equation(call.integers(0), call.variables(2), call.variable(3)).rule(),
              Linear.equation(call.integers(1), call.variables(2), call.variable(4)).rule());
      case "sortChoco" ->
          List.of(
              among(call.variables(0), call.variables(1)),
              among(call.variables(1), call.variables(0)));
      case "fzn_all_equal_int" -> List.of(equal(call.variables(0)));
      case "fzn_increasing_int" -> List.of(ordered(call.variables(0), UnaryOperator.identity()));
      case "fzn_decreasing_int" -> List.of(ordered(call.variables(0), Interval::negated));
      case "choco_fzn_table" -> List.of(within(hull(call.integers(1)), call.variables(0)));
      case "fzn_stable_matching", "fzn_hospitals_residents", "fzn_tied_matching" ->
          List.of(
              ranks(call.variables(0), call.integers(2)),
              ranks(call.variables(1), call.integers(3)));
      case "fzn_contract_market" ->
          List.of(
              upTo(call.integers(1).length, call.variables(0)),
              upTo(new PackedMarket(call).mostBlocking(), call.variable(3)));
      default -> List.of();
    };
  }

  private static Interval elements(Call call) {
    return call.arguments().get(1) instanceof ESetBounds range
        ? new Interval(range.getLow(), range.getUpp())
        : hull(call.set(1).getUB().toArray());
  }

  private static Interval hull(int[] values) {
    return IntStream.of(values).mapToObj(Interval::of).reduce(Interval.EMPTY, Interval::hull);
  }

  private static BoundsRule ranks(IntVar[] variables, int[] table) {
    return upTo(table.length / Math.max(1, variables.length), variables);
  }

  private static BoundsRule upTo(long most, IntVar... variables) {
    return within(new Interval(0, most), variables);
  }

  private static BoundsRule within(Interval range, IntVar... variables) {
    return new BoundsRule(List.of(variables), bounds -> restrict(bounds, 0, range));
  }

  private static BoundsRule equal(IntVar[] variables) {
    return new BoundsRule(
        List.of(variables),
        bounds -> restrict(bounds, 0, Stream.of(bounds).reduce(Interval.ALL, Interval::intersect)));
  }

  /** Each of the chosen equals one of the choices. */
  private static BoundsRule among(IntVar[] choices, IntVar... chosen) {
    return new BoundsRule(
        List.of(ArrayUtils.append(choices, chosen)),
        bounds ->
            restrict(
                bounds,
                choices.length,
                Stream.of(bounds).limit(choices.length).reduce(Interval.EMPTY, Interval::hull)));
  }

  private static BoundsRule element(IntVar index, int[] entries, IntVar result) {
    return new BoundsRule(
        List.of(index, result),
        bounds -> {
          bounds[0] = bounds[0].intersect(new Interval(1, entries.length));
          if (!bounds[0].isEmpty()) {
            int[] reached =
                Arrays.copyOfRange(entries, (int) bounds[0].low() - 1, (int) bounds[0].high());
            bounds[1] = bounds[1].intersect(hull(reached));
          }
        });
  }

  private static BoundsRule absolute(IntVar value, IntVar size) {
    return new BoundsRule(
        List.of(value, size),
        bounds -> {
          Interval either = bounds[0].hull(bounds[0].negated());
          bounds[1] = bounds[1].intersect(either).intersect(Interval.atLeast(0));
          bounds[0] = bounds[0].intersect(bounds[1].hull(bounds[1].negated()));
        });
  }

  /** A minimum is a maximum in the mirror. */
  private static BoundsRule extreme(Call call, IntVar result, IntVar... variables) {
    UnaryOperator<Interval> mirror =
        call.name().contains("_min") ? Interval::negated : UnaryOperator.identity();
    return new BoundsRule(
        List.of(ArrayUtils.concat(variables, result)),
        bounds -> {
          Interval largest =
              Stream.of(bounds)
                  .limit(variables.length)
                  .map(mirror)
                  .reduce((first, second) -> first.corners(second, Math::max))
                  .orElse(Interval.EMPTY)
                  .intersect(mirror.apply(bounds[variables.length]));
          bounds[variables.length] = mirror.apply(largest);
          restrict(bounds, 0, mirror.apply(Interval.atMost(largest.high())));
        });
  }

  private static BoundsRule ordered(IntVar[] variables, UnaryOperator<Interval> mirror) {
    return new BoundsRule(
        List.of(variables),
        bounds -> {
          for (int next = 1; next < bounds.length; next++) {
            Interval above = Interval.atLeast(mirror.apply(bounds[next - 1]).low());
            bounds[next] = bounds[next].intersect(mirror.apply(above));
          }
          for (int previous = bounds.length - 2; previous >= 0; previous--) {
            Interval below = Interval.atMost(mirror.apply(bounds[previous + 1]).high());
            bounds[previous] = bounds[previous].intersect(mirror.apply(below));
          }
        });
  }

  private static void restrict(Interval[] bounds, int from, Interval range) {
    for (int index = from; index < bounds.length; index++) {
      bounds[index] = bounds[index].intersect(range);
    }
  }
}
