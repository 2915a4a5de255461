package dev.stablematching.io.internal.evidence.sides;

import static dev.stablematching.io.internal.vocabulary.Role.MEMBER;

import dev.stablematching.MarketKind;
import dev.stablematching.internal.market.Directory;
import dev.stablematching.internal.market.Names;
import dev.stablematching.io.internal.evidence.columns.ListHeader;
import dev.stablematching.io.internal.evidence.columns.SheetReading;
import dev.stablematching.io.internal.evidence.names.Samples;
import dev.stablematching.io.internal.evidence.names.SheetFlags;
import dev.stablematching.io.internal.evidence.names.SheetView;
import dev.stablematching.io.internal.evidence.names.SheetViews;
import dev.stablematching.io.internal.source.Sheet;
import dev.stablematching.io.internal.vocabulary.Numbers;
import dev.stablematching.io.internal.vocabulary.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds the sheet of couples. It has two columns of people whom another sheet lists, and then that
 * sheet's people; or else cells that can only be joint choices.
 */
public final class CouplesSheet {
  private static final Pattern BETWEEN_NAMES = Pattern.compile("[,;>|()\\[\\]]| - ");

  public final SheetReading reading;

  /** Those whom the couples choose. */
  private final SheetView places;

  public final JointColumns choices;

  private CouplesSheet(SheetView own, SheetView places, SheetFlags flags) {
    this.places = places;
    reading = ListHeader.read(own, places, flags);
    own.columns.forEach(reading.roles::remove);
    reading.roles.putAll(flags.roles(own.sheet));
    choices = new JointColumns(reading, new JointCells(places));
  }

  public static Optional<CouplesSheet> find(
      List<Sheet> sheets, SheetViews views, SheetFlags flags, List<String> warnings) {
    if (sheets.size() < 3 || !flags.settings.admits(MarketKind.COUPLES)) {
      return Optional.empty();
    }
    for (Sheet sheet : sheets) {
      List<CouplesSheet> readings = readings(sheet, sheets, views, flags);
      for (CouplesSheet found : readings) {
        if (found.reading.columns(MEMBER).size() == 2) {
          found.choices.settle(warnings);
          return Optional.of(found);
        }
      }
      for (CouplesSheet found : readings) {
        if (found.isCertain()) {
          throw found.reading.fault(
              "joint choices need a column for each of the two members; add them, or give each its role, as in --column HEADING=member");
        }
      }
    }
    return Optional.empty();
  }

  /** Reads a sheet in the light of each other one whose people it names, the likeliest first. */
  private static List<CouplesSheet> readings(
      Sheet sheet, List<Sheet> all, SheetViews views, SheetFlags flags) {
    boolean marked =
        !flags.columns(sheet, MEMBER).isEmpty()
            || sheet.texts.stream().anyMatch(JointCells::hasSign);
    List<Sheet> others = all.stream().filter(each -> !each.equals(sheet)).toList();
    SheetView own = views.likeliest(sheet);
    List<CouplesSheet> readings = new ArrayList<>();
    for (Sheet other : others) {
      SheetView places = views.mentionedIn(sheet, other).orElse(null);
      boolean besideSingles =
          places != null
              && !places.isNumbered()
              && !own.isLike(places)
              && others.stream()
                  .filter(
                      each ->
                          !each.equals(other)
                              && views.mentionedIn(each, other).equals(Optional.of(places)))
                  .anyMatch(each -> !views.likeliest(each).isLike(views.likeliest(other)));
      if (places != null && (marked || besideSingles)) {
        CouplesSheet found = new CouplesSheet(own, places, flags);
        if (!found.choices.naming.isEmpty()
            && (found.isCertain() || (besideSingles && found.choices.holdTwo()))) {
          found.settleMembers();
          readings.add(found);
        }
      }
    }
    readings.sort(
        Comparator.comparing(
                (CouplesSheet found) -> found.places.standing == SheetView.Standing.POSSIBLE)
            .thenComparingInt(found -> -Words.side(found.places.sheet.label))
            .thenComparingInt(found -> found.places.names().size()));
    return readings;
  }

  private boolean isCertain() {
    return reading.has(MEMBER) || choices.areSigned();
  }

  private void settleMembers() {
    List<Integer> filled =
        reading.headed(reading.free(), text -> !Words.meansRank(text)).stream()
            .filter(at -> !choices.naming.contains(at) && !reading.cells(at).isEmpty())
            .toList();
    settleMembers(filled.stream().filter(at -> at < choices.naming.get(0)).toList());
    int last = isCertain() ? -1 : choices.naming.get(choices.naming.size() - 1);
    settleMembers(listed(filled.stream().filter(at -> at > last).toList()));
  }

  private void settleMembers(List<Integer> columns) {
    List<Integer> words =
        columns.stream().filter(at -> !reading.mostly(at, Numbers::isNumber)).toList();
    List<Integer> likely = words.size() >= 2 ? words : columns;
    List<Integer> members =
        likely.size() < 2 || (likely.size() == 2 && isCertain()) ? likely : listed(likely);
    if (!reading.has(MEMBER) && members.size() == 2 && (isCertain() || areApart(members))) {
      members.forEach(at -> reading.roles.put(at, MEMBER));
    }
  }

  /** Returns those of some columns whose people the other sheet lists by their whole names. */
  private List<Integer> listed(List<Integer> columns) {
    Directory listed =
        Directory.of(
            places.sheet.rows.stream()
                .flatMap(row -> row.cells().stream().skip(places.column() + 1L))
                .distinct()
                .flatMap(
                    cell ->
                        Stream.concat(
                            Stream.of(cell), BETWEEN_NAMES.splitAsStream(cell).map(Names::clean)))
                .toList());
    return columns.stream()
        .filter(at -> Samples.share(reading.cells(at), listed::contains) >= 0.5)
        .filter(at -> columns.size() == 2 || !Samples.countsUp(reading.cells(at)))
        .toList();
  }

  /** A column of friends names the sheet's own people again. */
  private boolean areApart(List<Integer> members) {
    Set<String> first = Set.copyOf(Sheet.column(reading.people, members.get(0)));
    return !reading.mostly(members.get(1), first::contains);
  }

  /**
   * Returns the other sheets, having told the members' names to those that may hold the singles.
   */
  public List<Sheet> share(List<Sheet> sheets, SheetViews views) {
    List<Sheet> others =
        sheets.stream().filter(sheet -> !sheet.original.equals(reading.sheet.original)).toList();
    for (Sheet sheet : others) {
      if (!sheet.original.equals(places.sheet.original)
          && (places.isNumbered() || !views.likeliest(sheet).isLike(places))) {
        reading
            .columns(MEMBER)
            .forEach(at -> sheet.original.members.addAll(Sheet.column(reading.people, at)));
      }
    }
    return others;
  }
}
