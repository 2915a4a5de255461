package dev.stablematching;

import dev.stablematching.internal.Arguments;
import dev.stablematching.internal.English;
import dev.stablematching.internal.Lazy;
import dev.stablematching.internal.admissions.Provided;
import dev.stablematching.internal.kinds.ByHand;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Why a matching that an {@link Allocator} gave does not pair two people, in sentences whose
 * wording may change. Immutable.
 */
public final class Explanation {
  /** With the real ties, which the sentences speak of. */
  private final ContractMarket given;

  /** As it was solved, which is what decides. */
  private final ContractMarket solved;

  private final ByHand placed;
  private final Matching whole;

  // The matching without those placed by hand, as each of the two markets ranks it.
  private final Matching real;
  private final Matching matching;

  /** The worst partner of each right person who is full, or -1. */
  private final int[] lastAdmitted;

  private final Lazy<Map<Pair, Coalition>> blocking;
  private final Provided.@Nullable Refusals refusals;

  Explanation(
      ContractMarket given,
      ContractMarket solved,
      Stability stability,
      ByHand placed,
      Matching whole) {
    this.given = given;
    this.solved = solved;
    this.placed = placed;
    this.whole = whole;
    List<Pair> pairs =
        whole.pairs().stream().filter(pair -> !placed.partners.containsKey(pair.left())).toList();
    matching = solved.matching(pairs);
    real = given.matching(pairs);
    blocking = new Lazy<>(() -> findBlocking(stability));
    refusals =
        solved.blueprint instanceof Provided provided
            ? provided.refusals(solved.positions(pairs), given.blueprint)
            : null;
    lastAdmitted = new int[given.size(Side.RIGHT)];
    int[] load = new int[lastAdmitted.length];
    for (Pair pair : pairs) {
      int right = pair.right();
      if (load[right]++ == 0
          || matching.choice(Side.RIGHT, pair.left(), right)
              > matching.choice(Side.RIGHT, lastAdmitted[right], right)) {
        lastAdmitted[right] = pair.left();
      }
    }
    Arrays.setAll(
        lastAdmitted,
        right ->
            load[right] < Math.max(1, solved.capacity(Side.RIGHT, right))
                ? -1
                : lastAdmitted[right]);
  }

  /** Returns whether they are no pair here, but might be in another matching. */
  public boolean couldDiffer(Pair pair) {
    return certainty(Side.LEFT, pair).isEmpty();
  }

  /** Returns the places that a left person lists and strictly prefers to what they got. */
  public int[] missed(int left) {
    return given.missed(whole, left);
  }

  /**
   * Returns why one of two people did not get the other, or that they did.
   *
   * @param asker the side of the one who asks, whose own list is looked at first
   */
  public String reason(Side asker, Pair pair) {
    return certainty(Arguments.given(asker, "asker"), pair)
        .or(() -> underProvisions(pair))
        .or(() -> hasBetter(asker, pair))
        .or(() -> hasBetter(asker.other(), pair))
        .or(() -> allowedBlock(pair))
        .orElseGet(() -> otherReason(pair));
  }

  /** With reserves and the like, the last whom a place took does not tell whom it refuses. */
  private Optional<String> underProvisions(Pair pair) {
    if (refusals == null) {
      return Optional.empty();
    }
    String left = name(given, Side.LEFT, pair);
    String right = name(given, Side.RIGHT, pair);
    return hasBetter(Side.LEFT, pair)
        .or(() -> allowedBlock(pair))
        .or(() -> Optional.of(refusals.of(pair.left(), pair.right(), left, right)));
  }

  private Optional<String> allowedBlock(Pair pair) {
    Pair reversed =
        given.kind() == MarketKind.ROOMMATES
            ? new Pair(/* left= */ pair.right(), /* right= */ pair.left())
            : pair;
    Coalition group = blocking.get().getOrDefault(pair, blocking.get().get(reversed));
    if (group == null) {
      return Optional.empty();
    }
    boolean isClosed = given.kind() == MarketKind.TWO_SIDED && group.pairs().size() > 1;
    return Optional.of(
        "They are in a blocking %s, which was allowed."
            .formatted(
                given.kind() == MarketKind.THREE_SIDED ? "triple" : isClosed ? "group" : "pair"));
  }

  private Map<Pair, Coalition> findBlocking(Stability stability) {
    Map<Pair, Coalition> groups = new HashMap<>();
    solved
        .blocking(matching, stability)
        .forEach(group -> group.pairs().forEach(pair -> groups.put(pair, group)));
    return groups;
  }

  private Optional<String> certainty(Side asker, Pair pair) {
    given.person(Side.LEFT, Arguments.given(pair, "pair").left());
    given.person(Side.RIGHT, pair.right());
    Integer byHand = placed.partners.get(pair.left());
    if (Objects.equals(byHand, pair.right())
        || matching.choice(Side.LEFT, pair.left(), pair.right()) > 0) {
      return Optional.of(
          "%s did get %s.".formatted(name(given, asker, pair), name(given, asker.other(), pair)));
    }
    return byHand == null
        ? obstacle(given, placed, asker, pair)
        : Optional.of(
            "%s was placed at %s by hand."
                .formatted(name(given, Side.LEFT, pair), given.names(Side.RIGHT).get(byHand)));
  }

  /** Returns what keeps two people apart in every matching, looking at one side's list first. */
  static Optional<String> obstacle(ContractMarket market, ByHand placed, Side asker, Pair pair) {
    String left = name(market, Side.LEFT, pair);
    String right = name(market, Side.RIGHT, pair);
    for (Side side :
        market.kind() == MarketKind.THREE_SIDED
            ? List.of(Side.LEFT)
            : List.of(asker, asker.other())) {
      if (market.choice(side, pair.left(), pair.right()) == 0) {
        String refusal =
            side == Side.RIGHT
                ? supervisor(market, pair).orElse(right) + " does not list " + left
                : market.otherMember(pair.left()).isPresent()
                    ? "No choice of the couple's sends " + left + " to " + right
                    : left + " does not list " + right;
        return Optional.of(refusal + ", so no matching pairs them.");
      }
    }
    boolean leftHas = market.capacity(Side.LEFT, pair.left()) > 0;
    return leftHas && market.capacity(Side.RIGHT, pair.right()) > placed.at(pair.right())
        ? (market.blueprint instanceof Provided provided
                ? provided.obstacle(pair.left(), pair.right(), left)
                : Optional.<String>empty())
            .map(what -> "%s %s, so no matching pairs them.".formatted(right, what))
        : Optional.of(
            (leftHas ? right : left)
                + " has no places"
                + (placed.at(pair.right()) > 0 ? " but those given by hand." : "."));
  }

  private static String name(ContractMarket market, Side side, Pair pair) {
    return market.names(side).get(side == Side.LEFT ? pair.left() : pair.right());
  }

  private static Optional<String> supervisor(ContractMarket market, Pair pair) {
    return market.supervisorOf(pair.right()).stream()
        .mapToObj(id -> market.groups().get(2).get(id))
        .findAny();
  }

  /** Returns the worst pair that one of two people has, if that one is full. */
  private Optional<Pair> last(Side side, Pair pair) {
    if (side == Side.RIGHT) {
      return Optional.of(new Pair(lastAdmitted[pair.right()], pair.right()))
          .filter(last -> last.left() >= 0 && given.kind() != MarketKind.THREE_SIDED);
    }
    int[] held = matching.partnersOf(pair.left());
    return held.length < solved.capacity(side, pair.left())
        ? Optional.empty()
        : Optional.of(new Pair(pair.left(), held[held.length - 1]));
  }

  private Optional<String> hasBetter(Side side, Pair pair) {
    return last(side, pair)
        .filter(
            last ->
                matching.choice(side, last.left(), last.right())
                    <= solved.choice(side, pair.left(), pair.right()))
        .map(last -> compare(side, pair, last));
  }

  private String compare(Side side, Pair pair, Pair last) {
    boolean isLeft = side == Side.LEFT;
    String chooser = name(given, side, pair);
    String wanted = name(given, side.other(), pair);
    int places = solved.capacity(side, isLeft ? pair.left() : pair.right());
    String got =
        (places == 1
                ? chooser + " got "
                : chooser
                    + " filled "
                    + (isLeft ? "their " : "its ")
                    + places
                    + " places, the last with ")
            + name(given, side.other(), last);
    int own = real.choice(side, last.left(), last.right());
    int missed = given.choice(side, pair.left(), pair.right());
    if (own == missed) {
      boolean wereBroken = !solved.hasTies();
      return isLeft
          ? "%s, which %s ranks equal to %s%s."
              .formatted(got, chooser, wanted, wereBroken ? " and which won the tie-break" : "")
          : "%s, who is tied with %s there%s."
              .formatted(got, wanted, wereBroken ? " and won the tie-break" : "");
    }
    // The list may be that of a couple or a supervisor.
    Optional<String> owner =
        isLeft
            ? Optional.of("the couple").filter(unused -> given.otherMember(pair.left()).isPresent())
            : supervisor(given, pair);
    // A page has this sentence by the hundred thousand, and a format is slow.
    String ranked =
        owner.map(name -> name + "'s ").orElse("their ") + English.ordinal(own) + " choice";
    String ranks = owner.map(name -> name + " ranks ").orElse("ranks ") + wanted;
    return got + ", " + ranked + ", and " + ranks + " only " + English.ordinal(missed) + ".";
  }

  /** Neither of the two has as good, so it is somebody else who refuses. */
  private String otherReason(Pair pair) {
    String left = name(given, Side.LEFT, pair);
    String right = name(given, Side.RIGHT, pair);
    OptionalInt member = given.otherMember(pair.left());
    if (member.isPresent()) {
      return "Every better choice of the couple's that sends %s to %s needs a place for %s that they cannot get as well."
          .formatted(left, right, given.names(Side.LEFT).get(member.getAsInt()));
    }
    return supervisor(given, pair)
        .map(
            name ->
                "%s, who supervises %s, is full with students ranked at least as high as %s."
                    .formatted(name, right, left))
        .orElseGet(
            () ->
                "%s would rather have %s, but nobody would make a triple with them in which all three gain."
                    .formatted(left, right));
  }
}
