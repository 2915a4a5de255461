package dev.stablematching;

import dev.stablematching.internal.Arguments;
import dev.stablematching.internal.objective.Measure;
import dev.stablematching.internal.propagator.Additions;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/** Something to make a matching good by. Several are met in order, each among the best so far. */
public final class Aim {
  /** As many pairs as can be. On strict lists every stable matching has the same number. */
  public static final Aim LARGEST = new Aim("largest", null);

  /** As few blocking groups as can be. It makes a difference only where some are allowed. */
  public static final Aim FEWEST_BLOCKING = new Aim("fewest-blocking", null);

  private static final Map<Objective, Aim> LOWEST =
      Arrays.stream(Objective.values())
          .collect(
              Collectors.toMap(
                  each -> each, each -> new Aim(each.measure().word().replace('_', '-'), each)));

  private final String name;
  private final @Nullable Objective objective;

  private Aim(String name, @Nullable Objective objective) {
    this.name = name;
    this.objective = objective;
  }

  /** Returns the aim of the lowest cost, which is the same object at every call. */
  public static Aim lowest(Objective objective) {
    return Objects.requireNonNull(LOWEST.get(Arguments.given(objective, "objective")));
  }

  /** Returns the cost to lower, if that is the aim. */
  public Optional<Objective> objective() {
    return Optional.ofNullable(objective);
  }

  static AbstractStrategy<IntVar> search(Additions additions, Aim... aims) {
    List<Aim> wanted = Arrays.asList(Arguments.given(aims, "aims"));
    return additions.search(
        "search", wanted.isEmpty() || wanted.contains(LARGEST), measures(wanted));
  }

  static List<Measure> measures(List<Aim> aims) {
    return aims.stream()
        .flatMap(aim -> Arguments.given(aim, "an aim").objective().stream())
        .map(Objective::measure)
        .distinct()
        .toList();
  }

  /** Returns the name that the command line has for it, such as {@code min-regret}. */
  @Override
  public String toString() {
    return name;
  }
}
