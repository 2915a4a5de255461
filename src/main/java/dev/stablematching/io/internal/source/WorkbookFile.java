package dev.stablematching.io.internal.source;

import dev.stablematching.internal.market.Names;
import dev.stablematching.internal.market.Origin;
import dev.stablematching.internal.market.Symbols;
import dev.stablematching.io.internal.source.Sheet.Row;
import dev.stablematching.io.internal.vocabulary.Numbers;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Turns an .xlsx workbook into a {@link Sheet} for each visible tab that holds anything. */
final class WorkbookFile {
  private static final int MAX_CELLS = 50_000_000;

  /** Excel shows and compares 15 digits, and stores noise after them. */
  private static final MathContext SHOWN = new MathContext(15);

  private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.");
  private static final Pattern DATE_PART = Pattern.compile("(?i)[ydh]|mm");

  private final Source source;
  private final Symbols symbols = new Symbols(true);
  private final Map<String, Boolean> dateFormats = new HashMap<>();
  private long cellCount;

  /** A fault of ours, to be told from the many exceptions that a damaged file causes. */
  private static final class Refusal extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    Refusal(String message) {
      super(message);
    }
  }

  private WorkbookFile(Source source) {
    this.source = source;
  }

  static List<Sheet> read(Source source, List<String> warnings) throws IOException {
    byte[] bytes;
    try (InputStream in = source.bytes()) {
      bytes = in.readAllBytes();
    }
    try {
      return new WorkbookFile(source).tabs(bytes, warnings);
    } catch (Refusal refusal) {
      throw refusal;
    } catch (IOException | XMLStreamException | RuntimeException damaged) {
      throw new IllegalArgumentException(
          source.whole.say(
              "this is no .xlsx workbook, or a damaged one; save it again as .xlsx, or save each sheet as a CSV file"),
          damaged);
    }
  }

  private List<Sheet> tabs(byte[] bytes, List<String> warnings)
      throws IOException, XMLStreamException {
    List<Sheet> sheets = new ArrayList<>();
    try (ZipFile archive =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get()) {
      WorkbookParts parts = new WorkbookParts(archive);
      if (parts.isTooLarge()) {
        throw tooLarge("unpacks to more than the limit of 256 MiB");
      }
      ReadingOptions options = new ReadingOptions(parts.hasStyles(), false);
      try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(bytes), options)) {
        for (org.dhatim.fastexcel.reader.Sheet tab : book.getSheets().toList()) {
          Origin origin = new Origin(source.path + "[" + Names.clean(tab.getName()) + "]", 0);
          if (tab.getVisibility() != SheetVisibility.VISIBLE) {
            warnings.add(origin.say("ignored, as the tab is hidden"));
            continue;
          }
          List<Row> rows = rows(tab, origin, parts.mergedCells(tab.getId()));
          if (!rows.isEmpty()) {
            sheets.add(new Sheet(Names.clean(tab.getName()), origin, ',', rows, symbols.texts()));
          }
        }
      }
    }
    if (sheets.isEmpty()) {
      throw new Refusal(source.whole.say("the workbook is empty"));
    }
    // A lone tab is seldom named; its file is.
    Sheet first = sheets.get(0);
    return sheets.size() > 1
        ? sheets
        : List.of(new Sheet(source.stem(), source.whole, ',', first.rows, symbols.texts()));
  }

  private List<Row> rows(
      org.dhatim.fastexcel.reader.Sheet tab, Origin origin, List<CellRangeAddress> merged)
      throws IOException {
    NavigableMap<Integer, List<String>> lines = new TreeMap<>();
    try (Stream<org.dhatim.fastexcel.reader.Row> stream = tab.openStream()) {
      stream
          .flatMap(row -> row.stream().filter(Objects::nonNull))
          .forEach(
              cell -> {
                String text = symbols.texts().get(symbols.of(text(cell, origin)));
                if (!text.isEmpty()) {
                  int line = cell.getAddress().getRow();
                  put(
                      lines.computeIfAbsent(line, key -> new ArrayList<>()),
                      cell.getColumnIndex(),
                      text);
                }
              });
    }
    merged.forEach(range -> spread(range, lines));
    List<Row> rows = new ArrayList<>();
    lines.forEach((line, cells) -> rows.add(new Row(new Origin(origin.source(), line + 1), cells)));
    return rows;
  }

  /** A merged cell holds for each of its rows. Text across columns is a heading, and stays one. */
  private void spread(CellRangeAddress range, NavigableMap<Integer, List<String>> lines) {
    int first = range.getFirstColumn();
    List<String> top = lines.getOrDefault(range.getFirstRow(), List.of());
    String text = first < top.size() ? top.get(first) : "";
    int last = text.isEmpty() ? -1 : Numbers.isNumber(text) ? range.getLastColumn() : first;
    for (List<String> cells :
        lines.subMap(range.getFirstRow(), true, range.getLastRow(), true).values()) {
      for (int column = first; column <= last; column++) {
        put(cells, column, text);
      }
    }
  }

  private void put(List<String> cells, int column, String text) {
    cellCount += Math.max(1, column + 1 - cells.size());
    if (cellCount > MAX_CELLS) {
      throw tooLarge("has more than the limit of 50 million cells");
    }
    while (cells.size() <= column) {
      cells.add("");
    }
    cells.set(column, text);
  }

  private String text(Cell cell, Origin origin) {
    if (cell.getType() == CellType.FORMULA && cell.getRawValue() == null) {
      throw new Refusal(
          origin.say(
              "the formula in %s has no stored value; open the workbook in a spreadsheet program and save it again",
              cell.getAddress()));
    }
    if (!(cell.getValue() instanceof BigDecimal number)) {
      return cell.getText();
    }
    String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
    if (dateFormats.computeIfAbsent(format, WorkbookFile::showsDate)) {
      return cell.asDate().toString().replace('T', ' ');
    }
    BigDecimal shown = number.scale() == 0 ? number : number.round(SHOWN).stripTrailingZeros();
    String digits = Math.abs(shown.scale()) > 30 ? shown.toString() : shown.toPlainString();
    // Numbers that serve as names may be shown with zeros in front.
    return format.matches("00+") && digits.matches("\\d+")
        ? "0".repeat(Math.max(0, format.length() - digits.length())) + digits
        : digits;
  }

  private static boolean showsDate(String format) {
    return DATE_PART.matcher(LITERAL.matcher(format).replaceAll("")).find()
        && !format.equalsIgnoreCase("standard");
  }

  private Refusal tooLarge(String fault) {
    return new Refusal(
        source.whole.say(
            "the workbook %s; save just the market's sheets, or save them as CSV", fault));
  }
}
