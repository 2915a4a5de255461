package dev.stablematching.internal.propagator;

import static dev.stablematching.internal.clauses.Trail.FALSE;
import static dev.stablematching.internal.clauses.Trail.TRUE;
import static dev.stablematching.internal.clauses.Trail.not;

import dev.stablematching.internal.IntList;
import dev.stablematching.internal.pruning.Logic;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.Variable;

/**
 * A {@link Logic} of Choco's own clauses and sums, which explain themselves to its clause learning.
 *
 * <p>Choco cannot take a clause back, or reify it. So every clause applies only while one variable,
 * the <em>guard</em>, is true. Without the guard the encoding's own Booleans are false, so that
 * they multiply no solution.
 */
final class Encoding implements Logic {
  final Model model;

  /** A literal is twice an index here, and one more if negated. */
  private final List<BoolVar> booleans = new ArrayList<>();

  private final Map<List<Integer>, Integer> thresholds = new HashMap<>();
  private final BoolVar guard;

  Encoding(BoolVar guard) {
    model = guard.getModel();
    literal(model.boolVar(true));
    this.guard = guard;
  }

  /** Gives a new number to a Boolean that is no negation of another. */
  int literal(BoolVar variable) {
    booleans.add(variable);
    return 2 * (booleans.size() - 1);
  }

  BoolVar variable(int literal) {
    return booleans.get(literal >> 1);
  }

  /** Makes a Boolean, which the clauses must decide once the constraint's variables have values. */
  int newLiteral() {
    BoolVar made = model.boolVar();
    model.addClauses(new BoolVar[] {guard}, new BoolVar[] {made});
    return literal(made);
  }

  @Override
  public boolean holds(int literal) {
    return variable(literal).isInstantiatedTo(1 - (literal & 1));
  }

  @Override
  public void require(int... clause) {
    List<BoolVar> positive = new ArrayList<>();
    List<BoolVar> negative = new ArrayList<>(List.of(guard));
    for (int literal : clause) {
      if (holds(literal)) {
        return;
      }
      ((literal & 1) == 0 ? positive : negative).add(variable(literal));
    }
    model.addClauses(positive.toArray(BoolVar[]::new), negative.toArray(BoolVar[]::new));
  }

  @Override
  public int or(int... literals) {
    int[] open = IntStream.of(literals).filter(literal -> !holds(not(literal))).toArray();
    if (IntStream.of(open).anyMatch(this::holds)) {
      return TRUE;
    }
    if (open.length < 2) {
      return open.length == 0 ? FALSE : open[0];
    }
    int any = newLiteral();
    define(any, open);
    return any;
  }

  /** States that a literal holds exactly when one of some others does. */
  void define(int any, int... literals) {
    require(IntStream.concat(IntStream.of(not(any)), IntStream.of(literals)).toArray());
    for (int literal : literals) {
      require(not(literal), any);
    }
  }

  @Override
  public int atLeast(int count, int[] literals) {
    if (count > literals.length) {
      return FALSE;
    }
    if (count <= 1) {
      return count == 1 ? or(literals) : TRUE;
    }
    WeightedSum sum = new WeightedSum(this);
    IntStream.of(literals).forEach(literal -> sum.add(1, literal));
    return reaches(sum.total(), count);
  }

  @Override
  public int[] reach(int[] literals, int[] weights, int[] ends, int[] counts) {
    int[] reached = new int[counts.length];
    IntVar total = model.intVar(0);
    for (int each = 0, term = 0; each < counts.length; each++) {
      WeightedSum sum = new WeightedSum(this).add(1, total);
      for (; term < ends[each]; term++) {
        sum.add(weights[term], literals[term]);
      }
      total = sum.total();
      reached[each] = reaches(total, counts[each]);
    }
    return reached;
  }

  /** Returns the literal that a variable is at least a value. */
  int reaches(IntVar variable, int value) {
    if (value <= variable.getLB() || value > variable.getUB()) {
      return value <= variable.getLB() ? TRUE : FALSE;
    }
    return thresholds.computeIfAbsent(
        List.of(variable.getId(), value),
        unused -> {
          if (hasOwnLiterals(variable)) {
            return literal(model.isGeq(variable, value));
          }
          BoolVar reached = model.boolVar();
          model.reifyXgtC(variable, value - 1, reached);
          return literal(reached);
        });
  }

  /** Returns the literal that a variable has a value. */
  int is(IntVar variable, int value) {
    if (!variable.contains(value)) {
      return FALSE;
    }
    return hasOwnLiterals(variable) && variable.getLB() < value && value < variable.getUB()
        ? literal(model.isEq(variable, value))
        : and(reaches(variable, value), not(reaches(variable, value + 1)));
  }

  /** A bounded domain makes its literals as it needs them, and a view's can lose their sign. */
  private static boolean hasOwnLiterals(IntVar variable) {
    return variable.hasEnumeratedDomain() && (variable.getTypeAndKind() & Variable.VIEW) == 0;
  }

  /** States that a variable has one of some ascending values. */
  void restrict(IntVar variable, int[] values) {
    if (IntStream.of(values).filter(variable::contains).count() == variable.getDomainSize()) {
      return;
    }
    if (hasOwnLiterals(variable)) {
      model.member(variable, values).impliedBy(guard);
      return;
    }
    require(reaches(variable, values[0]));
    for (int index = 0; index < values.length; index++) {
      int next = index + 1 < values.length ? reaches(variable, values[index + 1]) : FALSE;
      require(not(reaches(variable, values[index] + 1)), next);
    }
  }

  /** Makes a variable for the value that goes with the one of some literals that holds. */
  IntVar choice(String name, int[] literals, int[] values) {
    NavigableMap<Integer, IntList> byValue = group(literals, values);
    if (byValue.isEmpty()) {
      // None can hold, so there is no solution, but a variable needs a value.
      byValue.put(0, new IntList());
    }
    IntVar choice = Variables.of(model, name, keys(byValue));
    byValue.forEach((value, causes) -> define(is(choice, value), causes.toArray()));
    return choice;
  }

  /**
   * States that a variable is the greatest value that goes with a literal that holds, or a floor.
   */
  void maximum(IntVar variable, int floor, int[] literals, int[] values) {
    NavigableMap<Integer, IntList> byValue = group(literals, values).tailMap(floor, true);
    byValue.computeIfAbsent(floor, unused -> new IntList()).add(TRUE);
    restrict(variable, keys(byValue));
    int greater = FALSE;
    for (int value : byValue.descendingKeySet()) {
      IntList causes = byValue.floorEntry(value).getValue();
      causes.add(greater);
      greater = reaches(variable, value);
      define(greater, causes.toArray());
    }
  }

  private NavigableMap<Integer, IntList> group(int[] literals, int[] values) {
    NavigableMap<Integer, IntList> byValue = new TreeMap<>();
    for (int index = 0; index < literals.length; index++) {
      if (!holds(not(literals[index]))) {
        byValue.computeIfAbsent(values[index], unused -> new IntList()).add(literals[index]);
      }
    }
    return byValue;
  }

  private static int[] keys(Map<Integer, IntList> byValue) {
    return byValue.keySet().stream().mapToInt(Integer::intValue).toArray();
  }
}
