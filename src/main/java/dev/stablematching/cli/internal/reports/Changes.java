package dev.stablematching.cli.internal.reports;

import dev.stablematching.Matching;
import dev.stablematching.Pair;
import dev.stablematching.Side;
import dev.stablematching.cli.internal.Problem;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Which places a matching closes, and who leaves a place that they held. */
public final class Changes {
  private Changes() {}

  /** Returns nothing unless places may close. */
  static Optional<List<String>> closed(Seating seating) {
    Problem problem = seating.problem();
    return Optional.of(seating.matching())
        .filter(
            any ->
                IntStream.range(0, problem.size(Side.RIGHT))
                    .anyMatch(id -> problem.market().admissions().minimum(id) > 0))
        .map(problem.market()::closed)
        .map(ids -> ids.stream().map(id -> problem.name(Side.RIGHT, id)).toList());
  }

  /** Returns the places that were held and are left; nothing unless any was held. */
  static Optional<List<Pair>> moved(Seating seating) {
    return Optional.of(seating.problem().market().held())
        .filter(held -> !held.isEmpty())
        .map(
            held ->
                held.stream()
                    .filter(pair -> seating.matching().partnerOf(pair.left()) != pair.right())
                    .toList());
  }

  /** Returns those of the two lists that apply, under their headings. */
  static Map<String, List<String>> lists(Seating seating) {
    Map<String, List<String>> lists = new LinkedHashMap<>();
    closed(seating).ifPresent(names -> lists.put("Closed", names));
    moved(seating)
        .ifPresent(
            held -> lists.put("Moved", held.stream().map(pair -> move(seating, pair)).toList()));
    return lists;
  }

  private static String move(Seating seating, Pair held) {
    Problem problem = seating.problem();
    int now = seating.matching().partnerOf(held.left());
    return "%s from %s to %s"
        .formatted(
            problem.name(Side.LEFT, held.left()),
            problem.name(Side.RIGHT, held.right()),
            now == Matching.UNMATCHED ? "nowhere" : problem.name(Side.RIGHT, now));
  }

  /** Returns a sentence for each list, with its first items. */
  public static List<String> sentences(Seating seating) {
    return lists(seating).entrySet().stream()
        .map(each -> each.getKey() + sentence(each.getValue()))
        .toList();
  }

  private static String sentence(List<String> items) {
    return items.isEmpty()
        ? ": none."
        : " (%d): %s.".formatted(items.size(), String.join(", ", ShortList.of(items)));
  }
}
