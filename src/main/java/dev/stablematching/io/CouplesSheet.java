package dev.stablematching.io;

import static dev.stablematching.io.ColumnRole.MEMBER;

import dev.stablematching.MarketKind;
import dev.stablematching.internal.market.CoupleDraft;
import dev.stablematching.internal.market.NameIndex;
import dev.stablematching.internal.market.Names;
import dev.stablematching.io.Sheet.Row;
import dev.stablematching.io.SheetReading.Shape;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds the sheet of couples. It has two columns of people whom another sheet lists, and then that
 * sheet's people; or else cells that can only be joint choices.
 */
final class CouplesSheet {
  private static final Pattern BETWEEN_NAMES = Pattern.compile("[,;>|()\\[\\]]| - ");

  final SheetReading reading;

  /** Those whom the couples choose. */
  private final Frame places;

  final JointColumns choices;

  private CouplesSheet(Frame own, Frame places, Hints hints) {
    this.places = places;
    reading = ListHeader.read(own, places, hints);
    own.columns.forEach(reading.roles::remove);
    reading.roles.putAll(hints.roles(own.sheet));
    choices = new JointColumns(reading, new JointCells(places));
  }

  static Optional<CouplesSheet> find(
      List<Sheet> sheets, Frames frames, Hints hints, List<String> warnings) {
    if (sheets.size() < 3 || !hints.settings.admits(MarketKind.COUPLES)) {
      return Optional.empty();
    }
    for (Sheet sheet : sheets) {
      List<CouplesSheet> readings = readings(sheet, sheets, frames, hints);
      for (CouplesSheet found : readings) {
        if (found.reading.columns(MEMBER).size() == 2) {
          found.choices.settle(warnings);
          return Optional.of(found);
        }
      }
      for (CouplesSheet found : readings) {
        if (found.isCertain()) {
          throw found
              .reading
              .place()
              .fault(
                  "joint choices need a column for each of the two members; add them, or name them as in %s",
                  Hints.flags(sheet, List.of(0, 1), MEMBER));
        }
      }
    }
    return Optional.empty();
  }

  /** Reads a sheet in the light of each other one whose people it names, the likeliest first. */
  private static List<CouplesSheet> readings(
      Sheet sheet, List<Sheet> all, Frames frames, Hints hints) {
    boolean marked =
        !hints.columns(sheet, MEMBER).isEmpty()
            || sheet.texts.stream().anyMatch(JointCells::hasSign);
    List<Sheet> others = all.stream().filter(each -> !each.equals(sheet)).toList();
    Frame own = frames.likeliest(sheet);
    List<CouplesSheet> readings = new ArrayList<>();
    for (Sheet other : others) {
      Frame places = frames.mentionedIn(sheet, other).orElse(null);
      boolean besideSingles =
          places != null
              && !places.isNumbered()
              && !own.isLike(places)
              && others.stream()
                  .filter(
                      each ->
                          !each.equals(other)
                              && frames.mentionedIn(each, other).equals(Optional.of(places)))
                  .anyMatch(each -> !frames.likeliest(each).isLike(frames.likeliest(other)));
      if (places != null && (marked || besideSingles)) {
        CouplesSheet found = new CouplesSheet(own, places, hints);
        if (!found.choices.naming.isEmpty()
            && (found.isCertain() || (besideSingles && found.choices.holdTwo()))) {
          found.settleMembers();
          readings.add(found);
        }
      }
    }
    readings.sort(
        Comparator.comparing(
                (CouplesSheet found) -> found.places.standing == Frame.Standing.POSSIBLE)
            .thenComparingInt(found -> -Words.side(found.places.sheet.label))
            .thenComparingInt(found -> found.places.names().size()));
    return readings;
  }

  private boolean isCertain() {
    return reading.has(MEMBER) || choices.areSigned();
  }

  private void settleMembers() {
    List<Integer> before =
        reading.headed(reading.free(), text -> !Words.meansRank(text)).stream()
            .filter(at -> at < choices.naming.get(0) && !reading.cells(at).isEmpty())
            .toList();
    List<Integer> words =
        before.stream()
            .filter(at -> !Columns.mostly(reading.cells(at), Numbers::isNumber))
            .toList();
    List<Integer> likely = words.size() >= 2 ? words : before;
    List<Integer> members =
        likely.size() < 2 || (likely.size() == 2 && isCertain()) ? likely : listed(likely);
    if (!reading.has(MEMBER) && members.size() == 2 && (isCertain() || areApart(members))) {
      members.forEach(at -> reading.roles.put(at, MEMBER));
    }
  }

  /** Returns those of some columns whose people the other sheet lists by their whole names. */
  private List<Integer> listed(List<Integer> columns) {
    NameIndex listed =
        new NameIndex(
            places.sheet.rows.stream()
                .flatMap(row -> row.cells().stream().skip(places.column() + 1L))
                .distinct()
                .flatMap(
                    cell ->
                        Stream.concat(
                            Stream.of(cell), BETWEEN_NAMES.splitAsStream(cell).map(Names::clean)))
                .toList());
    return columns.stream()
        .filter(at -> Columns.share(reading.cells(at), listed::contains) >= 0.5)
        .filter(at -> columns.size() == 2 || !Columns.countsUp(reading.cells(at)))
        .toList();
  }

  /** A column of friends names the sheet's own people again. */
  private boolean areApart(List<Integer> members) {
    Set<String> first = Set.copyOf(Sheet.column(reading.people, members.get(0)));
    return !Columns.mostly(reading.cells(members.get(1)), first::contains);
  }

  /**
   * Returns the other sheets, having told the members' names to those that may hold the singles.
   */
  List<Sheet> share(List<Sheet> sheets, Frames frames) {
    List<Sheet> others =
        sheets.stream().filter(sheet -> !sheet.original.equals(reading.sheet.original)).toList();
    for (Sheet sheet : others) {
      if (!sheet.original.equals(places.sheet.original)
          && (places.isNumbered() || !frames.likeliest(sheet).isLike(places))) {
        reading
            .columns(MEMBER)
            .forEach(at -> sheet.original.members.addAll(Sheet.column(reading.people, at)));
      }
    }
    return others;
  }

  /** A row with no names goes on with the couple above it. */
  void addTo(CoupleDraft couples, List<String> warnings) {
    boolean rowForEachChoice = reading.shape == Shape.PAIRS;
    Map<Object, List<Row>> groups = new LinkedHashMap<>();
    Object key = List.of();
    for (Row row : reading.people) {
      List<String> members = row.cells(reading.columns(MEMBER));
      key = String.join("", members).isEmpty() ? key : rowForEachChoice ? members : row;
      groups.computeIfAbsent(key, absent -> new ArrayList<>()).add(row);
    }
    NumberRows numbers = new NumberRows(reading, warnings);
    for (List<Row> rows : groups.values()) {
      Row first = rows.get(0);
      couples.add(first.place(), first.cells(reading.columns(MEMBER)), choices.read(rows, numbers));
    }
  }
}
