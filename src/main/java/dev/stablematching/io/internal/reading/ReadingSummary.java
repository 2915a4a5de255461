package dev.stablematching.io.internal.reading;

import dev.stablematching.internal.market.Names;
import dev.stablematching.io.internal.evidence.columns.ListHeader;
import dev.stablematching.io.internal.evidence.columns.SheetReading;
import dev.stablematching.io.internal.evidence.columns.SheetReading.Shape;
import dev.stablematching.io.internal.source.Sheet;
import dev.stablematching.io.internal.vocabulary.Role;
import dev.stablematching.io.internal.vocabulary.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Puts a reading into words. */
public final class ReadingSummary {
  /** A run of choices or ranks is shown by this many of its columns, and its last. */
  private static final int SHOWN = 8;

  private ReadingSummary() {}

  /** Returns a line for each sheet, and under it one for each column and skipped row. */
  public static List<String> of(MarketReading market) {
    List<String> lines = new ArrayList<>();
    for (SheetReading reading : market.given()) {
      Sheet sheet = reading.sheet;
      String part = sheet.label.equals(sheet.original.label) ? "" : " (" + sheet.label + ")";
      lines.add(
          "%s%s: a %s for each %s%s"
              .formatted(
                  sheet.origin.source(),
                  part,
                  sheet.isTurned() ? "column" : "row",
                  reading.shape == Shape.PAIRS
                      ? "choice"
                      : reading.has(Role.MEMBER) ? "couple" : "person",
                  reading.hasHeader() ? "" : ", with no header"));
      List<Integer> choices = reading.columns(Role.CHOICE);
      boolean paired =
          market.couples != null
              && market.couples.reading.equals(reading)
              && market.couples.choices.paired;
      List<Integer> run =
          reading.shape == Shape.GRID ? List.copyOf(reading.options.keySet()) : choices;
      Set<Integer> hidden =
          run.size() > SHOWN + 2 ? Set.copyOf(run.subList(SHOWN, run.size() - 1)) : Set.of();
      for (int column : used(reading)) {
        if (!hidden.contains(column)) {
          lines.add(
              "  " + reading.describe(column) + ": " + role(reading, column, choices, paired));
        } else if (column == run.get(SHOWN)) {
          lines.add("  and " + hidden.size() + " more like it");
        }
      }
      reading.quotaRows.forEach(
          (row, role) -> lines.add("  " + sheet.describe(row) + ": " + Words.spell(role)));
      skipped(reading, 0).forEach(row -> lines.add("  " + row + ": ignored"));
    }
    return lines;
  }

  private static String role(
      SheetReading reading, int column, List<Integer> choices, boolean paired) {
    Role role = reading.roles.getOrDefault(column, Role.IGNORE);
    String option = reading.options.get(column);
    if (role == Role.CHOICE && paired) {
      int at = choices.indexOf(column);
      return "choice%s of member %d"
          .formatted(choices.size() > 2 ? " " + (at / 2 + 1) : "", at % 2 + 1);
    }
    if (role == Role.CHOICE && choices.size() > 1) {
      return "choice " + (choices.indexOf(column) + 1);
    }
    return role == Role.IGNORE
        ? "ignored"
        : Words.spell(role) + (option == null ? "" : " of " + Names.quote(option));
  }

  /** Returns the one warning about all that was passed over without the user's saying so. */
  public static Optional<String> ignored(MarketReading market) {
    Map<String, Set<String>> bySource = new LinkedHashMap<>();
    for (SheetReading reading : market.all()) {
      Set<String> items =
          bySource.computeIfAbsent(reading.sheet.origin.source(), key -> new LinkedHashSet<>());
      reading.free().stream()
          .filter(at -> !reading.cells(at).isEmpty())
          .filter(at -> !market.flags.settings.carries(reading.heading(at)))
          .map(reading::describe)
          .forEach(items::add);
      // The user may have said how many rows stand above the people.
      boolean told = reading.hasHeader() && market.flags.headerRows(reading.sheet).isPresent();
      items.addAll(
          skipped(reading, told ? market.flags.headerRows(reading.sheet).orElse(0) - 1 : 0));
      // It may have been somebody whose choices are all unknown.
      if (reading.hasHeader()
          && reading.shape != Shape.GRID
          && !told
          && !ListHeader.hasCertainHeader(reading)) {
        items.add(reading.sheet.describe(reading.header) + " (as the header)");
      }
    }
    bySource.values().removeIf(Set::isEmpty);
    return Optional.of(
            bySource.entrySet().stream()
                .map(entry -> "in " + entry.getKey() + " " + String.join(", ", entry.getValue()))
                .collect(Collectors.joining("; ", "ignored ", "")))
        .filter(warning -> !bySource.isEmpty());
  }

  private static List<Integer> used(SheetReading reading) {
    return IntStream.range(0, reading.sheet.width)
        .filter(at -> !reading.heading(at).isEmpty() || !reading.cells(at).isEmpty())
        .boxed()
        .toList();
  }

  private static List<String> skipped(SheetReading reading, int known) {
    List<String> rows = new ArrayList<>();
    reading.skipped.stream()
        .skip(Math.max(0, known))
        .map(reading.sheet::describe)
        .forEach(rows::add);
    reading.sheet.omitted.stream().map(reading.sheet.original::describe).forEach(rows::add);
    return rows;
  }
}
