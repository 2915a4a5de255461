package dev.stablematching.flatzinc;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.chocosolver.parser.flatzinc.ast.Datas;
import org.chocosolver.parser.flatzinc.ast.expression.EArray;
import org.chocosolver.parser.flatzinc.ast.expression.EIdArray;
import org.chocosolver.parser.flatzinc.ast.expression.EIdentifier;
import org.chocosolver.parser.flatzinc.ast.expression.Expression;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.SetVar;
import org.chocosolver.solver.variables.Variable;

/**
 * Replaces each repeat of a variable in a constraint by an equal copy. Choco does not wake a
 * propagator for its own changes, so few of them are right with one variable in two roles.
 */
final class Repeats {
  private final Model model;
  private final Datas names;
  private final Set<Variable> seen = new HashSet<>();

  private Repeats(Model model, Datas names) {
    this.model = model;
    this.names = names;
  }

  static Call removed(Call call, Datas names) {
    Repeats repeats = new Repeats(call.model(), names);
    return new Call(
        call.model(),
        call.name(),
        call.arguments().stream().map(repeats::replaced).toList(),
        call.annotations());
  }

  private Expression replaced(Expression expression) {
    if (expression instanceof EArray array) {
      return new EArray(array.what.stream().map(this::replaced).toList());
    }
    Object value = expression instanceof EIdentifier named ? named.object : null;
    if (expression instanceof EIdArray entry && names.get(entry.name) instanceof Variable[] array) {
      value = array[entry.index - 1];
    }
    if (value instanceof Variable[] array) {
      Variable[] distinct = array.clone();
      Arrays.setAll(distinct, index -> distinct(array[index]));
      return identifier(distinct);
    }
    return value instanceof Variable variable ? identifier(distinct(variable)) : expression;
  }

  /** An identifier keeps what its name meant when it was made, and no file can spell this name. */
  private Expression identifier(Object value) {
    names.register("(argument)", value);
    return new EIdentifier(names, "(argument)");
  }

  private Variable distinct(Variable variable) {
    if (variable.isInstantiated() || seen.add(variable)) {
      return variable;
    }
    if (variable instanceof SetVar set) {
      SetVar copy = model.setVar(set.getLB().toArray(), set.getUB().toArray());
      model.allEqual(set, copy).post();
      return copy;
    }
    IntVar integer = (IntVar) variable;
    IntVar copy = integer instanceof BoolVar ? model.boolVar() : model.intVar(integer);
    model.arithm(integer, "=", copy).post();
    return copy;
  }
}
