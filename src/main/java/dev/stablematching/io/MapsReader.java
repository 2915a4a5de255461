package dev.stablematching.io;

import static dev.stablematching.internal.market.Names.quote;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.stablematching.MarketKind;
import dev.stablematching.internal.market.Batch;
import dev.stablematching.internal.market.Draft;
import dev.stablematching.internal.market.Names;
import dev.stablematching.internal.market.Place;
import dev.stablematching.internal.market.Quotas;
import dev.stablematching.internal.market.SideDraft;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads JSON and YAML: maps from name to list, and perhaps capacities and couples. */
final class MapsReader {
  private final Source source;
  private final JsonParser parser;
  private final MapsMarket market;
  private final Draft draft;
  private final Batch batch = new Batch();

  private MapsReader(Source source, JsonParser parser, Draft draft) {
    this.source = source;
    this.parser = parser;
    this.draft = draft;
    market = new MapsMarket(draft, source.at(0));
  }

  static Layout read(Source source, Format format, Draft draft, @Nullable MarketKind told)
      throws IOException {
    return Tokens.readMap(
        source, format, parser -> new MapsReader(source, parser, draft).read().layout(told));
  }

  private MapsMarket read() throws IOException {
    List<String> ignored = new ArrayList<>();
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = Names.clean(parser.currentName());
      JsonToken value = parser.nextToken();
      if (key.matches("(?i).*(?:capacit|quota).*|caps?") && value != JsonToken.VALUE_NULL) {
        readCapacities(key);
      } else if (value == JsonToken.START_OBJECT) {
        readSide(key);
      } else if (value == JsonToken.START_ARRAY && Words.hasWord(key, "couple")) {
        new CouplesReader(source, parser).read(draft.couples);
      } else {
        ignored.add(quote(key));
        parser.skipChildren();
      }
    }
    if (!ignored.isEmpty()) {
      draft.warnings.add(source.at(0).say("ignored %s", String.join(", ", ignored)));
    }
    return market;
  }

  private void readCapacities(String key) throws IOException {
    if (parser.currentToken() != JsonToken.START_OBJECT) {
      throw here().fault("%s must be a map from name to number", quote(key));
    }
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String name = parser.currentName();
      if (parser.nextToken() != JsonToken.START_OBJECT) {
        draft.capacities.put(name, parser.getText(), here());
        continue;
      }
      Quotas own = market.named(Names.clean(name), here()).capacities;
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        String person = parser.currentName();
        parser.nextToken();
        own.put(person, parser.getText(), here());
      }
    }
  }

  private void readSide(String key) throws IOException {
    SideDraft side = market.define(key, here());
    side.follow(this::here);
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String name = parser.currentName();
      side.begin(name);
      JsonToken value = parser.nextToken();
      if (value == JsonToken.START_ARRAY) {
        readList(name, side);
      } else if (!isNothing(parser)) {
        market.noteBareValue(side, name, here(), value.isScalarValue());
        side.choose(parser.getText(), false);
      }
      side.end();
    }
  }

  private void readList(String name, SideDraft side) throws IOException {
    boolean inTie = false;
    boolean tied = false;
    while (true) {
      if (!inTie && parser instanceof ListParser lists) {
        choosePlain(lists, side);
      }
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
      } else if (!isNothing(parser)) {
        side.choose(
            parser.getTextCharacters(), parser.getTextOffset(), parser.getTextLength(), tied);
        tied = inTie;
      }
    }
  }

  private void choosePlain(ListParser lists, SideDraft side) {
    do {
      lists.take(batch);
      side.choose(batch);
    } while (batch.isFull());
  }

  /** Programs pad short lists with null, NaN or an empty string. */
  static boolean isNothing(JsonParser parser) throws IOException {
    JsonToken token = parser.currentToken();
    return token == JsonToken.VALUE_NULL
        || parser.getTextLength() == 0
        || (token == JsonToken.VALUE_NUMBER_FLOAT && parser.getText().equals("NaN"));
  }

  private Place here() {
    return Tokens.place(source, parser);
  }
}
