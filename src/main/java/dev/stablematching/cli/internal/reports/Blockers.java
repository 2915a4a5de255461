package dev.stablematching.cli.internal.reports;

import dev.stablematching.Coalition;
import dev.stablematching.MarketKind;
import dev.stablematching.Pair;
import dev.stablematching.Side;
import dev.stablematching.cli.internal.Problem;
import dev.stablematching.internal.English;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How the groups who block a matching are written. */
public final class Blockers {
  private Blockers() {}

  /**
   * Returns two people, or three; or a couple, and then a hospital or null for each member; or
   * those who would open a place, and then that.
   */
  static List<@Nullable String> names(Problem problem, Coalition group) {
    Pair first = group.pairs().get(0);
    List<@Nullable String> names = new ArrayList<>();
    OptionalInt other = problem.market().otherMember(first.left());
    if (other.isPresent()) {
      int[] members = IntStream.of(first.left(), other.getAsInt()).sorted().toArray();
      IntStream.of(members).forEach(member -> names.add(problem.name(Side.LEFT, member)));
      for (int member : members) {
        Optional<Pair> own = group.pairs().stream().filter(pair -> pair.left() == member).findAny();
        names.add(own.map(pair -> problem.name(Side.RIGHT, pair.right())).orElse(null));
      }
    } else if (wouldOpen(problem, group)) {
      group.pairs().forEach(pair -> names.add(problem.name(Side.LEFT, pair.left())));
      names.add(problem.name(Side.RIGHT, first.right()));
    } else {
      names.add(problem.name(Side.LEFT, first.left()));
      group.pairs().stream()
          .limit(2)
          .forEach(pair -> names.add(problem.name(Side.RIGHT, pair.right())));
    }
    return names;
  }

  private static boolean wouldOpen(Problem problem, Coalition group) {
    return problem.is(MarketKind.TWO_SIDED) && group.pairs().size() > 1;
  }

  static String describe(Problem problem, Coalition group) {
    List<@Nullable String> names = names(problem, group);
    if (wouldOpen(problem, group)) {
      int last = names.size() - 1;
      return "%s (closed) with %s"
          .formatted(names.get(last), String.join(" + ", names.subList(0, last)));
    }
    if (names.size() < 4) {
      return (names.size() == 2 ? "%s and %s" : "%s with %s and %s").formatted(names.toArray());
    }
    return IntStream.of(0, 1)
        .mapToObj(
            at ->
                names.get(at)
                    + (names.get(at + 2) == null ? " unplaced" : " at " + names.get(at + 2)))
        .collect(Collectors.joining(" with "));
  }

  /** Says who block, and why. The {@code wish} is that of two people. */
  public static String fault(Problem problem, Coalition group, String wish) {
    if (wouldOpen(problem, group)) {
      return "Blocking group: %s, who would all rather be there and are enough to open it."
          .formatted(describe(problem, group));
    }
    List<@Nullable String> names = names(problem, group);
    return "%s: %s."
        .formatted(
            English.capital(problem.blocker()),
            switch (names.size()) {
              case 2 -> describe(problem, group) + " " + wish;
              case 3 -> "%s, %s and %s would all rather be together".formatted(names.toArray());
              default -> describe(problem, group) + ", which the couple prefers and can get";
            });
  }

  /** Returns a sentence for each group, where the search allowed any. */
  public static List<String> sentences(Seating seating) {
    Problem problem = seating.problem();
    return seating.blocking().orElse(List.of()).stream()
        .map(
            group ->
                "%s: %s.".formatted(English.capital(problem.blocker()), describe(problem, group)))
        .toList();
  }
}
