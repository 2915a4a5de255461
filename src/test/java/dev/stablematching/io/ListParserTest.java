package dev.stablematching.io;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.stablematching.internal.market.Batch;
import dev.stablematching.internal.market.Batches;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** With the short cut, a text gives the values, lines and faults that Jackson alone gives. */
class ListParserTest {
  private static final List<String> PLAIN =
      List.of("\"a\"", "\"Zo\u00eb B\"", "\"a,]\"", "0", "17");
  private static final List<String> OTHER =
      List.of(
          "\"\"",
          "\"a\\\"b\"",
          "\"\\u0041\"",
          "'b'",
          "-1",
          "1.0",
          "1e2",
          "null",
          "NaN",
          "[1, \"c\"]",
          "[]",
          "{\"d\": [2]}");
  private static final List<String> BLANKS =
      List.of("", "", "", " ", " ", "\t", "\n", "\r\n  ", "\r", "\n\n", "/* ,\n */", "// 3\n");
  private static final String SLIPS = ",\"[]01x\\\n\t ";

  @TempDir Path folder;
  private int taken;

  @Test
  void readsAsJacksonDoes() throws IOException {
    int faults = 0;
    for (int seed = 0; seed < 600; seed++) {
      Path file = Files.writeString(folder.resolve("market.json"), text(new Random(seed)));
      List<String> expected = read(file, false);
      assertThat(read(file, true)).as("seed %d", seed).isEqualTo(expected);
      faults += expected.get(expected.size() - 1).contains("JSON") ? 1 : 0;
    }
    assertThat(faults).isBetween(100, 400);
    assertThat(taken).isGreaterThan(50_000);
  }

  /** Some texts are several buffers long, and some of their runs several batches. */
  private static String text(Random random) {
    StringBuilder text = new StringBuilder("{\"list\": [");
    int rarity = random.nextBoolean() ? 3 : 500;
    for (int left = random.nextInt(random.nextBoolean() ? 8 : 2000); left > 0; left--) {
      List<String> blanks = random.nextInt(rarity) == 0 ? BLANKS : BLANKS.subList(0, 8);
      text.append(pick(blanks, random))
          .append(pick(random.nextInt(rarity) == 0 ? OTHER : PLAIN, random))
          .append(random.nextInt(rarity) == 0 ? pick(blanks, random) : "")
          .append(left > 1 || random.nextInt(4) == 0 ? "," : "");
    }
    text.append("]}");
    int at = random.nextInt(9, text.length());
    switch (random.nextInt(5)) {
      case 0 -> text.deleteCharAt(at);
      case 1 -> text.insert(at, SLIPS.charAt(random.nextInt(SLIPS.length())));
      case 2 -> text.setLength(at);
      default -> {}
    }
    return text.toString();
  }

  private static String pick(List<String> texts, Random random) {
    return texts.get(random.nextInt(texts.size()));
  }

  private List<String> read(Path file, boolean shortCut) throws IOException {
    List<String> seen = new ArrayList<>();
    try {
      Tokens.readMap(
          new Source(file, null, seen), Format.JSON, parser -> note(parser, shortCut, seen));
    } catch (IllegalArgumentException fault) {
      seen.add(fault.getMessage());
    }
    return seen;
  }

  private List<String> note(JsonParser parser, boolean shortCut, List<String> seen)
      throws IOException {
    Batch batch = new Batch();
    while (!parser.getParsingContext().inRoot()) {
      JsonToken token = parser.nextToken();
      seen.add(
          (token.isScalarValue() ? "" : token)
              + parser.getText()
              + " on "
              + parser.currentTokenLocation().getLineNr());
      if (shortCut && parser.getParsingContext().inArray()) {
        ((ListParser) parser).take(batch);
        seen.addAll(Batches.describe(batch));
        taken += Batches.describe(batch).size();
      }
    }
    return seen;
  }
}
