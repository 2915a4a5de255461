package dev.stablematching.flatzinc;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/**
 * Bounds that hold in every solution over all the integers. Choco's propagation cannot give them:
 * it would pass the arbitrary range of one variable on to the next, as if that were a fact.
 */
final class Inference {
  /** Rules such as {@code x < y, y < x} would push a bound along for ever. */
  private static final int MOST_STEPS_OF_A_VARIABLE = 100;

  private final Map<IntVar, Interval> known = new HashMap<>();
  private final Map<IntVar, List<BoundsRule>> rulesOf = new HashMap<>();
  private final List<BoundsRule> rules = new ArrayList<>();

  /** Takes a variable to have no bounds, whatever its domain in Choco is. */
  void addUnbounded(IntVar variable) {
    known.put(variable, Interval.ALL);
  }

  void add(BoundsRule rule) {
    rules.add(rule);
    for (IntVar variable : rule.scope) {
      known.putIfAbsent(variable, Interval.of(variable));
      rulesOf.computeIfAbsent(variable, absent -> new ArrayList<>()).add(rule);
    }
  }

  Interval bounds(IntVar variable) {
    return known.getOrDefault(variable, Interval.ALL);
  }

  /** Applies all the rules, and returns false if they leave no solution. */
  boolean deduce() {
    return keep(consequences(new HashMap<>(), rules));
  }

  /** Adds a fact, and returns false if it leaves no solution. */
  boolean assume(IntVar variable, Interval range) {
    return keep(consequences(variable, range));
  }

  /** Returns whether no solution has the variable in a range. */
  boolean refutes(IntVar variable, Interval range) {
    return consequences(variable, range) == null;
  }

  private boolean keep(@Nullable Map<IntVar, Interval> found) {
    if (found != null) {
      known.putAll(found);
    }
    return found != null;
  }

  private @Nullable Map<IntVar, Interval> consequences(IntVar variable, Interval range) {
    Interval left = bounds(variable).intersect(range);
    return left.isEmpty()
        ? null
        : consequences(
            new HashMap<>(Map.of(variable, left)), rulesOf.getOrDefault(variable, List.of()));
  }

  /** Returns the bounds that are tighter than the known ones, or null after a contradiction. */
  private @Nullable Map<IntVar, Interval> consequences(
      Map<IntVar, Interval> found, Collection<BoundsRule> first) {
    Map<IntVar, Integer> steps = new HashMap<>();
    Set<BoundsRule> waiting = new LinkedHashSet<>(first);
    while (!waiting.isEmpty()) {
      BoundsRule rule = waiting.iterator().next();
      waiting.remove(rule);
      Interval[] narrowed =
          rule.scope.stream()
              .map(variable -> found.getOrDefault(variable, bounds(variable)))
              .toArray(Interval[]::new);
      rule.narrowing.accept(narrowed);
      for (int index = 0; index < narrowed.length; index++) {
        IntVar variable = rule.scope.get(index);
        Interval before = found.getOrDefault(variable, bounds(variable));
        Interval after = before.intersect(narrowed[index]);
        if (after.isEmpty()) {
          return null;
        }
        if (!after.equals(before)
            && (after.infiniteEnds() < before.infiniteEnds()
                || steps.merge(variable, 1, Integer::sum) <= MOST_STEPS_OF_A_VARIABLE)) {
          found.put(variable, after);
          waiting.addAll(rulesOf.getOrDefault(variable, List.of()));
        }
      }
    }
    return found;
  }
}
