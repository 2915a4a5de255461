package dev.stablematching.flatzinc;

import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.chocosolver.parser.flatzinc.ast.Datas;
import org.chocosolver.parser.flatzinc.ast.FConstraint;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.nary.automata.FA.FiniteAutomaton;
import org.chocosolver.solver.variables.IntVar;

/** Hands a constraint to choco-parsers, except in the cases that it lacks or gets wrong. */
final class Builtins {
  private static final Map<String, FConstraint> KNOWN =
      Arrays.stream(FConstraint.values())
          .collect(Collectors.toMap(FConstraint::name, Function.identity()));

  private static final Set<String> LINEAR =
      Set.of(
          "int_lin_eq",
          "int_lin_le",
          "int_lin_ne",
          "int_lin_eq_reif",
          "int_lin_le_reif",
          "int_lin_ne_reif");

  private Builtins() {}

  static void post(Call call, Datas names) {
    if (postCorrection(call)) {
      return;
    }
    if (call.name().equals("bin_packing_loadChoco")) {
      countFixedItems(call.variables(0), call.variables(1), call.integers(2));
    }
    FConstraint constraint = KNOWN.get(call.name());
    if (constraint == null) {
      throw new InputException(
          call.name().contains("float")
              ? Translation.NO_FLOATS
              : "unknown constraint %s: compile the model with minizinc --solver %s"
                  .formatted(call.name(), Installer.SOLVER));
    }
    constraint.build(call.model(), names, call.name(), call.arguments(), call.annotations());
  }

  private static boolean postCorrection(Call call) {
    Model model = call.model();
    String name = call.name();
    if (name.equals("bool_xor") && call.arguments().size() == 2) {
      model.arithm(call.bool(0), "!=", call.bool(1)).post();
    } else if (name.equals("array_bool_or") && call.variables(0).length == 0) {
      model.arithm(call.bool(1), "=", 0).post();
    } else if (LINEAR.contains(name) && call.variables(1).length == 0) {
      String operator = name.contains("_eq") ? "=" : name.contains("_le") ? ">=" : "!=";
      model.arithm(call.variable(2), operator, 0).reifyWith(call.truth());
    } else if (name.equals("regularChoco")) {
      postRegular(call);
    } else {
      return false;
    }
    return true;
  }

  /** choco-parsers decomposes it, and crashes where the automaton accepts no word that is left. */
  private static void postRegular(Call call) {
    int states = call.integer(1);
    int symbols = call.integer(2);
    int[] next = call.integers(3);
    FiniteAutomaton automaton = new FiniteAutomaton();
    for (int state = 0; state <= states; state++) {
      automaton.addState();
    }
    automaton.setInitialState(call.integer(4));
    automaton.setFinal(call.integers(5));
    for (int entry = 0; entry < next.length; entry++) {
      if (next[entry] > 0) {
        automaton.addTransition(entry / symbols + 1, next[entry], entry % symbols + 1);
      }
    }
    call.model().regular(call.variables(0), automaton).post();
  }

  /**
   * Choco's bin packing lets a load fall below the weight of items that are fixed from the start.
   */
  private static void countFixedItems(IntVar[] loads, IntVar[] bins, int[] weights) {
    int[] fixed = new int[loads.length];
    for (int item = 0; item < bins.length; item++) {
      int bin = bins[item].getLB() - 1;
      if (bins[item].isInstantiated() && bin >= 0 && bin < loads.length) {
        fixed[bin] += weights[item];
        loads[bin].ge(fixed[bin]).post();
      }
    }
  }
}
