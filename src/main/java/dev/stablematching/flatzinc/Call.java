package dev.stablematching.flatzinc;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.chocosolver.parser.flatzinc.ast.expression.EAnnotation;
import org.chocosolver.parser.flatzinc.ast.expression.EArray;
import org.chocosolver.parser.flatzinc.ast.expression.EBool;
import org.chocosolver.parser.flatzinc.ast.expression.EIdentifier;
import org.chocosolver.parser.flatzinc.ast.expression.Expression;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.SetVar;

/** A parsed constraint item, with its arguments by position from 0. */
record Call(Model model, String name, List<Expression> arguments, List<EAnnotation> annotations) {
  /**
   * Refuses undeclared names, and spells out named Boolean arrays, which choco-parsers miscasts.
   */
  static Expression checked(Expression expression) {
    if (expression instanceof EArray array) {
      array.what.forEach(Call::checked);
    } else if (expression instanceof EIdentifier identifier) {
      if (identifier.object == null) {
        throw new InputException(identifier.value + " is not declared");
      }
      if (identifier.object instanceof boolean[] values) {
        return new EArray(
            IntStream.range(0, values.length)
                .<Expression>mapToObj(index -> EBool.make(values[index]))
                .toList());
      }
    }
    return expression;
  }

  static SetVar set(Model model, Expression expression) {
    return expression instanceof EIdentifier named && named.object instanceof int[] values
        ? model.setVar(values)
        : expression.setVarValue(model);
  }

  SetVar set(int position) {
    return set(model, arguments.get(position));
  }

  int integer(int position) {
    return arguments.get(position).intValue();
  }

  int[] integers(int position) {
    return arguments.get(position).toIntArray();
  }

  IntVar variable(int position) {
    return arguments.get(position).intVarValue(model);
  }

  IntVar[] variables(int position) {
    return arguments.get(position).toIntVarArray(model);
  }

  boolean isEmpty(int position) {
    Expression array = arguments.get(position);
    return array instanceof EIdentifier named
        ? Array.getLength(named.object) == 0
        : ((EArray) array).what.isEmpty();
  }

  BoolVar bool(int position) {
    return arguments.get(position).boolVarValue(model);
  }

  /** Returns whether the last argument says if the constraint holds. */
  boolean isReified() {
    return name.endsWith("_reif");
  }

  /** Returns the name without {@code _reif}. */
  String plainName() {
    return name.replace("_reif", "");
  }

  BoolVar truth() {
    return isReified() ? bool(arguments.size() - 1) : model.boolVar(true);
  }

  boolean isAnnotated(String... names) {
    return annotations.stream().anyMatch(each -> Arrays.asList(names).contains(each.id.value));
  }
}
