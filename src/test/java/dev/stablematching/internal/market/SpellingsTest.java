package dev.stablematching.internal.market;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SpellingsTest {
  @Test
  void agreesWithAHashMap() {
    String letters = "\0ab\u007féš";
    Random random = new Random(1);
    Spellings spellings = new Spellings();
    Map<String, Integer> expected = new HashMap<>();
    for (int round = 0; round < 50_000; round++) {
      char[] buffer = new char[13];
      int length = random.nextInt(12);
      for (int index = 0; index < buffer.length; index++) {
        buffer[index] = letters.charAt(round % 2 == 0 ? 1 + random.nextInt(2) : random.nextInt(6));
      }
      String text = new String(buffer, 1, length);
      assertThat(spellings.get(buffer, 1, length))
          .isEqualTo(expected.getOrDefault(text, Spellings.ABSENT));
      if (expected.putIfAbsent(text, round) == null) {
        spellings.put(buffer, 1, length, round);
      }
    }
  }
}
