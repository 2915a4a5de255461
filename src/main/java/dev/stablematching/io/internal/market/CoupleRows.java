package dev.stablematching.io.internal.market;

import dev.stablematching.internal.market.CoupleDraft;
import dev.stablematching.internal.market.CoupleDraft.Joint;
import dev.stablematching.io.internal.evidence.columns.SheetReading;
import dev.stablematching.io.internal.evidence.columns.SheetReading.Shape;
import dev.stablematching.io.internal.evidence.sides.CouplesSheet;
import dev.stablematching.io.internal.evidence.sides.JointCells;
import dev.stablematching.io.internal.source.Sheet.Row;
import dev.stablematching.io.internal.vocabulary.Role;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Makes the couples and their joint choices from their sheet. */
public final class CoupleRows {
  private final SheetReading reading;
  private final JointCells cells;
  private final boolean paired;

  public CoupleRows(CouplesSheet couples) {
    reading = couples.reading;
    cells = couples.choices.cells;
    paired = couples.choices.paired;
  }

  /** A row with no names goes on with the couple above it. */
  public void addTo(CoupleDraft couples, List<String> warnings) {
    boolean rowForEachChoice = reading.shape == Shape.PAIRS;
    Map<Object, List<Row>> groups = new LinkedHashMap<>();
    Object key = List.of();
    for (Row row : reading.people) {
      List<String> members = row.cells(reading.columns(Role.MEMBER));
      key = String.join("", members).isEmpty() ? key : rowForEachChoice ? members : row;
      groups.computeIfAbsent(key, absent -> new ArrayList<>()).add(row);
    }
    NumberRows numbers = new NumberRows(reading, warnings);
    for (List<Row> rows : groups.values()) {
      Row first = rows.get(0);
      couples.add(first.origin(), first.cells(reading.columns(Role.MEMBER)), read(rows, numbers));
    }
  }

  /** Returns the choices in one couple's rows. */
  private List<Joint> read(List<Row> rows, NumberRows numbers) {
    if (reading.orders().isEmpty()) {
      return rows.stream().flatMap(row -> read(row).stream()).toList();
    }
    List<Joint> choices = new ArrayList<>();
    numbers
        .ranking(rows, reading.columns(Role.CHOICE).get(0))
        .forEach(
            (index, tied) ->
                read(rows.get(index))
                    .forEach(joint -> choices.add(new Joint(joint.places(), tied))));
    return choices;
  }

  private List<Joint> read(Row row) {
    List<String> texts = row.cells(reading.columns(Role.CHOICE));
    List<Joint> choices = new ArrayList<>();
    for (int at = 0; at < texts.size(); at += paired ? 2 : 1) {
      if (!paired) {
        choices.addAll(cells.read(texts.get(at), row.origin()));
        continue;
      }
      List<String> both = List.of(cells.place(texts.get(at)), cells.place(texts.get(at + 1)));
      // Short lists are padded, unless a row is just the one choice.
      if (!both.equals(List.of("", "")) || (texts.size() == 2 && !texts.contains(""))) {
        choices.add(new Joint(both, false));
      }
    }
    return choices;
  }
}
