package dev.stablematching.cli;

import dev.stablematching.Aim;
import dev.stablematching.Allocator;
import dev.stablematching.Pair;
import dev.stablematching.Rule;
import dev.stablematching.Side;
import dev.stablematching.internal.Exit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The rules that a matching must keep.
 *
 * @param allowed the most groups that may block, if the user has said
 */
record Rules(List<Given> given, @Nullable Integer allowed) {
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

    boolean isKeptBy(List<Pair> pairs) {
      IntFunction<Set<Integer>> partners =
          left ->
              pairs.stream()
                  .filter(pair -> pair.left() == left)
                  .map(Pair::right)
                  .collect(Collectors.toSet());
      return switch (kind) {
        case FORCE -> pairs.contains(new Pair(first, second));
        case FORBID -> !pairs.contains(new Pair(first, second));
        case TOGETHER -> partners.apply(first).equals(partners.apply(second));
        case APART -> Collections.disjoint(partners.apply(first), partners.apply(second));
        case MINIMUM -> pairs.stream().filter(pair -> pair.right() == first).count() >= second;
      };
    }
  }

  List<Rule> all() {
    return given.stream().map(Given::rule).toList();
  }

  boolean has(Kind kind) {
    return given.stream().anyMatch(rule -> rule.kind == kind);
  }

  boolean allowsBlocking(List<Aim> aims) {
    return allowed != null ? allowed > 0 : aims.contains(Aim.FEWEST_BLOCKING);
  }

  int allowance() {
    return Objects.requireNonNullElse(allowed, 0);
  }

  Allocator allocator(Problem problem) {
    Allocator allocator = Allocator.of(problem.market, problem.stability()).withRules(all());
    return allowed == null ? allocator : allocator.withAllowedBlocking(allowed);
  }

  Rules forcing(Pair pair) {
    List<Given> more = new ArrayList<>(given);
    more.add(new Given(Kind.FORCE, pair.left(), pair.right(), ""));
    return new Rules(more, allowed);
  }

  /** Says that no stable matching keeps them, and why if that is plain. */
  int reportNoMatching(Problem problem, List<Aim> aims, Terminal terminal) {
    List<String> sentences = new ArrayList<>();
    String flags =
        given.stream()
            .map(rule -> rule.kind.flag())
            .distinct()
            .collect(Collectors.joining(" and "));
    String word = "blocking " + Blockers.word(problem);
    String wanted =
        !allowsBlocking(aims)
            ? problem.stable() + " matching"
            : allowed == null
                ? "matching at all"
                : "matching with at most " + Spelling.count(allowed, word, word + "s");
    sentences.add(
        given.isEmpty()
            ? "there is no " + wanted + "."
            : "no %s remains under %s.".formatted(wanted, flags));
    given.forEach(rule -> obstacle(rule, problem).ifPresent(sentences::add));
    boolean hopeless = sentences.size() > 1;
    if (!hopeless && has(Kind.FORBID)) {
      sentences.add("A forbidden pair can still block; to rule that out, take it off their lists.");
    }
    if (!problem.market.hasTies()) {
      sentences.addAll(problem.notes());
    } else if (problem.ties != TieOptions.Treatment.WEAK) {
      sentences.add("--ties weak asks for less.");
    }
    if (!hopeless && (allowed != null || !allowsBlocking(aims))) {
      sentences.add(
          "--allow-blocking N admits N %ss, and solve --best fewest-blocking finds the fewest."
              .formatted(word));
    }
    terminal.say(String.join(" ", sentences));
    return Exit.NEGATIVE;
  }

  private static Optional<String> obstacle(Given rule, Problem problem) {
    if (rule.kind == Kind.FORCE) {
      return Explanation.obstacle(problem, Side.LEFT, new Pair(rule.first, rule.second));
    }
    if (rule.kind != Kind.MINIMUM
        || rule.second <= problem.market.capacity(Side.RIGHT, rule.first)) {
      return Optional.empty();
    }
    String places =
        Spelling.count(problem.market.capacity(Side.RIGHT, rule.first), "place", "places");
    return Optional.of("%s has only %s.".formatted(problem.name(Side.RIGHT, rule.first), places));
  }
}
