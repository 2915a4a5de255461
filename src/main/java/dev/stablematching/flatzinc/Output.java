package dev.stablematching.flatzinc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.chocosolver.parser.flatzinc.ast.declaration.DArray;
import org.chocosolver.parser.flatzinc.ast.declaration.Declaration;
import org.chocosolver.parser.flatzinc.ast.expression.EAnnotation;
import org.chocosolver.parser.flatzinc.ast.expression.EArray;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.SetVar;
import org.chocosolver.solver.variables.Variable;

/** The output variables, and the text of a solution. */
final class Output {
  private record Line(String opening, List<Variable> variables, boolean isBool, String closing) {}

  private final List<Line> lines = new ArrayList<>();

  void declare(Declaration type, String name, List<EAnnotation> annotations, Object declared) {
    Declaration element = type instanceof DArray array ? array.getWhat() : type;
    boolean isBool = element.typeOf == Declaration.DType.BOOL;
    for (EAnnotation annotation : annotations) {
      if (annotation.id.value.equals("output_var")) {
        lines.add(new Line(name + " = ", List.of((Variable) declared), isBool, ";\n"));
      } else if (annotation.id.value.equals("output_array")) {
        List<String> ranges =
            ((EArray) annotation.exps.get(0))
                .what.stream().map(range -> range.toString().replace("{}", "1..0")).toList();
        String opening =
            name + " = array" + ranges.size() + "d(" + String.join(", ", ranges) + ", [";
        lines.add(new Line(opening, List.of((Variable[]) declared), isBool, "]);\n"));
      }
    }
  }

  List<Variable> variables() {
    return lines.stream().flatMap(line -> line.variables.stream()).toList();
  }

  /** Returns the solution that the solver stands at, with its separator. */
  String solution() {
    StringBuilder text = new StringBuilder();
    for (Line line : lines) {
      text.append(line.opening);
      String separator = "";
      for (Variable variable : line.variables) {
        text.append(separator);
        separator = ", ";
        if (variable instanceof SetVar set) {
          text.append(
              Arrays.stream(set.getValue().toArray())
                  .sorted()
                  .mapToObj(Integer::toString)
                  .collect(Collectors.joining(", ", "{", "}")));
        } else if (line.isBool) {
          text.append(((IntVar) variable).getValue() == 1);
        } else {
          text.append(((IntVar) variable).getValue());
        }
      }
      text.append(line.closing);
    }
    return text.append("----------\n").toString();
  }
}
