package dev.stablematching.flatzinc;

import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.chocosolver.parser.flatzinc.ast.Datas;
import org.chocosolver.parser.flatzinc.ast.FConstraint;
import org.chocosolver.solver.Model;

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
    FConstraint constraint = KNOWN.get(call.name());
    if (constraint == null) {
      throw new InputException(
          call.name().contains("float")
              ? Problem.NO_FLOATS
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
    } else {
      return false;
    }
    return true;
  }
}
