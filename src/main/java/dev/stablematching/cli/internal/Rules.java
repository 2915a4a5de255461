package dev.stablematching.cli.internal;

import dev.stablematching.Aim;
import dev.stablematching.Pair;
import dev.stablematching.Rule;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the user has asked of a matching.
 *
 * @param typed each rule, with its flag and its argument
 * @param allowed the most groups that may block, if the user has said
 */
public record Rules(Map<Rule, Typed> typed, List<Pair> placements, @Nullable Integer allowed) {
  public static final Rules NONE = new Rules(Map.of(), List.of(), null);

  /** A rule as it was typed. */
  public record Typed(String flag, String text) {}

  public List<Rule> all() {
    return List.copyOf(typed.keySet());
  }

  public boolean allowBlocking(List<Aim> aims) {
    return allowed != null ? allowed > 0 : aims.contains(Aim.FEWEST_BLOCKING);
  }

  public int allowance() {
    return Objects.requireNonNullElse(allowed, 0);
  }
}
