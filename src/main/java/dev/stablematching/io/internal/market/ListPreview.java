package dev.stablematching.io.internal.market;

import dev.stablematching.internal.market.Roster;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Shows the sizes of a market, and its first lists as they were understood. */
public final class ListPreview {
  private static final int PEOPLE = 5;
  private static final int CHOICES = 10;

  private final MarketAssembly market;
  private final List<String> lines = new ArrayList<>();

  private ListPreview(MarketAssembly market) {
    this.market = market;
  }

  public static List<String> of(MarketAssembly market) {
    ListPreview preview = new ListPreview(market);
    List<String> titles =
        market.outline.kind.hasTwoSides()
            ? List.of("left side", "right side", "supervisors")
            : market.rosters.size() == 1
                ? List.of("roommates")
                : List.of("first side", "second side", "third side");
    for (int group = 0; group < market.rosters.size(); group++) {
      preview.addGroup(group, titles.get(group));
      if (group == 0 && !market.couples.isEmpty()) {
        preview.addSection(
            "The couples: " + market.couples.choices.size(),
            market.couples.choices.size(),
            preview::couple);
      }
    }
    return preview.lines;
  }

  private void addGroup(int group, String title) {
    Roster roster = market.rosters.get(group);
    int size = group == 0 ? market.singles() : roster.names.size();
    long places = IntStream.of(market.places[group]).asLongStream().sum();
    boolean indifferent = market.outline.indifferentRight && group == market.rosters.size() - 1;
    // A %d would load the locale's data, on every run.
    addSection(
        "The %s%s: %s %s%s%s%s"
            .formatted(
                title,
                roster.label.isEmpty() || roster.label.equals(title)
                    ? ""
                    : " (" + roster.label + ")",
                size,
                size < roster.names.size() ? "single " : "",
                size == 1 ? "person" : "people",
                market.places[group].length == 0
                    ? ""
                    : " with " + places + (places == 1 ? " place" : " places"),
                indifferent ? ", indifferent" : ""),
        size,
        id -> person(group, id));
  }

  private void addSection(String heading, int size, IntFunction<String> line) {
    lines.add("");
    lines.add(heading);
    IntStream.range(0, Math.min(PEOPLE, size)).forEach(id -> lines.add("  " + line.apply(id)));
    if (size > PEOPLE) {
      lines.add("  and " + (size - PEOPLE) + " more");
    }
  }

  /** Returns a line as the text format has it. */
  private String person(int group, int id) {
    Roster roster = market.rosters.get(group);
    List<String> others = market.rosters.get((group + 1) % market.rosters.size()).names;
    String name = roster.names.get(id);
    if (market.places[group].length > 0) {
      String least = group == 1 && market.minimums[id] > 0 ? market.minimums[id] + " to " : "";
      name += " [" + least + market.places[group][id] + "]";
    }
    int[] list = roster.lists[id];
    return line(name, list.length, roster.ranks[id], at -> others.get(list[at]));
  }

  private String couple(int id) {
    int first = market.singles() + 2 * id;
    int[][] choices = market.couples.choices.get(id);
    List<String> places = market.rosters.get(1).names;
    return line(
        String.join(" + ", market.rosters.get(0).names.subList(first, first + 2)),
        choices.length,
        market.couples.ranks.get(id),
        at ->
            IntStream.of(choices[at])
                .mapToObj(place -> place < 0 ? "-" : places.get(place))
                .collect(Collectors.joining(" + ")));
  }

  private static String line(
      String name, int length, int @Nullable [] ranks, IntFunction<String> choice) {
    StringBuilder line = new StringBuilder(name).append(':');
    int shown = Math.min(CHOICES, length);
    for (int at = 0; at < shown; at++) {
      boolean tiedBefore = ranks != null && at > 0 && ranks[at - 1] == ranks[at];
      boolean tiedAfter = ranks != null && at + 1 < length && ranks[at + 1] == ranks[at];
      line.append(at > 0 ? ", " : " ").append(tiedAfter && !tiedBefore ? "(" : "");
      line.append(choice.apply(at));
      line.append(tiedBefore && !tiedAfter ? ")" : tiedAfter && at == shown - 1 ? ", ...)" : "");
    }
    return line + (shown < length ? " and " + (length - shown) + " more" : "");
  }
}
