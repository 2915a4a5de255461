package dev.stablematching.internal.market;

import dev.stablematching.internal.IntList;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;

/**
 * The distinct cells of a file, each cleaned once and numbered. A large market has millions of
 * cells in no order, and a number spares the cache miss that every look at a string costs.
 */
public final class Texts {
  /** The cells of a row, without the empty ones at its end. */
  public final class Line extends AbstractList<String> {
    private final int[] numbers;

    private Line(int[] numbers) {
      this.numbers = numbers;
    }

    /** Returns the position of a cell's text in {@link Texts#all}, or 0 if it is empty. */
    public int number(int column) {
      return column < numbers.length ? numbers[column] : 0;
    }

    /** Returns whether some cell's text is marked, by its position in {@link Texts#all}. */
    public boolean hasAny(boolean[] marked) {
      for (int number : numbers) {
        if (marked[number]) {
          return true;
        }
      }
      return false;
    }

    @Override
    public String get(int column) {
      return texts.get(numbers[column]);
    }

    @Override
    public int size() {
      return numbers.length;
    }
  }

  private final Spellings spellings = new Spellings();
  private final List<String> texts = new ArrayList<>(List.of(""));
  private final Batch batch = new Batch();
  private final IntList numbers = new IntList();

  public Line line(String[] cells) {
    for (String cell : cells) {
      numbers.add(number(cell.toCharArray(), 0, cell.length()));
    }
    return endLine();
  }

  /** Splits at every delimiter. */
  public Line line(char[] text, char delimiter) {
    for (int start = 0; start <= text.length; ) {
      start = split(text, start, delimiter);
      numberBatch();
    }
    return endLine();
  }

  /** Fills the batch with the next cells, and returns where the one after them begins. */
  private int split(char[] text, int start, char delimiter) {
    batch.begin(text);
    while (start <= text.length && !batch.isFull()) {
      int end = start;
      while (end < text.length && text[end] != delimiter) {
        end++;
      }
      batch.add(start, end - start, 0);
      start = end + 1;
    }
    return start;
  }

  private void numberBatch() {
    spellings.getAll(batch);
    for (int index = 0; index < batch.size; index++) {
      int known = batch.numbers[index];
      numbers.add(
          known == Spellings.ABSENT
              ? number(batch.text, batch.starts[index], batch.lengths[index])
              : known);
    }
  }

  private Line endLine() {
    while (!numbers.isEmpty() && numbers.last() == 0) {
      numbers.pop();
    }
    Line line = new Line(numbers.toArray());
    numbers.clear();
    return line;
  }

  public String clean(String cell) {
    return texts.get(number(cell.toCharArray(), 0, cell.length()));
  }

  public List<String> all() {
    return texts;
  }

  private int number(char[] letters, int from, int length) {
    int number = length == 0 ? 0 : spellings.get(letters, from, length);
    if (number == Spellings.ABSENT) {
      String text = Names.clean(new String(letters, from, length));
      number = text.isEmpty() ? 0 : texts.size();
      if (number > 0) {
        texts.add(text);
      }
      if (length <= Names.MAX_LENGTH) {
        spellings.put(letters, from, length, number);
      }
    }
    return number;
  }
}
