package dev.stablematching.cli;

import dev.stablematching.Aim;
import dev.stablematching.Matching;
import dev.stablematching.Pair;
import dev.stablematching.Side;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Why a stable matching does not pair two people, and whether another does. */
final class Explanation {
  private final Problem problem;
  private final Matching matching;
  private final Pair pair;
  private final String left;
  private final String right;

  Explanation(Problem problem, Matching matching, Pair pair) {
    this.problem = problem;
    this.matching = matching;
    this.pair = pair;
    left = problem.name(Side.LEFT, pair.left());
    right = problem.name(Side.RIGHT, pair.right());
  }

  /** Returns what keeps two people apart in every matching, looking at one side's list first. */
  static Optional<String> obstacle(Problem problem, Side asker, Pair pair) {
    for (Side side : List.of(asker, asker.other())) {
      int id = side == Side.LEFT ? pair.left() : pair.right();
      int other = side == Side.LEFT ? pair.right() : pair.left();
      if (problem.position(side, id, other) < 0) {
        return Optional.of(
            "%s does not list %s, so no matching pairs them."
                .formatted(problem.name(side, id), problem.name(side.other(), other)));
      }
    }
    return problem.market.capacity(pair.right()) > 0
        ? Optional.empty()
        : Optional.of(problem.name(Side.RIGHT, pair.right()) + " has no places.");
  }

  /** Returns the sentences for the one of the two who is on a side. */
  List<String> of(Side asker, Optimiser optimiser, Rules rules) throws IOException {
    Optional<String> obstacle = obstacle(problem, asker, pair);
    if (obstacle.isPresent()) {
      return List.of(obstacle.get());
    }
    if (matching.partnerOf(pair.left()) == pair.right()) {
      return List.of(
          "%s did get %s."
              .formatted(asker == Side.LEFT ? left : right, asker == Side.LEFT ? right : left));
    }
    // As the matching is stable, at least one of the two has something as good.
    Optional<String> reason =
        asker == Side.LEFT
            ? leftHasBetter().or(this::rightHasBetter)
            : rightHasBetter().or(this::leftHasBetter);
    boolean hasRotations = !problem.preferences.hasTies() && rules.given().isEmpty();
    String alternative = hasRotations ? byRotations() : bySearch(optimiser, rules);
    List<String> sentences = new ArrayList<>(List.of(reason.orElseThrow(), alternative));
    sentences.addAll(problem.tieNote());
    return sentences;
  }

  private Optional<String> leftHasBetter() {
    int position = problem.position(Side.LEFT, pair.left(), pair.right());
    int partner = matching.partnerOf(pair.left());
    if (partner == Matching.UNMATCHED
        || isWorse(Side.LEFT, pair.left(), matching.rankOf(pair.left()), position)) {
      return Optional.empty();
    }
    String got = problem.name(Side.RIGHT, partner);
    int choice = problem.choice(matching, pair.left());
    int wanted = problem.market.rankAt(Side.LEFT, pair.left(), position) + 1;
    return Optional.of(
        choice == wanted
            ? "%s got %s, which %s ranks equal to %s%s."
                .formatted(
                    left,
                    got,
                    left,
                    right,
                    problem.ties.keeps() ? "" : " and which won the tie-break")
            : "%s got %s, their %s choice, and ranks %s only %s."
                .formatted(left, got, Spelling.ordinal(choice), right, Spelling.ordinal(wanted)));
  }

  private Optional<String> rightHasBetter() {
    int[] held = matching.assignedTo(pair.right());
    if (held.length < problem.market.capacity(pair.right())) {
      return Optional.empty();
    }
    int last =
        Arrays.stream(held)
            .boxed()
            .max(Comparator.comparing(matching::rankByPartner))
            .orElseThrow();
    int position = problem.position(Side.RIGHT, pair.right(), pair.left());
    if (isWorse(Side.RIGHT, pair.right(), matching.rankByPartner(last), position)) {
      return Optional.empty();
    }
    String rival = problem.name(Side.LEFT, last);
    String full =
        held.length == 1
            ? "%s got %s".formatted(right, rival)
            : "%s filled its %d places, the last with %s".formatted(right, held.length, rival);
    int choice = problem.partnersChoice(matching, last);
    int wanted = problem.market.rankAt(Side.RIGHT, pair.right(), position) + 1;
    return Optional.of(
        choice == wanted
            ? "%s, who is tied with %s there%s."
                .formatted(full, left, problem.ties.keeps() ? "" : " and won the tie-break")
            : "%s, their %s choice, and ranks %s only %s."
                .formatted(full, Spelling.ordinal(choice), left, Spelling.ordinal(wanted)));
  }

  private boolean isWorse(Side side, int id, int position, int otherPosition) {
    return problem.preferences.rankAt(side, id, position)
        > problem.preferences.rankAt(side, id, otherPosition);
  }

  private String bySearch(Optimiser optimiser, Rules rules) throws IOException {
    Outcome forced = optimiser.run(List.of(Aim.LARGEST), rules.forcing(pair));
    Matching other = forced.matching();
    String kind =
        problem.stable() + " matching" + (rules.given().isEmpty() ? "" : " within the rules");
    if (other != null) {
      return "Another %s pairs them, and places %d where this one places %d: add --force %s."
          .formatted(kind, other.size(), matching.size(), forShell(left + ":" + right));
    }
    return forced.isProved()
        ? "No %s pairs them.".formatted(kind)
        : "No %s that pairs them was found, but more --work might find one.".formatted(kind);
  }

  private String byRotations() {
    for (Side side : Side.values()) {
      if (problem.preferences.bestFor(side).partnerOf(pair.left()) == pair.right()) {
        return "The stable matching that is best for %s pairs them: solve --best %s."
            .formatted(problem.describe(side), Spelling.of(side));
      }
    }
    // Every other stable pair is made by a rotation.
    boolean stable =
        problem.preferences.rotations().stream()
            .flatMap(rotation -> rotation.moves().stream())
            .anyMatch(move -> move.left() == pair.left() && move.to() == pair.right());
    return stable
        ? "Another stable matching pairs them: solve --force %s."
            .formatted(forShell(left + ":" + right))
        : "No stable matching pairs them.";
  }

  private static String forShell(String word) {
    return word.matches("[\\w:.@/+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
