package dev.stablematching.io.internal.reading;

import dev.stablematching.MarketKind;
import dev.stablematching.internal.market.Directory;
import dev.stablematching.io.internal.evidence.columns.AdmissionColumns;
import dev.stablematching.io.internal.evidence.columns.FurtherSheet;
import dev.stablematching.io.internal.evidence.columns.SheetReading;
import dev.stablematching.io.internal.evidence.names.Samples;
import dev.stablematching.io.internal.evidence.names.SheetFlags;
import dev.stablematching.io.internal.evidence.names.SheetViews;
import dev.stablematching.io.internal.evidence.sides.ChosenPlaces;
import dev.stablematching.io.internal.evidence.sides.CouplesSheet;
import dev.stablematching.io.internal.evidence.sides.CyclicSides;
import dev.stablematching.io.internal.evidence.sides.Matrices;
import dev.stablematching.io.internal.evidence.sides.SheetPair;
import dev.stablematching.io.internal.evidence.sides.TwoSides;
import dev.stablematching.io.internal.evidence.sides.TwoSides.Sides;
import dev.stablematching.io.internal.evidence.sides.WhoChooses;
import dev.stablematching.io.internal.source.Sheet;
import dev.stablematching.io.internal.vocabulary.ChoiceCells;
import dev.stablematching.io.internal.vocabulary.Layout;
import dev.stablematching.io.internal.vocabulary.Role;
import dev.stablematching.io.internal.vocabulary.Settings;
import dev.stablematching.io.internal.vocabulary.StoredSheet.Holds;
import dev.stablematching.io.internal.vocabulary.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a market's sheets are to be read. It is settled in full before anybody's list is read: which
 * sheets hold the sides, where their names are, their shapes, and then each column's role. Where
 * two readings remain and differ, it refuses and names the flag for each.
 */
public final class MarketReading {
  /** Each lists the next, and the last the first. Of two, either may be the left side. */
  public final List<SheetReading> sides;

  /** Null for two sides, whose kind their capacities and couples decide. */
  public final @Nullable MarketKind kind;

  public final @Nullable CouplesSheet couples;

  /** The sheets that give only capacities, minimums, categories or the like. */
  public final List<SheetReading> further = new ArrayList<>();

  /** The sheets that are about a side's people, but in which nothing has a role. */
  public final List<SheetReading> unread = new ArrayList<>();

  /** The column by which one sheet was parted into the two sides, or -1. */
  public int sideColumn = -1;

  public final SheetFlags flags;
  private final List<String> warnings;

  /** The order of the sheets means something only if they were {@code ordered} by the user. */
  public MarketReading(
      List<Sheet> given, boolean ordered, Settings settings, List<String> warnings) {
    this.warnings = warnings;
    flags = new SheetFlags(settings, given, warnings);
    SheetViews views = new SheetViews(flags);
    List<Sheet> sheets =
        Matrices.named(new TwoSides(views, flags).relevant(given, warnings), flags).stream()
            .sorted(Comparator.comparing(flags.stored::position))
            .toList();
    sheets.stream()
        .filter(sheet -> !flags.has(sheet, Layout.COLUMNS))
        .forEach(sheet -> StoredReading.requireColumns(sheet, flags));
    AdmissionColumns.assume(sheets, flags);
    couples = CouplesSheet.find(sheets, views, flags, warnings).orElse(null);
    List<Sheet> candidates =
        AdmissionColumns.withoutRegisters(
                couples == null ? sheets : couples.share(sheets, views), views, flags)
            .stream()
            .filter(sheet -> flags.stored.mayHold(sheet, Holds.SIDE))
            .toList();
    CyclicSides.Found cycle =
        couples != null
            ? null
            : new CyclicSides(views, flags).find(candidates, warnings).orElse(null);
    kind = cycle == null ? null : cycle.kind();
    // The couples' members are now among the names.
    SheetPair joint =
        cycle != null
            ? null
            : twoSides(candidates, couples == null ? views : new SheetViews(flags), ordered);
    sides =
        joint == null
            ? Objects.requireNonNull(cycle).sides()
            : joint
                .both()
                .sorted(Comparator.comparing(side -> flags.stored.position(side.sheet)))
                .toList();
    List<Sheet> rest = sheets.stream().filter(sheet -> !isRead(sheet)).toList();
    if (!rest.isEmpty()) {
      Directory known =
          Directory.of(
              sides.stream().flatMap(side -> side.people.stream().map(side.view::name)).toList());
      rest.forEach(
          sheet ->
              FurtherSheet.of(views.all(sheet), known::contains, flags).ifPresent(further::add));
    }
    flags.requireAllUsed(given, all().stream().map(each -> each.sheet).toList());
    if (!settings.stored.isEmpty()) {
      given().forEach(each -> StoredReading.requireFit(each, this, warnings));
    }
    if (joint != null) {
      Matrices.requireNames(joint.first(), joint.second(), flags, warnings);
    }
    sides.forEach(SheetReading::raiseDoubt);

    boolean rivals = joint != null && !settings.is(MarketKind.MANY_TO_MANY);
    CapacityPicker capacities = new CapacityPicker(sides, further, rivals, warnings);
    capacities.byHeadings();
    findSizes();
    if ((kind == null || kind.hasTwoSides()) && given().containsAll(sides)) {
      capacities.byNumbers(settings.capacityColumn);
      findSizes();
    }
    List<Priorities> priorities =
        sides.stream().map(side -> new Priorities(side, this, warnings)).toList();
    priorities.forEach(Priorities::separateOwn);
    RanksOrScores.settle(sides, joint != null && joint.hasTwinHeaders(), flags, warnings);
    further.stream()
        .filter(each -> each.roles.values().stream().noneMatch(Role::isAttribute))
        .forEach(unread::add);
    further.removeAll(unread);
    rest.stream().filter(sheet -> !isRead(sheet)).forEach(this::ignore);
    sides.forEach(
        side ->
            new ChoiceDoubts(side, after(side, 1))
                .confirm(!flags.columns(side.sheet, Role.CHOICE).isEmpty(), warnings));
    priorities.forEach(each -> each.settle(flags));
    new GivenRoles(this, flags).requireUsed();
    LostCells lost = new LostCells(this);
    given.stream()
        .filter(sheet -> !flags.has(sheet, Layout.IGNORE))
        .forEach(sheet -> lost.check(sheet, warnings));
  }

  /** Teams need places that have several seats, so it is those that tell who applies. */
  private void findSizes() {
    for (SheetReading side : kind == null && couples == null ? sides : List.<SheetReading>of()) {
      SheetReading other = after(side, 1);
      boolean applies =
          side.has(Role.PARTNER_CAPACITY)
              || side.quotaRows.containsValue(Role.CAPACITY)
              || about(other).anyMatch(each -> each.has(Role.CAPACITY))
              || (flags.settings.capacity != null
                  && (!other.hasChoices()
                      || Words.areReversed(other.sheet.label, side.sheet.label)));
      if (applies
          && about(side).noneMatch(each -> each.has(Role.CAPACITY) || each.has(Role.SIZE))) {
        about(side).forEach(each -> AdmissionColumns.findSizes(each, warnings));
      }
    }
  }

  /** Returns a side's sheet, and the further ones that are about its people. */
  public Stream<SheetReading> about(SheetReading side) {
    ToDoubleBiFunction<SheetReading, SheetReading> share =
        (sheet, whose) -> Samples.share(sheet.names(), whose.view.names()::contains);
    return Stream.concat(
        Stream.of(side),
        further.stream()
            .filter(
                each ->
                    share.applyAsDouble(each, side) > share.applyAsDouble(each, after(side, 1))));
  }

  private SheetPair twoSides(List<Sheet> sheets, SheetViews views, boolean ordered) {
    Sides found = new TwoSides(views, flags).sides(sheets).orElse(null);
    if (found == null || (flags.settings.capacity != null && found.joint().score() == 0)) {
      return ChosenPlaces.find(sheets, views, flags, warnings)
          .orElseThrow(
              () ->
                  sheets
                      .get(0)
                      .origin
                      .fault(
                          flags.settings.capacity != null
                              ? "cannot tell which columns of which sheet hold the choices; give them their role, as in --column SHEET:FIRST..LAST=choice"
                              : "a sheet holds one side; give the other side's sheet too, or their folder; or pass --capacity N if all that is chosen here has N places and takes anybody; a sheet of both sides needs a column with one word for each"));
    }
    SheetPair both = new WhoChooses(found, views, flags, warnings).settle(ordered);
    if (found.sideColumn() >= 0) {
      sideColumn = found.sideColumn();
      both.both().forEach(side -> side.roles.put(sideColumn, Role.SIDE));
    }
    return both;
  }

  public List<SheetReading> all() {
    return Stream.of(
            sides, couples == null ? List.<SheetReading>of() : List.of(couples.reading), further)
        .flatMap(List::stream)
        .toList();
  }

  /** Returns those that the input has. */
  public List<SheetReading> given() {
    return all().stream().filter(each -> !each.sheet.label.equals(Sheet.CHOSEN)).toList();
  }

  /** Returns the side that is so many further on in the cycle. */
  public SheetReading after(SheetReading side, int steps) {
    return sides.get(Math.floorMod(sides.indexOf(side) + steps, sides.size()));
  }

  public boolean isRead(Sheet sheet) {
    return all().stream().anyMatch(each -> each.sheet.original.equals(sheet.original));
  }

  /** To pass over couples or supervisors would be to solve another market. */
  private void ignore(Sheet sheet) {
    boolean supervisors =
        (Words.hasWord(sheet.label, "supervisor") || Words.hasWord(sheet.label, "lecturer"))
            && Sheet.sample(sheet.below(sheet.firstWideRow())).stream()
                .flatMap(row -> row.filled().stream().skip(1))
                .anyMatch(
                    cell ->
                        cell.matches("\\d{1,2}")
                            || sides.stream()
                                .anyMatch(
                                    side -> new ChoiceCells(side.view.names()).namesAnybody(cell)));
    if (kind == null
        && !flags.settings.is(MarketKind.TWO_SIDED)
        && (supervisors || Words.hasWord(sheet.label, "couple"))) {
      throw sheet.origin.fault(
          "cannot read this as %s; mend it, or pass %s",
          supervisors
              ? "supervisors, who must be named in a column of the projects (--column HEADING=supervisor)"
              : "couples, who need a column for each member (--column HEADING=member) and then joint choices such as City + Mercy",
          SheetFlags.flag(sheet, Layout.IGNORE));
    }
    warnings.add(ignored(sheet));
  }

  /** Returns the warning about a sheet that has no part in the market. */
  public static String ignored(Sheet sheet) {
    return sheet.origin.say("ignored, as it holds no choices or capacities");
  }
}
