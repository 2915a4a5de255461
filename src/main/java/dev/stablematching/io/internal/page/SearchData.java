package dev.stablematching.io.internal.page;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.stablematching.Admissions;
import dev.stablematching.MarketKind;
import dev.stablematching.Matching;
import dev.stablematching.io.internal.page.Content.PersonCard;
import dev.stablematching.io.internal.page.Content.PlaceCard;
import dev.stablematching.io.internal.page.Content.Remark;
import dev.stablematching.io.internal.page.Content.Roll;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The JSON in a page, which page.js searches. This is the one place that writes applicants' rows.
 *
 * <p>Sentences differ mostly in whom they are about and in their last number. So each is stored as
 * the index of a <em>phrase</em>, which has a mark for either, and then that number.
 */
final class SearchData {
  private static final String NAME = "\u0001";
  private static final String NUMBER = "\u0002";

  private final PageContext context;
  private final Content content;
  private final JsonGenerator json;
  private final Map<String, Integer> phrases = new LinkedHashMap<>();

  private SearchData(PageContext context, Content content, JsonGenerator json) {
    this.context = context;
    this.content = content;
    this.json = json;
  }

  static String of(PageContext context, Content content) throws IOException {
    return inScript(json -> new SearchData(context, content, json).write());
  }

  /** Returns each person's partners by name, by which the page can be read back as a result. */
  static String of(PageContext context, Matching matching) throws IOException {
    boolean hasThirds = context.market.kind() == MarketKind.THREE_SIDED;
    return inScript(
        json -> {
          json.writeStartObject();
          for (int left = 0, end = context.market.groups().get(0).size(); left < end; left++) {
            json.writeArrayFieldStart(context.applicant(left));
            for (int right : matching.partnersOf(left)) {
              json.writeString(context.place(right));
              if (hasThirds) {
                json.writeString(context.place(matching.partnerOf(right)));
              }
            }
            json.writeEndArray();
          }
          json.writeEndObject();
        });
  }

  private interface Writing {
    void to(JsonGenerator json) throws IOException;
  }

  /** Returns text that is safe inside a script element, as it has no {@code <}. */
  private static String inScript(Writing writing) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      writing.to(json);
    }
    return text.toString().replace("<", "\\u003c");
  }

  private void write() throws IOException {
    json.writeStartObject();
    json.writeStringField("question", content.question());
    json.writeStringField("measure", content.measure());
    json.writeArrayFieldStart("people");
    for (int left : context.isAnonymous ? new int[0] : context.applicants().toArray()) {
      person(left);
    }
    json.writeEndArray();
    json.writeArrayFieldStart("places");
    for (int right : context.places().toArray()) {
      place(right);
    }
    json.writeEndArray();
    json.writeFieldName("rolls");
    rolls(content.rolls());
    json.writeFieldName("phrases");
    strings(List.copyOf(phrases.keySet()));
    json.writeEndObject();
  }

  /** Writes {@code [name, [sentence...], [choice, place, sentence, ...]]}. */
  private void person(int left) throws IOException {
    String name = context.applicant(left);
    PersonCard card = content.applicant(left);
    List<String> facts = new ArrayList<>(card.facts());
    Admissions admissions = context.market.admissions();
    admissions.categories().stream()
        .filter(category -> admissions.isIn(left, category))
        .forEach(category -> facts.add("Category: " + category));
    if (context.size(left) > 1) {
      facts.add("A team of " + context.size(left) + ".");
    }
    open(name, facts, context.ofApplicants, left);
    json.writeStartArray();
    for (Remark remark : card.remarks()) {
      json.writeNumber(remark.choice());
      json.writeNumber(remark.place());
      sentence(remark.text(), name);
    }
    json.writeEndArray();
    json.writeEndArray();
  }

  /** Writes {@code [name, [sentence...], [roll...]]}. */
  private void place(int right) throws IOException {
    PlaceCard card = content.place(right);
    open(context.place(right), card.facts(), context.ofPlaces, right);
    rolls(card.rolls());
    json.writeEndArray();
  }

  private void open(String name, List<String> facts, Map<String, List<String>> carried, int id)
      throws IOException {
    json.writeStartArray();
    json.writeString(name);
    json.writeStartArray();
    for (String fact : facts) {
      sentence(fact, name);
    }
    for (Map.Entry<String, List<String>> column : carried.entrySet()) {
      if (!column.getValue().get(id).isEmpty()) {
        sentence(column.getKey() + ": " + column.getValue().get(id), name);
      }
    }
    json.writeEndArray();
  }

  /** Writes each as {@code [title, [id...], [rank...]]}. */
  private void rolls(List<Roll> rolls) throws IOException {
    json.writeStartArray();
    for (Roll roll : context.isAnonymous ? List.<Roll>of() : rolls) {
      int[] ids = roll.people().stream().mapToInt(Integer::intValue).toArray();
      json.writeStartArray();
      json.writeString(roll.title());
      json.writeArray(ids, 0, ids.length);
      strings(roll.ranks());
      json.writeEndArray();
    }
    json.writeEndArray();
  }

  private void strings(List<String> texts) throws IOException {
    json.writeArray(texts.toArray(String[]::new), 0, texts.size());
  }

  private void sentence(String text, String name) throws IOException {
    String phrase = text.replace(NAME, "\uFFFD").replace(NUMBER, "\uFFFD");
    // Only as a word: a name that is a short number would stand in many others.
    phrase = name.isEmpty() ? phrase : phrase.replace(" " + name + " ", " " + NAME + " ");
    int end = phrase.length();
    while (end > 0 && !isDigit(phrase, end - 1)) {
      end--;
    }
    int start = end;
    while (start > 0 && isDigit(phrase, start - 1)) {
      start--;
    }
    String key = phrase.substring(0, start) + NUMBER + phrase.substring(end);
    phrases.putIfAbsent(key, phrases.size());
    json.writeNumber(phrases.getOrDefault(key, 0));
    json.writeString(phrase.substring(start, end));
  }

  private static boolean isDigit(String text, int index) {
    return text.charAt(index) >= '0' && text.charAt(index) <= '9';
  }
}
