package dev.stablematching.io.internal.market;

import dev.stablematching.internal.market.SideDraft;
import dev.stablematching.io.internal.evidence.columns.SheetReading;
import dev.stablematching.io.internal.evidence.names.SheetView;
import dev.stablematching.io.internal.source.Sheet.Row;
import dev.stablematching.io.internal.source.SymbolCells;
import dev.stablematching.io.internal.vocabulary.ChoiceCells;
import dev.stablematching.io.internal.vocabulary.Role;
import dev.stablematching.io.internal.vocabulary.Words;
import java.util.Arrays;

/** Adds the people of a sheet of lists. Most rows hold one name a cell, and take a short cut. */
public final class ListRows {
  private static final int UNSEEN = -1;
  private static final int BLANK = -2;
  private static final int NO_NAME = -3;

  private final SheetReading reading;
  private final SideDraft side;
  private final ChoiceCells choices;
  private final int[] columns;

  /** For each of the sheet's texts, the symbol of the name that it is, or one of the above. */
  private final int[] symbols;

  private final int[] list;

  public ListRows(SheetReading reading, SheetView other, SideDraft side) {
    this.reading = reading;
    this.side = side;
    choices = new ChoiceCells(other.names());
    Role role = reading.has(Role.SUPERVISOR) ? Role.SUPERVISOR : Role.CHOICE;
    columns = reading.columns(role).stream().mapToInt(column -> column).toArray();
    list = new int[columns.length];
    symbols = new int[reading.sheet.texts.size()];
    Arrays.fill(symbols, UNSEEN);
  }

  public void add(Row row) {
    String name = reading.view.name(row);
    side.follow(row::origin);
    int length = row.cells() instanceof SymbolCells line ? lookUp(line) : NO_NAME;
    if (length == NO_NAME) {
      choices.addPerson(
          side, row.origin(), name, Arrays.stream(columns).mapToObj(row::cell).toList());
      return;
    }
    side.begin(name);
    for (int position = 0; position < length; position++) {
      side.choose(list[position]);
    }
    side.end();
  }

  /** Fills {@link #list} and returns its length, unless some cell is more than a name. */
  private int lookUp(SymbolCells line) {
    int length = 0;
    for (int column : columns) {
      int text = line.symbol(column);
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
