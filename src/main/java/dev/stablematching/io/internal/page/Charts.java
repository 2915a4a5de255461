package dev.stablematching.io.internal.page;

import dev.stablematching.Admissions;
import dev.stablematching.Demand;
import dev.stablematching.MarketKind;
import dev.stablematching.Side;
import dev.stablematching.io.internal.page.Section.Cell;
import dev.stablematching.io.internal.page.Section.Line;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The charts that a result and the odds share. */
final class Charts {
  private static final int MOST_PLACES = 15;
  private static final int MOST_CATEGORIES = 50;

  private final PageContext context;
  final List<Demand> demand;

  /** Whether any applicant ranks two choices equal. */
  private final boolean hasTies;

  Charts(PageContext context) {
    this.context = context;
    demand = Demand.of(context.market, context.choices);
    hasTies = context.market.hasTies() && context.applicants().anyMatch(this::hasTie);
  }

  private boolean hasTie(int left) {
    int[] list = context.choices.apply(left);
    return list.length > 1
        && context.market.choice(Side.LEFT, left, list[list.length - 1]) < list.length;
  }

  /** Gives each spread a column, under its heading. */
  Section choices(String title, Map<String, Spread> spreads) {
    List<Integer> rows =
        IntStream.rangeClosed(1, Spread.NOWHERE)
            .filter(row -> spreads.values().stream().anyMatch(spread -> spread.needs(row)))
            .boxed()
            .toList();
    double most =
        spreads.values().stream()
            .flatMapToDouble(spread -> rows.stream().mapToDouble(spread::at))
            .max()
            .orElse(0);
    List<Line> lines = new ArrayList<>();
    for (int row : rows) {
      lines.add(
          new Line(
              Spread.label(row),
              spreads.values().stream()
                  .map(spread -> Cell.bar(spread.describe(spread.at(row)), spread.at(row), most))
                  .toList()));
    }
    List<String> headings = new ArrayList<>(List.of("Choice"));
    headings.addAll(spreads.keySet());
    String note =
        (hasTies ? "Choices that somebody ranks equal count as one. " : "")
            + (context.market.kind() == MarketKind.MANY_TO_MANY
                ? "Each place that somebody may take is counted."
                : "");
    return Section.chart(title, note.strip(), headings, lines);
  }

  /** Returns the demand against the places, and then the charts by category. */
  List<Section> demandAndCategories(Spread.Outcomes outcomes) {
    List<Section> sections = new ArrayList<>();
    if (context.hasPlaces()) {
      sections.add(demand());
    }
    Admissions admissions = context.market.admissions();
    if (!admissions.categories().isEmpty()) {
      sections.add(byCategory(admissions, outcomes));
    }
    for (String category : admissions.categories()) {
      if (context.places().anyMatch(right -> admissions.reserve(right, category) > 0)) {
        sections.add(demand(admissions, category));
      }
    }
    return sections;
  }

  private Section demand() {
    int[] seats = context.places().map(id -> context.market.capacity(Side.RIGHT, id)).toArray();
    return demand("Demand against places", "Seats", seats, demand);
  }

  private Section demand(Admissions admissions, String category) {
    return demand(
        "Demand against reserves: " + category,
        "Reserved",
        context.places().map(right -> admissions.reserve(right, category)).toArray(),
        Demand.of(
            context.market,
            left -> admissions.isIn(left, category) ? context.choices.apply(left) : new int[0]));
  }

  private Section demand(String title, String heading, int[] seats, List<Demand> asked) {
    List<Integer> shown =
        context
            .places()
            .boxed()
            .sorted(Comparator.comparingInt(right -> -asked.get(right).first()))
            .limit(MOST_PLACES)
            .toList();
    int most =
        shown.stream().mapToInt(id -> Math.max(seats[id], asked.get(id).first())).max().orElse(0);
    List<Line> lines = new ArrayList<>();
    for (int right : shown) {
      lines.add(
          new Line(
              context.place(right),
              IntStream.of(asked.get(right).first(), seats[right])
                  .mapToObj(count -> Cell.bar(Numerals.of(count), count, most))
                  .toList()));
    }
    String note =
        (seats.length > MOST_PLACES
                ? "The %s most often put first, of %s. "
                    .formatted(MOST_PLACES, Numerals.of(seats.length))
                : "")
            + (hasTies ? "Whoever ties several for first counts at each." : "");
    return Section.chart(title, note.strip(), List.of("Place", "Put it first", heading), lines);
  }

  private Section byCategory(Admissions admissions, Spread.Outcomes outcomes) {
    List<String> all = admissions.categories();
    Map<String, IntPredicate> groups = new LinkedHashMap<>();
    all.stream()
        .limit(MOST_CATEGORIES)
        .forEach(category -> groups.put(category, left -> admissions.isIn(left, category)));
    groups.putIfAbsent(
        "In no category", left -> all.stream().noneMatch(each -> admissions.isIn(left, each)));
    List<Line> lines = new ArrayList<>();
    groups.forEach(
        (name, isIn) -> {
          Spread spread = Spread.of(context, context.applicants().filter(isIn), outcomes);
          double[] counts = {
            spread.at(1), Math.max(0, spread.placed() - spread.at(1)), spread.at(Spread.NOWHERE)
          };
          if (spread.wanted() > 0) {
            lines.add(
                new Line(
                    name + " (" + Numerals.of((double) spread.wanted()) + ")",
                    Arrays.stream(counts)
                        .mapToObj(count -> Cell.bar(spread.describe(count), spread.share(count), 1))
                        .toList()));
          }
        });
    return Section.chart(
        "By category",
        "Each bar is a share of its own row."
            + (all.size() > MOST_CATEGORIES
                ? " These are the first %s categories of %s.".formatted(MOST_CATEGORIES, all.size())
                : ""),
        List.of("Category", "1st choice", "Another place", "Unplaced"),
        lines);
  }
}
