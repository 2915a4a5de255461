package dev.stablematching.io.internal.market;

import static dev.stablematching.internal.market.Names.quote;

import dev.stablematching.Admissions;
import dev.stablematching.ContractMarket;
import dev.stablematching.MarketKind;
import dev.stablematching.Side;
import dev.stablematching.internal.English;
import dev.stablematching.internal.market.AdmissionsDraft;
import dev.stablematching.internal.market.Directory;
import dev.stablematching.internal.market.Names;
import dev.stablematching.internal.market.Origin;
import dev.stablematching.io.internal.vocabulary.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Gives a market the admissions that were read and asked for, and describes them. */
public final class AdmissionsAssembly {
  private AdmissionsAssembly() {}

  static ContractMarket apply(
      ContractMarket plain,
      MarketAssembly read,
      AdmissionsDraft draft,
      Origin whole,
      Settings settings) {
    if (settings.closes && IntStream.of(read.minimums).allMatch(least -> least == 0)) {
      throw whole.fault(
          "--close needs the places' minimums, and there are none; give them under \"minimums\", or name their column with --column HEADING=minimum");
    }
    if (settings.policy != null && draft.categories.isEmpty()) {
      throw whole.fault(
          "there are no reserves here; leave out --reserves and --strict-reserves, or name their column with --column HEADING=reserve");
    }
    boolean hasUse = plain.kind() == MarketKind.TWO_SIDED && !draft.categories.isEmpty();
    if (!hasUse && !draft.matters() && !settings.closes) {
      return plain;
    }
    Admissions admissions = admissions(plain, draft);
    admissions = settings.closes ? admissions.withClosing(read.minimums) : admissions;
    ContractMarket market;
    try {
      market =
          plain.withAdmissions(
              settings.policy == null ? admissions : settings.policy.apply(admissions));
    } catch (IllegalArgumentException unsuited) {
      throw whole.fault("%s", String.valueOf(unsuited.getMessage()));
    }
    warnOfLargeTeams(market, read);
    return market;
  }

  private static Admissions admissions(ContractMarket market, AdmissionsDraft draft) {
    Directory applicants = Directory.of(market.names(Side.LEFT));
    Directory places = Directory.of(market.names(Side.RIGHT));
    Admissions all = Admissions.PLAIN.withSizes(draft.sizes(applicants));
    for (String category : draft.categories.keySet()) {
      all = all.withCategory(category, draft.members(category, applicants));
    }
    for (Map.Entry<String, int[]> each : draft.numbers(draft.reserves, places, 0).entrySet()) {
      all = all.withReserves(each.getKey(), each.getValue());
    }
    for (Map.Entry<String, int[]> each :
        draft.numbers(draft.ceilings, places, Admissions.NO_CEILING).entrySet()) {
      all = all.withCeilings(each.getKey(), each.getValue());
    }
    draft.finish();
    return all;
  }

  private static void warnOfLargeTeams(ContractMarket market, MarketAssembly read) {
    Admissions admissions = market.admissions();
    int[][] lists = read.rosters.get(0).lists;
    List<String> tooLarge =
        IntStream.range(0, lists.length)
            .filter(team -> admissions.size(team) > 1 && lists[team].length > 0)
            .filter(
                team ->
                    IntStream.of(lists[team])
                        .allMatch(place -> room(market, team, place) < admissions.size(team)))
            .mapToObj(
                team ->
                    "%s (%d)"
                        .formatted(quote(market.names(Side.LEFT).get(team)), admissions.size(team)))
            .toList();
    if (!tooLarge.isEmpty()) {
      int shown = Math.min(10, tooLarge.size());
      read.warnings.add(
          "too large for every one of their choices, and so never placed: %s%s"
              .formatted(
                  String.join(", ", tooLarge.subList(0, shown)),
                  Names.andMore(tooLarge.size() - shown + 1)));
    }
  }

  private static int room(ContractMarket market, int team, int place) {
    Admissions admissions = market.admissions();
    return admissions.categories().stream()
        .filter(category -> admissions.isIn(team, category))
        .mapToInt(category -> admissions.ceiling(place, category))
        .reduce(market.capacity(Side.RIGHT, place), Math::min);
  }

  /** Returns a line for each category, and for the teams and the holders if there are any. */
  public static List<String> describe(ContractMarket market) {
    Admissions admissions = market.admissions();
    List<String> lines = new ArrayList<>();
    for (String category : admissions.categories()) {
      int seats = ids(market, Side.RIGHT).map(place -> admissions.reserve(place, category)).sum();
      long reserving = count(market, Side.RIGHT, place -> admissions.reserve(place, category) > 0);
      long limiting =
          count(
              market,
              Side.RIGHT,
              place -> admissions.ceiling(place, category) < Admissions.NO_CEILING);
      lines.add(
          "The category %s: %s%s%s"
              .formatted(
                  quote(category),
                  English.count(
                      count(market, Side.LEFT, id -> admissions.isIn(id, category)), "applicant"),
                  seats == 0
                      ? ""
                      : "; %s reserved at %s"
                          .formatted(
                              English.count(seats, "seat"), English.count(reserving, "place")),
                  limiting == 0 ? "" : "; a ceiling at " + English.count(limiting, "place")));
    }
    long teams = count(market, Side.LEFT, id -> admissions.size(id) > 1);
    if (teams > 0) {
      lines.add(
          "The teams: %d, of %d people together"
              .formatted(
                  teams,
                  ids(market, Side.LEFT).map(admissions::size).filter(size -> size > 1).sum()));
    }
    long closing = count(market, Side.RIGHT, place -> admissions.minimum(place) > 0);
    if (closing > 0) {
      lines.add("The places that may close: " + closing);
    }
    if (!market.held().isEmpty()) {
      lines.add("The applicants who hold a place: " + market.held().size());
    }
    if (!lines.isEmpty()) {
      lines.add(0, "");
    }
    return lines;
  }

  private static IntStream ids(ContractMarket market, Side side) {
    return IntStream.range(0, market.size(side));
  }

  private static long count(ContractMarket market, Side side, IntPredicate test) {
    return ids(market, side).filter(test).count();
  }
}
