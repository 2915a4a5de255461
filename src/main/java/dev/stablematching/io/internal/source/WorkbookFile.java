package dev.stablematching.io.internal.source;

import static dev.stablematching.io.internal.source.WorkbookParts.attribute;

import dev.stablematching.internal.market.Origin;
import dev.stablematching.internal.market.Symbols;
import dev.stablematching.io.internal.source.WorkbookParts.Link;
import dev.stablematching.io.internal.source.WorkbookParts.TooLarge;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Turns an .xlsx workbook into a {@link Sheet} for each visible tab that holds anything. */
public final class WorkbookFile {
  private static final int MAX_CELLS = 50_000_000;

  private record Tab(String name, String linkId, boolean hidden) {}

  public final List<String> strings = new ArrayList<>();
  public final CellFormats formats = new CellFormats();
  public boolean awaitsCalculation;
  private final List<Tab> tabs = new ArrayList<>();
  private final Symbols symbols = new Symbols(true);
  private long cellCount;

  private WorkbookFile() {}

  public static List<Sheet> read(Source source, List<String> warnings) throws IOException {
    List<Sheet> sheets;
    try (ZipFile archive = source.archive()) {
      sheets = new WorkbookFile().sheets(new WorkbookParts(archive), source, warnings);
    } catch (TooLarge limit) {
      throw source.fault(
          "the workbook %s; save just the market's sheets, or save them as CSV",
          String.valueOf(limit.getMessage()));
    } catch (IOException | XMLStreamException | RuntimeException damaged) {
      String remedy = "save it again as .xlsx, or save each sheet as a CSV file";
      throw new IllegalArgumentException(
          source.whole.say("this is no .xlsx workbook, or a damaged one; %s", remedy), damaged);
    }
    for (Sheet sheet : sheets) {
      if (sheet.rows.isEmpty()) {
        throw new IllegalArgumentException(sheet.broken.get(0).describe());
      }
    }
    if (sheets.isEmpty()) {
      throw source.fault("the workbook is empty");
    }
    // A lone tab is seldom named; its file is.
    Sheet first = sheets.get(0);
    return sheets.size() > 1
        ? sheets
        : List.of(
            new Sheet(source.stem(), source.whole, ',', first.rows, first.texts, first.broken));
  }

  private List<Sheet> sheets(WorkbookParts parts, Source source, List<String> warnings)
      throws IOException, XMLStreamException {
    String workbook =
        parts.links("/").values().stream()
            .filter(link -> link.type().equals("officeDocument"))
            .findFirst()
            .orElseThrow()
            .part();
    parts.read(workbook, this::visit);
    Map<String, Link> links = parts.links(workbook);
    for (Link link : links.values()) {
      if (link.type().equals("styles") && parts.has(link.part())) {
        parts.read(link.part(), formats::visit);
      } else if (link.type().equals("sharedStrings") && parts.has(link.part())) {
        parts.read(link.part(), this::visit);
      }
    }
    List<Sheet> sheets = new ArrayList<>();
    for (Tab tab : tabs) {
      Origin origin = new Origin(source.path + "[" + tab.name + "]", 0);
      Link link = links.get(tab.linkId);
      if (tab.hidden) {
        warnings.add(origin.say("ignored, as the tab is hidden"));
      } else if (Objects.requireNonNull(link).type().equals("worksheet")) {
        WorksheetCells cells = new WorksheetCells(this, origin.source());
        parts.read(link.part(), cells::visit);
        sheets.add(new Sheet(tab.name, origin, ',', cells.rows(), symbols.texts(), cells.broken()));
      }
    }
    sheets.removeIf(
        sheet -> sheet.rows.isEmpty() && sheet.broken.stream().noneMatch(BrokenCell::isUnsaved));
    return sheets;
  }

  private void visit(String element, XMLStreamReader xml) throws XMLStreamException {
    switch (element) {
      case "si" -> strings.add(WorkbookParts.richText(xml));
      case "workbookPr" -> formats.countsFrom1904 |= WorkbookParts.isSet(xml, "date1904");
      case "calcPr" -> awaitsCalculation = WorkbookParts.isSet(xml, "fullCalcOnLoad");
      case "sheet" -> {
        String name = clean(WorkbookParts.unescape(attribute(xml, "name")));
        tabs.add(
            new Tab(
                name, attribute(xml, "id"), attribute(xml, "state").matches("hidden|veryHidden")));
      }
      default -> {}
    }
  }

  public String clean(String cell) {
    return symbols.texts().get(symbols.of(cell));
  }

  public void count(int cells) {
    cellCount += cells;
    if (cellCount > MAX_CELLS) {
      throw new TooLarge("has more than the limit of 50 million cells");
    }
  }
}
