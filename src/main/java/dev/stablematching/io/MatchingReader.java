package dev.stablematching.io;

import static dev.stablematching.internal.market.Names.quote;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.stablematching.Market;
import dev.stablematching.Matching;
import dev.stablematching.Side;
import dev.stablematching.internal.market.Names;
import dev.stablematching.internal.market.Place;
import dev.stablematching.io.Sheet.Row;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads rows of {@code name,partner}, or a JSON map from name to partner. */
final class MatchingReader {
  private final Market market;
  private final Source source;
  private final List<String> warnings = new ArrayList<>();
  private final int[] partners;
  private final BitSet given = new BitSet();

  MatchingReader(Market market, Path file, @Nullable Charset encoding) throws IOException {
    this.market = market;
    source = new Source(file, encoding, warnings);
    partners = new int[market.names(Side.LEFT).size()];
    Arrays.fill(partners, Matching.UNMATCHED);
  }

  MatchingFile read() throws IOException {
    if (Source.extension(source.path).equals("json")
        || String.join("", source.opening()).strip().startsWith("{")) {
      new Json().read();
    } else {
      readRows(new Sheet(source));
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
    List<Row> top = sheet.top();
    int header = -1;
    int nameColumn = 0;
    int partnerColumn = 1;
    for (int index = 0; index < top.size() && header < 0; index++) {
      Row row = top.get(index);
      if (column(row, "name") >= 0 && column(row, "partner") >= 0) {
        header = index;
        nameColumn = column(row, "name");
        partnerColumn = column(row, "partner");
      }
    }
    if (header < 0
        && Words.headsNames(top.get(0).name())
        && !isName(Side.LEFT, top.get(0).name())) {
      header = 0;
    }
    if (header < 0 && top.get(0).rest().isEmpty() && !isName(Side.LEFT, top.get(0).name())) {
      return;
    }
    for (Row row : sheet.below(header)) {
      if (isName(Side.LEFT, row.name()) || !Footer.skips(row, sheet, warnings)) {
        match(
            unguarded(Side.LEFT, row.cell(nameColumn)),
            unguarded(Side.RIGHT, row.cell(partnerColumn)),
            row.place());
      }
    }
  }

  private static int column(Row row, String heading) {
    return IntStream.range(0, row.cells().size())
        .filter(column -> row.cell(column).equalsIgnoreCase(heading))
        .findFirst()
        .orElse(-1);
  }

  /** Drops the apostrophe that keeps a name from being a formula. */
  private String unguarded(Side side, String cell) {
    return cell.startsWith("'") && cell.matches("'+[-+=@].*") && isName(side, cell.substring(1))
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
    try {
      return market.id(side, name);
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
