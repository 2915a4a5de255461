package dev.stablematching.internal.linear;

import dev.stablematching.internal.IntList;
import dev.stablematching.internal.clauses.Trail;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Linear constraints on variables between 0 and 1, which every solution on a trail satisfies. The
 * variables are the trail's, and any that follow them; the first is the constant 1.
 */
public final class Inequalities {
  /** For each variable, a literal that equals its positive one: its own, or an earlier one. */
  private final Map<Integer, Integer> equal = new HashMap<>();

  // A row's terms are those from its start to the next one's.
  final IntList start = new IntList();
  final IntList variable = new IntList();
  final IntList weight = new IntList();
  final BitSet isEquation = new BitSet();
  double[] least = new double[16];
  private final Set<IntBuffer> known = new HashSet<>();
  int variables = 1;

  public Inequalities() {
    start.add(0);
  }

  /** Lets one variable stand for two in the rows that follow. The trail must keep them equal. */
  public void identify(int first, int second) {
    int kept = Math.min(standIn(first), standIn(second));
    int dropped = Math.max(standIn(first), standIn(second));
    if (kept >> 1 != dropped >> 1) {
      equal.put(dropped >> 1, kept ^ (dropped & 1));
    }
  }

  int standIn(int literal) {
    Integer other = equal.get(literal >> 1);
    return other == null ? literal : standIn(other ^ (literal & 1));
  }

  public void atLeast(int bound, LinearSum sum) {
    add(sum.plus(-bound, Trail.TRUE), false);
  }

  public void isZero(LinearSum sum) {
    add(sum, true);
  }

  private void add(LinearSum sum, boolean equation) {
    int[] terms = terms(sum);
    if (terms.length > 0 && known.add(IntBuffer.wrap(terms))) {
      isEquation.set(size(), equation);
      append(terms, 0);
    }
  }

  /** Adds a row whose bound may change, and returns its number. */
  int append(int[] terms, double bound) {
    for (int index = 0; index < terms.length; index += 2) {
      variable.add(terms[index]);
      weight.add(terms[index + 1]);
      variables = Math.max(variables, terms[index] + 1);
    }
    least = size() < least.length ? least : Arrays.copyOf(least, 2 * size());
    least[size()] = bound;
    start.add(variable.size());
    return size() - 1;
  }

  /** Returns each variable of a sum once, ascending, with its weight after it. */
  int[] terms(LinearSum sum) {
    SortedMap<Integer, Integer> weights = new TreeMap<>();
    for (int index = 0; index < sum.literals.size(); index++) {
      int literal = standIn(sum.literals.get(index));
      int own = sum.weights.get(index);
      weights.merge(literal >> 1, (literal & 1) == 0 ? own : -own, Integer::sum);
      weights.merge(Trail.TRUE, (literal & 1) * own, Integer::sum);
    }
    IntList terms = new IntList();
    weights.forEach(
        (number, own) -> {
          if (own != 0) {
            terms.add(number);
            terms.add(own);
          }
        });
    return terms.drain();
  }

  int size() {
    return start.size() - 1;
  }
}
