package dev.stablematching.flatzinc;

import java.util.Arrays;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.chocosolver.parser.flatzinc.ast.Datas;
import org.chocosolver.parser.flatzinc.ast.FConstraint;
import org.chocosolver.solver.Model;

/** Hands a constraint to choco-parsers, except in the cases that it lacks or gets wrong. */
final class Builtins {
  /** choco-parsers has these the wrong way round, or does not post them. */
  private static final Pattern UNUSABLE =
      Pattern.compile("fzn_count_(geq|gt|leq|lt)_reif|choco_fzn_network_flow.*");

  private static final Map<String, FConstraint> KNOWN =
      Arrays.stream(FConstraint.values())
          .filter(each -> !UNUSABLE.matcher(each.name()).matches())
          .collect(Collectors.toMap(FConstraint::name, Function.identity()));

  private Builtins() {}

  static void post(Call original, Datas names) {
    if (postArithmetic(original)) {
      return;
    }
    Call call = Repeats.removed(original, names);
    if (SetConstraints.post(call)
        || Packing.post(call)
        || Globals.post(call)
        || postCorrection(call)) {
      return;
    }
    FConstraint constraint = KNOWN.get(call.name());
    if (constraint == null) {
      throw new InputException(
          call.name().contains("float")
              ? FlatModel.NO_FLOATS
              : "unknown constraint %s: compile the model with minizinc --solver %s"
                  .formatted(call.name(), Installer.SOLVER));
    }
    constraint.build(call.model(), names, call.name(), call.arguments(), call.annotations());
  }

  private static boolean postArithmetic(Call call) {
    Linear linear = Linear.of(call);
    if (linear != null && !linear.fitsChoco()) {
      linear.post();
      return true;
    }
    Formula formula = Formula.of(call);
    if (formula != null && !formula.fitsChoco()) {
      formula.post();
      return true;
    }
    return false;
  }

  private static boolean postCorrection(Call call) {
    Model model = call.model();
    String name = call.name();
    if (name.equals("bool_xor") && call.arguments().size() == 2) {
      model.arithm(call.bool(0), "!=", call.bool(1)).post();
    } else if ((name.equals("array_bool_xor") && call.isEmpty(0))
        || (name.startsWith("array_") && name.endsWith("_element") && call.isEmpty(1))) {
      model.falseConstraint().post();
    } else if (name.contains("creasing_") && call.isEmpty(0)) {
      model.trueConstraint().post();
    } else {
      return false;
    }
    return true;
  }
}
