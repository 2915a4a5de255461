package dev.stablematching.cli;

import dev.stablematching.Aim;
import dev.stablematching.MarketKind;
import dev.stablematching.Matching;
import dev.stablematching.Pair;
import dev.stablematching.Preferences;
import dev.stablematching.Side;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Why a stable matching does not pair two people, and whether another does. */
final class Explanation {
  private final Seating seating;
  private final Problem problem;
  private final Matching matching;
  private final Pair pair;
  private final String left;
  private final String right;

  Explanation(Seating seating, Pair pair) {
    this.seating = seating;
    this.pair = pair;
    problem = seating.problem;
    matching = seating.matching;
    left = problem.name(Side.LEFT, pair.left());
    right = problem.name(Side.RIGHT, pair.right());
  }

  /** Returns what keeps two people apart in every matching, looking at one side's list first. */
  static Optional<String> obstacle(Problem problem, Side asker, Pair pair) {
    String left = problem.name(Side.LEFT, pair.left());
    String right = problem.name(Side.RIGHT, pair.right());
    for (Side side :
        problem.is(MarketKind.THREE_SIDED) ? List.of(Side.LEFT) : List.of(asker, asker.other())) {
      if (problem.given.choice(side, pair.left(), pair.right()) == 0) {
        String refusal =
            side == Side.RIGHT
                ? supervisor(problem, pair).orElse(right) + " does not list " + left
                : problem.given.otherMember(pair.left()).isPresent()
                    ? "No choice of the couple's sends " + left + " to " + right
                    : left + " does not list " + right;
        return Optional.of(refusal + ", so no matching pairs them.");
      }
    }
    boolean leftHas = problem.market.capacity(Side.LEFT, pair.left()) > 0;
    return leftHas && problem.market.capacity(Side.RIGHT, pair.right()) > 0
        ? Optional.empty()
        : Optional.of(
            (leftHas ? right : left)
                + " has no places"
                + (problem.placed.at(pair.right()) > 0 ? " but those given by hand." : "."));
  }

  private static Optional<String> supervisor(Problem problem, Pair pair) {
    return problem.given.supervisorOf(pair.right()).stream()
        .mapToObj(id -> problem.given.groups().get(2).get(id))
        .findAny();
  }

  /** Returns the sentences for the one of the two who is on a side. */
  List<String> of(Side asker, Optimiser optimiser, Outcome outcome) throws IOException {
    if (IntStream.of(seating.partnersOf(pair.left()))
        .anyMatch(partner -> partner == pair.right())) {
      return List.of(
          "%s did get %s."
              .formatted(asker == Side.LEFT ? left : right, asker == Side.LEFT ? right : left));
    }
    Integer byHand = problem.placed.partners().get(pair.left());
    if (byHand != null) {
      return List.of(
          "%s was placed at %s by hand.".formatted(left, problem.name(Side.RIGHT, byHand)));
    }
    Optional<String> obstacle = obstacle(problem, asker, pair);
    if (obstacle.isPresent()) {
      return List.of(obstacle.get());
    }
    Optional<String> reason =
        asker == Side.LEFT
            ? leftHasBetter().or(this::rightHasBetter)
            : rightHasBetter().or(this::leftHasBetter);
    Optional<Preferences> lists =
        problem
            .strictLists()
            .filter(each -> outcome.rules().given().isEmpty() && !outcome.allowsBlocking());
    String alternative =
        lists.isPresent() ? byRotations(lists.get()) : bySearch(optimiser, outcome);
    List<String> sentences =
        new ArrayList<>(List.of(reason.orElseGet(this::otherReason), alternative));
    sentences.addAll(problem.notes());
    return sentences;
  }

  private Optional<String> leftHasBetter() {
    int[] held = matching.partnersOf(pair.left());
    if (held.length < problem.market.capacity(Side.LEFT, pair.left())) {
      return Optional.empty();
    }
    int last = held[held.length - 1];
    if (matching.choice(Side.LEFT, pair.left(), last)
        > problem.market.choice(Side.LEFT, pair.left(), pair.right())) {
      return Optional.empty();
    }
    String worst = problem.name(Side.RIGHT, last);
    String got = full(left, "their", held.length, worst);
    int choice = seating.choice(Side.LEFT, pair.left(), last);
    int wanted = problem.given.choice(Side.LEFT, pair.left(), pair.right());
    Optional<String> couple =
        problem.given.otherMember(pair.left()).isPresent()
            ? Optional.of("the couple")
            : Optional.empty();
    return Optional.of(
        choice == wanted
            ? "%s, which %s ranks equal to %s%s."
                .formatted(
                    got, left, right, problem.ties.keeps() ? "" : " and which won the tie-break")
            : better(got, choice, right, wanted, couple));
  }

  private Optional<String> rightHasBetter() {
    int[] held = matching.assignedTo(pair.right());
    if (held.length < problem.market.capacity(Side.RIGHT, pair.right())
        || problem.is(MarketKind.THREE_SIDED)) {
      return Optional.empty();
    }
    Function<Integer, Integer> rank = other -> matching.choice(Side.RIGHT, other, pair.right());
    int last = Arrays.stream(held).boxed().max(Comparator.comparing(rank)).orElseThrow();
    if (rank.apply(last) > problem.market.choice(Side.RIGHT, pair.left(), pair.right())) {
      return Optional.empty();
    }
    String got = full(right, "its", held.length, problem.name(Side.LEFT, last));
    int choice = seating.choice(Side.RIGHT, last, pair.right());
    int wanted = problem.given.choice(Side.RIGHT, pair.left(), pair.right());
    return Optional.of(
        choice == wanted
            ? "%s, who is tied with %s there%s."
                .formatted(got, left, problem.ties.keeps() ? "" : " and won the tie-break")
            : better(got, choice, left, wanted, supervisor(problem, pair)));
  }

  private static String full(String name, String whose, int places, String last) {
    return places == 1
        ? "%s got %s".formatted(name, last)
        : "%s filled %s %d places, the last with %s".formatted(name, whose, places, last);
  }

  /** The list may be of another {@code owner} than the one who got somebody. */
  private static String better(
      String got, int choice, String other, int wanted, Optional<String> owner) {
    return "%s, %s %s choice, and %sranks %s only %s."
        .formatted(
            got,
            owner.map(name -> name + "'s").orElse("their"),
            Spelling.ordinal(choice),
            owner.map(name -> name + " ").orElse(""),
            other,
            Spelling.ordinal(wanted));
  }

  /** Neither of the two has as good, so it is somebody else who refuses, or they block. */
  private String otherReason() {
    Pair reversed =
        problem.is(MarketKind.ROOMMATES)
            ? new Pair(/* left= */ pair.right(), /* right= */ pair.left())
            : pair;
    if (Blockers.of(seating).stream()
        .anyMatch(group -> group.pairs().contains(pair) || group.pairs().contains(reversed))) {
      return "They are in a blocking %s, which was allowed.".formatted(Blockers.word(problem));
    }
    OptionalInt member = problem.given.otherMember(pair.left());
    if (member.isPresent()) {
      return "Every better choice of the couple's that sends %s to %s needs a place for %s that they cannot get as well."
          .formatted(left, right, problem.name(Side.LEFT, member.getAsInt()));
    }
    return supervisor(problem, pair)
        .map(
            name ->
                "%s, who supervises %s, is full with students ranked at least as high as %s."
                    .formatted(name, right, left))
        .orElseGet(
            () ->
                "%s would rather have %s, but nobody would make a triple with them in which all three gain."
                    .formatted(left, right));
  }

  private String bySearch(Optimiser optimiser, Outcome outcome) throws IOException {
    List<Aim> aims = outcome.aims().stream().filter(aim -> aim.objective().isEmpty()).toList();
    Outcome forced = optimiser.run(aims, outcome.rules().forcing(pair));
    Matching other = forced.matching();
    String kind =
        (outcome.allowsBlocking() ? "nearly stable" : problem.stable())
            + " matching"
            + (outcome.rules().given().isEmpty() ? "" : " within the rules");
    if (other != null) {
      Seating found = new Seating(problem, other);
      String word = "blocking " + Blockers.word(problem);
      return "Another %s pairs them%s, and places %s: add --force %s."
          .formatted(
              kind,
              outcome.allowsBlocking()
                  ? ", with " + Spelling.count(Blockers.of(found).size(), word, word + "s")
                  : "",
              found.size() == seating.size()
                  ? "as many"
                  : found.size() + " where this one places " + seating.size(),
              forShell(left + ":" + right));
    }
    return forced.isImpossible()
        ? "No %s pairs them.".formatted(kind)
        : "No %s that pairs them was found, but more --work might find one.".formatted(kind);
  }

  private String byRotations(Preferences lists) {
    for (Side side : Side.values()) {
      if (lists.bestFor(side).partnerOf(pair.left()) == pair.right()) {
        return "The stable matching that is best for %s pairs them: solve --best %s."
            .formatted(problem.describe(side), Spelling.of(side));
      }
    }
    // Every other stable pair is made by a rotation.
    boolean stable =
        lists.rotations().stream()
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
