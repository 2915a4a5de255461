package dev.stablematching.flatzinc;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Splits FlatZinc into items. Arrays of integers are read here, straight from the bytes: they are
 * nearly all of a large market, and ANTLR would make two tokens and an object of every entry.
 */
final class ItemReader {
  private static final Pattern INTEGER_ARRAY =
      Pattern.compile(
          "array\\s*\\[\\s*1\\s*\\.\\.\\s*(\\d{1,9})\\s*]\\s*of\\s+int\\s*:\\s*(\\w+)\\s*=\\s*");
  private static final int END = -1;

  /** A declared length is believed only up to here, until the entries have been seen. */
  private static final int FIRST_ALLOCATION = 1 << 23;

  private final InputStream input;
  private final byte[] buffer = new byte[1 << 16];
  private int position;
  private int limit;
  private int line = 1;

  private ItemReader(InputStream input) {
    this.input = input;
  }

  static List<Item> read(InputStream input) throws IOException {
    ItemReader reader = new ItemReader(input);
    reader.skipByteOrderMark();
    List<Item> items = new ArrayList<>();
    while (reader.skipBlanks() != END) {
      items.add(reader.item());
    }
    return items;
  }

  private Item item() throws IOException {
    int firstLine = line;
    StringBuilder text = new StringBuilder();
    boolean afterEquals = false;
    for (int next = peek(); next != ';'; next = peek()) {
      if (next == END) {
        throw new InputException(firstLine, "the file ends before this item's semicolon");
      } else if (next <= ' ' || next == '%') {
        skipBlanks();
        text.append(' ');
      } else if (next == '"') {
        skipString();
        text.append("\"\"");
      } else {
        position++;
        if (next == '[' && afterEquals) {
          Matcher header = INTEGER_ARRAY.matcher(text);
          if (header.matches()) {
            return integers(header.group(2), Integer.parseInt(header.group(1)));
          }
        }
        afterEquals = next == '=';
        text.append((char) next);
      }
    }
    position++;
    return new Item.Text(firstLine, text.toString());
  }

  private Item integers(String name, int length) throws IOException {
    int[] values = new int[Math.min(length, FIRST_ALLOCATION)];
    int count = 0;
    while (skipBlanks() != ']') {
      if (count == length) {
        throw new InputException(line, name + " has more than its " + length + " entries");
      }
      if (count == values.length) {
        values = Arrays.copyOf(values, Math.min(length, 2 * count));
      }
      values[count++] = integer(name);
      if (skipBlanks() != ']') {
        expect(',', name);
      }
    }
    position++;
    if (count < length) {
      throw new InputException(line, name + " has " + count + " of its " + length + " entries");
    }
    expect(';', name);
    return new Item.Integers(name, values);
  }

  private int integer(String name) throws IOException {
    boolean negative = peek() == '-';
    if (negative) {
      position++;
    }
    int next = peek();
    if (next < '0' || next > '9') {
      throw new InputException(line, "expected an integer in " + name);
    }
    long value = 0;
    for (; next >= '0' && next <= '9'; next = peek()) {
      value = 10 * value + next - '0';
      position++;
      if (value > Integer.MAX_VALUE) {
        throw new InputException(line, InputException.tooLarge("an entry of " + name));
      }
    }
    return (int) (negative ? -value : value);
  }

  private void expect(char wanted, String name) throws IOException {
    if (skipBlanks() != wanted) {
      throw new InputException(line, "expected '" + wanted + "' in the declaration of " + name);
    }
    position++;
  }

  /** Strings occur only in annotations that the solver has no use for. */
  private void skipString() throws IOException {
    position++;
    boolean escaped = false;
    for (int next = peek(); escaped || next != '"'; next = peek()) {
      if (next == END || next == '\n') {
        throw new InputException(line, "a string has no closing quote");
      }
      escaped = !escaped && next == '\\';
      position++;
    }
    position++;
  }

  /** Skips white space and comments, and returns the byte after them without taking it. */
  private int skipBlanks() throws IOException {
    boolean inComment = false;
    int next = peek();
    for (; next != END && (inComment || next <= ' ' || next == '%'); next = peek()) {
      inComment = next == '%' || (inComment && next != '\n');
      line += next == '\n' ? 1 : 0;
      position++;
    }
    return next;
  }

  private void skipByteOrderMark() throws IOException {
    for (int mark : new int[] {0xEF, 0xBB, 0xBF}) {
      if (peek() == mark) {
        position++;
      }
    }
  }

  private int peek() throws IOException {
    return position < limit || refill() ? buffer[position] & 0xFF : END;
  }

  private boolean refill() throws IOException {
    position = 0;
    limit = input.read(buffer);
    return limit > 0;
  }
}
