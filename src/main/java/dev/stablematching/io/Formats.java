package dev.stablematching.io;

import dev.stablematching.MarketKind;
import dev.stablematching.internal.market.Draft;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Hands the files to the reader of their format, and holds the result against what was said. */
final class Formats {
  private final Settings settings;
  private final Draft draft;

  Formats(Settings settings, Draft draft) {
    this.settings = settings;
    this.draft = draft;
  }

  /** The order of the files means something only if they were {@code named} one by one. */
  Layout read(List<Source> sources, boolean named) throws IOException {
    Source source = sources.get(0);
    boolean alone = sources.size() == 1;
    Format format =
        settings.formats.isEmpty() && alone ? Detection.of(source) : settings.sheetFormat(0);
    for (Source each : alone ? List.<Source>of() : sources) {
      if (!format.isSheet() || Source.extension(each.path).matches("json|ya?ml")) {
        throw each.at(0).fault("only sheets come in several files; give this one alone");
      }
    }
    Layout layout = format.isSheet() ? readSheets(sources, named) : readFile(source, format);
    if (!settings.admits(layout.kind())) {
      throw source
          .at(0)
          .fault(
              "this reads as a %s market, not a %s one; leave out --kind, and inspect shows why",
              layout.kind(), String.valueOf(settings.kind));
    }
    // One side of a market of numbers passes for roommates, unless somebody lists their own number.
    if (layout.is(MarketKind.ROOMMATES)
        && settings.kind == null
        && !Words.hasWord(layout.groups().get(0).label, "roommate")
        && layout.groups().get(0).names().stream().allMatch(Draft::isWholeNumber)) {
      draft.warnings.add(
          source
              .at(0)
              .say(
                  "taken as roommates who list each other; if the numbers are of another side, give that side too"));
    }
    return layout;
  }

  private Layout readSheets(List<Source> sources, boolean named) throws IOException {
    List<Sheet> sheets = new ArrayList<>();
    for (Source each : sources) {
      List<Sheet> tabs = each.sheets(draft.warnings);
      // A result is known by its first tab, and its others go with it.
      sheets.addAll(SheetRoles.isResult(tabs.get(0)) ? tabs.subList(0, 1) : tabs);
    }
    boolean ordered = named && sheets.size() == sources.size();
    MarketReading reading = new MarketReading(sheets, ordered, settings, draft.warnings);
    return new SheetsReader(reading, draft, settings).read();
  }

  private Layout readFile(Source source, Format format) throws IOException {
    if (source.isWorkbook || !settings.hints().isEmpty()) {
      throw source
          .at(0)
          .fault(
              source.isWorkbook
                  ? "this is a workbook, not %s; leave out --format"
                  : "this is %s, which has no sheets; leave out --column, --layout and --header-rows",
              Hints.word(format));
    }
    Layout layout =
        switch (format) {
          case JSON, YAML -> MapsReader.read(source, format, draft, settings.kind);
          case TEXT -> TextReader.read(source, draft, settings.kind);
          default -> new NumberedReader(source, draft).read(settings);
        };
    String word =
        format != Format.GLASGOW
            ? Hints.word(format)
            : layout.is(MarketKind.TWO_SIDED) ? "textbook or glasgow" : "numbered " + layout.kind();
    return layout.describedAs(List.of(source.at(0).say("%s", word)));
  }
}
