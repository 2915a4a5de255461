package dev.stablematching.io.internal.formats;

import static dev.stablematching.internal.market.Names.quote;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.stablematching.MarketKind;
import dev.stablematching.Side;
import dev.stablematching.io.internal.source.JsonTokens;
import dev.stablematching.io.internal.source.Source;
import dev.stablematching.io.internal.vocabulary.Layout;
import dev.stablematching.io.internal.vocabulary.Role;
import dev.stablematching.io.internal.vocabulary.Settings;
import dev.stablematching.io.internal.vocabulary.StoredSheet;
import dev.stablematching.io.internal.vocabulary.StoredSheet.Headed;
import dev.stablematching.io.internal.vocabulary.StoredSheet.Holds;
import dev.stablematching.io.internal.vocabulary.StoredSheet.Question;
import dev.stablematching.io.internal.vocabulary.Syntax;
import dev.stablematching.io.internal.vocabulary.Words;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The stored form of a reading: one map in JSON. Every later release must read each version. */
public final class ReadingFile {
  private static final int VERSION = 1;
  private static final List<MarketKind> KINDS =
      List.of(
          MarketKind.TWO_SIDED,
          MarketKind.ROOMMATES,
          MarketKind.MANY_TO_MANY,
          MarketKind.SUPERVISED,
          MarketKind.COUPLES,
          MarketKind.THREE_SIDED);

  private final Source source;

  /** The entries of one map that have not been taken yet. */
  private final Map<?, ?> entries;

  private ReadingFile(Source source, Object map) {
    this.source = source;
    entries = as(Map.class, map, "an entry");
  }

  public static String write(Settings settings) {
    String sheets =
        settings.stored.stream()
            .map(ReadingFile::write)
            .collect(Collectors.joining(", ", "[", "]"));
    return map(
            "\n  ",
            "version",
            VERSION,
            "kind",
            text(settings.kind),
            "format",
            settings.formats.isEmpty() ? null : text(settings.formats.get(0)),
            "encoding",
            text(settings.encoding),
            "capacity-column",
            settings.capacityColumn,
            "capacity",
            settings.capacity,
            "drop-unknown",
            settings.dropsUnknown,
            "keep-last",
            settings.keepsLast,
            "unranked-last",
            texts(settings.unrankedLast),
            "categories",
            settings.categories.isEmpty()
                ? null
                : map(
                    " ",
                    settings.categories.entrySet().stream()
                        .flatMap(each -> Stream.of(each.getKey(), text(each.getValue())))
                        .toArray()),
            "sheets",
            sheets)
        + "\n";
  }

  private static String write(StoredSheet sheet) {
    Question question = sheet.question();
    String columns =
        sheet.columns().stream()
            .map(
                each ->
                    "\n      "
                        + map(
                            " ",
                            "position",
                            each.position(),
                            "heading",
                            text(each.heading()),
                            "role",
                            text(each.role())))
            .collect(Collectors.joining(",", "[", "]"));
    return map(
        "\n    ",
        "sheet",
        text(sheet.sheet()),
        "part",
        sheet.part().isEmpty() ? null : text(sheet.part()),
        "holds",
        text(sheet.holds()),
        "layout",
        texts(sheet.layouts()),
        "header-rows",
        sheet.headerRows(),
        "heading-row",
        sheet.headingRow(),
        "question",
        question == null
            ? null
            : map(
                " ",
                "before",
                text(question.before()),
                "after",
                text(question.after()),
                "role",
                text(question.role())),
        "columns",
        columns);
  }

  /** Takes keys and their values in turn, and leaves out those that are null. */
  private static String map(String gap, @Nullable Object... items) {
    return IntStream.range(0, items.length / 2)
        .filter(at -> items[2 * at + 1] != null)
        .mapToObj(at -> gap + text(items[2 * at]) + ": " + items[2 * at + 1])
        .collect(Collectors.joining(",", "{", gap.replaceFirst("  $", "") + "}"));
  }

  private static String texts(Collection<?> values) {
    return values.stream().map(ReadingFile::text).collect(Collectors.joining(", ", "[", "]"));
  }

  private static @Nullable String text(@Nullable Object value) {
    return value == null
        ? null
        : '"' + String.valueOf(JsonStringEncoder.getInstance().quoteAsString(spell(value))) + '"';
  }

  private static String spell(Object value) {
    return value instanceof Enum<?> constant ? Words.spell(constant) : value.toString();
  }

  /** Fills in the settings that the user has not given. */
  public static void read(Path path, Settings settings) throws IOException {
    Source source = new Source(path, null, new ArrayList<>());
    if (!String.join("", source.opening()).strip().startsWith("{")) {
      throw source.fault("this is no stored reading; write one with inspect -o FILE");
    }
    new ReadingFile(source, JsonTokens.readMap(source, Syntax.JSON, ReadingFile::tree))
        .fill(settings);
  }

  private void fill(Settings settings) {
    int version = take("version", Integer.class).orElse(0);
    if (version != VERSION || !entries.containsKey("sheets")) {
      throw source.fault(
          "%s; write one with inspect -o FILE",
          version > VERSION
              ? "this reading has version "
                  + version
                  + ", and this release reads only version "
                  + VERSION
              : "this is no stored reading");
    }
    take("kind", KINDS)
        .filter(kind -> settings.kind == null)
        .ifPresent(kind -> settings.kind = kind);
    take("format", List.of(Syntax.values()))
        .filter(format -> settings.formats.isEmpty())
        .ifPresent(format -> settings.formats = List.of(format));
    take(
            "encoding",
            List.copyOf(
                entries.containsKey("encoding")
                    ? Charset.availableCharsets().values()
                    : List.<Charset>of()))
        .filter(charset -> settings.encoding == null)
        .ifPresent(charset -> settings.encoding = charset);
    take("capacity-column", Boolean.class)
        .filter(told -> settings.capacityColumn == null)
        .ifPresent(told -> settings.capacityColumn = told);
    take("capacity", Integer.class)
        .filter(places -> settings.capacity == null)
        .ifPresent(places -> settings.capacity = places);
    settings.dropsUnknown |= take("drop-unknown", Boolean.class).orElse(false);
    settings.keepsLast |= take("keep-last", Boolean.class).orElse(false);
    list("unranked-last")
        .forEach(side -> settings.unrankedLast.add(oneOf(List.of(Side.values()), side)));
    take("categories", Map.class)
        .map(all -> (Map<?, ?>) all)
        .ifPresent(
            all ->
                all.forEach(
                    (column, name) ->
                        settings.categories.putIfAbsent(
                            column.toString(), as(String.class, name, "a category"))));
    settings.stored =
        list("sheets").stream().map(sheet -> new ReadingFile(source, sheet).sheet()).toList();
    finish(settings);
  }

  private StoredSheet sheet() {
    return finish(
        new StoredSheet(
            string("sheet"),
            string("part"),
            take("holds", List.of(Holds.values())).orElse(Holds.NOTHING),
            list("layout").stream().map(word -> oneOf(List.of(Layout.values()), word)).toList(),
            take("header-rows", Integer.class).orElse(0),
            take("heading-row", Integer.class).orElse(0),
            list("columns").stream()
                .map(column -> new ReadingFile(source, column).column())
                .toList(),
            take("question", Object.class)
                .map(question -> new ReadingFile(source, question).question())
                .orElse(null)));
  }

  private Headed column() {
    return finish(
        new Headed(
            take("position", Integer.class).orElse(0),
            string("heading"),
            oneOf(List.of(Role.values()), string("role"))));
  }

  private Question question() {
    return finish(
        new Question(
            string("before"),
            string("after"),
            oneOf(List.of(Role.RANK, Role.SCORE, Role.CHOICE), string("role"))));
  }

  private <T> T finish(T value) {
    if (!entries.isEmpty()) {
      throw source.fault(
          "a reading has no key %s; remove it",
          quote(entries.keySet().iterator().next().toString()));
    }
    return value;
  }

  private String string(String key) {
    return take(key, String.class).orElse("");
  }

  private List<?> list(String key) {
    return take(key, List.class).orElse(List.of());
  }

  private <T> Optional<T> take(String key, List<T> choices) {
    return take(key, String.class).map(word -> oneOf(choices, word));
  }

  private <T> Optional<T> take(String key, Class<T> type) {
    return Optional.ofNullable(entries.remove(key)).map(value -> as(type, value, quote(key)));
  }

  private <T> T as(Class<T> type, Object value, String what) {
    if (!type.isInstance(value)) {
      throw source.fault(
          "%s cannot be %s; mend it, or store the reading again", what, quote(value.toString()));
    }
    return type.cast(value);
  }

  private <T> T oneOf(List<T> choices, Object word) {
    List<String> words = choices.stream().map(ReadingFile::spell).toList();
    if (!words.contains(word.toString())) {
      throw source.fault("%s is not one of %s", quote(word.toString()), String.join(", ", words));
    }
    return choices.get(words.indexOf(word.toString()));
  }

  /** Returns the value at which the parser stands as maps, lists, texts, counts and Booleans. */
  private static Object tree(JsonParser parser) throws IOException {
    if (parser.isExpectedStartObjectToken()) {
      Map<String, Object> map = new LinkedHashMap<>();
      for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
        parser.nextToken();
        map.put(key, tree(parser));
      }
      return map;
    } else if (parser.isExpectedStartArrayToken()) {
      List<Object> list = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        list.add(tree(parser));
      }
      return list;
    } else if (parser.isExpectedNumberIntToken() && parser.getText().matches("\\d{1,9}")) {
      return parser.getIntValue();
    }
    return parser.currentToken().isBoolean() ? (Object) parser.getBooleanValue() : parser.getText();
  }
}
