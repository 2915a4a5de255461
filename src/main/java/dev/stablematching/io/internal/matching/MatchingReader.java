package dev.stablematching.io.internal.matching;

import static dev.stablematching.internal.market.Names.quote;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.stablematching.ContractMarket;
import dev.stablematching.Pair;
import dev.stablematching.internal.market.Names;
import dev.stablematching.internal.market.Origin;
import dev.stablematching.io.internal.evidence.names.Footer;
import dev.stablematching.io.internal.evidence.names.Samples;
import dev.stablematching.io.internal.source.BrokenCell;
import dev.stablematching.io.internal.source.JsonTokens;
import dev.stablematching.io.internal.source.Sheet;
import dev.stablematching.io.internal.source.Sheet.Row;
import dev.stablematching.io.internal.source.Source;
import dev.stablematching.io.internal.vocabulary.Syntax;
import dev.stablematching.io.internal.vocabulary.Words;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads rows of {@code name,partner} from a sheet, or a JSON map from name to partner, which may
 * stand in a page.
 */
public final class MatchingReader {
  private static final Pattern TABLE = Pattern.compile("(?m)name {2,}partner {2,}choice(?: {2}|$)");
  private static final Pattern PAGE = Pattern.compile("(?i)<!doctype html");
  private static final Pattern RESULT = Pattern.compile("<script id=\"result\"[^>]*>([^<]*)<");

  private final Source source;
  private final List<String> warnings;
  private final MatchingDraft entries;

  public MatchingReader(
      ContractMarket market, Path file, @Nullable Charset encoding, List<String> warnings)
      throws IOException {
    this.warnings = warnings;
    source = new Source(file, encoding, warnings);
    entries = new MatchingDraft(market, warnings);
  }

  /** Reads a result of the market as it once was: people and places may have come and gone. */
  public List<Pair> readEarlier() throws IOException {
    entries.isEarlier = true;
    return read();
  }

  public List<Pair> read() throws IOException {
    String opening = source.isWorkbook ? "" : String.join("\n", source.opening()).strip();
    if (entries.isEarlier && TABLE.matcher(opening).lookingAt()) {
      readTable();
    } else if (PAGE.matcher(opening).lookingAt()) {
      new Json().readPage();
    } else if (opening.startsWith("{")
        || (!source.isWorkbook && Source.extension(source.path).equals("json"))) {
      new Json().read();
    } else {
      List<Sheet> tabs = source.sheets(warnings);
      readRows(tabs.stream().filter(Sheet::isResult).findFirst().orElse(tabs.get(0)));
    }
    return entries.finish(source.whole);
  }

  private Source resultInPage() throws IOException {
    Matcher result = RESULT.matcher(String.join("\n", source.lines()));
    if (!result.find()) {
      throw source.fault(
          "this page does not say who went where; give one that solve wrote without --anonymous, or its CSV");
    }
    return new Source(source, result.group(1));
  }

  /** The table for people parts its columns by two spaces or more, and ends at an empty line. */
  private void readTable() throws IOException {
    List<String> lines = source.lines();
    for (int index = 1; index < lines.size() && !lines.get(index).isBlank(); index++) {
      List<String> cells = List.of(lines.get(index).strip().split(" {2,}", -1));
      entries.add(cells.get(0), cells.subList(1, Math.min(2, cells.size())), source.at(index + 1));
    }
  }

  private void readRows(Sheet sheet) {
    Row first = sheet.rows.get(0);
    List<Row> rows = sheet.rows;
    int nameColumn = firstWithNames(sheet);
    int partnerColumn = nameColumn + 1;
    Row header =
        sheet.top().stream()
            .filter(row -> column(row, "name") >= 0 && column(row, "partner") >= 0)
            .findFirst()
            .orElse(null);
    if (header != null) {
      rows = sheet.below(header);
      nameColumn = column(header, "name");
      partnerColumn = column(header, "partner");
    } else if (!entries.isName(0, first.cell(nameColumn))) {
      if (Words.headsNames(first.cell(nameColumn))) {
        rows = sheet.below(first);
      } else if (first.cells().size() == 1) {
        return;
      }
    }
    int thirdColumn =
        header != null && column(header, "third") >= 0
            ? column(header, "third")
            : partnerColumn + 1;
    for (BrokenCell cell : sheet.broken) {
      if (cell.column() == nameColumn || cell.column() == partnerColumn) {
        if (cell.isUnsaved()) {
          throw new IllegalArgumentException(cell.describe());
        }
        warnings.add("taken as empty: " + cell.describe());
        break;
      }
    }
    List<Row> footers = Footer.of(rows);
    for (Row row : rows) {
      if (footers.contains(row) && !entries.isName(0, row.cell(nameColumn))) {
        warnings.add(row.origin().say("skipped as a footer: %s", quote(row.filled().get(0))));
      } else {
        List<String> others = new ArrayList<>(List.of(unguarded(1, row.cell(partnerColumn))));
        if (entries.width() == 2) {
          others.add(unguarded(2, row.cell(thirdColumn)));
        }
        entries.add(unguarded(0, row.cell(nameColumn)), others, row.origin());
      }
    }
  }

  /** Passes over empty columns, time stamps and a data view's row numbers. */
  private static int firstWithNames(Sheet sheet) {
    Row first = sheet.firstWideRow();
    boolean padded = first.cell(0).isEmpty() && Words.headsNames(first.cell(1));
    int column = padded || first.cell(0).equalsIgnoreCase("timestamp") ? 1 : 0;
    while (column < sheet.width
        && Samples.cells(sheet.below(sheet.rows.get(0)), column).isEmpty()
        && first.cell(column).isEmpty()) {
      column++;
    }
    return column;
  }

  private static int column(Row row, String heading) {
    return IntStream.range(0, row.cells().size())
        .filter(column -> row.cell(column).equalsIgnoreCase(heading))
        .findFirst()
        .orElse(-1);
  }

  /** Drops the apostrophe that keeps a name from being a formula. */
  private String unguarded(int column, String cell) {
    return cell.startsWith("'")
            && cell.matches("'+[-+=@].*")
            && !source.isWorkbook
            && entries.isName(column, cell.substring(1))
        ? cell.substring(1)
        : cell;
  }

  /** A class apart, so that CSV can be read without Jackson. */
  private final class Json {
    void readPage() throws IOException {
      JsonTokens.readMap(resultInPage(), Syntax.JSON, this::readPairs);
    }

    void read() throws IOException {
      boolean nested = JsonTokens.readMap(source, Syntax.JSON, this::readNested);
      if (!nested) {
        JsonTokens.readMap(source, Syntax.JSON, this::readPairs);
      }
    }

    private boolean readNested(JsonParser parser) throws IOException {
      boolean found = false;
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        String key = Names.clean(parser.currentName());
        JsonToken value = parser.nextToken();
        if (key.equalsIgnoreCase("matching") && value == JsonToken.START_OBJECT) {
          found = readPairs(parser);
        } else if (key.equals("matchings") && value == JsonToken.START_ARRAY) {
          throw JsonTokens.origin(source, parser)
              .fault("this is a list of matchings; give just one");
        } else {
          parser.skipChildren();
        }
      }
      return found;
    }

    private boolean readPairs(JsonParser parser) throws IOException {
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        String name = parser.currentName();
        JsonToken value = parser.nextToken();
        Origin origin = JsonTokens.origin(source, parser);
        List<String> others = new ArrayList<>();
        if (value == JsonToken.START_ARRAY) {
          while (parser.nextToken() != JsonToken.END_ARRAY) {
            others.add(partner(parser, name, origin));
          }
        } else {
          others.add(partner(parser, name, origin));
        }
        if (others.size() > entries.width() && !entries.allowsSeveral()) {
          throw origin.fault(
              "expected %s for %s, or null",
              entries.width() == 1 ? "one partner" : "a partner and a third", quote(name));
        }
        if (entries.allowsSeveral() && !others.isEmpty()) {
          others.forEach(other -> entries.add(name, List.of(other), origin));
        } else {
          entries.add(name, others, origin);
        }
      }
      return true;
    }

    private String partner(JsonParser parser, String name, Origin origin) throws IOException {
      if (parser.currentToken().isStructStart()) {
        throw origin.fault("expected one partner for %s, or null", quote(name));
      }
      return parser.currentToken() == JsonToken.VALUE_NULL ? "" : parser.getText();
    }
  }
}
