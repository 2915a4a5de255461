package dev.stablematching.io.internal.page;

import dev.stablematching.Admissions;
import dev.stablematching.Aim;
import dev.stablematching.Allocation;
import dev.stablematching.MarketKind;
import dev.stablematching.Objective;
import dev.stablematching.Side;
import dev.stablematching.io.internal.page.Content.Claim;
import java.util.ArrayList;
import java.util.List;

/** What is proved of a result and on which terms, for a reader who knows no flags. */
final class Claims {
  private final PageContext context;
  private final MarketKind kind;

  Claims(PageContext context) {
    this.context = context;
    kind = context.market.kind();
  }

  /** Takes how many groups block the matching. */
  List<Claim> of(Allocation allocation, int blocking) {
    List<Claim> claims = new ArrayList<>();
    claims.add(
        blocking == 0
            ? new Claim("Checked", true, "The result is stable: " + stability())
            : new Claim(
                "Not stable",
                false,
                "%s the result: they would rather have each other. This was allowed."
                    .formatted(Numerals.of(blocking, "group blocks", "groups block"))));
    for (Aim aim : allocation.aims()) {
      boolean isProved = allocation.provedAims().contains(aim);
      String rival =
          (blocking == 0 ? "stable result" : "allowed result")
              + (claims.size() == 1 ? " on these terms" : " that does as well on the above");
      String better =
          aim.objective()
              .map(Claims::lower)
              .orElse(aim.equals(Aim.LARGEST) ? "places more" : "has fewer blocking groups");
      String bound =
          aim.equals(Aim.LARGEST)
              ? " None places more than %s.".formatted(Numerals.of(allocation.bound()))
              : "";
      claims.add(
          isProved
              ? new Claim("Proved", true, "No %s %s.".formatted(rival, better))
              : new Claim(
                  "Not proved",
                  false,
                  "There may be another %s%s %s.%s"
                      .formatted(rival, claims.size() == 1 ? " that" : " and", better, bound)));
    }
    if (allocation.aims().isEmpty()) {
      claims.add(
          new Claim(
              "Not sought", false, "It is the first that was found, and another may be better."));
    }
    return claims;
  }

  private String stability() {
    if (kind == MarketKind.THREE_SIDED) {
      return "no three people would all rather be together.";
    } else if (kind == MarketKind.ROOMMATES) {
      return "no two people would both rather be together.";
    }
    List<String> features = context.market.admissions().features();
    return "no applicant%s and place would both rather have each other%s."
        .formatted(
            kind == MarketKind.COUPLES ? " or couple" : "",
            kind == MarketKind.SUPERVISED
                ? ", within the supervisors' limits"
                : features.isEmpty() ? "" : ", given the " + String.join(" and ", features));
  }

  private static String lower(Objective objective) {
    return switch (objective) {
      case LEFT -> "is better for the applicants, by the sum of their ranks";
      case RIGHT -> "is better for the places, by the sum of their ranks";
      case EGALITARIAN -> "has a lower sum of everybody's ranks";
      case MIN_REGRET -> "is better for whoever is worst matched";
      case SEX_EQUAL -> "brings the two sides' sums of ranks closer";
      case BALANCED -> "is better for the side with the higher sum of ranks";
    };
  }

  /** Returns how the places admit, beyond their lists and capacities. */
  List<String> admissions() {
    Admissions admissions = context.market.admissions();
    List<String> sentences = new ArrayList<>();
    if (admissions.hasReserves()) {
      sentences.add(
          "Reserved seats are filled %s the open ones, and those left over %s."
              .formatted(
                  admissions.areReservesLast() ? "after" : "before",
                  admissions.areReservesStrict() ? "stay empty" : "go to anybody"));
    }
    for (String category : admissions.categories()) {
      if (context
          .places()
          .anyMatch(
              right ->
                  admissions.ceiling(right, category)
                      < context.market.capacity(Side.RIGHT, right))) {
        sentences.add("There are ceilings on the category " + category + ".");
      }
    }
    if (context.applicants().anyMatch(left -> admissions.size(left) > 1)) {
      sentences.add("A team goes to one place, and counts as its size in every figure.");
    }
    if (context.places().anyMatch(right -> admissions.minimum(right) > 0)) {
      sentences.add("A place that cannot get its minimum closes.");
    }
    int held = context.market.held().size();
    if (held > 0) {
      sentences.add(
          "%s a place from an earlier round, and went to the top of its list."
              .formatted(Numerals.of(held, "applicant held", "applicants held")));
    }
    return sentences;
  }
}
