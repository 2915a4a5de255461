package dev.stablematching.io.internal.formats;

import static dev.stablematching.internal.market.Names.quote;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.stablematching.MarketKind;
import dev.stablematching.internal.market.MarketDraft;
import dev.stablematching.internal.market.Names;
import dev.stablematching.internal.market.Origin;
import dev.stablematching.internal.market.Quotas;
import dev.stablematching.internal.market.SideDraft;
import dev.stablematching.io.internal.source.JsonTokens;
import dev.stablematching.io.internal.source.Source;
import dev.stablematching.io.internal.vocabulary.Syntax;
import dev.stablematching.io.internal.vocabulary.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads JSON and YAML: maps from name to list, and perhaps capacities and couples. */
public final class MapsReader {
  private final Source source;
  private final JsonParser parser;
  private final MapGroups market;
  private final MarketDraft draft;
  private final AdmissionKeys admissions;

  private MapsReader(Source source, Syntax format, JsonParser parser, MarketDraft draft) {
    this.source = source;
    this.parser = parser;
    this.draft = draft;
    admissions = new AdmissionKeys(source, format, parser, draft);
    market = new MapGroups(draft, source.whole);
  }

  public static Outline read(
      Source source, Syntax format, MarketDraft draft, @Nullable MarketKind told)
      throws IOException {
    return JsonTokens.readMap(
        source,
        format,
        parser -> new MapsReader(source, format, parser, draft).read().outline(told));
  }

  private MapGroups read() throws IOException {
    List<String> ignored = new ArrayList<>();
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = Names.clean(parser.currentName());
      JsonToken value = parser.nextToken();
      if (meansCapacities(key) && value != JsonToken.VALUE_NULL) {
        readCapacities(key);
      } else if (value == JsonToken.START_OBJECT) {
        if (!admissions.read(key)) {
          readSide(key);
        }
      } else if (value == JsonToken.START_ARRAY && Words.hasWord(key, "couple")) {
        new CouplesReader(source, parser).read(draft.couples);
      } else {
        ignored.add(quote(key));
        parser.skipChildren();
      }
    }
    if (!ignored.isEmpty()) {
      draft.warnings.add(source.whole.say("ignored %s", String.join(", ", ignored)));
    }
    return market;
  }

  static boolean meansCapacities(String key) {
    return key.matches("(?i).*(?:capacit|quota).*|caps?");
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

  /** Programs pad short lists with null, NaN or an empty string. */
  public static boolean isNothing(JsonParser parser) throws IOException {
    JsonToken token = parser.currentToken();
    return token == JsonToken.VALUE_NULL
        || parser.getTextLength() == 0
        || (token == JsonToken.VALUE_NUMBER_FLOAT && parser.getText().equals("NaN"));
  }

  private Origin here() {
    return JsonTokens.origin(source, parser);
  }
}
