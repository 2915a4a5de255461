package dev.stablematching.io.internal.market;

import dev.stablematching.MarketKind;
import dev.stablematching.internal.market.Leniency;
import dev.stablematching.internal.market.MarketDraft;
import dev.stablematching.io.internal.evidence.columns.SheetReading;
import dev.stablematching.io.internal.formats.FormatDetection;
import dev.stablematching.io.internal.formats.MapsReader;
import dev.stablematching.io.internal.formats.NumberedReader;
import dev.stablematching.io.internal.formats.Outline;
import dev.stablematching.io.internal.formats.ReadingFile;
import dev.stablematching.io.internal.formats.TextReader;
import dev.stablematching.io.internal.reading.MarketReading;
import dev.stablematching.io.internal.reading.ReadingSummary;
import dev.stablematching.io.internal.reading.StoredReading;
import dev.stablematching.io.internal.source.BrokenCell;
import dev.stablematching.io.internal.source.Folder;
import dev.stablematching.io.internal.source.Sheet;
import dev.stablematching.io.internal.source.Source;
import dev.stablematching.io.internal.vocabulary.Settings;
import dev.stablematching.io.internal.vocabulary.Syntax;
import dev.stablematching.io.internal.vocabulary.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Hands the files to the reader of their format, and holds the result against what was said. */
public final class MarketInput {
  public final MarketAssembly market;

  /** How the files were read, in lines for people. */
  public final List<String> description = new ArrayList<>();

  /** What was said; and once the market is read, all that would read it again with no guess. */
  public final Settings settings;

  /** The files that were opened, a folder's sheets among them. */
  public final List<Path> paths = new ArrayList<>();

  public final List<CarriedCells.Found> carried = new ArrayList<>();

  /** Null unless the places' lists come from scores. */
  public @Nullable SheetScores scores;

  /** In the market's order; none unless the input is sheets. */
  private List<SheetReading> sides = List.of();

  private List<Sheet> otherSheets = List.of();
  private final MarketDraft draft;
  private final List<BrokenCell> broken = new ArrayList<>();

  public MarketInput(List<Path> files, Settings settings) throws IOException {
    this.settings = settings;
    if (settings.readingFile != null) {
      ReadingFile.read(settings.readingFile, settings);
    }
    draft = new MarketDraft(new Leniency(true, settings.dropsUnknown, settings.keepsLast));
    draft.usualCapacity = settings.capacity;
    boolean folder = files.size() == 1 && Files.isDirectory(files.get(0));
    List<Source> sources = new ArrayList<>();
    for (Path file : folder ? Folder.sheets(files.get(0), draft.warnings) : files) {
      sources.add(new Source(file, settings.encoding, draft.warnings));
      paths.add(file);
    }
    try {
      market =
          new MarketAssembly(draft, readFiles(sources, !folder), sources.get(0).whole, settings);
    } catch (IllegalArgumentException fault) {
      throw withLostValue(fault);
    }
    description.addAll(ListPreview.of(market));
    settings.kind = market.outline.kind;
    if (!settings.carried.isEmpty()) {
      if (sides.isEmpty()) {
        throw sources.get(0).fault("only sheets have columns to carry; leave out --carry");
      }
      CarriedCells cells =
          new CarriedCells(market.contractMarket, sides, otherSheets, draft.warnings);
      settings.carried.stream().map(cells::find).distinct().forEach(carried::add);
    }
  }

  /** Whatever went wrong, a formula that was taken for an empty cell may be the cause. */
  private IllegalArgumentException withLostValue(IllegalArgumentException fault) {
    String message = String.valueOf(fault.getMessage());
    List<String> lost =
        broken.stream().filter(BrokenCell::isUnsaved).map(BrokenCell::describe).toList();
    return lost.isEmpty() || lost.contains(message)
        ? fault
        : new IllegalArgumentException(lost.get(0) + ". Without such values: " + message, fault);
  }

  /** The order of the files means something only if they were {@code named} one by one. */
  private Outline readFiles(List<Source> sources, boolean named) throws IOException {
    Source source = sources.get(0);
    boolean alone = sources.size() == 1;
    Syntax format =
        settings.formats.isEmpty() && alone ? FormatDetection.of(source) : settings.sheetFormat(0);
    for (Source each : alone ? List.<Source>of() : sources) {
      if (!format.isSheet() || Source.extension(each.path).matches("json|ya?ml")) {
        throw each.fault("only sheets come in several files; give this one alone");
      }
    }
    if (settings.readingFile != null && alone && FormatDetection.isPlainlyOther(source, format)) {
      throw source.fault(
          "the stored reading is of %s, and this file is not; leave out --reading",
          format.isSheet() ? "sheets" : Words.spell(format));
    }
    Outline outline = format.isSheet() ? readSheets(sources, named) : readFile(source, format);
    if (!settings.admits(outline.kind)) {
      throw source.fault(
          "this reads as a %s market, not a %s one; leave out %s, and inspect shows why",
          outline.kind,
          String.valueOf(settings.kind),
          settings.readingFile == null ? "--kind" : "--reading");
    }
    // One side of a market of numbers passes for roommates, unless somebody lists their own number.
    if (outline.is(MarketKind.ROOMMATES)
        && settings.kind == null
        && !Words.hasWord(outline.groups.get(0).label, "roommate")
        && outline.groups.get(0).names().stream().allMatch(MarketDraft::isWholeNumber)) {
      draft.warnings.add(
          source.whole.say(
              "taken as roommates who list each other; if the numbers are of another side, give that side too, or pass --capacity N"));
    }
    return outline;
  }

  private Outline readSheets(List<Source> sources, boolean named) throws IOException {
    List<Sheet> sheets = new ArrayList<>();
    for (Source each : sources) {
      List<Sheet> tabs = each.sheets(draft.warnings);
      // A result is known by its first tab, and its others go with it.
      sheets.addAll(tabs.get(0).isResult() ? tabs.subList(0, 1) : tabs);
    }
    boolean ordered = named && sheets.size() == sources.size();
    sheets.forEach(sheet -> broken.addAll(sheet.broken));
    MarketReading reading = new MarketReading(sheets, ordered, settings, draft.warnings);
    SheetsReader reader = new SheetsReader(reading, draft, settings);
    Outline outline = reader.read();
    sides = reader.sides(outline);
    otherSheets =
        sheets.stream()
            .filter(sheet -> !sheet.isResult())
            .filter(
                sheet ->
                    reading.all().stream()
                        .filter(each -> !reading.further.contains(each))
                        .noneMatch(each -> each.sheet.original.equals(sheet)))
            .toList();
    if (outline.kind.hasTwoSides()) {
      scores = SheetScores.of(sides.get(sides.size() - 1), sides.get(0)).orElse(null);
    }
    settings.stored = StoredReading.of(reading, sides, sheets);
    settings.formats = List.of(Syntax.CSV);
    settings.capacityColumn = null;
    description.addAll(ReadingSummary.of(reading));
    return outline;
  }

  private Outline readFile(Source source, Syntax format) throws IOException {
    if (source.isWorkbook || !settings.flags().isEmpty()) {
      throw source.fault(
          source.isWorkbook
              ? "this is a workbook, not %s; leave out --format"
              : "this is %s, which has no sheets; leave out --column, --layout and --header-rows",
          Words.spell(format));
    }
    Outline outline =
        switch (format) {
          case JSON, YAML -> MapsReader.read(source, format, draft, settings.kind);
          case TEXT -> TextReader.read(source, draft, settings.kind);
          default -> new NumberedReader(source, draft).read(settings);
        };
    String word =
        format != Syntax.GLASGOW
            ? Words.spell(format)
            : outline.is(MarketKind.TWO_SIDED) ? "textbook or glasgow" : "numbered " + outline.kind;
    description.add(source.whole.say("%s", word));
    settings.formats = List.of(format);
    if (format == Syntax.GLASGOW && outline.is(MarketKind.TWO_SIDED)) {
      settings.capacityColumn = draft.hasCapacities();
    }
    outline.expectsEveryCapacity = format != Syntax.TEXT;
    return outline;
  }
}
