package dev.stablematching.flatzinc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.chocosolver.parser.flatzinc.ast.expression.EAnnotation;
import org.chocosolver.parser.flatzinc.ast.expression.EArray;
import org.chocosolver.parser.flatzinc.ast.expression.Expression;
import org.chocosolver.parser.flatzinc.ast.searches.Assignment;
import org.chocosolver.parser.flatzinc.ast.searches.IntSearch;
import org.chocosolver.parser.flatzinc.ast.searches.VarChoice;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.search.restart.GeometricalCutoff;
import org.chocosolver.solver.search.restart.ICutoff;
import org.chocosolver.solver.search.restart.LinearCutoff;
import org.chocosolver.solver.search.restart.LubyCutoff;
import org.chocosolver.solver.search.restart.MonotonicCutoff;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.search.strategy.selectors.values.SetDomainMax;
import org.chocosolver.solver.search.strategy.selectors.values.SetDomainMin;
import org.chocosolver.solver.search.strategy.selectors.variables.InputOrder;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.SetVar;
import org.jspecify.annotations.Nullable;

/** What the annotations of the solve item ask for. One that is not known gets a warning. */
final class SearchAnnotations {
  private static final Set<Assignment> INNER_VALUES =
      Set.of(Assignment.indomain_median, Assignment.indomain_middle, Assignment.indomain_random);
  private static final Set<Assignment> HALVING =
      Set.of(
          Assignment.indomain_split,
          Assignment.indomain_reverse_split,
          Assignment.indomain_interval,
          Assignment.indomain_middle);

  final List<AbstractStrategy<?>> strategies = new ArrayList<>();
  @Nullable ICutoff restarts;
  private final Model model;
  private final Log log;

  SearchAnnotations(Model model, List<EAnnotation> annotations, Log log) {
    this.model = model;
    this.log = log;
    annotations.forEach(this::read);
  }

  private void read(Expression expression) {
    String name = nameOf(expression);
    List<Expression> arguments = expression instanceof EAnnotation call ? call.exps : List.of();
    try {
      switch (name) {
        case "seq_search", "warm_start_array" ->
            ((EArray) arguments.get(0)).what.forEach(this::read);
        case "int_search", "bool_search" -> readIntSearch(arguments);
        case "set_search" -> readSetSearch(arguments);
        case "warm_start", "warm_start_int", "warm_start_bool" -> readWarmStart(arguments);
        case "restart_luby" -> restarts = new LubyCutoff(arguments.get(0).intValue());
        case "restart_linear" -> restarts = new LinearCutoff(arguments.get(0).intValue());
        case "restart_constant" -> restarts = new MonotonicCutoff(arguments.get(0).intValue());
        case "restart_geometric" ->
            restarts =
                new GeometricalCutoff(arguments.get(1).intValue(), arguments.get(0).floatValue());
        case "restart_none" -> restarts = null;
        default -> log.warn("ignoring the search annotation " + name);
      }
    } catch (ClassCastException
        | IllegalArgumentException
        | IndexOutOfBoundsException
        | UnsupportedOperationException mismatch) {
      log.warn("ignoring the search annotation " + name + ", whose arguments are not supported");
    }
  }

  private void readIntSearch(List<Expression> arguments) {
    IntVar[] variables = Call.checked(arguments.get(0)).toIntVarArray(model);
    VarChoice variable = choice(arguments.get(1), VarChoice.dom_w_deg);
    Assignment value = choice(arguments.get(2), Assignment.indomain_min);
    // choco-parsers takes most_constrained for the smallest value, not the smallest domain.
    variable = variable == VarChoice.most_constrained ? VarChoice.first_fail : variable;
    if (INNER_VALUES.contains(value)
        && !Arrays.stream(variables).allMatch(IntVar::hasEnumeratedDomain)) {
      // Such a domain cannot lose an inner value, so the search would try it for ever.
      log.warn("searching with indomain_split in place of " + value + " on very wide domains");
      value = Assignment.indomain_split;
    }
    if (HALVING.contains(value)
        && !Arrays.stream(variables).map(Interval::of).allMatch(Interval::fitsChoco)) {
      // Choco's midpoint would overflow, and the search never end.
      Assignment end =
          value == Assignment.indomain_reverse_split
              ? Assignment.indomain_max
              : Assignment.indomain_min;
      log.warn("searching with " + end + " in place of " + value + " on very large values");
      value = end;
    }
    if (variables.length > 0) {
      strategies.add(IntSearch.build(variables, variable, value, model));
    }
  }

  private void readSetSearch(List<Expression> arguments) {
    SetVar[] variables = Call.checked(arguments.get(0)).toSetVarArray(model);
    String value = nameOf(arguments.get(2));
    if (!nameOf(arguments.get(1)).equals("input_order")) {
      log.warn("set_search takes its variables in input_order");
    }
    if (variables.length > 0) {
      strategies.add(
          Search.setVarSearch(
              new InputOrder<>(model),
              value.endsWith("_max") ? new SetDomainMax() : new SetDomainMin(),
              !value.startsWith("outdomain"),
              variables));
    }
  }

  private void readWarmStart(List<Expression> arguments) {
    IntVar[] variables = Call.checked(arguments.get(0)).toIntVarArray(model);
    int[] values = Call.checked(arguments.get(1)).toIntArray();
    for (int index = 0; index < Math.min(variables.length, values.length); index++) {
      // A domain that cannot lose the value would give its solutions twice.
      if (variables[index].hasEnumeratedDomain()) {
        model.getSolver().addHint(variables[index], values[index]);
      }
    }
  }

  private <E extends Enum<E>> E choice(Expression expression, E fallback) {
    String name = nameOf(expression);
    return Arrays.stream(fallback.getDeclaringClass().getEnumConstants())
        .filter(constant -> constant.name().equals(name))
        .findFirst()
        .orElseGet(
            () -> {
              log.warn("searching with " + fallback + " in place of " + name);
              return fallback;
            });
  }

  private static String nameOf(Expression expression) {
    return expression instanceof EAnnotation call ? call.id.value : expression.toString();
  }
}
