package dev.stablematching.cli.internal.commands;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.stablematching.MarketKind;
import dev.stablematching.cli.internal.options.Destination;
import dev.stablematching.cli.internal.reports.JsonReport;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;

/** Writes a generated market, whose people are called a1, a2..., b1, b2... and so on. */
public final class MarketWriter {
  public enum Style {
    JSON,
    TEXT
  }

  private final MarketKind kind;
  private final List<String> keys;

  /** By group; each lists the next, and the last the first. */
  private final int[][][] lists;

  private final Map<Integer, IntUnaryOperator> capacities = new TreeMap<>();
  private int[][][] couples = {};
  private Keys ending = json -> {};

  /** Writes further keys of the JSON. */
  interface Keys {
    void write(JsonGenerator json) throws IOException;
  }

  MarketWriter(MarketKind kind, List<String> keys, int[][]... lists) {
    this.kind = kind;
    this.keys = keys;
    this.lists = lists;
  }

  MarketWriter withCapacities(int group, IntUnaryOperator placesOfId) {
    capacities.put(group, placesOfId);
    return this;
  }

  MarketWriter endingWith(Keys further) {
    ending = further;
    return this;
  }

  /** Their members are numbered after the first group. */
  MarketWriter withCouples(int[][][] choices) {
    couples = choices;
    return this;
  }

  /** The file must have a name under which it will be read as it was written. */
  static Style styleOf(Destination destination) {
    if (destination.hasExtension("csv") || destination.hasExtension("tsv")) {
      throw new IllegalArgumentException(
          "generate writes JSON or text; end the name in .json or .txt");
    }
    return destination.hasExtension("txt") ? Style.TEXT : Style.JSON;
  }

  void write(Style style, Writer out) throws IOException {
    if (style == Style.JSON) {
      writeJson(JsonReport.generator(out));
    } else {
      writeText(out);
    }
  }

  private void writeJson(JsonGenerator json) throws IOException {
    json.writeStartObject();
    for (int group = 0; group < lists.length; group++) {
      json.writeObjectFieldStart(keys.get(group));
      for (int id = 0; id < lists[group].length; id++) {
        json.writeFieldName(name(group, id));
        if (group == 1 && kind.equals(MarketKind.SUPERVISED)) {
          json.writeString(name(2, lists[group][id][0]));
        } else {
          writeNames(json, (group + 1) % lists.length, lists[group][id]);
        }
      }
      json.writeEndObject();
    }
    if (couples.length > 0) {
      writeCouples(json);
    }
    if (!capacities.isEmpty()) {
      writeCapacities(json);
    }
    ending.write(json);
    JsonReport.finish(json);
  }

  private void writeCouples(JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("couples");
    for (int couple = 0; couple < couples.length; couple++) {
      int first = lists[0].length + 2 * couple;
      json.writeStartObject();
      json.writeFieldName("members");
      writeNames(json, 0, first, first + 1);
      json.writeArrayFieldStart("choices");
      for (int[] choice : couples[couple]) {
        writeNames(json, 1, choice);
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void writeCapacities(JsonGenerator json) throws IOException {
    boolean nested = capacities.size() > 1;
    json.writeObjectFieldStart("capacities");
    for (Map.Entry<Integer, IntUnaryOperator> places : capacities.entrySet()) {
      int group = places.getKey();
      if (nested) {
        json.writeObjectFieldStart(keys.get(group));
      }
      for (int id = 0; id < lists[group].length; id++) {
        json.writeNumberField(name(group, id), places.getValue().applyAsInt(id));
      }
      if (nested) {
        json.writeEndObject();
      }
    }
    json.writeEndObject();
  }

  private static void writeNames(JsonGenerator json, int group, int... ids) throws IOException {
    json.writeStartArray();
    for (int id : ids) {
      json.writeString(id < 0 ? null : name(group, id));
    }
    json.writeEndArray();
  }

  private void writeText(Writer out) throws IOException {
    for (int side = 0; side < 2; side++) {
      out.write(side == 0 ? "" : "\n");
      IntUnaryOperator places = capacities.get(side);
      for (int id = 0; id < lists[side].length; id++) {
        out.write(name(side, id) + (places != null ? " [" + places.applyAsInt(id) + "]:" : ":"));
        for (int position = 0; position < lists[side][id].length; position++) {
          out.write((position == 0 ? " " : ", ") + name(1 - side, lists[side][id][position]));
        }
        out.write('\n');
      }
    }
  }

  static String name(int group, int id) {
    return (group == 0 ? "a" : group == 1 ? "b" : "c") + (id + 1);
  }
}
