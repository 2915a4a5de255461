package dev.stablematching.cli;

import dev.stablematching.Matching;
import dev.stablematching.Pair;
import dev.stablematching.Rule;
import dev.stablematching.Side;
import dev.stablematching.internal.Exit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The rules that a matching must keep. */
record Rules(List<Given> given) {
  enum Kind {
    FORCE,
    FORBID,
    TOGETHER,
    APART,
    MINIMUM;

    String flag() {
      return "--" + Spelling.of(this);
    }
  }

  /** One rule, by ids and as it was typed. */
  record Given(Kind kind, int first, int second, String text) {
    Rule rule() {
      return switch (kind) {
        case FORCE -> Rule.force(first, second);
        case FORBID -> Rule.forbid(first, second);
        case TOGETHER -> Rule.together(first, second);
        case APART -> Rule.apart(first, second);
        case MINIMUM -> Rule.minimum(first, second);
      };
    }

    boolean isKeptBy(int[] partners) {
      return switch (kind) {
        case FORCE -> partners[first] == second;
        case FORBID -> partners[first] != second;
        case TOGETHER -> partners[first] == partners[second];
        case APART -> partners[first] == Matching.UNMATCHED || partners[first] != partners[second];
        case MINIMUM -> Arrays.stream(partners).filter(each -> each == first).count() >= second;
      };
    }
  }

  List<Rule> all() {
    return given.stream().map(Given::rule).toList();
  }

  boolean has(Kind kind) {
    return given.stream().anyMatch(rule -> rule.kind == kind);
  }

  Rules forcing(Pair pair) {
    List<Given> more = new ArrayList<>(given);
    more.add(new Given(Kind.FORCE, pair.left(), pair.right(), ""));
    return new Rules(more);
  }

  /** Says that no stable matching keeps them, and why if that is plain. */
  int reportNoMatching(Problem problem, Terminal terminal) {
    List<String> sentences = new ArrayList<>();
    String flags =
        given.stream()
            .map(rule -> rule.kind.flag())
            .distinct()
            .collect(Collectors.joining(" and "));
    sentences.add(
        given.isEmpty()
            ? "there is no %s matching.".formatted(problem.stable())
            : "no %s matching remains under %s.".formatted(problem.stable(), flags));
    given.forEach(rule -> obstacle(rule, problem).ifPresent(sentences::add));
    if (sentences.size() == 1 && has(Kind.FORBID)) {
      sentences.add("A forbidden pair can still block; to rule that out, take it off their lists.");
    }
    if (!problem.preferences.hasTies()) {
      sentences.addAll(problem.tieNote());
    } else if (problem.ties != TieOptions.Treatment.WEAK) {
      sentences.add("--ties weak asks for less, and without rules always finds one.");
    }
    terminal.say(String.join(" ", sentences));
    return Exit.NEGATIVE;
  }

  private static Optional<String> obstacle(Given rule, Problem problem) {
    if (rule.kind == Kind.FORCE) {
      return Explanation.obstacle(problem, Side.LEFT, new Pair(rule.first, rule.second));
    }
    if (rule.kind != Kind.MINIMUM || rule.second <= problem.market.capacity(rule.first)) {
      return Optional.empty();
    }
    String places = Spelling.count(problem.market.capacity(rule.first), "place", "places");
    return Optional.of("%s has only %s.".formatted(problem.name(Side.RIGHT, rule.first), places));
  }
}
