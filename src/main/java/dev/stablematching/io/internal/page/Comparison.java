package dev.stablematching.io.internal.page;

import dev.stablematching.Admissions;
import dev.stablematching.MarketKind;
import dev.stablematching.io.internal.page.Content.Roll;
import dev.stablematching.io.internal.page.Section.Cell;
import dev.stablematching.io.internal.page.Section.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Who gains and who loses by one result, against another. */
final class Comparison {
  private static final List<String> FATES =
      List.of("Gain", "Lose", "Move to an equal choice", "No change");
  private static final int NO_CHANGE = 3;
  private static final int NAMED = 20;

  final String name;
  final Standing other;
  private final PageContext context;
  private final Standing own;

  /** For each applicant, an index of {@link #FATES}. */
  private final int[] fates;

  Comparison(PageContext context, Standing own, PageContext.Other second) {
    this.context = context;
    this.own = own;
    name = second.name();
    other = new Standing(context, second.pairs());
    fates = context.applicants().map(this::fate).toArray();
  }

  private int fate(int left) {
    int order = own.compare(left, other);
    return order < 0 ? 0 : order > 0 ? 1 : own.isSame(left, other) ? NO_CHANGE : 2;
  }

  private IntStream with(int fate) {
    return context.applicants().filter(left -> fates[left] == fate);
  }

  private int count(int fate, IntPredicate among) {
    return with(fate).filter(among).map(context::size).sum();
  }

  String sentence() {
    return "Against %s, %s and %s."
        .formatted(
            name,
            Numerals.of(count(0, left -> true), "gains", "gain"),
            Numerals.of(count(1, left -> true), "loses", "lose"));
  }

  String fact(int left) {
    return fates[left] == NO_CHANGE
        ? "The same in " + name + "."
        : "%s than in %s, which gave %s."
            .formatted(
                List.of("Better off", "Worse off", "No better or worse off").get(fates[left]),
                name,
                other.describe(left));
  }

  List<Roll> rolls() {
    return IntStream.range(0, NO_CHANGE)
        .mapToObj(fate -> new Roll(FATES.get(fate), with(fate).boxed().toList(), List.of()))
        .toList();
  }

  List<Section> sections() {
    List<Section> sections = new ArrayList<>(List.of(chart()));
    Admissions admissions = context.market.admissions();
    if (!admissions.categories().isEmpty()) {
      List<String> headings = new ArrayList<>(List.of("Category"));
      headings.addAll(FATES);
      List<List<String>> rows = new ArrayList<>();
      for (String category : admissions.categories()) {
        List<String> row = new ArrayList<>(List.of(category));
        for (int fate = 0; fate < FATES.size(); fate++) {
          row.add(Numerals.of(count(fate, left -> admissions.isIn(left, category))));
        }
        rows.add(row);
      }
      sections.add(Section.table("Gains and losses by category", "", headings, rows));
    }
    if (!context.isAnonymous) {
      sections.add(named("Who gains", 0));
      sections.add(named("Who loses", 1));
    }
    return sections;
  }

  private Section chart() {
    int all = context.applicants().map(context::size).sum();
    List<Line> lines = new ArrayList<>();
    for (int fate = 0; fate < FATES.size(); fate++) {
      int count = count(fate, left -> true);
      String text = Numerals.of(count) + " (" + Numerals.percent((double) count / all) + ")";
      lines.add(new Line(FATES.get(fate), List.of(Cell.bar(text, count, all))));
    }
    return Section.chart(
        "Gains and losses",
        "By each one's own list, in this result against %s.".formatted(name)
            + (context.market.kind() == MarketKind.MANY_TO_MANY
                ? " Of several places, the best choice that differs decides."
                : ""),
        List.of("Change", "People"),
        lines);
  }

  private Section named(String title, int fate) {
    long count = with(fate).count();
    return Section.table(
        title,
        count > NAMED
            ? "The first %s of %s. The search has them all."
                .formatted(NAMED, Numerals.of((double) count))
            : "",
        List.of("Name", "In " + name, "In this result"),
        with(fate)
            .limit(NAMED)
            .mapToObj(
                left -> List.of(context.applicant(left), other.describe(left), own.describe(left)))
            .toList());
  }
}
