package dev.stablematching.flatzinc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.chocosolver.parser.flatzinc.ast.Datas;
import org.chocosolver.parser.flatzinc.ast.FVariable;
import org.chocosolver.parser.flatzinc.ast.declaration.DArray;
import org.chocosolver.parser.flatzinc.ast.declaration.DInt2;
import org.chocosolver.parser.flatzinc.ast.declaration.DManyInt;
import org.chocosolver.parser.flatzinc.ast.declaration.Declaration;
import org.chocosolver.parser.flatzinc.ast.expression.EAnnotation;
import org.chocosolver.parser.flatzinc.ast.expression.EInt;
import org.chocosolver.parser.flatzinc.ast.expression.Expression;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.ResolutionPolicy;
import org.chocosolver.solver.Settings;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.SetVar;
import org.jspecify.annotations.Nullable;

/** One thread's Choco model of a FlatZinc file. */
final class FlatModel {
  static final String NO_FLOATS =
      "floats are not supported: scale them to integers, or use another solver with the"
          + " decomposition";

  final Model model = new Model(Settings.prod().setMinCardinalityForSumDecomposition(256));
  final Datas names = new Datas();
  final Output output = new Output();
  final Matchings matchings;
  final List<EAnnotation> searchAnnotations = new ArrayList<>();
  final UnboundedIntegers unbounded = new UnboundedIntegers();

  FlatModel(@Nullable String device, Log log) {
    matchings = new Matchings(device, log);
    model.getSolver().log().remove(System.out);
    // choco-parsers reads here how to post cumulative: as the global constraint.
    model.addHook("CUMULATIVE", "GLB");
  }

  void declare(
      Declaration type, String name, List<EAnnotation> annotations, @Nullable Expression value) {
    if (type instanceof DInt2 range && range.getLow() > range.getUpp()) {
      // Choco has no empty variable.
      model.falseConstraint().post();
      declare(new DInt2(EInt.make(0), EInt.make(0)), name, annotations, null);
      return;
    }
    // choco-parsers cannot give a set variable a value.
    boolean isSet = type.typeOf == Declaration.DType.SET;
    if (value == null && type.typeOf == Declaration.DType.INT) {
      names.register(name, unbounded.declare(model, name));
    } else if (value == null
        && type instanceof DArray array
        && array.getWhat().typeOf == Declaration.DType.INT) {
      IntVar[] entries = new IntVar[((DInt2) array.getIndex(0)).getUpp()];
      Arrays.setAll(entries, index -> unbounded.declare(model, name + "[" + (index + 1) + "]"));
      names.register(name, entries);
    } else {
      FVariable.make_variable(names, type, name, List.of(), isSet ? null : value, model);
    }
    Object declared = names.get(name);
    if (isSet && value != null) {
      model.allEqual((SetVar) declared, Call.set(model, value)).post();
    }
    if (value != null && type instanceof DArray array && declared instanceof IntVar[] entries) {
      Arrays.stream(entries).forEach(entry -> restrict(entry, array.getWhat()));
    }
    output.declare(type, name, annotations, declared);
  }

  /** choco-parsers ignores the domain of an array that lists its entries. */
  private void restrict(IntVar entry, Declaration domain) {
    if (domain instanceof DInt2 range) {
      model.member(entry, range.getLow(), range.getUpp()).post();
    } else if (domain instanceof DManyInt values) {
      model.member(entry, values.getValues()).post();
    }
  }

  void post(Call call) {
    if (!matchings.post(call)) {
      Builtins.post(call, names);
    }
  }

  void finish(ResolutionPolicy policy, Expression objective, List<EAnnotation> annotations) {
    matchings.postCosts();
    if (policy != ResolutionPolicy.SATISFACTION) {
      model.setObjective(
          policy == ResolutionPolicy.MAXIMIZE, Call.checked(objective).intVarValue(model));
    }
    searchAnnotations.addAll(annotations);
  }

  @Nullable IntVar objective() {
    return (IntVar) model.getObjective();
  }

  /**
   * After a whole search that found this best value, if any: returns why it is no proof, or null if
   * it is one.
   */
  @Nullable String doubt(@Nullable Integer best) {
    IntVar objective = objective();
    if (objective != null && best != null) {
      boolean maximises = model.getResolutionPolicy() == ResolutionPolicy.MAXIMIZE;
      unbounded.require(
          objective, maximises ? Interval.atLeast(best + 1L) : Interval.atMost(best - 1L));
    }
    return unbounded.doubt();
  }
}
