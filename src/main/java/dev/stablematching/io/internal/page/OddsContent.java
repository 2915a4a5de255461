package dev.stablematching.io.internal.page;

import dev.stablematching.Matching;
import dev.stablematching.Odds;
import dev.stablematching.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The page of many lotteries. */
public final class OddsContent implements Content {
  private static final int NAMED_AT_RISK = 20;

  private final PageContext context;
  private final Odds odds;
  private final Spread spread;
  private final Charts charts;
  private final List<Integer> atRisk;

  /** For each place, those who ever got it and their chances, the likeliest first. */
  private final List<List<Map.Entry<Integer, Double>>> hopefuls = new ArrayList<>();

  public OddsContent(PageContext context, Odds odds) {
    this.context = context;
    this.odds = odds;
    spread = Spread.of(context, context.applicants(), this::add);
    charts = new Charts(context);
    atRisk = odds.atRisk();
    context.places().forEach(right -> hopefuls.add(new ArrayList<>()));
    for (int left : context.applicants().toArray()) {
      for (Odds.Prospect prospect : odds.prospects(left)) {
        if (prospect.partner() != Matching.UNMATCHED) {
          hopefuls.get(prospect.partner()).add(Map.entry(left, prospect.chance()));
        }
      }
    }
    hopefuls.forEach(list -> list.sort(Map.Entry.<Integer, Double>comparingByValue().reversed()));
  }

  private void add(int left, Spread sum) {
    int[] listed = context.choices.apply(left);
    for (Odds.Prospect prospect : odds.prospects(left)) {
      double people = prospect.chance() * context.size(left);
      if (prospect.partner() == Matching.UNMATCHED) {
        sum.addUnplaced(people);
      } else {
        boolean isListed = IntStream.of(listed).anyMatch(right -> right == prospect.partner());
        sum.add(isListed ? prospect.choice() : 0, people);
      }
    }
  }

  @Override
  public String title() {
    return "Odds of the match";
  }

  @Override
  public String answer() {
    return "On average %s of %s applicants get a place, and %s get their first choice."
        .formatted(
            Numerals.of(spread.placed()),
            Numerals.of((double) spread.wanted()),
            Numerals.of(spread.at(1)));
  }

  @Override
  public List<Tile> tiles() {
    return List.of(
        new Tile(Numerals.percent(spread.share(spread.placed())), "placed"),
        new Tile(Numerals.percent(spread.share(spread.at(1))), "first choice"),
        new Tile(Numerals.of(atRisk.size()), "at risk of no place"),
        new Tile(Numerals.of(odds.draws()), odds.draws() == 1 ? "draw" : "draws"));
  }

  @Override
  public List<Claim> claims() {
    if (!context.market.hasTies()) {
      return List.of(new Claim("Exact", true, "No list has a tie, so every lottery ends alike."));
    }
    return List.of(
        new Claim(
            "Estimated",
            false,
            "Each chance is a share of %s. It is within %s percentage points of the truth, 19 times in 20."
                .formatted(
                    Numerals.of(odds.draws(), "draw", "draws"),
                    Numerals.of(Math.ceil(1000 * odds.marginOfError()) / 10))));
  }

  @Override
  public List<String> terms() {
    List<String> terms = new ArrayList<>();
    terms.add(
        "Each draw breaks the ties by lottery, and takes the stable result that is best for the applicants.");
    terms.addAll(new Claims(context).admissions());
    return terms;
  }

  @Override
  public List<Section> sections() {
    List<Section> sections = new ArrayList<>();
    sections.add(charts.choices("Who gets which choice", Map.of("People, on average", spread)));
    sections.addAll(charts.demandAndCategories(this::add));
    if (!context.isAnonymous) {
      sections.add(
          Section.table(
              "Most at risk",
              "",
              List.of("Name", "Chance of no place"),
              atRisk.stream()
                  .limit(NAMED_AT_RISK)
                  .map(left -> List.of(context.applicant(left), risk(left)))
                  .toList()));
    }
    sections.add(
        Section.table(
            "Places and cutoffs",
            "The cutoff is the rank and the lottery ticket of the last one admitted, over the draws in which the place fills; under reserves, of its open seats. Tickets run from 0, the best, to 1. One draw in twenty is harder than the hard cutoff, and one easier than the easy one.",
            List.of(
                "Place",
                "Seats",
                "Listed it",
                "Put it first",
                "Fills",
                "Hard cutoff",
                "Median cutoff",
                "Easy cutoff"),
            context.places().mapToObj(this::row).toList()));
    return sections;
  }

  private List<String> row(int right) {
    return List.of(
        context.place(right),
        Numerals.of(context.market.capacity(Side.RIGHT, right)),
        Numerals.of(charts.demand.get(right).listed()),
        Numerals.of(charts.demand.get(right).first()),
        Numerals.percent(odds.chanceOfFilling(right)),
        cutoff(right, 0.05),
        cutoff(right, 0.5),
        cutoff(right, 0.95));
  }

  private String cutoff(int right, double quantile) {
    return odds.cutoff(right, quantile)
        .map(
            last ->
                "rank " + Numerals.of(last.choice()) + ", ticket " + Numerals.score(last.ticket()))
        .orElse("none");
  }

  private String risk(int left) {
    return Numerals.percent(odds.chance(left, Matching.UNMATCHED));
  }

  @Override
  public String question() {
    return "Chance";
  }

  @Override
  public PersonCard applicant(int left) {
    return new PersonCard(
        List.of("Chance of no place: " + risk(left) + "."),
        odds.prospects(left).stream()
            .filter(prospect -> prospect.partner() != Matching.UNMATCHED)
            .map(each -> new Remark(each.choice(), each.partner(), Numerals.percent(each.chance())))
            .toList());
  }

  @Override
  public PlaceCard place(int right) {
    List<String> row = row(right);
    return new PlaceCard(
        List.of(
            "Seats: %s. They fill in %s of the draws.".formatted(row.get(1), row.get(4)),
            "Median cutoff: %s.".formatted(row.get(6)),
            "%s listed it, and %s put it first.".formatted(row.get(2), row.get(3))),
        List.of(
            new Roll(
                "Those with a chance here",
                hopefuls.get(right).stream().map(Map.Entry::getKey).toList(),
                hopefuls.get(right).stream()
                    .map(each -> Numerals.percent(each.getValue()))
                    .toList())));
  }

  @Override
  public String measure() {
    return "Chance";
  }

  @Override
  public List<Roll> rolls() {
    return List.of(new Roll("At risk of no place", atRisk, List.of()));
  }
}
