package dev.stablematching.internal.allocation;

import dev.stablematching.internal.English;
import dev.stablematching.internal.contracts.Condition;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** Puts the rules and the placements by hand into sentences. */
public record Stipulations(IntFunction<String> left, IntFunction<String> right) {
  public List<String> of(List<Condition> rules, Map<Integer, Integer> byHand) {
    List<String> sentences = new ArrayList<>();
    rules.forEach(rule -> sentences.add("Rule: " + say(rule) + "."));
    byHand.forEach(
        (person, place) ->
            sentences.add(
                "Placed by hand, and not counted in stability: %s at %s."
                    .formatted(left.apply(person), right.apply(place))));
    return sentences;
  }

  private String say(Condition rule) {
    int first = rule.first();
    int second = rule.second();
    return switch (rule.kind()) {
      case FORCE -> left.apply(first) + " must get " + right.apply(second);
      case FORBID -> left.apply(first) + " must not get " + right.apply(second);
      case TOGETHER -> left.apply(first) + " must stay with " + left.apply(second);
      case APART -> left.apply(first) + " must be kept apart from " + left.apply(second);
      case MINIMUM ->
          right.apply(first) + " must get at least " + English.count(second, "person", "people");
    };
  }
}
