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

  /** MiniZinc sometimes writes a table into the call. This is a call of ours up to one. */
  private static final Pattern BEFORE_TABLE =
      Pattern.compile(
          ("constraint fzn_(matching_cost\\(ARG{1,2}|contract_(market|measure)\\(ARG"
                  + "|(stable_matching|hospitals_residents)(_reif)?\\(ARG{2,3})\\s*")
              .replace("ARG", "(\\s*(\\w+|\\[[^]]*])\\s*,)"));

  private static final int END = -1;

  /** The parser recurses into every bracket. */
  private static final int DEEPEST_NESTING = 100;

  /** A declared length is believed only up to here, until the entries have been seen. */
  private static final int FIRST_ALLOCATION = 1 << 23;

  private final InputStream input;
  private final byte[] buffer = new byte[1 << 16];
  private final List<Item> items = new ArrayList<>();
  private int position;
  private int limit;
  private int line = 1;

  private ItemReader(InputStream input) {
    this.input = input;
  }

  static List<Item> read(InputStream input) throws IOException {
    ItemReader reader = new ItemReader(Utf8.of(input));
    while (reader.skipBlanks() != END) {
      reader.readItem();
    }
    return reader.items;
  }

  private void readItem() throws IOException {
    int firstLine = line;
    StringBuilder text = new StringBuilder();
    int previous = END;
    int depth = 0;
    for (int next = peek(); next != ';'; next = peek()) {
      if (next == END) {
        throw new InputException(firstLine, "the file ends before this item's semicolon");
      } else if (next <= ' ' || next == '%') {
        skipBlanks();
        text.append(' ');
      } else if (next == '"') {
        skipString();
        text.append("\"\"");
      } else if (next > '~') {
        throw new InputException(
            line,
            "only comments and strings may go beyond ASCII: look for an accent or a no-break space");
      } else {
        position++;
        if (next == '[' && previous == '=' && readDeclaredArray(text)) {
          return;
        }
        if (next == '[' && previous == ',' && BEFORE_TABLE.matcher(text).matches()) {
          String name = "sm_table_" + items.size();
          items.add(new Item.Integers(name, integers("a preference table", 0)));
          text.append(name);
        } else {
          text.append((char) next);
          depth = depthAfter(next, depth);
        }
        previous = next;
      }
    }
    position++;
    items.add(new Item.Text(firstLine, text.toString()));
  }

  private int depthAfter(int next, int depth) {
    boolean opens = next == '(' || next == '[';
    if (opens && depth == DEEPEST_NESTING) {
      throw new InputException(
          line, "brackets are nested more than " + DEEPEST_NESTING + " deep: flatten them");
    }
    return opens ? depth + 1 : next == ')' || next == ']' ? depth - 1 : depth;
  }

  /** Returns false, having read nothing, unless the text so far declares an array of integers. */
  private boolean readDeclaredArray(CharSequence text) throws IOException {
    Matcher header = INTEGER_ARRAY.matcher(text);
    if (!header.matches()) {
      return false;
    }
    int length = Integer.parseInt(header.group(1));
    String name = header.group(2);
    int[] values = integers(name, length);
    if (values.length != length) {
      throw new InputException(
          line, name + " is declared with " + length + " entries, and has " + values.length);
    }
    expect(';', name);
    items.add(new Item.Integers(name, values));
    return true;
  }

  private int[] integers(String name, int expected) throws IOException {
    int[] values = new int[Math.min(expected, FIRST_ALLOCATION)];
    int count = 0;
    while (skipBlanks() != ']') {
      if (count == values.length) {
        values = Arrays.copyOf(values, (int) Math.min(2L * count + 16, Integer.MAX_VALUE));
      }
      values[count++] = integer(name);
      if (skipBlanks() != ']') {
        expect(',', name);
      }
    }
    position++;
    return count == values.length ? values : Arrays.copyOf(values, count);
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
      throw new InputException(line, "expected '" + wanted + "' in " + name);
    }
    position++;
  }

  /** Strings occur only in annotations that the solver has no use for. */
  private void skipString() throws IOException {
    position++;
    boolean escaped = false;
    for (int next = peek(); escaped || next != '"'; next = peek()) {
      if (next == END || next == '\n' || next == '\r') {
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
    int previous = END;
    int next = peek();
    for (; next != END && (inComment || next <= ' ' || next == '%'); next = peek()) {
      boolean endsLine = next == '\r' || (next == '\n' && previous != '\r');
      inComment = next == '%' || (inComment && !endsLine);
      line += endsLine ? 1 : 0;
      previous = next;
      position++;
    }
    return next;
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
