package dev.stablematching.cli.internal.reports;

import dev.stablematching.MarketKind;
import dev.stablematching.Side;
import dev.stablematching.cli.internal.Problem;
import dev.stablematching.internal.English;
import dev.stablematching.internal.IntList;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Results for people to read. */
final class TableReport implements Report {
  private static final int LINE = 100;
  private static final int WIDEST_COLUMN = 40;
  private static final int CHOICES_SHOWN = 10;

  private final Problem problem;
  private final Writer out;
  private final boolean isFile;
  private final int nameWidth;
  private final int partnerWidth;

  /** What the matchings of a list are. */
  private String kind = "";

  TableReport(Problem problem, Writer out, boolean isFile) {
    this.isFile = isFile;
    this.problem = problem;
    this.out = out;
    nameWidth = width(problem, Side.LEFT, "name");
    partnerWidth = width(problem, Side.RIGHT, "partner");
  }

  @Override
  public void best(Seating seating, Outcome outcome) throws IOException {
    rows(seating);
    line("");
    lines(Summary.headlines(seating, outcome));
    Summary summary = new Summary(seating);
    line(
        "Placed: "
            + seating.matching().size()
            + " of "
            + problem.leftPlaces()
            + (problem.is(MarketKind.MANY_TO_MANY) ? ", counting each place on the left." : "."));
    items("Choices", choices(summary));
    items(counted("Unmatched", summary.unmatched.size()), summary.unmatched);
    if (problem.market().kind().hasTwoSides()) {
      List<String> places = new ArrayList<>();
      summary.freePlaces.forEach((name, count) -> places.add(count + " at " + name));
      String heading =
          problem.is(MarketKind.SUPERVISED)
              ? "Free places in projects, supervisors' limits aside"
              : "Free places";
      items(counted(heading, summary.allFreePlaces()), places);
    }
    remarks(seating);
  }

  @Override
  public void listed(Seating seating, long number) throws IOException {
    line("Matching " + number + ". " + Summary.costs(seating));
    rows(seating);
    remarks(seating);
    line("");
    kind = seating.blocking().isPresent() ? "nearly stable" : problem.stable();
  }

  @Override
  public void endList(long count, boolean isComplete) throws IOException {
    line(
        English.count(count, kind + " matching", kind + " matchings")
            + (isComplete ? "." : ", and there may be more."));
    lines(problem.notes());
  }

  private static String counted(String heading, long count) {
    return count == 0 ? heading : heading + " (" + count + ")";
  }

  private void remarks(Seating seating) throws IOException {
    for (Map.Entry<String, List<String>> list : Changes.lists(seating).entrySet()) {
      items(counted(list.getKey(), list.getValue().size()), list.getValue());
    }
    if (seating.blocking().isPresent()) {
      List<String> groups =
          seating.blocking().get().stream()
              .map(group -> Blockers.describe(problem, group))
              .toList();
      items(counted(English.capital(problem.blocker()) + "s", groups.size()), groups);
    }
  }

  private static List<String> choices(Summary summary) {
    List<String> counts = new ArrayList<>();
    int later = 0;
    for (Map.Entry<Integer, Integer> choice : summary.choices.entrySet()) {
      if (choice.getKey() <= CHOICES_SHOWN) {
        counts.add(choice.getValue() + " got their " + English.ordinal(choice.getKey()));
      } else {
        later += choice.getValue();
      }
    }
    if (later > 0) {
      counts.add(later + " got their " + English.ordinal(CHOICES_SHOWN + 1) + " or later");
    }
    return counts;
  }

  private void rows(Seating seating) throws IOException {
    List<String> own = Seating.ownColumns(problem);
    boolean hasThird = problem.is(MarketKind.THREE_SIDED);
    // Of three sides, the three choices share a column.
    List<Object> header = new ArrayList<>(List.of("name", "partner"));
    IntList widths = new IntList();
    widths.add(nameWidth);
    widths.add(partnerWidth);
    if (hasThird) {
      header.addAll(List.of("third", "choices"));
      widths.add(partnerWidth);
      widths.add("10, 10, 10".length());
    } else {
      header.add("choice");
      widths.add("choice".length());
    }
    if (own.contains("seat")) {
      header.add("seat");
      widths.add(width(problem.market().admissions().categories(), "seat"));
    }
    header.addAll(Carried.headings(problem));
    IntStream.of(Carried.widths(problem)).forEach(widths::add);
    int[] all = widths.toArray();
    out.write(row(header, all));
    seating.forEachRow(
        cells -> {
          List<Object> shown = new ArrayList<>(cells.subList(0, 2));
          if (hasThird) {
            shown.add(cells.get(4));
            shown.add(
                cells.get(1).equals("")
                    ? ""
                    : "%s, %s, %s".formatted(cells.get(2), cells.get(3), cells.get(5)));
          } else {
            shown.add(cells.get(2));
          }
          shown.addAll(cells.subList(hasThird ? own.size() : 4, cells.size()));
          out.write(row(shown, all));
        });
  }

  /** Returns a line, in which a dash stands for no partner. */
  static String row(List<?> cells, int[] widths) {
    StringBuilder text = new StringBuilder();
    for (int column = 0; column < widths.length; column++) {
      String cell =
          cells.get(column) instanceof BigDecimal number
              ? number.toPlainString()
              : cells.get(column).toString();
      text.append(pad(cell.isEmpty() && column == 1 ? "-" : cell, widths[column]));
    }
    return text.toString().stripTrailing() + "\n";
  }

  private void items(String heading, List<String> all) throws IOException {
    List<String> items = isFile ? all : ShortList.of(all);
    StringBuilder text = new StringBuilder(heading + (items.isEmpty() ? ": none." : ":"));
    for (int index = 0; index < items.size(); index++) {
      if (index > 0 && text.length() + items.get(index).length() + 2 > LINE) {
        line(text.toString());
        text.replace(0, text.length(), " ");
      }
      text.append(' ').append(items.get(index)).append(index < items.size() - 1 ? ',' : '.');
    }
    line(text.toString());
  }

  private void lines(List<String> lines) throws IOException {
    for (String text : lines) {
      line(text);
    }
  }

  private void line(String text) throws IOException {
    out.write(text);
    out.write('\n');
  }

  static int width(Problem problem, Side side, String heading) {
    return width(problem.market().names(side), heading);
  }

  static int width(List<String> cells, String heading) {
    int longest = cells.stream().mapToInt(String::length).max().orElse(0);
    return Math.min(WIDEST_COLUMN, Math.max(heading.length(), longest));
  }

  private static String pad(String text, int width) {
    return text + " ".repeat(Math.max(0, width - text.length()) + 2);
  }
}
