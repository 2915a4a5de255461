package dev.stablematching.io;

import dev.stablematching.io.Sheet.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Picks, from the sheets given, the two with preferences and the one with capacities. */
record SheetRoles(Sheet first, Sheet second, @Nullable Sheet capacities) {
  static SheetRoles of(List<Sheet> given, List<String> warnings) {
    List<Sheet> sheets = new ArrayList<>(given);
    if (sheets.size() == 1) {
      throw sheets
          .get(0)
          .source
          .at(0)
          .fault("a sheet holds one side; give the other side's sheet too, or their folder");
    }
    setAside(sheets, SheetRoles::isResult, "a matching", warnings);
    Sheet capacities = null;
    if (sheets.size() > 2) {
      // Of equals the last, as in: students, projects, capacities.
      for (Sheet sheet : sheets) {
        int best = capacities == null ? 1 : CapacitySheet.likelihood(capacities);
        capacities = CapacitySheet.likelihood(sheet) >= best ? sheet : capacities;
      }
      sheets.remove(capacities);
    }
    List<Sheet> candidates = List.copyOf(sheets);
    setAside(sheets, sheet -> isUnrelated(sheet, candidates), "no choices or scores", warnings);
    if (sheets.size() != 2) {
      throw new IllegalArgumentException(
          "cannot tell which two of these hold the preferences; name just those, and any sheet of"
              + " capacities: "
              + sheets.stream()
                  .map(sheet -> sheet.source.path.toString())
                  .collect(Collectors.joining(", ")));
    }
    return new SheetRoles(sheets.get(0), sheets.get(1), capacities);
  }

  private static void setAside(
      List<Sheet> sheets, Predicate<Sheet> unwanted, String contents, List<String> warnings) {
    for (Sheet sheet : List.copyOf(sheets)) {
      if (sheets.size() > 2 && unwanted.test(sheet)) {
        sheets.remove(sheet);
        warnings.add(sheet.source.at(0).say("ignored, as it holds %s", contents));
      }
    }
  }

  private static boolean isResult(Sheet sheet) {
    Row header = sheet.rows.get(0);
    return header.name().equals("name") && header.cell(1).equals("partner");
  }

  private static boolean isUnrelated(Sheet sheet, List<Sheet> sheets) {
    Grid grid = new Grid(sheet);
    return sheets.stream()
        .filter(other -> !other.equals(sheet))
        .noneMatch(
            other ->
                grid.isLabelledBy(new Grid(other))
                    || sheet.mentions.stream().anyMatch(other.names::contains));
  }
}
