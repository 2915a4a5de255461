package dev.stablematching.io.internal.evidence.names;

import static dev.stablematching.internal.market.Names.quote;

import dev.stablematching.io.internal.source.Sheet;
import dev.stablematching.io.internal.vocabulary.Layout;
import dev.stablematching.io.internal.vocabulary.Role;
import dev.stablematching.io.internal.vocabulary.StoredSheet;
import dev.stablematching.io.internal.vocabulary.StoredSheet.Holds;
import dev.stablematching.io.internal.vocabulary.Words;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;

/** Finds the sheets of a stored reading among those given: by name, or else by their headings. */
public final class StoredSheets {
  private final List<StoredSheet> stored;

  /** For each sheet that the reading knows, what it was called there. */
  private final Map<Sheet, String> labels = new HashMap<>();

  private final Map<Sheet, Optional<StoredColumns>> columns = new HashMap<>();

  public StoredSheets(List<StoredSheet> stored, List<Sheet> given, List<String> warnings) {
    this.stored = stored;
    claim(given, (entry, sheet) -> entry.sheet().equalsIgnoreCase(sheet.label));
    claim(
        given,
        (entry, sheet) ->
            Words.withoutNumber(entry.sheet()).equals(Words.withoutNumber(sheet.label)));
    claim(
        given,
        (entry, sheet) ->
            entry.holds() != Holds.NOTHING
                && !sheet.isResult()
                && new StoredColumns(entry, turned(entry, sheet)).missing.isEmpty());
    for (StoredSheet entry : stored) {
      if (entry.holds() != Holds.NOTHING && !labels.containsValue(entry.sheet())) {
        throw new IllegalArgumentException(
            "the stored reading has a sheet %s, and no one sheet here is called or headed so; add it, or give it that name"
                .formatted(quote(entry.sheet())));
      }
    }
    for (Sheet sheet : stored.isEmpty() ? List.<Sheet>of() : given) {
      String label = labels.get(sheet);
      if (label == null) {
        warnings.add(sheet.origin.say("ignored, as the stored reading has no such sheet"));
      } else if (!Words.withoutNumber(label).equals(Words.withoutNumber(sheet.label))) {
        warnings.add(
            sheet.origin.say(
                "taken for the stored reading's sheet %s, by its headings", quote(label)));
      }
    }
  }

  private static Sheet turned(StoredSheet entry, Sheet sheet) {
    return entry.layouts().contains(Layout.COLUMNS) ? sheet.turn(0, sheet.rows.size()) : sheet;
  }

  /** Pairs a stored sheet with a given one, if neither fits another that is still open. */
  private void claim(List<Sheet> given, BiPredicate<StoredSheet, Sheet> fits) {
    List<StoredSheet> open =
        stored.stream().filter(entry -> !labels.containsValue(entry.sheet())).toList();
    Map<Sheet, List<String>> fitting = new HashMap<>();
    given.stream()
        .filter(sheet -> !labels.containsKey(sheet))
        .forEach(
            sheet ->
                fitting.put(
                    sheet,
                    open.stream()
                        .filter(entry -> fits.test(entry, sheet))
                        .map(StoredSheet::sheet)
                        .distinct()
                        .toList()));
    fitting.forEach(
        (sheet, names) -> {
          if (names.size() == 1 && Collections.frequency(fitting.values(), names) == 1) {
            labels.put(sheet, names.get(0));
          }
        });
    if (!labels.isEmpty() && fitting.keySet().stream().anyMatch(labels::containsKey)) {
      claim(given, fits);
    }
  }

  /** Returns how a sheet, or a part or a turn of one, is to be read. */
  public Optional<StoredColumns> of(Sheet sheet) {
    return columns.computeIfAbsent(
        sheet,
        key ->
            stored.stream()
                .filter(entry -> entry.sheet().equals(labels.get(sheet.original)))
                .filter(
                    entry ->
                        entry.part().isEmpty()
                            || entry.part().equalsIgnoreCase(sheet.label)
                            || (sheet.equals(sheet.original)
                                && entry.columns().stream()
                                    .anyMatch(each -> each.role() == Role.SIDE)))
                .findFirst()
                .map(entry -> new StoredColumns(entry, sheet)));
  }

  /** Returns whether the reading has a sheet as holding this, or else there is no reading. */
  public boolean mayHold(Sheet sheet, Holds holds) {
    return stored.isEmpty()
        || stored.stream()
            .anyMatch(
                entry ->
                    entry.holds() == holds && entry.sheet().equals(labels.get(sheet.original)));
  }

  public boolean ignores(Sheet sheet) {
    return !stored.isEmpty()
        && (!labels.containsKey(sheet.original) || mayHold(sheet, Holds.NOTHING));
  }

  /** Returns a sheet's place in the reading; the last one if it has none. */
  public int position(Sheet sheet) {
    return of(sheet).map(found -> stored.indexOf(found.stored)).orElse(stored.size());
  }
}
