package dev.stablematching.io.internal.formats;

import static dev.stablematching.internal.market.Names.quote;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.stablematching.internal.market.MarketDraft;
import dev.stablematching.internal.market.Names;
import dev.stablematching.internal.market.Origin;
import dev.stablematching.internal.market.Quotas;
import dev.stablematching.io.internal.source.JsonTokens;
import dev.stablematching.io.internal.source.Source;
import dev.stablematching.io.internal.vocabulary.Syntax;
import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The maps of categories, reserves, ceilings, sizes and minimums in JSON and YAML. A side may be
 * called by one of those words too, so the file is first looked over to tell which it is.
 */
final class AdmissionKeys {
  private static final List<String> WORDS =
      List.of("categories", "reserves", "ceilings", "sizes", "minimums");

  /** What one map of the file is like. */
  private static final class Shape {
    final Set<String> names = new HashSet<>();
    final Set<String> listed = new HashSet<>();
    boolean hasLists;
    boolean hasMaps;
  }

  private final Source source;
  private final Syntax format;
  private final JsonParser parser;
  private final MarketDraft draft;
  private @Nullable Map<String, Shape> shapes;
  private boolean knowsNames;

  AdmissionKeys(Source source, Syntax format, JsonParser parser, MarketDraft draft) {
    this.source = source;
    this.format = format;
    this.parser = parser;
    this.draft = draft;
  }

  /** Reads the map that begins here and returns true, unless it is a side. */
  boolean read(String key) throws IOException {
    String word = Names.fold(key);
    if (!WORDS.contains(word) || isSide(word)) {
      return false;
    }
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String name = parser.currentName();
      if (parser.nextToken() == JsonToken.VALUE_NULL && !word.equals("categories")) {
        continue;
      }
      switch (word) {
        case "categories" -> readMembers(name);
        case "sizes" -> put(draft.admissions.sizes, name);
        case "minimums" -> put(draft.minimums, name);
        default -> readQuotas(name, word);
      }
    }
    return true;
  }

  private void readMembers(String category) throws IOException {
    Map<String, Origin> members = draft.admissions.members(category);
    boolean isList = parser.currentToken() == JsonToken.START_ARRAY;
    while (isList && parser.nextToken().isScalarValue()) {
      if (!MapsReader.isNothing(parser)) {
        members.putIfAbsent(parser.getText(), here());
      }
    }
    if (parser.currentToken() != (isList ? JsonToken.END_ARRAY : JsonToken.VALUE_NULL)) {
      throw here().fault("the category %s needs a list of names, as in [a, b]", quote(category));
    }
  }

  private void readQuotas(String place, String word) throws IOException {
    if (parser.currentToken() != JsonToken.START_OBJECT) {
      throw here()
          .fault(
              "the %s of %s need a number for each category, as in {\"local\": 2}",
              word, quote(place));
    }
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String category = parser.currentName();
      if (parser.nextToken() != JsonToken.VALUE_NULL) {
        put(draft.admissions.quotas(word.equals("reserves"), category), place);
      }
    }
  }

  private void put(Quotas quotas, String name) throws IOException {
    quotas.put(name, parser.getText(), here());
  }

  private Origin here() {
    return JsonTokens.origin(source, parser);
  }

  /** No side has maps in it. A side is listed by another, and has people of its own. */
  private boolean isSide(String word) throws IOException {
    if (shapes(false).entrySet().stream()
        .anyMatch(each -> each.getKey().matches("reserves|ceilings") && each.getValue().hasMaps)) {
      return !word.equals("categories") && shapes(false).getOrDefault(word, new Shape()).hasLists;
    }
    Map<String, Shape> others = new HashMap<>(shapes(true));
    Shape own = others.remove(word);
    boolean hasCapacities = others.keySet().removeIf(MapsReader::meansCapacities);
    if (own == null || own.names.isEmpty()) {
      return false;
    }
    boolean isListed =
        others.values().stream().anyMatch(each -> !Collections.disjoint(each.listed, own.names));
    if (own.hasLists) {
      return !word.equals("categories") || isListed || others.size() < (hasCapacities ? 1 : 2);
    }
    // With names in place of lists it can only be the projects, between students and supervisors.
    return isListed
        && others.values().stream().filter(each -> each.hasLists).count() == 2
        && others.values().stream().noneMatch(each -> each.names.containsAll(own.names))
        && others.values().stream().anyMatch(each -> each.names.containsAll(own.listed));
  }

  /** Gathering the names takes longer, and is seldom needed. */
  private Map<String, Shape> shapes(boolean withNames) throws IOException {
    if (shapes == null || (withNames && !knowsNames)) {
      knowsNames = withNames;
      shapes = JsonTokens.readMap(source, format, this::lookOver);
    }
    return shapes;
  }

  private Map<String, Shape> lookOver(JsonParser file) throws IOException {
    Map<String, Shape> found = new HashMap<>();
    while (file.nextToken() == JsonToken.FIELD_NAME) {
      String key = Names.fold(Names.clean(file.currentName()));
      if (file.nextToken() != JsonToken.START_OBJECT) {
        file.skipChildren();
        continue;
      }
      Shape shape = found.computeIfAbsent(key, unused -> new Shape());
      for (int depth = 1; depth > 0; ) {
        JsonToken token = file.nextToken();
        depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
        shape.hasLists |= token == JsonToken.START_ARRAY;
        shape.hasMaps |= token == JsonToken.START_OBJECT;
        if (knowsNames && (token == JsonToken.FIELD_NAME || token.isScalarValue())) {
          (token.isScalarValue() ? shape.listed : shape.names)
              .add(Names.fold(Names.clean(file.getText())));
        }
      }
    }
    return found;
  }
}
