package dev.stablematching.io;

import dev.stablematching.internal.market.Draft;
import dev.stablematching.internal.market.Names;
import dev.stablematching.internal.market.Place;
import dev.stablematching.internal.market.SideDraft;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the textbook and Glasgow formats. They open with the sides' sizes, as {@code n}, or as
 * {@code left} and {@code right} on one line or two, perhaps after a line with {@code 0}. A line
 * for each person follows, and then any text.
 */
final class NumberedReader {
  private static final Pattern SIZES = Pattern.compile("\\d{1,9}( \\d{1,9})?");
  private static final Pattern NUMBERS_ONLY = Pattern.compile("\\d[\\d :,().]*");
  private static final Pattern LEADING_NUMBER = Pattern.compile("\\d+\\b");

  private record Line(Place place, String text) {
    /** Splits at spaces, commas and colons; a bracket is a token. */
    List<String> tokens(int limit) {
      List<String> tokens = new ArrayList<>();
      int start = 0;
      for (int at = 0; at <= text.length() && tokens.size() < limit; at++) {
        char letter = at < text.length() ? text.charAt(at) : ' ';
        if (letter == ' ' || letter == ',' || letter == ':' || letter == '(' || letter == ')') {
          if (at > start) {
            tokens.add(Names.clean(text.substring(start, at)));
          }
          if (letter == '(' || letter == ')') {
            tokens.add(letter == '(' ? "(" : ")");
          }
          start = at + 1;
        }
      }
      return tokens;
    }

    String id() {
      List<String> tokens = tokens(1);
      return tokens.isEmpty() ? text : tokens.get(0);
    }

    List<String> entries() {
      List<String> tokens = tokens(Integer.MAX_VALUE);
      return tokens.subList(Math.min(1, tokens.size()), tokens.size());
    }
  }

  private final Source source;
  private final Draft draft;
  private final List<Line> lines = new ArrayList<>();
  private int next;

  NumberedReader(Source source, Draft draft) throws IOException {
    this.source = source;
    this.draft = draft;
    int number = 0;
    for (String line : source.lines()) {
      String text = Names.clean(line);
      number++;
      if (!Detection.isSkipped(text)) {
        lines.add(new Line(source.at(number), text));
      }
    }
  }

  static boolean isSizes(String line) {
    return SIZES.matcher(line).matches();
  }

  Layout read(@Nullable Boolean capacityColumn) {
    while (next < Math.min(3, lines.size()) && !isSizes(lines.get(next).text)) {
      Line title = lines.get(next++);
      draft.warnings.add(title.place.say("skipped as a title: %s", Names.quote(title.text)));
    }
    List<String> sizes = new ArrayList<>(sizes());
    if (sizes.equals(List.of("0"))) {
      sizes = new ArrayList<>(sizes());
      if (sizes.size() == 1) {
        sizes.addAll(sizes());
      }
    } else if (sizes.size() == 1 && isSecondSize(sizes.get(0))) {
      sizes.addAll(sizes());
    }
    boolean textbook = sizes.size() == 1;
    List<Line> left = people(Integer.parseInt(sizes.get(0)), textbook);
    List<Line> right = people(Integer.parseInt(sizes.get(sizes.size() - 1)), textbook);
    if (next < lines.size() && NUMBERS_ONLY.matcher(lines.get(next).text).matches()) {
      throw lines
          .get(next)
          .place
          .fault(
              "one person too many: the sizes at the top are %d and %d", left.size(), right.size());
    }
    boolean capacities =
        capacityColumn != null
            ? capacityColumn
            : !textbook
                && !right.isEmpty()
                && CapacityColumn.judge(rows(right), rows(left)).isPresent(right.get(0).place);
    left.forEach(line -> add(line, false, draft.first));
    right.forEach(line -> add(line, capacities, draft.second));
    return new Layout("", "", false, true);
  }

  /** A lone 1 may instead be the first person, with an empty list. Then the second one follows. */
  private boolean isSecondSize(String firstSize) {
    if (next + 2 >= lines.size() || !lines.get(next).text.matches("\\d{1,9}")) {
      return false;
    }
    return !lines.get(next).text.equals("1")
        || (lines.get(next + 1).id().equals("1")
            && (!firstSize.equals("1")
                || NUMBERS_ONLY.matcher(lines.get(next + 2).text).matches()));
  }

  private List<String> sizes() {
    if (next == lines.size() || !isSizes(lines.get(next).text)) {
      throw (lines.isEmpty() ? source.at(0) : lines.get(next == lines.size() ? 0 : next).place)
          .fault("expected the number of people on each side at the top");
    }
    return lines.get(next++).tokens(2);
  }

  private List<Line> people(int count, boolean textbook) {
    int from = next;
    for (int row = 1; row <= count; row++) {
      if (next == lines.size()) {
        throw source
            .at(0)
            .fault("the file ends after %d of a side's %d people; mend the sizes", row - 1, count);
      }
      Line line = lines.get(next++);
      boolean hasColon = line.text.contains(":");
      // Bare rows of choices would otherwise pass, each first choice taken for an id.
      boolean hasId =
          textbook
              ? hasColon || line.id().equals(String.valueOf(row))
              : hasColon || LEADING_NUMBER.matcher(line.text).lookingAt();
      if (!hasId) {
        throw line.place.fault(
            "expected person %d of %d, as in \"%d: 2 1 3\", but found %s",
            row, count, row, Names.quote(line.text));
      }
    }
    return lines.subList(from, next);
  }

  private static CapacityColumn.Rows rows(List<Line> people) {
    return new CapacityColumn.Rows(
        people.stream().map(Line::id).toList(),
        row -> {
          List<String> entries = new ArrayList<>(people.get(row).entries());
          entries.subList(Math.min(1, entries.size()), entries.size()).removeAll(List.of("(", ")"));
          return entries;
        });
  }

  private void add(Line line, boolean hasCapacity, SideDraft side) {
    side.follow(line::place);
    side.begin(line.id());
    List<String> entries = line.entries();
    if (hasCapacity) {
      draft.capacity(line.id(), entries.isEmpty() ? "" : entries.get(0), line.place);
    }
    boolean inTie = false;
    boolean tied = false;
    for (String entry : entries.subList(hasCapacity ? 1 : 0, entries.size())) {
      if (!entry.equals("(") && !entry.equals(")")) {
        side.choose(entry, tied);
        tied = inTie;
      } else if (entry.equals("(") == inTie) {
        throw unbalanced(line);
      } else {
        inTie = !inTie;
        tied = false;
      }
    }
    if (inTie) {
      throw unbalanced(line);
    }
    side.end();
  }

  private static IllegalArgumentException unbalanced(Line line) {
    return line.place.fault("the brackets do not pair up; write a tie as (1 2), and never nest it");
  }
}
