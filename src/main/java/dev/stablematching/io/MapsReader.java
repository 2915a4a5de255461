package dev.stablematching.io;

import static dev.stablematching.internal.market.Names.quote;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.stablematching.internal.market.Draft;
import dev.stablematching.internal.market.Names;
import dev.stablematching.internal.market.Place;
import dev.stablematching.internal.market.SideDraft;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Reads JSON and YAML: two maps from name to list, and perhaps one of capacities. */
final class MapsReader {
  private final Source source;
  private final JsonParser parser;
  private final Draft draft;
  private final List<String> sides = new ArrayList<>();

  private MapsReader(Source source, JsonParser parser, Draft draft) {
    this.source = source;
    this.parser = parser;
    this.draft = draft;
  }

  static Layout read(Source source, Format format, Draft draft) throws IOException {
    return Tokens.readMap(source, format, parser -> new MapsReader(source, parser, draft).read());
  }

  private Layout read() throws IOException {
    List<String> ignored = new ArrayList<>();
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = Names.clean(parser.currentName());
      JsonToken value = parser.nextToken();
      if (key.matches("(?i).*(?:capacit|quota).*|caps?") && value != JsonToken.VALUE_NULL) {
        readCapacities(key);
      } else if (value == JsonToken.START_OBJECT) {
        readSide(key);
      } else {
        ignored.add(quote(key));
        parser.skipChildren();
      }
    }
    boolean oneSideRanks = sides.size() == 1 && !draft.namesWithCapacities().isEmpty();
    if (sides.size() < 2 && !oneSideRanks) {
      throw source
          .at(0)
          .fault(
              "expected two maps from name to list, such as \"residents\" and \"hospitals\", but"
                  + " found %d",
              sides.size());
    }
    if (!ignored.isEmpty()) {
      draft.warnings.add(source.at(0).say("ignored %s", String.join(", ", ignored)));
    }
    if (!oneSideRanks) {
      return Layout.of(sides.get(0), sides.get(1), draft);
    }
    draft.second.follow(() -> source.at(0));
    for (String name : draft.namesWithCapacities()) {
      draft.second.begin(name);
      draft.second.end();
    }
    return new Layout(sides.get(0), "", false, true).withIndifferentRight();
  }

  private void readCapacities(String key) throws IOException {
    if (parser.currentToken() != JsonToken.START_OBJECT) {
      throw here().fault("%s must be a map from name to number", quote(key));
    }
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String name = parser.currentName();
      parser.nextToken();
      draft.capacity(name, parser.getText(), here());
    }
  }

  private void readSide(String key) throws IOException {
    if (sides.contains(key) || sides.size() == 2) {
      throw here()
          .fault(
              "%s is one map too many after %s; there are two sides, and \"capacities\"",
              quote(key), String.join(" and ", sides.stream().map(Names::quote).toList()));
    }
    SideDraft side = sides.isEmpty() ? draft.first : draft.second;
    sides.add(key);
    side.follow(this::here);
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String name = parser.currentName();
      side.begin(name);
      JsonToken value = parser.nextToken();
      if (value == JsonToken.START_ARRAY) {
        readList(name, side);
      } else if (!isNothing(value)) {
        throw here()
            .fault(
                "%s in %s needs a list, as in [a, b]; numbers of places go under \"capacities\"",
                quote(name), quote(key));
      }
      side.end();
    }
  }

  private void readList(String name, SideDraft side) throws IOException {
    boolean inTie = false;
    boolean tied = false;
    while (true) {
      JsonToken token = parser.nextToken();
      if (token == JsonToken.END_ARRAY) {
        if (!inTie) {
          return;
        }
        inTie = false;
        tied = false;
      } else if (token == JsonToken.START_ARRAY && !inTie) {
        inTie = true;
      } else if (token == null || token.isStructStart()) {
        throw here()
            .fault(
                "the list of %s is nested too deeply; it may hold names, and lists of tied names",
                quote(name));
      } else if (!isNothing(token)) {
        side.choose(
            parser.getTextCharacters(), parser.getTextOffset(), parser.getTextLength(), tied);
        tied = inTie;
      }
    }
  }

  /** Programs pad short lists with null, NaN or an empty string. */
  private boolean isNothing(JsonToken token) throws IOException {
    return token == JsonToken.VALUE_NULL
        || parser.getTextLength() == 0
        || (token == JsonToken.VALUE_NUMBER_FLOAT && parser.getText().equals("NaN"));
  }

  private Place here() {
    return Tokens.place(source, parser);
  }
}
