package dev.stablematching.io;

import dev.stablematching.internal.market.SideDraft;
import dev.stablematching.internal.market.Texts;
import dev.stablematching.io.Sheet.Row;
import java.util.Arrays;

/** Adds the people of a sheet of lists. Most rows hold one name a cell, and take a short cut. */
final class ListRows {
  private static final int UNSEEN = -1;
  private static final int BLANK = -2;
  private static final int NO_NAME = -3;

  private final SheetReading reading;
  private final SideDraft side;
  private final Choices choices;
  private final int[] columns;

  /** For each of the sheet's texts, the symbol of the name that it is, or one of the above. */
  private final int[] symbols;

  private final int[] list;

  ListRows(SheetReading reading, Frame other, SideDraft side) {
    this.reading = reading;
    this.side = side;
    choices = new Choices(other.names());
    ColumnRole role =
        reading.has(ColumnRole.SUPERVISOR) ? ColumnRole.SUPERVISOR : ColumnRole.CHOICE;
    columns = reading.columns(role).stream().mapToInt(column -> column).toArray();
    list = new int[columns.length];
    symbols = new int[reading.sheet.texts.size()];
    Arrays.fill(symbols, UNSEEN);
  }

  void add(Row row) {
    String name = reading.frame.name(row);
    side.follow(row::place);
    int length = row.cells() instanceof Texts.Line line ? lookUp(line) : NO_NAME;
    if (length == NO_NAME) {
      choices.addPerson(
          side, row.place(), name, Arrays.stream(columns).mapToObj(row::cell).toList());
      return;
    }
    side.begin(name);
    for (int position = 0; position < length; position++) {
      side.choose(list[position]);
    }
    side.end();
  }

  /** Fills {@link #list} and returns its length, unless some cell is more than a name. */
  private int lookUp(Texts.Line line) {
    int length = 0;
    for (int column : columns) {
      int text = line.number(column);
      if (symbols[text] == UNSEEN) {
        String cell = reading.sheet.texts.get(text);
        symbols[text] =
            choices.isName(cell) ? side.symbol(cell) : Words.isBlank(cell) ? BLANK : NO_NAME;
      }
      if (symbols[text] == NO_NAME) {
        return NO_NAME;
      } else if (symbols[text] != BLANK) {
        list[length++] = symbols[text];
      }
    }
    return length;
  }
}
