package dev.stablematching.io;

import static dev.stablematching.internal.market.Names.quote;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.stablematching.Market;
import dev.stablematching.Matching;
import dev.stablematching.Side;
import dev.stablematching.internal.market.NameIndex;
import dev.stablematching.internal.market.Names;
import dev.stablematching.internal.market.Place;
import dev.stablematching.io.Sheet.Row;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads rows of {@code name,partner} from a sheet, or a JSON map from name to partner. */
final class MatchingReader {
  private final Market market;
  private final Source source;
  private final List<String> warnings = new ArrayList<>();
  private final int[] partners;
  private final BitSet given = new BitSet();
  private final Map<Side, NameIndex> anyCase = new EnumMap<>(Side.class);
  private boolean overlookedCase;

  MatchingReader(Market market, Path file, @Nullable Charset encoding) throws IOException {
    this.market = market;
    source = new Source(file, encoding, warnings);
    partners = new int[market.names(Side.LEFT).size()];
    Arrays.fill(partners, Matching.UNMATCHED);
  }

  MatchingFile read() throws IOException {
    if (!source.isWorkbook
        && (Source.extension(source.path).equals("json")
            || String.join("", source.opening()).strip().startsWith("{"))) {
      new Json().read();
    } else {
      List<Sheet> tabs = source.sheets(warnings);
      readRows(tabs.stream().filter(SheetRoles::isResult).findFirst().orElse(tabs.get(0)));
    }
    if (given.isEmpty()) {
      throw source
          .at(0)
          .fault("there is no matching here; write one with solve --output csv or --output json");
    }
    int missing = partners.length - given.cardinality();
    if (missing > 0) {
      warnings.add(
          source
              .at(0)
              .say(
                  "taken as unmatched, for want of an entry: %s%s",
                  quote(market.names(Side.LEFT).get(given.nextClearBit(0))),
                  missing > 1 ? " and " + (missing - 1) + " more" : ""));
    }
    return new MatchingFile(partners, warnings);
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
    } else if (!isName(Side.LEFT, first.cell(nameColumn))) {
      if (Words.headsNames(first.cell(nameColumn))) {
        rows = sheet.below(first);
      } else if (first.cells().size() == 1) {
        return;
      }
    }
    List<Row> footers = Footer.of(rows);
    for (Row row : rows) {
      if (footers.contains(row) && !isName(Side.LEFT, row.cell(nameColumn))) {
        warnings.add(row.place().say("skipped as a footer: %s", quote(row.filled().get(0))));
      } else {
        match(
            unguarded(Side.LEFT, row.cell(nameColumn)),
            unguarded(Side.RIGHT, row.cell(partnerColumn)),
            row.place());
      }
    }
  }

  /** Passes over empty columns, time stamps and a data frame's row numbers. */
  private static int firstWithNames(Sheet sheet) {
    Row first = sheet.firstWideRow();
    boolean padded = first.cell(0).isEmpty() && Words.headsNames(first.cell(1));
    int column = padded || first.cell(0).equalsIgnoreCase("timestamp") ? 1 : 0;
    while (column < sheet.width
        && Columns.cells(sheet.below(sheet.rows.get(0)), column).isEmpty()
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
  private String unguarded(Side side, String cell) {
    return cell.startsWith("'")
            && cell.matches("'+[-+=@].*")
            && !source.isWorkbook
            && isName(side, cell.substring(1))
        ? cell.substring(1)
        : cell;
  }

  private boolean isName(Side side, String name) {
    return market.contains(side, name);
  }

  private void match(String name, String partner, Place place) {
    int left = id(Side.LEFT, name, place);
    if (given.get(left)) {
      throw place.fault("%s has a second entry; give one matching, each name once", quote(name));
    }
    given.set(left);
    if (isName(Side.RIGHT, partner) || !Words.isBlank(Names.clean(partner))) {
      partners[left] = id(Side.RIGHT, partner, place);
    }
  }

  private int id(Side side, String name, Place place) {
    String meant =
        isName(side, name)
            ? null
            : anyCase.computeIfAbsent(side, key -> new NameIndex(market.names(key))).find(name);
    if (meant != null && !overlookedCase) {
      overlookedCase = true;
      warnings.add(place.say("letter case is overlooked: %s is %s", quote(name), quote(meant)));
    }
    try {
      return market.id(side, meant == null ? name : meant);
    } catch (IllegalArgumentException unknown) {
      throw place.fault("%s", String.valueOf(unknown.getMessage()));
    }
  }

  /** A class apart, so that CSV can be read without Jackson. */
  private final class Json {
    void read() throws IOException {
      boolean nested = Tokens.readMap(source, Format.JSON, this::readNested);
      if (!nested) {
        Tokens.readMap(source, Format.JSON, this::readPairs);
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
          throw Tokens.place(source, parser).fault("this is a list of matchings; give just one");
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
        Place place = Tokens.place(source, parser);
        if (value.isStructStart()) {
          throw place.fault("expected one partner for %s, or null", quote(name));
        }
        match(name, value == JsonToken.VALUE_NULL ? "" : parser.getText(), place);
      }
      return true;
    }
  }
}
