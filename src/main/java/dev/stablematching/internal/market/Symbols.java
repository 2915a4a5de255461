package dev.stablematching.internal.market;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Numbers a market's names as they are first met, which may be before their own lists. */
final class Symbols {
  private final boolean cleans;
  private Spellings spellings = new Spellings();
  private final List<String> names = new ArrayList<>();

  Symbols(boolean cleans) {
    this.cleans = cleans;
  }

  int of(char[] text, int from, int length, Supplier<Place> place) {
    int symbol = spellings.get(text, from, length);
    return symbol == Spellings.ABSENT ? add(text, from, length, place) : symbol;
  }

  /** Finds the names that were met before, as {@link Spellings#getAll} does. */
  void findAll(Batch batch) {
    spellings.getAll(batch);
  }

  /** Returns {@link Spellings#ABSENT} for a name that was never met. */
  int find(String name) {
    return spellings.get(name.toCharArray(), 0, name.length());
  }

  private int add(char[] text, int from, int length, Supplier<Place> place) {
    String spelling = new String(text, from, length);
    if (length > Names.MAX_LENGTH) {
      throw place
          .get()
          .fault(
              "the name %s has %d characters, and the limit is %d",
              Names.quote(spelling), length, Names.MAX_LENGTH);
    }
    String name = cleans ? Names.clean(spelling) : spelling;
    int symbol = names.size();
    if (name.isEmpty()) {
      throw place.get().fault("a name is empty");
    } else if (name.equals(spelling)) {
      names.add(name);

    } else {
      symbol = of(name.toCharArray(), 0, name.length(), place);
    }
    spellings.put(text, from, length, symbol);
    return symbol;
  }

  /** Frees the table, once no more names will be met. */
  void forgetSpellings() {
    spellings = new Spellings();
  }

  int size() {
    return names.size();
  }

  String name(int symbol) {
    return names.get(symbol);
  }
}
