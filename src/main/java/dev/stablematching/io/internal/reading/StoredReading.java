package dev.stablematching.io.internal.reading;

import static dev.stablematching.internal.market.Names.quote;

import dev.stablematching.io.internal.evidence.columns.SheetReading;
import dev.stablematching.io.internal.evidence.columns.SheetReading.Shape;
import dev.stablematching.io.internal.evidence.names.SheetFlags;
import dev.stablematching.io.internal.evidence.names.SheetView;
import dev.stablematching.io.internal.evidence.names.StoredColumns;
import dev.stablematching.io.internal.source.Sheet;
import dev.stablematching.io.internal.source.Sheet.Row;
import dev.stablematching.io.internal.vocabulary.ChoiceCells;
import dev.stablematching.io.internal.vocabulary.Heading;
import dev.stablematching.io.internal.vocabulary.Layout;
import dev.stablematching.io.internal.vocabulary.Role;
import dev.stablematching.io.internal.vocabulary.StoredSheet;
import dev.stablematching.io.internal.vocabulary.StoredSheet.Headed;
import dev.stablematching.io.internal.vocabulary.StoredSheet.Holds;
import dev.stablematching.io.internal.vocabulary.StoredSheet.Question;
import dev.stablematching.io.internal.vocabulary.Words;
import java.util.List;
import java.util.stream.Stream;

/** Puts a settled reading into the terms that are stored, and holds one against those. */
public final class StoredReading {
  private static final String AGAIN = "store the reading again with inspect -o";

  private StoredReading() {}

  /** The {@code sides} are in the market's order, with the left one first. */
  public static List<StoredSheet> of(
      MarketReading market, List<SheetReading> sides, List<Sheet> given) {
    List<SheetReading> read =
        Stream.concat(sides.stream(), market.all().stream())
            .distinct()
            .filter(market.given()::contains)
            .toList();
    return Stream.concat(
            read.stream()
                .map(
                    each ->
                        store(
                            each,
                            sides.contains(each)
                                ? Holds.SIDE
                                : market.further.contains(each) ? Holds.PLACES : Holds.COUPLES,
                            market.flags)),
            given.stream()
                .filter(sheet -> !market.isRead(sheet))
                .map(
                    sheet ->
                        new StoredSheet(
                            sheet.label, "", Holds.NOTHING, List.of(), 0, 0, List.of(), null)))
        .toList();
  }

  private static StoredSheet store(SheetReading reading, Holds holds, SheetFlags flags) {
    Sheet sheet = reading.sheet;
    String label = sheet.original.label;
    Layout layout =
        sheet.isTurned()
            ? Layout.COLUMNS
            : reading.shape == Shape.PAIRS ? Layout.PAIRS : Layout.ROWS;
    if (flags.has(sheet, Layout.MATRIX)) {
      return new StoredSheet(
          label,
          "",
          holds,
          List.of(Layout.MATRIX, layout),
          1,
          1,
          List.of(),
          new Question("", "", reading.role(0)));
    }
    Row header =
        !reading.hasHeader() || sheet.rows.contains(reading.header)
            ? reading.header
            : sheet.rows.stream()
                .filter(row -> !reading.skipped.contains(row))
                .findFirst()
                .orElseThrow();
    int first =
        reading.people.isEmpty() ? sheet.rows.size() : sheet.rows.indexOf(reading.people.get(0));
    int above =
        (int) reading.skipped.stream().filter(row -> sheet.rows.indexOf(row) < first).count()
            + (reading.hasHeader() ? 1 : 0);
    List<Headed> columns =
        Stream.concat(reading.roles.keySet().stream(), reading.free().stream())
            .filter(at -> !reading.options.containsKey(at))
            .map(at -> new Headed(at + 1, header.cell(at), reading.role(at)))
            .toList();
    Question question =
        reading.options.entrySet().stream()
            .findFirst()
            .map(
                option -> {
                  String heading = reading.heading(option.getKey());
                  int name = heading.lastIndexOf(option.getValue());
                  return new Question(
                      heading.substring(0, name),
                      heading.substring(name + option.getValue().length()),
                      reading.role(option.getKey()));
                })
            .orElse(null);
    return new StoredSheet(
        label,
        sheet.label.equals(label) ? "" : sheet.label,
        holds,
        List.of(layout),
        above,
        sheet.rows.indexOf(header) + 1,
        columns,
        question);
  }

  /** Refuses a sheet that lacks a stored column, before anything is guessed in its place. */
  public static void requireColumns(Sheet sheet, SheetFlags flags) {
    for (Headed column : flags.stored.of(sheet).map(found -> found.missing).orElse(List.of())) {
      if (flags.settings.columns.stream()
          .noneMatch(
              hint ->
                  hint.value().role() == column.role() && !flags.columns(sheet, hint).isEmpty())) {
        throw sheet.origin.fault(
            "the stored reading has a column %s with the role %s, and none is headed so now; pass --column HEADING=%2$s, or %s",
            quote(column.heading()), Words.spell(column.role()), AGAIN);
      }
    }
  }

  /** Refuses a sheet that is no longer as it was stored. */
  public static void requireFit(SheetReading reading, MarketReading market, List<String> warnings) {
    requireColumns(reading.sheet, market.flags);
    StoredColumns found =
        market
            .flags
            .stored
            .of(reading.sheet)
            .orElseThrow(
                () ->
                    reading.fault(
                        "the stored reading has no side %s; %s",
                        quote(reading.sheet.label), AGAIN));
    Question question = found.stored.question();
    if ((question != null && question.role().isOrder()) != (reading.shape == Shape.GRID)) {
      throw reading.fault(
          "the stored reading has a column for each of the other side, headed %s, and this sheet does not; %s",
          quote(question == null ? "NAME" : question.before() + "NAME" + question.after()), AGAIN);
    }
    List<Integer> strange =
        Stream.concat(
                found.unknown.stream(),
                reading.priorities().stream()
                    .filter(
                        at ->
                            found.stored.columns().stream()
                                .noneMatch(each -> each.heading().equals(reading.heading(at)))))
            .filter(
                at ->
                    market.flags.settings.columns.stream()
                        .noneMatch(hint -> market.flags.columns(reading.sheet, hint).contains(at)))
            .toList();
    SheetView other = market.after(reading, 1).view;
    for (int column : strange) {
      String heading = reading.heading(column);
      if (reading.role(column) != Role.IGNORE
          || Words.meansPlaces(heading)
          || Words.meansRank(heading)
          || Heading.of(heading, other.names()).filter(each -> !other.isNumbered()).isPresent()
          || reading.mostly(column, new ChoiceCells(other.names())::namesAnybody)) {
        throw reading.fault(
            "%s is new since the reading was stored, and may matter; give it its role with --column, or pass %s",
            reading.describe(column), reading.flag(column, Role.IGNORE));
      }
    }
    if (!strange.isEmpty()) {
      warnings.add(
          reading.say(
              "ignored, as the stored reading does not have it: %s", reading.describe(strange)));
    }
  }
}
