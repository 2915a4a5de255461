package dev.stablematching.cli;

import dev.stablematching.Aim;
import dev.stablematching.Matching;
import dev.stablematching.Objective;
import dev.stablematching.Side;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** How a matching went for the people in it. */
final class Summary {
  /** How many left people got each choice, from 1. */
  final SortedMap<Integer, Integer> choices = new TreeMap<>();

  final List<String> unmatched = new ArrayList<>();
  final Map<String, Integer> freePlaces = new LinkedHashMap<>();

  Summary(Problem problem, Matching matching) {
    int[] taken = new int[problem.size(Side.RIGHT)];
    for (int left = 0; left < problem.size(Side.LEFT); left++) {
      if (matching.partnerOf(left) == Matching.UNMATCHED) {
        unmatched.add(problem.name(Side.LEFT, left));
      } else {
        taken[matching.partnerOf(left)]++;
        choices.merge(problem.choice(matching, left), 1, Integer::sum);
      }
    }
    for (int right = 0; right < taken.length; right++) {
      if (taken[right] < problem.market.capacity(right)) {
        freePlaces.put(
            problem.name(Side.RIGHT, right), problem.market.capacity(right) - taken[right]);
      }
    }
  }

  static String costs(Matching matching) {
    return Arrays.stream(Objective.values())
        .map(objective -> Spelling.of(objective) + " " + matching.cost(objective))
        .collect(Collectors.joining(", ", "Costs: ", "."));
  }

  /** Returns a sentence for each aim, and what to do if not all are proved. */
  static List<String> verdicts(Problem problem, Matching matching, Outcome outcome) {
    List<String> sentences = new ArrayList<>();
    for (Aim aim : outcome.aims()) {
      boolean proved = sentences.size() < outcome.proved();
      String title =
          Optimiser.side(aim)
              .map(side -> "Best for " + problem.describe(side))
              .orElse("Lowest " + aim + " cost");
      if (aim.equals(Aim.LARGEST)) {
        sentences.add(
            "Largest: %d placed, and at most %d can be: %s optimal."
                .formatted(
                    matching.size(),
                    outcome.bound(),
                    matching.size() == outcome.bound() ? "proved" : "not proved"));
      } else {
        sentences.add(
            title + (proved ? ": proved optimal." : " found so far: not proved optimal."));
      }
    }
    if (!outcome.isProved() && problem.preferences.hasTies()) {
      sentences.add("More --work, or another --seed, may find a better one.");
    }
    return sentences;
  }
}
