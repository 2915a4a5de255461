package dev.stablematching.cli.internal.reports;

import dev.stablematching.Matching;
import dev.stablematching.Odds;
import dev.stablematching.Side;
import dev.stablematching.cli.internal.LotteryScope;
import dev.stablematching.cli.internal.Problem;
import dev.stablematching.internal.English;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The odds of a problem, as the cells and the sentences that every format shows. */
public final class Forecast {
  static final List<String> COLUMNS = List.of("name", "partner", "choice", "chance");

  /** The percentiles that give the spread of a cutoff. */
  static final List<Integer> PERCENTILES = List.of(5, 50, 95);

  private static final int NAMED_AT_RISK = 10;

  public final Problem problem;
  public final Odds odds;

  /** Whether fewer draws were made than asked for. */
  final boolean wasStopped;

  /** The applicants who were ever unplaced, the likeliest first. */
  final List<Integer> atRisk;

  /** The decimals of a chance: two more than would tell one draw from none. */
  private final int decimals;

  private final double unit;

  public Forecast(Problem problem, Odds odds, int asked) {
    this.problem = problem;
    this.odds = odds;
    wasStopped = problem.market().hasTies() && odds.draws() < asked;
    atRisk = odds.atRisk();
    decimals = Integer.toString(odds.draws() - 1).length() + 2;
    unit = Math.pow(10, decimals);
  }

  BigDecimal decimal(double number) {
    long digits = Math.round(number * unit);
    int scale = decimals;
    for (; scale > 0 && digits % 10 == 0; scale--) {
      digits /= 10;
    }
    return BigDecimal.valueOf(digits, scale);
  }

  List<Object> columns() {
    return Carried.after(COLUMNS, Carried.headings(problem));
  }

  /** Returns an applicant's rows of {@link #columns}; an empty string is no cell. */
  List<List<Object>> rows(int left) {
    String name = problem.name(Side.LEFT, left);
    List<List<Object>> rows = new ArrayList<>();
    for (Odds.Prospect prospect : odds.prospects(left)) {
      BigDecimal chance = decimal(prospect.chance());
      List<Object> own =
          prospect.partner() == Matching.UNMATCHED
              ? List.of(name, "", "", chance)
              : List.of(
                  name, problem.name(Side.RIGHT, prospect.partner()), prospect.choice(), chance);
      List<String> carried = Carried.cells(problem, left, prospect.partner());
      rows.add(carried.isEmpty() ? own : Carried.after(own, carried));
    }
    return rows;
  }

  Optional<Odds.Cutoff> cutoff(int right, int percentile) {
    return odds.cutoff(right, percentile / 100.0);
  }

  List<Integer> mostAtRisk() {
    return atRisk.subList(0, Math.min(NAMED_AT_RISK, atRisk.size()));
  }

  BigDecimal risk(int left) {
    return decimal(odds.chance(left, Matching.UNMATCHED));
  }

  /** Returns what was drawn, and how far it can be trusted. */
  public List<String> notes() {
    List<String> notes = problem.marketNotes();
    if (!problem.market().held().isEmpty()) {
      notes.add(
          English.count(problem.market().held().size(), "person keeps", "people keep")
              + " a place, or better.");
    }
    if (!problem.market().hasTies()) {
      notes.add("This market has no ties, so there is no chance in it: every lottery ends alike.");
      return notes;
    }
    notes.add(lottery());
    notes.add(
        "Margin of error: a chance is within %.2g of the truth, 19 times in 20."
            .formatted(odds.marginOfError()));
    return notes;
  }

  /** Returns how many lotteries were drawn, and of which kind. */
  public String lottery() {
    return "%s%s with seed %d, and %s."
        .formatted(
            wasStopped ? "Stopped early, after " : "",
            English.count(odds.draws(), "draw"),
            problem.seed(),
            problem.lottery() == LotteryScope.SINGLE
                ? "one lottery for all places"
                : "a lottery per place");
  }

  /** Returns the whole summary. */
  public List<String> sentences() {
    List<String> lines = notes();
    lines.add(
        "Expected to be placed: %.1f of %d."
            .formatted(odds.expectedPlaced(), problem.size(Side.LEFT)));
    if (atRisk.isEmpty()) {
      lines.add("Nobody was unplaced in any draw.");
      return lines;
    }
    long hopeless = atRisk.stream().takeWhile(left -> odds.prospects(left).size() == 1).count();
    lines.add(
        "Unplaced in every draw: %d. In some: %d more."
            .formatted(hopeless, atRisk.size() - hopeless));
    lines.add(
        mostAtRisk().stream()
            .map(left -> problem.name(Side.LEFT, left) + " " + risk(left).toPlainString())
            .collect(Collectors.joining(", ", "Most at risk of getting no place: ", ".")));
    return lines;
  }
}
