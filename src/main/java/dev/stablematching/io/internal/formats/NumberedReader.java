package dev.stablematching.io.internal.formats;

import dev.stablematching.MarketKind;
import dev.stablematching.internal.market.MarketDraft;
import dev.stablematching.internal.market.Names;
import dev.stablematching.internal.market.SideDraft;
import dev.stablematching.io.internal.source.Source;
import dev.stablematching.io.internal.vocabulary.Settings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Reads the formats that open with the groups' sizes: as {@code n}; as {@code left} and {@code
 * right} on one line or two, perhaps after a line with {@code 0}; or as students, projects and
 * supervisors. A line for each person follows, and then any text.
 */
public final class NumberedReader {
  private static final Pattern SIZES = Pattern.compile("\\d{1,9}( \\d{1,9}){0,2}");
  private static final Pattern NUMBERS_ONLY = Pattern.compile("\\d[\\d :,().]*");
  private static final Pattern LEADING_NUMBER = Pattern.compile("\\d+\\b");

  private final Source source;
  private final MarketDraft draft;
  private final List<NumberedLine> lines = new ArrayList<>();
  private final BitSet comments = new BitSet();
  private final int lastLine;
  private int next;

  public NumberedReader(Source source, MarketDraft draft) throws IOException {
    this.source = source;
    this.draft = draft;
    int number = 0;
    for (String line : source.lines()) {
      String text = Names.clean(line);
      number++;
      comments.set(number, text.startsWith("#"));
      if (!FormatDetection.isSkipped(text)) {
        lines.add(new NumberedLine(source.at(number), text));
      }
    }
    lastLine = number;
  }

  public static boolean isSizes(String line) {
    return SIZES.matcher(line).matches();
  }

  public Outline read(Settings settings) {
    while (next < Math.min(3, lines.size()) && !isSizes(lines.get(next).text())) {
      NumberedLine title = lines.get(next++);
      draft.warnings.add(title.origin().say("skipped as a title: %s", Names.quote(title.text())));
    }
    List<String> sizes = new ArrayList<>(sizes());
    if (sizes.size() == 3) {
      return supervised(sizes);
    } else if (sizes.size() == 1 && settings.is(MarketKind.ROOMMATES)) {
      return roommates(Integer.parseInt(sizes.get(0)));
    } else if (sizes.equals(List.of("0"))) {
      sizes = new ArrayList<>(sizes());
      if (sizes.size() == 1) {
        sizes.addAll(sizes());
      }
    } else if (sizes.size() == 1 && isSecondSize(sizes.get(0))) {
      sizes.addAll(sizes());
    }
    boolean textbook = sizes.size() == 1;
    List<NumberedLine> left = people(Integer.parseInt(sizes.get(0)), textbook);
    List<NumberedLine> right = people(Integer.parseInt(sizes.get(sizes.size() - 1)), textbook);
    requireEnd("the sizes at the top are " + left.size() + " and " + right.size());
    boolean capacities =
        settings.capacityColumn != null
            ? settings.capacityColumn
            : !textbook
                && !right.isEmpty()
                && CapacityOrChoice.judge(rows(right), rows(left))
                    .isCapacity(right.get(0).origin());
    return new Outline(
        MarketKind.TWO_SIDED, List.of(group("", left, false), group("", right, capacities)));
  }

  private Outline supervised(List<String> sizes) {
    List<SideDraft> groups = new ArrayList<>();
    for (String label : List.of("students", "projects", "supervisors")) {
      int size = Integer.parseInt(sizes.get(groups.size()));
      groups.add(group(label, people(size, false), !groups.isEmpty()));
    }
    requireEnd("the sizes at the top are " + String.join(", ", sizes));
    return new Outline(MarketKind.SUPERVISED, groups);
  }

  /** People go by the number of their line, since an empty one is a person who lists nobody. */
  private Outline roommates(int size) {
    SideDraft people = draft.addGroup("");
    int number = lines.get(next - 1).origin().line();
    for (int id = 1; id <= size; id++) {
      do {
        number++;
      } while (comments.get(number));
      if (number > lastLine) {
        throw source.fault(
            "the file ends after %d of %d people; mend the size, or add an empty line for each who lists nobody",
            id - 1, size);
      }
      boolean written = next < lines.size() && lines.get(next).origin().line() == number;
      NumberedLine line = written ? lines.get(next++) : new NumberedLine(source.at(number), "");
      if (line.text().contains(":")) {
        line.addTo(people, false);
      } else {
        line.addTo(people, String.valueOf(id), line.tokens(Integer.MAX_VALUE));
      }
    }
    requireEnd("the size at the top is " + size + ", and an empty line is a person");
    return new Outline(MarketKind.ROOMMATES, List.of(people));
  }

  private SideDraft group(String label, List<NumberedLine> people, boolean haveCapacities) {
    SideDraft group = draft.addGroup(label);
    people.forEach(line -> line.addTo(group, haveCapacities));
    return group;
  }

  private void requireEnd(String sizes) {
    if (next < lines.size() && NUMBERS_ONLY.matcher(lines.get(next).text()).matches()) {
      throw lines.get(next).origin().fault("one person too many: %s", sizes);
    }
  }

  /** A lone 1 may instead be the first person, with an empty list. Then the second one follows. */
  private boolean isSecondSize(String firstSize) {
    if (next + 2 >= lines.size() || !lines.get(next).text().matches("\\d{1,9}")) {
      return false;
    }
    return !lines.get(next).text().equals("1")
        || (lines.get(next + 1).id().equals("1")
            && (!firstSize.equals("1")
                || NUMBERS_ONLY.matcher(lines.get(next + 2).text()).matches()));
  }

  private List<String> sizes() {
    if (next == lines.size() || !isSizes(lines.get(next).text())) {
      throw (lines.isEmpty() ? source.whole : lines.get(next == lines.size() ? 0 : next).origin())
          .fault("expected the number of people on each side at the top");
    }
    return lines.get(next++).tokens(3);
  }

  private List<NumberedLine> people(int count, boolean textbook) {
    int from = next;
    for (int row = 1; row <= count; row++) {
      if (next == lines.size()) {
        throw source.fault(
            "the file ends after %d of a side's %d people; mend the sizes%s",
            row - 1, count, orRoommates());
      }
      NumberedLine line = lines.get(next++);
      boolean hasColon = line.text().contains(":");
      // Bare rows of choices would otherwise pass, each first choice taken for an id.
      boolean hasId =
          textbook
              ? hasColon || line.id().equals(String.valueOf(row))
              : hasColon || LEADING_NUMBER.matcher(line.text()).lookingAt();
      if (!hasId) {
        throw line.origin()
            .fault(
                "expected person %d of %d, as in \"%d: 2 1 3\", but found %s%s",
                row, count, row, Names.quote(line.text()), orRoommates());
      }
    }
    return lines.subList(from, next);
  }

  /** Returns a hint, if there are too few lines for two sides. */
  private String orRoommates() {
    String size = lines.get(0).text();
    return size.matches("\\d{1,9}") && lines.size() <= Integer.parseInt(size) + 1
        ? "; for a bare list on each line, of roommates, pass --format roommates"
        : "";
  }

  private static CapacityOrChoice.Rows rows(List<NumberedLine> people) {
    return new CapacityOrChoice.Rows(
        people.stream().map(NumberedLine::id).toList(),
        row -> {
          List<String> entries = new ArrayList<>(people.get(row).entries());
          entries.subList(Math.min(1, entries.size()), entries.size()).removeAll(List.of("(", ")"));
          return entries;
        });
  }
}
