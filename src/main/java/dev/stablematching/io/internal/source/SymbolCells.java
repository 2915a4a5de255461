package dev.stablematching.io.internal.source;

import dev.stablematching.internal.IntList;
import dev.stablematching.internal.market.Symbols;
import java.util.AbstractList;
import java.util.List;

/** The cells of a row as their {@link Symbols}, without the empty ones at its end. */
public final class SymbolCells extends AbstractList<String> {
  private final List<String> texts;
  private final int[] symbols;

  /** Uses up the symbols. */
  public SymbolCells(Symbols table, IntList row) {
    while (!row.isEmpty() && row.last() == Symbols.EMPTY) {
      row.pop();
    }
    texts = table.texts();
    symbols = row.toArray();
    row.clear();
  }

  public int symbol(int column) {
    return column < symbols.length ? symbols[column] : Symbols.EMPTY;
  }

  @Override
  public String get(int column) {
    return texts.get(symbols[column]);
  }

  @Override
  public int size() {
    return symbols.length;
  }
}
