package dev.stablematching.cli;

import dev.stablematching.Matching;
import dev.stablematching.Side;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Results for people to read. */
final class TableReport implements Report {
  private static final int LINE = 100;
  private static final int WIDEST_COLUMN = 40;
  private static final int CHOICES_SHOWN = 10;

  private final Problem problem;
  private final Writer out;
  private final int nameWidth;
  private final int partnerWidth;

  TableReport(Problem problem, Writer out) {
    this.problem = problem;
    this.out = out;
    nameWidth = width(Side.LEFT, "name");
    partnerWidth = width(Side.RIGHT, "partner");
  }

  @Override
  public void best(Matching matching, Outcome outcome) throws IOException {
    rows(matching);
    line("");
    for (String verdict : Summary.verdicts(problem, matching, outcome)) {
      line(verdict);
    }
    line(Summary.costs(matching));
    tieNote();
    Summary summary = new Summary(problem, matching);
    line("Placed: " + matching.size() + " of " + problem.size(Side.LEFT) + ".");
    items("Choices", choices(summary));
    int unmatched = summary.unmatched.size();
    items(unmatched == 0 ? "Unmatched" : "Unmatched (" + unmatched + ")", summary.unmatched);
    long free = summary.freePlaces.values().stream().mapToLong(Integer::longValue).sum();
    List<String> places = new ArrayList<>();
    summary.freePlaces.forEach((name, count) -> places.add(count + " at " + name));
    items(free == 0 ? "Free places" : "Free places (" + free + ")", places);
  }

  @Override
  public void listed(Matching matching, long number) throws IOException {
    line("Matching " + number + ". " + Summary.costs(matching));
    rows(matching);
    line("");
  }

  @Override
  public void endList(long count) throws IOException {
    line(Spelling.count(count, problem.stable() + " matching.", problem.stable() + " matchings."));
    tieNote();
  }

  private static List<String> choices(Summary summary) {
    List<String> counts = new ArrayList<>();
    int later = 0;
    for (Map.Entry<Integer, Integer> choice : summary.choices.entrySet()) {
      if (choice.getKey() <= CHOICES_SHOWN) {
        counts.add(choice.getValue() + " got their " + Spelling.ordinal(choice.getKey()));
      } else {
        later += choice.getValue();
      }
    }
    if (later > 0) {
      counts.add(later + " got their " + Spelling.ordinal(CHOICES_SHOWN + 1) + " or later");
    }
    return counts;
  }

  private void rows(Matching matching) throws IOException {
    line(pad("name", nameWidth) + pad("partner", partnerWidth) + "choice");
    for (int left = 0; left < problem.size(Side.LEFT); left++) {
      int right = matching.partnerOf(left);
      out.write(pad(problem.name(Side.LEFT, left), nameWidth));
      line(
          right == Matching.UNMATCHED
              ? "-"
              : pad(problem.name(Side.RIGHT, right), partnerWidth)
                  + problem.choice(matching, left));
    }
  }

  private void items(String heading, List<String> items) throws IOException {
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

  private void tieNote() throws IOException {
    for (String note : problem.tieNote()) {
      line(note);
    }
  }

  private void line(String text) throws IOException {
    out.write(text);
    out.write('\n');
  }

  private int width(Side side, String heading) {
    int longest = problem.market.names(side).stream().mapToInt(String::length).max().orElse(0);
    return Math.min(WIDEST_COLUMN, Math.max(heading.length(), longest));
  }

  private static String pad(String text, int width) {
    return text + " ".repeat(Math.max(0, width - text.length()) + 2);
  }
}
