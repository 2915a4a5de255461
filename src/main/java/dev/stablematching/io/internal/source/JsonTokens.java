package dev.stablematching.io.internal.source;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.stablematching.internal.market.Origin;
import dev.stablematching.io.internal.vocabulary.Syntax;
import java.io.IOException;
import java.io.Reader;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** Streams a JSON or YAML file that holds one map, and words the parsers' complaints. */
public final class JsonTokens {
  public static final int MAX_DEPTH = 50;

  /** Reads the map's entries, from just after its start to its end. */
  public interface Body<T> {
    T read(JsonParser parser) throws IOException;
  }

  private JsonTokens() {}

  public static <T> T readMap(Source source, Syntax format, Body<T> body) throws IOException {
    JsonFactory factory = format == Syntax.YAML ? Yaml.factory(source) : json();
    factory.setStreamReadConstraints(
        StreamReadConstraints.builder().maxNestingDepth(MAX_DEPTH).build());
    try (Reader reader = source.open();
        JsonParser parser = factory.createParser(reader)) {
      try {
        JsonToken first = parser.nextToken();
        if (first != JsonToken.START_OBJECT) {
          throw first == null
              ? source.fault("the file is empty")
              : origin(source, parser).fault("expected a map at the top, as in {\"key\": ...}");
        }
        T result = body.read(parser);
        if (parser.nextToken() != null) {
          throw origin(source, parser).fault("something follows the end of the map; remove it");
        }
        return result;
      } catch (JsonProcessingException malformed) {
        JsonLocation location = malformed.getLocation();
        int line = (location == null ? parser.currentLocation() : location).getLineNr();
        throw format == Syntax.YAML
            ? Yaml.fault(source, line, malformed)
            : source.at(line).fault("not valid JSON: %s", brief(malformed));
      }
    }
  }

  public static Origin origin(Source source, JsonParser parser) {
    return source.at(parser.currentTokenLocation().getLineNr());
  }

  private static JsonFactory json() {
    return JsonFactory.builder()
        .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
        .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
        .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES, JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
        .build();
  }

  /** Leaves out what Jackson says about its own settings. */
  private static String brief(JsonProcessingException malformed) {
    return malformed
        .getOriginalMessage()
        .replaceAll("(?s)\\R.*| \\((?:start marker|for \\w+ starting) at .*|, from `[^`]*`", "");
  }

  /** A class apart, so that JSON needs neither the YAML libraries nor the time to load them. */
  private static final class Yaml {
    static JsonFactory factory(Source source) {
      return new YamlAliases(source);
    }

    static IllegalArgumentException fault(
        Source source, int line, JsonProcessingException malformed) {
      return malformed.getCause() instanceof MarkedYAMLException marked
          ? source
              .at(marked.getProblemMark().getLine() + 1)
              .fault("not valid YAML: %s", marked.getProblem())
          : source.at(line).fault("not valid YAML: %s", brief(malformed));
    }
  }
}
