package dev.stablematching.flatzinc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Against the definition, the order of the sorted lists. */
class SetOrderTest {
  @Test
  void setsAreOrderedAsTheirSortedLists() throws IOException {
    List<String> expected = new ArrayList<>();
    for (int first = 0; first < 8; first++) {
      for (int second = 0; second < 16; second += 2) {
        int order = Arrays.compare(elements(first), elements(second));
        expected.add(
            "a = %s; b = %s; le = %s; lt = %s;"
                .formatted(
                    Arrays.toString(elements(first)),
                    Arrays.toString(elements(second)),
                    order <= 0,
                    order < 0)
                .replace('[', '{')
                .replace(']', '}'));
      }
    }
    String model =
        """
        var set of 0..2: a :: output_var; var set of 1..3: b :: output_var;
        var bool: le :: output_var; var bool: lt :: output_var;
        constraint set_le_reif(a, b, le); constraint set_lt_reif(a, b, lt);
        solve :: set_search([b, a], input_order, indomain_max, complete) satisfy;
        """;
    assertThat(Outcome.of(model, "-a").solutions()).containsExactlyInAnyOrderElementsOf(expected);
  }

  private static int[] elements(int bits) {
    return IntStream.range(0, 4).filter(bit -> (bits >> bit & 1) == 1).toArray();
  }
}
