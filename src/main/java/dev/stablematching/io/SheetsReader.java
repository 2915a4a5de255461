package dev.stablematching.io;

import dev.stablematching.internal.market.Draft;
import dev.stablematching.internal.market.SideDraft;
import dev.stablematching.io.Sheet.Row;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a market from CSV files: a sheet of lists, ranks or scores for each side. */
final class SheetsReader {
  /** One side's sheet, while it is being worked out how to read it. */
  private static final class Half {
    final Grid grid;
    final SideDraft side;
    Format format;
    boolean transposed;
    @Nullable ListSheet lists;

    Half(Sheet sheet, Format format, SideDraft side) {
      grid = new Grid(sheet);
      this.format = format;
      this.side = side;
    }

    String label() {
      return grid.sheet.source.stem();
    }

    boolean hasCapacities() {
      return lists != null ? lists.hasCapacities() : grid.hasCapacities(transposed);
    }
  }

  private final Draft draft;
  private final Half first;
  private final Half second;
  private final @Nullable Sheet capacities;

  SheetsReader(List<Source> sources, Format firstFormat, Format secondFormat, Draft draft)
      throws IOException {
    List<Sheet> sheets = new ArrayList<>();
    for (Source source : sources) {
      sheets.add(new Sheet(source));
    }
    SheetRoles roles = SheetRoles.of(sheets, draft.warnings);
    this.draft = draft;
    first = new Half(roles.first(), firstFormat, draft.first);
    second = new Half(roles.second(), secondFormat, draft.second);
    capacities = roles.capacities();
  }

  /** The order of the sheets means something only if they were {@code ordered} by the user. */
  Layout read(@Nullable Boolean capacityColumn, boolean ordered) {
    settleFormat(first, second);
    settleFormat(second, first);
    if (first.format != Format.LISTS && second.format != Format.LISTS) {
      orient(ordered);
    }
    prepareLists(first, second);
    prepareLists(second, first);
    findCapacityColumn(capacityColumn);
    if (first.hasCapacities() && second.hasCapacities()) {
      throw second.grid.header.place().fault("both sides have capacities, and only one may");
    }
    add(first, second);
    add(second, first);
    if (capacities != null) {
      CapacitySheet.read(capacities, draft);
    }
    if (first.hasCapacities() || second.hasCapacities()) {
      return new Layout(first.label(), second.label(), first.hasCapacities(), true);
    }
    return Layout.of(first.label(), second.label(), draft);
  }

  private static void settleFormat(Half half, Half other) {
    if (half.format != Format.CSV) {
      return;
    }
    if (!half.grid.isLabelledBy(other.grid)) {
      half.format = Format.LISTS;
    } else if (half.grid.mustBeScores()) {
      half.format = Format.SCORES;
    } else {
      throw half.grid
          .header
          .place()
          .fault(
              "cannot tell what the numbers are; pass --format ranks (lower is better), --format"
                  + " scores (higher is better) or --format lists (each row names its choices)");
    }
  }

  /** Where both grids have the same people down the side, one of them is read by columns. */
  private void orient(boolean ordered) {
    if (!first.grid.isLaidOutLike(second.grid)) {
      return;
    }
    String corner = first.grid.header.name();
    double alike = Grid.share(first.grid.down, second.grid.down);
    double crossed = Grid.share(first.grid.down, second.grid.across);
    double crossedBack = Grid.share(first.grid.across, second.grid.down);
    if (Math.min(crossed, crossedBack) >= alike
        && (first.grid.down.size() == second.grid.across.size())) {
      // Both sides have the same names, so only the corners can tell.
      if (!corner.equalsIgnoreCase(second.grid.header.name())) {
        return;
      }
      if (Words.side(corner) == 0) {
        draft.warnings.add(
            "both sides have the same names, so each sheet is read with a row for each chooser; if"
                + " both have the left side down, write \"left\" in both top left cells");
        return;
      }
    }
    boolean named = Words.side(first.label()) != Words.side(second.label());
    if (!named && !ordered) {
      throw first
          .grid
          .header
          .place()
          .fault(
              "cannot tell which sheet holds the wishes of the people down the side; name the files"
                  + " instead of their folder, that one first");
    }
    boolean rightIsDown = Words.side(corner) > 0;
    boolean firstIsAcross =
        named && Words.areReversed(first.label(), second.label()) != rightIsDown;
    (firstIsAcross ? first : second).transposed = true;
  }

  private void prepareLists(Half half, Half other) {
    if (half.format == Format.LISTS) {
      Set<String> known = other.grid.sheet.names;
      half.lists = new ListSheet(half.grid.sheet, other.grid.sheet, known, draft);
    }
  }

  private void findCapacityColumn(@Nullable Boolean given) {
    boolean reversed = Words.areReversed(first.label(), second.label());
    ListSheet left = (reversed ? second : first).lists;
    ListSheet right = (reversed ? first : second).lists;
    if (right == null || first.hasCapacities() || second.hasCapacities()) {
      return;
    }
    if (given != null) {
      if (given) {
        right.useCapacityColumn(1);
      }
    } else if (capacities == null && left != null && !right.people.isEmpty()) {
      CapacityColumn verdict = judge(right, left);
      if (verdict != CapacityColumn.PRESENT && judge(left, right) == CapacityColumn.PRESENT) {
        left.useCapacityColumn(1);
      } else if (verdict.isPresent(right.people.get(0).place())) {
        right.useCapacityColumn(1);
      }
    }
  }

  private static CapacityColumn judge(ListSheet sheet, ListSheet other) {
    return sheet.explainsSecondColumn() || sheet.people.isEmpty()
        ? CapacityColumn.ABSENT
        : CapacityColumn.judge(sheet.rows(), other.rows());
  }

  private void add(Half half, Half other) {
    ListSheet lists = half.lists;
    if (lists == null) {
      half.grid.addTo(half.side, half.transposed, half.format == Format.SCORES, draft);
    } else if (lists.hasChoices() || lists.people.isEmpty()) {
      boolean ranksForOther = other.lists != null && !other.lists.hasChoices();
      lists.addTo(half.side, null, ranksForOther ? lists.commonRankColumn() : -1);
    } else {
      lists.addTo(half.side, commonRanking(lists, other.lists), -1);
    }
  }

  /** People with no lists of their own all go by the other sheet's column of ranks. */
  private Ranking commonRanking(ListSheet listless, @Nullable ListSheet ranked) {
    int column = ranked == null ? -1 : ranked.commonRankColumn();
    if (ranked == null || column < 0) {
      throw listless
          .sheet
          .source
          .at(0)
          .fault(
              "nobody here lists anybody of the other sheet; add choices after each name, or give the"
                  + " other sheet a column \"rank\" that all go by; scores need the other side's names as a header");
    }
    draft.warnings.add(
        listless
            .sheet
            .source
            .at(0)
            .say(
                "there are no choices here, so all go by the column of ranks in %s, lowest first",
                ranked.sheet.source.path));
    Numbers numbers = new Numbers(ranked.sheet);
    double[] ranks = ranked.people.stream().mapToDouble(row -> numbers.at(row, column)).toArray();
    return new Ranking(ranked.people.stream().map(Row::name).toList(), row -> ranks[row], false);
  }
}
