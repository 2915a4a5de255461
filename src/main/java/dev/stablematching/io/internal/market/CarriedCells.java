package dev.stablematching.io.internal.market;

import static dev.stablematching.internal.market.Names.quote;

import dev.stablematching.ContractMarket;
import dev.stablematching.Side;
import dev.stablematching.internal.market.Directory;
import dev.stablematching.internal.market.Names;
import dev.stablematching.io.internal.evidence.columns.SheetReading;
import dev.stablematching.io.internal.reading.MarketReading;
import dev.stablematching.io.internal.source.Sheet;
import dev.stablematching.io.internal.source.Sheet.Row;
import dev.stablematching.io.internal.vocabulary.Settings.Hint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the columns that are to be copied into a result, in any sheet that is about a side. */
public final class CarriedCells {
  /** A column, with a cell for each id. */
  public record Found(String heading, Side side, List<String> cells) {}

  private record Candidate(
      Sheet sheet, Side side, Row header, List<Row> people, Function<Row, String> name) {}

  private static final List<Side> SIDES = List.of(Side.LEFT, Side.RIGHT);

  private final ContractMarket market;
  private final List<SheetReading> sides;
  private final List<Sheet> others;
  private final List<String> warnings;

  /** Of the left side, and of the right one if it is of other people. */
  private final List<Directory> names;

  /** Takes the sides in the market's order, and the sheets that hold none. */
  CarriedCells(
      ContractMarket market, List<SheetReading> sides, List<Sheet> others, List<String> warnings) {
    this.market = market;
    this.sides = sides;
    this.others = others;
    this.warnings = warnings;
    names =
        market.groups().stream()
            .limit(market.kind().hasTwoSides() ? 2 : 1)
            .map(Directory::of)
            .toList();
  }

  /** Where both sides have the heading, it is the applicants' column that is meant. */
  Found find(Hint<String> wanted) {
    String heading = wanted.value();
    List<Candidate> all =
        Stream.concat(
                IntStream.range(0, Math.min(names.size(), sides.size())).mapToObj(this::ofSide),
                others.stream().flatMap(sheet -> ofOther(sheet, heading).stream()))
            .toList();
    List<Candidate> fitting =
        all.stream()
            .filter(each -> isCalled(each.sheet, wanted.sheet()))
            .filter(each -> column(each.header, heading) >= 0)
            .sorted(Comparator.comparing(Candidate::side))
            .toList();
    if (fitting.isEmpty()) {
      throw new IllegalArgumentException(
          "--carry: no sheet about the applicants or the places%s has a column %s; %s"
              .formatted(
                  wanted.sheet().isEmpty() ? "" : " is called " + quote(wanted.sheet()) + " and",
                  quote(heading),
                  Names.suggest(
                      heading,
                      Stream.concat(
                              others.stream().map(Sheet::firstWideRow),
                              all.stream().map(Candidate::header))
                          .flatMap(row -> row.filled().stream())
                          .distinct()
                          .toList())));
    }
    List<Candidate> rivals =
        fitting.stream().filter(each -> each.side == fitting.get(0).side).toList();
    if (rivals.size() > 1) {
      throw new IllegalArgumentException(
          "several sheets have a column %s; pass %s"
              .formatted(
                  quote(heading),
                  rivals.stream()
                      .map(each -> "--carry " + quote(each.sheet.label + ":" + heading))
                      .collect(Collectors.joining(" or "))));
    }
    warnings.remove(MarketReading.ignored(rivals.get(0).sheet));
    return read(rivals.get(0), column(rivals.get(0).header, heading));
  }

  private Candidate ofSide(int index) {
    SheetReading side = sides.get(index);
    return new Candidate(side.sheet, SIDES.get(index), side.header, side.people, side.view::name);
  }

  /** The names are in the column that is most like one side's, if any is mostly theirs. */
  private Optional<Candidate> ofOther(Sheet sheet, String heading) {
    Row header =
        sheet.top().stream().filter(row -> column(row, heading) >= 0).findFirst().orElse(null);
    Candidate best = null;
    double most = 0;
    for (int at = 0; header != null && at < Math.min(sheet.width, Sheet.SAMPLE); at++) {
      int column = at;
      List<Row> rows = sheet.below(header);
      List<String> cells = Directory.of(Sheet.column(rows, column)).names;
      for (int side = 0; side < names.size(); side++) {
        long known = cells.stream().filter(names.get(side)::contains).count();
        double likeness = (double) known / (cells.size() + names.get(side).size() - known);
        if (likeness > most && 2 * known > Math.min(rows.size(), names.get(side).size())) {
          most = likeness;
          best = new Candidate(sheet, SIDES.get(side), header, rows, row -> row.cell(column));
        }
      }
    }
    return Optional.ofNullable(best);
  }

  private Found read(Candidate from, int column) {
    Directory known = names.get(SIDES.indexOf(from.side));
    String heading = from.header.cell(column);
    String[] cells = new String[market.size(from.side)];
    Arrays.fill(cells, "");
    BitSet present = new BitSet();
    List<String> differing = new ArrayList<>();
    for (Row row : from.people) {
      int id = known.find(Objects.requireNonNullElse(known.meant(from.name.apply(row)), ""));
      String cell = row.cell(column);
      if (id >= 0) {
        present.set(id);
        if (!cell.isEmpty() && !cells[id].isEmpty() && !cells[id].equals(cell)) {
          differing.add(known.names.get(id));
        }
        cells[id] = cell.isEmpty() ? cells[id] : cell;
      }
    }
    if (!differing.isEmpty()) {
      warn(from, "rows differ in %s, and the last is carried, for %s", heading, differing);
    }
    if (present.cardinality() < known.size()) {
      List<String> absent =
          IntStream.range(0, known.size())
              .filter(id -> !present.get(id))
              .mapToObj(known.names::get)
              .toList();
      warn(from, "%s stays empty, for want of a row, for %s", heading, absent);
    }
    return new Found(heading, from.side, List.of(cells));
  }

  private void warn(Candidate from, String template, String heading, List<String> people) {
    String whom = quote(people.get(0)) + Names.andMore((int) people.stream().distinct().count());
    warnings.add(from.sheet.origin.say(template, quote(heading), whom));
  }

  private static boolean isCalled(Sheet sheet, String name) {
    return name.isEmpty()
        || name.equalsIgnoreCase(sheet.label)
        || name.replaceFirst("(?i)\\.[ct]sv$", "").equalsIgnoreCase(sheet.original.label);
  }

  private static int column(Row header, String heading) {
    return IntStream.range(0, header.cells().size())
        .filter(at -> header.cell(at).equalsIgnoreCase(heading))
        .findFirst()
        .orElse(-1);
  }
}
