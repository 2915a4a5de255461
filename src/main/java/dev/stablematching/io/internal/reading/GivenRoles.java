package dev.stablematching.io.internal.reading;

import dev.stablematching.MarketKind;
import dev.stablematching.io.internal.evidence.columns.SheetReading;
import dev.stablematching.io.internal.evidence.columns.SheetReading.Shape;
import dev.stablematching.io.internal.evidence.names.SheetFlags;
import dev.stablematching.io.internal.vocabulary.Layout;
import dev.stablematching.io.internal.vocabulary.Role;
import dev.stablematching.io.internal.vocabulary.Settings.Column;
import dev.stablematching.io.internal.vocabulary.Settings.Hint;
import dev.stablematching.io.internal.vocabulary.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Holds the settled reading against the roles that were given by hand: each is used, or refused.
 */
public final class GivenRoles {
  private final MarketReading market;
  private final SheetFlags flags;

  public GivenRoles(MarketReading market, SheetFlags flags) {
    this.market = market;
    this.flags = flags;
  }

  /** A flag with no sheet's name need be of use in only one. */
  public void requireUsed() {
    List<SheetReading> all = Stream.concat(market.all().stream(), market.unread.stream()).toList();
    for (Hint<Column> hint : flags.settings.columns) {
      List<IllegalArgumentException> faults = new ArrayList<>();
      List<SheetReading> concerned =
          all.stream().filter(each -> !flags.columns(each.sheet, hint).isEmpty()).toList();
      concerned.forEach(each -> fault(each, hint).ifPresent(faults::add));
      if (!faults.isEmpty() && faults.size() == concerned.size()) {
        throw faults.get(0);
      }
    }
    for (SheetReading each : all) {
      Map<Integer, Role> stored =
          flags
              .stored
              .of(each.sheet)
              .filter(found -> !flags.has(each.sheet, Layout.MATRIX))
              .map(found -> found.roles)
              .orElse(Map.of());
      stored.forEach(
          (column, role) -> {
            if (flags.roles(each.sheet).get(column) == role
                && !whyNot(each, column, role).isEmpty()) {
              throw each.fault(
                  "%s cannot have its stored role %s, as %s",
                  each.describe(column), Words.spell(role), whyNot(each, column, role));
            }
          });
    }
    for (SheetReading side : market.couples == null ? List.<SheetReading>of() : market.sides) {
      if (!side.priorities().isEmpty()) {
        throw side.fault(
            "%s cannot order the couples' members; give choices in %s, or pass %s",
            side.describe(side.priorities()),
            market.after(side, -1).sheet.origin.source(),
            side.flag(side.priorities(), Role.IGNORE));
      }
    }
  }

  /** A later flag may make exceptions to an earlier one, but not undo it. */
  private Optional<IllegalArgumentException> fault(SheetReading reading, Hint<Column> hint) {
    Role role = hint.value().role();
    List<Integer> given = flags.columns(reading.sheet, hint);
    List<Integer> kept =
        given.stream().filter(at -> flags.roles(reading.sheet).get(at) == role).toList();
    for (int column : kept.isEmpty() ? given : kept) {
      String why =
          kept.isEmpty() ? "a later flag gives it another role" : whyNot(reading, column, role);
      if (!why.isEmpty()) {
        return Optional.of(
            reading.fault(
                "%s cannot have the role %s, as %s; mend or remove that --column",
                reading.describe(column), Words.spell(role), why));
      }
    }
    return Optional.empty();
  }

  /** Returns the empty text if the role is used. */
  private String whyNot(SheetReading reading, int column, Role role) {
    Role settled = reading.role(column);
    boolean side = market.sides.contains(reading);
    boolean couples = market.couples != null && market.couples.reading.equals(reading);
    if (settled != role
        && !(role.isOrder() && settled == role.ofPartner())
        && role != Role.IGNORE) {
      return "it is read as " + Words.spell(settled);
    }
    return switch (role) {
      case IGNORE -> unless(settled == role, "it is read as " + Words.spell(settled));
      case NAME -> unless(!couples, "a couple's names have the role member");
      case CHOICE -> unless(side || couples, "other sheets hold the sides");
      case RANK, SCORE ->
          unless(
              side || (couples && reading.shape == Shape.PAIRS),
              "only a side's own sheet, or a row for each choice, has such numbers");
      case PARTNER_RANK, PARTNER_SCORE ->
          unless(
              side && market.sides.size() == 2,
              "only the sheet of one of two sides has such numbers");
      case CAPACITY, MINIMUM ->
          unless(
              !couples && reading.columns(role).size() == 1,
              "a sheet of places has one such column");
      case CATEGORY, RESERVE, CEILING -> unless(!couples, "couples have no categories");
      case SIZE ->
          unless(
              !couples && reading.columns(role).size() == 1,
              "a sheet of applicants has one such column");
      case PARTNER_CAPACITY ->
          unless(
              side && reading.shape == Shape.PAIRS && reading.columns(role).size() == 1,
              "only a row for each choice has one such column");
      case SIDE ->
          unless(
              side && column == market.sideColumn,
              "it does not part the sheet into two sides that list each other");
      case SUPERVISOR ->
          unless(
              MarketKind.SUPERVISED.equals(market.kind) && market.sides.get(1).equals(reading),
              "there is no sheet of supervisors that it names");
      case MEMBER ->
          unless(
              couples,
              "couples need two such columns and joint choices, beside a sheet for each side");
    };
  }

  private static String unless(boolean used, String why) {
    return used ? "" : why;
  }
}
