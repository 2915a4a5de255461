package dev.stablematching.cli.internal.reports;

import dev.stablematching.Aim;
import dev.stablematching.MarketKind;
import dev.stablematching.Preferences;
import dev.stablematching.Side;
import dev.stablematching.cli.internal.Problem;
import dev.stablematching.cli.internal.Spelling;
import dev.stablematching.cli.internal.Terminal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How a matching went for the people in it. */
public final class Summary {
  /** How many left people got each choice, from 1. */
  final SortedMap<Integer, Integer> choices = new TreeMap<>();

  final List<String> unmatched = new ArrayList<>();
  final Map<String, Integer> freePlaces = new LinkedHashMap<>();
  private final Problem problem;
  private final int[] taken;

  Summary(Seating seating) {
    problem = seating.problem();
    taken = new int[problem.size(Side.RIGHT)];
    for (int left = 0; left < problem.size(Side.LEFT); left++) {
      int[] partners = seating.matching().partnersOf(left);
      if (partners.length == 0) {
        unmatched.add(problem.name(Side.LEFT, left));
      }
      for (int right : partners) {
        taken[right] += problem.people(left);
        choices.merge(seating.choice(left, right), problem.people(left), Integer::sum);
      }
    }
    choices.remove(0);
    for (int right = 0; problem.market().kind().hasTwoSides() && right < taken.length; right++) {
      int free = problem.market().capacity(Side.RIGHT, right) - taken[right];
      boolean isClosed = taken[right] < problem.market().admissions().minimum(right);
      if (free > 0 && !isClosed) {
        freePlaces.put(problem.name(Side.RIGHT, right), free);
      }
    }
  }

  long allFreePlaces() {
    return freePlaces.values().stream().mapToLong(Integer::longValue).sum();
  }

  /** Warns of what the user may not expect of a result. */
  public static void warn(Seating seating, Terminal terminal) {
    Problem problem = seating.problem();
    if (seating.matching().size() == 0) {
      terminal.warn(
          "nobody can be placed: "
              + whyNobody(problem)
              + ". inspect shows the lists as they were read");
    }
    int[] asking =
        IntStream.range(0, problem.size(Side.RIGHT))
            .filter(id -> problem.file().minimum(id) > problem.market().admissions().minimum(id))
            .toArray();
    if (asking.length > 0) {
      new Summary(seating).warnOfMinimums(asking, terminal);
    }
  }

  private void warnOfMinimums(int[] asking, Terminal terminal) {
    List<String> unmet =
        IntStream.of(asking)
            .filter(id -> taken[id] < problem.file().minimum(id))
            .mapToObj(
                id ->
                    "%s has %d of %d"
                        .formatted(
                            problem.name(Side.RIGHT, id), taken[id], problem.file().minimum(id)))
            .toList();
    if (!unmet.isEmpty()) {
      terminal.warn(
          "minimums are not met: "
              + String.join(", ", ShortList.of(unmet, "which the figures in --output json show"))
              + ". --minimums makes them rules"
              + (problem.is(MarketKind.TWO_SIDED) ? ", and --close closes such places" : ""));
    }
  }

  private static String whyNobody(Problem problem) {
    if (IntStream.range(0, problem.size(Side.RIGHT))
        .allMatch(id -> problem.market().capacity(Side.RIGHT, id) == 0)) {
      return "every capacity is 0";
    }
    if (!problem.is(MarketKind.TWO_SIDED)) {
      return "no people who have places all accept each other";
    }
    List<String> features = problem.market().admissions().features();
    if (!features.isEmpty() || !problem.market().held().isEmpty()) {
      return "no place can take those who list it"
          + (features.isEmpty() ? "" : ", given the " + String.join(" and ", features));
    }
    Preferences lists = problem.file().market().preferences();
    for (Side side : Side.values()) {
      int entries =
          IntStream.range(0, problem.size(side)).map(id -> lists.list(side, id).length).sum();
      if (entries == 0) {
        return "every list on %s is empty, and --unranked last:%s would make it accept anybody"
            .formatted(problem.describe(side), Spelling.of(side));
      }
      if (side == Side.RIGHT && entries == lists.unreturned(side)) {
        return "no two people list each other, and --unranked last would make the unlisted acceptable";
      }
    }
    return "all who list each other meet at places with a capacity of 0";
  }

  static String costs(Seating seating) {
    return seating.problem().market().kind().objectives().stream()
        .map(objective -> Spelling.of(objective) + " " + seating.matching().cost(objective))
        .collect(Collectors.joining(", ", "Costs: ", "."));
  }

  /** Returns a sentence for each aim, and what to do if not all are proved. */
  static List<String> verdicts(Seating seating, Outcome outcome) {
    Problem problem = seating.problem();
    List<String> sentences = new ArrayList<>();
    for (Aim aim : outcome.aims()) {
      String title =
          aim.equals(Aim.FEWEST_BLOCKING)
              ? "Fewest " + problem.blocker() + "s"
              : Stream.of(Side.values())
                  .filter(side -> aim.toString().equals(Spelling.of(side)))
                  .findAny()
                  .map(side -> "Best for " + problem.describe(side))
                  .orElse("Lowest " + aim + " cost");
      boolean proved = outcome.provedAims().contains(aim);
      sentences.add(
          aim.equals(Aim.LARGEST)
              ? "Largest: %d placed, and at most %d can be: %s optimal."
                  .formatted(
                      seating.matching().size(),
                      outcome.allocation().bound(),
                      proved ? "proved" : "not proved")
              : title + (proved ? ": proved optimal." : " found so far: not proved optimal."));
    }
    if (outcome.aims().isEmpty()) {
      sentences.add(
          "This is the first %s matching found: --best chooses among them."
              .formatted(outcome.allowsBlocking() ? "allowed" : problem.stable()));
    } else if (!outcome.isProved()) {
      sentences.add(
          problem.is(MarketKind.TWO_SIDED)
                  && !problem.ties().keeps()
                  && !problem.hasLimitsOrClosing()
              ? "More --work may find a better one."
              : "More --work, or another --seed, may find a better one.");
    }
    return sentences;
  }

  /** Returns the sentences under a table. */
  public static List<String> headlines(Seating seating, Outcome outcome) {
    List<String> lines = new ArrayList<>(verdicts(seating, outcome));
    lines.add(costs(seating));
    lines.addAll(seating.problem().notes());
    return lines;
  }
}
