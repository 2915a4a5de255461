package dev.stablematching.internal.market;

import java.util.ArrayList;
import java.util.List;

/**
 * Numbers names or cells as they are first met, each cleaned once. A large market has millions in
 * no order, and a number spares the cache miss that every look at a string costs.
 */
public final class Symbols {
  /** The symbol of the empty text. */
  public static final int EMPTY = 0;

  private final boolean cleans;
  private Spellings spellings = new Spellings();
  private final List<String> texts = new ArrayList<>(List.of(""));

  public Symbols(boolean cleans) {
    this.cleans = cleans;
  }

  public int of(String text) {
    return of(text.toCharArray(), 0, text.length());
  }

  public int of(char[] text, int from, int length) {
    int symbol = length == 0 ? EMPTY : spellings.get(text, from, length);
    return symbol == Spellings.ABSENT ? add(text, from, length) : symbol;
  }

  /** Returns {@link Spellings#ABSENT} for a name that was never met. */
  int find(String name) {
    return spellings.get(name.toCharArray(), 0, name.length());
  }

  private int add(char[] text, int from, int length) {
    String spelling = new String(text, from, length);
    String clean = cleans ? Names.clean(spelling) : spelling;
    int symbol = clean.equals(spelling) ? texts.size() : of(clean);
    if (symbol == texts.size()) {
      texts.add(clean);
    }
    if (length <= Names.MAX_LENGTH) {
      spellings.put(text, from, length, symbol);
    }
    return symbol;
  }

  /** Frees the table, once no more names will be met. */
  void forgetSpellings() {
    spellings = new Spellings();
  }

  /** Returns the texts by their symbols. */
  public List<String> texts() {
    return texts;
  }

  String name(int symbol) {
    return texts.get(symbol);
  }
}
