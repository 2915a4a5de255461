package dev.stablematching.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;

/** Writes a generated market, whose people are called a1, a2... and b1, b2... */
final class MarketWriter {
  enum Style {
    JSON,
    TEXT
  }

  private final int[][][] lists;
  private final int capacity;

  MarketWriter(int[][][] lists, int capacity) {
    this.lists = lists;
    this.capacity = capacity;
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
    for (int side = 0; side < 2; side++) {
      json.writeObjectFieldStart(side == 0 ? "left" : "right");
      for (int id = 0; id < lists[side].length; id++) {
        json.writeArrayFieldStart(name(side, id));
        for (int choice : lists[side][id]) {
          json.writeString(name(1 - side, choice));
        }
        json.writeEndArray();
      }
      json.writeEndObject();
    }
    if (capacity != 1) {
      json.writeObjectFieldStart("capacities");
      for (int id = 0; id < lists[1].length; id++) {
        json.writeNumberField(name(1, id), capacity);
      }
      json.writeEndObject();
    }
    JsonReport.finish(json);
  }

  private void writeText(Writer out) throws IOException {
    for (int side = 0; side < 2; side++) {
      out.write(side == 0 ? "" : "\n");
      for (int id = 0; id < lists[side].length; id++) {
        out.write(name(side, id) + (side == 1 && capacity != 1 ? " [" + capacity + "]:" : ":"));
        for (int position = 0; position < lists[side][id].length; position++) {
          out.write((position == 0 ? " " : ", ") + name(1 - side, lists[side][id][position]));
        }
        out.write('\n');
      }
    }
  }

  private static String name(int side, int id) {
    return (side == 0 ? "a" : "b") + (id + 1);
  }
}
