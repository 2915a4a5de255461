package dev.stablematching.io;

import dev.stablematching.internal.market.Names;
import dev.stablematching.internal.market.Place;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** The cells of a CSV file, cleaned, without empty rows, trailing blanks or columns of padding. */
final class Sheet {
  /** Titles and the header are looked for in this many rows. */
  static final int TOP = 10;

  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");
  private static final Pattern DECIMAL_COMMA = Pattern.compile("(?<=\\d),(?=\\d)");

  record Row(Place place, List<String> cells) {
    String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }

    String name() {
      return cell(0);
    }

    Row withFirst(int column) {
      List<String> moved = new ArrayList<>(cells);
      moved.add(0, moved.remove(column));
      return new Row(place, moved);
    }

    List<String> rest() {
      return cells.subList(1, cells.size());
    }
  }

  final Source source;
  final char delimiter;
  final List<Row> rows = new ArrayList<>();

  /** The first column, titles and header included. */
  final Set<String> names = new HashSet<>();

  /** Everything in the other columns. */
  final Set<String> mentions = new HashSet<>();

  Sheet(Source source) throws IOException {
    this.source = source;
    delimiter = delimiter(source.opening());
    parse();
    if (rows.isEmpty()) {
      throw source.at(0).fault("the file is empty");
    }
    while (startsWithPadding()) {
      rows.replaceAll(row -> row.cells.size() == 1 ? row : new Row(row.place, row.rest()));
    }
    bringNamesToTheFront();
    for (Row row : rows) {
      names.add(row.name());
      mentions.addAll(row.rest());
    }
    names.remove("");
    mentions.remove("");
  }

  List<Row> top() {
    return rows.subList(0, Math.min(TOP, rows.size()));
  }

  List<Row> below(int row) {
    return rows.subList(row + 1, rows.size());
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

  private void parse() throws IOException {
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get();
    // Also makes equal cells one string.
    Map<String, String> cleaned = new HashMap<>();
    int line = 1;
    try (Reader reader = source.open();
        CSVParser parser = format.parse(reader)) {
      for (CSVRecord record : parser) {
        List<String> cells = new ArrayList<>(record.size());
        for (String cell : record.values()) {
          cells.add(cleaned.computeIfAbsent(cell, Names::clean));
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
          cells.remove(cells.size() - 1);
        }
        if (!cells.isEmpty() && !isRemark(cells, line)) {
          rows.add(new Row(source.at(line), cells));
        }
        line = (int) parser.getCurrentLineNumber() + 1;
      }
    } catch (UncheckedIOException failure) {
      if (failure.getCause() instanceof CSVException) {
        throw source.at(line).fault("a quotation mark is never closed; close it or remove it");
      }
      throw new IOException(failure.getMessage(), failure);
    }
  }

  private boolean isRemark(List<String> cells, int line) {
    return (cells.get(0).startsWith("# ") && (rows.isEmpty() || cells.size() == 1))
        || (cells.size() == 1 && cells.get(0).startsWith("```"))
        || (line == 1 && cells.get(0).startsWith("sep="));
  }

  /** Where the header puts choices or numbers before the one column of names. */
  private void bringNamesToTheFront() {
    Row header = top().stream().filter(row -> row.cells.size() > 1).findFirst().orElse(rows.get(0));
    List<String> headings = header.cells.stream().filter(Words::headsNames).toList();
    int column = headings.size() == 1 ? header.cells.indexOf(headings.get(0)) : 0;
    List<Row> below = below(rows.indexOf(header));
    boolean otherThingsFirst =
        Words.headsChoice(header.name())
            || Words.meansCapacity(header.name())
            || (!below.isEmpty()
                && !Numbers.isNumber(header.name())
                && below.stream().allMatch(row -> Numbers.isNumber(row.name())));
    if (column > 0 && otherThingsFirst && !header.name().isEmpty()) {
      rows.replaceAll(row -> row.cells.size() > column ? row.withFirst(column) : row);
    }
  }

  /** Whether the first column is empty, a survey's time stamps, or a data frame's row numbers. */
  private boolean startsWithPadding() {
    List<Row> wide = rows.stream().filter(row -> row.cells.size() > 1).toList();
    if (wide.isEmpty()) {
      return false;
    }
    Row header = wide.get(0);
    return wide.stream().allMatch(row -> row.name().isEmpty())
        || header.name().equalsIgnoreCase("timestamp")
        || (wide.size() > 1
            && header.name().isEmpty()
            && Words.headsNames(header.cell(1))
            && wide.get(1).name().matches("[01]"));
  }
}
