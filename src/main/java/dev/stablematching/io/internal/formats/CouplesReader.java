package dev.stablematching.io.internal.formats;

import static dev.stablematching.internal.market.Names.quote;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.stablematching.internal.market.CoupleDraft;
import dev.stablematching.internal.market.CoupleDraft.Joint;
import dev.stablematching.internal.market.Names;
import dev.stablematching.internal.market.Origin;
import dev.stablematching.io.internal.source.JsonTokens;
import dev.stablematching.io.internal.source.Source;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads the list of couples in JSON and YAML, each with its members and its joint choices. */
public final class CouplesReader {
  private final Source source;
  private final JsonParser parser;

  public CouplesReader(Source source, JsonParser parser) {
    this.source = source;
    this.parser = parser;
  }

  /** Starts just inside the list. */
  public void read(CoupleDraft couples) throws IOException {
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      Origin origin = JsonTokens.origin(source, parser);
      require(parser.currentToken() == JsonToken.START_OBJECT);
      Set<String> keys = new HashSet<>();
      List<String> members = List.of();
      List<Joint> choices = new ArrayList<>();
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        String key = Names.fold(Names.clean(parser.currentName()));
        if (!keys.add(key) || !key.matches("members|choices")) {
          throw JsonTokens.origin(source, parser)
              .fault(
                  "a couple has \"members\" and \"choices\", once each; remove or rename %s",
                  quote(key));
        }
        if (parser.nextToken() != JsonToken.START_ARRAY) {
          require(MapsReader.isNothing(parser));
        } else if (key.equals("members")) {
          parser.nextToken();
          members = names();
        } else {
          readChoices(choices);
        }
      }
      require(keys.size() == 2);
      couples.add(origin, members, choices);
    }
  }

  /** Reads pairs, and lists of tied pairs. It starts just inside a list. */
  private void readChoices(List<Joint> choices) throws IOException {
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      if (parser.currentToken() != JsonToken.START_ARRAY) {
        require(MapsReader.isNothing(parser));
      } else if (parser.nextToken() != JsonToken.START_ARRAY) {
        choices.add(joint(false));
      } else {
        for (boolean tied = false; parser.currentToken() != JsonToken.END_ARRAY; tied = true) {
          require(parser.currentToken() == JsonToken.START_ARRAY);
          parser.nextToken();
          choices.add(joint(tied));
          parser.nextToken();
        }
      }
    }
  }

  private Joint joint(boolean tied) throws IOException {
    List<String> places = names();
    if (places.size() != 2) {
      throw JsonTokens.origin(source, parser)
          .fault(
              "a joint choice has a place or null for each of the two members, but this is %s; write a tie as a list of such pairs",
              places);
    }
    return new Joint(places, tied);
  }

  /** Reads from a list's first item to its end. Nothing is an empty name. */
  private List<String> names() throws IOException {
    List<String> names = new ArrayList<>(2);
    for (; parser.currentToken() != JsonToken.END_ARRAY; parser.nextToken()) {
      require(parser.currentToken() != null && parser.currentToken().isScalarValue());
      names.add(MapsReader.isNothing(parser) ? "" : Names.clean(parser.getText()));
    }
    return names;
  }

  private void require(boolean wellFormed) {
    if (!wellFormed) {
      throw JsonTokens.origin(source, parser)
          .fault(
              "write a couple as {\"members\": [\"Ada\", \"Ben\"], \"choices\": [[\"City\", \"Mercy\"], [\"City\", null]]}");
    }
  }
}
