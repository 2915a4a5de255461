package dev.stablematching.io.internal.source;

import dev.stablematching.internal.IntList;
import dev.stablematching.internal.market.Symbols;
import dev.stablematching.io.internal.source.Sheet.Row;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Turns a CSV file into a {@link Sheet}, whatever its delimiter. */
public final class CsvFile {
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");
  private static final Pattern DECIMAL_COMMA = Pattern.compile("(?<=\\d),(?=\\d)");

  private static final String NOT_AVAILABLE = "#N/A";

  private final Source source;
  private final char delimiter;
  private final Symbols symbols = new Symbols(true);
  private final IntList current = new IntList();
  private final List<Row> rows = new ArrayList<>();

  private CsvFile(Source source) throws IOException {
    this.source = source;
    delimiter = delimiter(source.opening());
  }

  public static Sheet read(Source source) throws IOException {
    CsvFile file = new CsvFile(source);
    if (!file.split()) {
      file.rows.clear();
      file.parse();
    }
    if (file.rows.isEmpty()) {
      throw source.fault("the file is empty");
    }
    return new Sheet(
        source.stem(),
        source.whole,
        file.delimiter,
        file.rows,
        file.symbols.texts(),
        file.broken());
  }

  /** The delimiter is the one on most lines; of equals, the one that is rarer in names. */
  private static char delimiter(List<String> lines) {
    if (!lines.isEmpty() && lines.get(0).matches("\"?sep=.\"?")) {
      return lines.get(0).charAt(lines.get(0).indexOf('=') + 1);
    }
    String candidates = "\t;,|";
    int[] counts = new int[candidates.length()];
    for (String line : lines) {
      String bare = QUOTED.matcher(line).replaceAll("");
      if (bare.contains(";") || bare.contains("\t")) {
        bare = DECIMAL_COMMA.matcher(bare).replaceAll("");
      }
      // A tab beside a comma or a semicolon is only a stray blank.
      bare = bare.replaceAll("\t?([,;])\t?", "$1");
      for (int index = 0; index < counts.length; index++) {
        counts[index] += bare.indexOf(candidates.charAt(index)) >= 0 ? 1 : 0;
      }
    }
    int best = 0;
    for (int index = 1; index < counts.length; index++) {
      best = counts[index] > counts[best] ? index : best;
    }
    return counts[best] == 0 ? ',' : candidates.charAt(best);
  }

  /** Reads a file that has no quotation marks, in half the parser's time; else returns false. */
  private boolean split() throws IOException {
    try (BufferedReader reader = source.open()) {
      int number = 1;
      for (String line = reader.readLine(); line != null; line = reader.readLine()) {
        if (line.indexOf('"') >= 0) {
          return false;
        }
        splitLine(line.toCharArray());
        endRow(number++);
      }
    }
    return true;
  }

  private void splitLine(char[] text) {
    int start = 0;
    for (int end = 0; end <= text.length; end++) {
      if (end == text.length || text[end] == delimiter) {
        current.add(symbols.of(text, start, end - start));
        start = end + 1;
      }
    }
  }

  private void parse() throws IOException {
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get();
    int line = 1;
    try (Reader reader = source.open();
        CSVParser parser = format.parse(reader)) {
      for (CSVRecord record : parser) {
        record.forEach(cell -> current.add(symbols.of(cell)));
        endRow(line);
        line = (int) parser.getCurrentLineNumber() + 1;
      }
    } catch (UncheckedIOException failure) {
      if (failure.getCause() instanceof CSVException) {
        throw source.at(line).fault("a quotation mark is never closed; close it or remove it");
      }
      throw new IOException(failure.getMessage(), failure);
    }
  }

  private void endRow(int line) {
    List<String> cells = new SymbolCells(symbols, current);
    boolean alone = cells.size() == 1;
    if (cells.isEmpty()
        || (cells.get(0).startsWith("# ") && (rows.isEmpty() || alone))
        || (alone && cells.get(0).startsWith("```"))
        || (line == 1 && cells.get(0).startsWith("sep="))) {
      return;
    }
    rows.add(new Row(source.at(line), cells));
  }

  /** Of a spreadsheet's errors only this one passes for an empty cell. */
  private List<BrokenCell> broken() {
    List<BrokenCell> broken = new ArrayList<>();
    for (Row row : symbols.texts().contains(NOT_AVAILABLE) ? rows : List.<Row>of()) {
      IntStream.range(0, row.cells().size())
          .filter(at -> row.cell(at).equals(NOT_AVAILABLE))
          .forEach(at -> broken.add(new BrokenCell(row.origin(), at, NOT_AVAILABLE)));
    }
    return broken;
  }
}
