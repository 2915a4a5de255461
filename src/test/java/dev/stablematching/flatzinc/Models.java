package dev.stablematching.flatzinc;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** FlatZinc for the tests. */
final class Models {
  private static final int[][] PAPER_MEN = {
    {3, 4, 1, 2, 0}, {0, 1, 3, 2, 4}, {0, 4, 3, 2, 1}, {2, 1, 4, 3, 0}, {0, 1, 4, 2, 3}
  };
  private static final int[][] PAPER_WOMEN = {
    {1, 3, 4, 0, 2}, {2, 3, 0, 4, 1}, {0, 2, 1, 4, 3}, {0, 3, 2, 1, 4}, {1, 4, 0, 3, 2}
  };

  private Models() {}

  static String paper(String annotations) {
    return market(PAPER_MEN, PAPER_WOMEN)
        + "constraint fzn_stable_matching(men, women, pm, pw) %s;\nsolve satisfy;\n"
            .formatted(annotations);
  }

  /** Declares the market of Irving and Leather, which has 268 stable matchings at size 8. */
  static String irvingLeather(int size) {
    int[][] men = new int[size][size];
    int[][] women = new int[size][size];
    for (int person = 0; person < size; person++) {
      for (int rank = 0; rank < size; rank++) {
        men[person][rank] = person ^ rank;
        women[person][rank] = person ^ (size - 1 - rank);
      }
    }
    return market(men, women);
  }

  /** Declares pm, pw, men and women. */
  static String market(int[][] men, int[][] women) {
    return table("pm", men)
        + table("pw", women)
        + variables("men", men.length, 0, women.length)
        + variables("women", women.length, 0, men.length);
  }

  static String table(String name, int[][] lists) {
    int[] entries = flat(lists);
    return "array [1..%d] of int: %s = %s;\n"
        .formatted(entries.length, name, Arrays.toString(entries));
  }

  /** Returns the lists end to end, padded to one width. */
  static int[] flat(int[][] lists) {
    int width = Arrays.stream(lists).mapToInt(list -> list.length).max().orElse(0);
    return Arrays.stream(lists)
        .flatMapToInt(list -> IntStream.range(0, width).map(at -> at < list.length ? list[at] : -1))
        .toArray();
  }

  static String variables(String name, int count, int least, int most) {
    return IntStream.range(0, count)
            .mapToObj(id -> "var %d..%d: %s%d;\n".formatted(least, most, name, id))
            .collect(Collectors.joining())
        + "array [1..%d] of var int: %s :: output_array([1..%d]) = %s;\n"
            .formatted(
                count, name, count, IntStream.range(0, count).mapToObj(id -> name + id).toList());
  }

  /**
   * Pigeons that share no hole, the last hole to be low: easy to find, and far too hard to prove.
   */
  static String pigeons(int holes, String goal) {
    int pigeons = 16;
    StringBuilder text = new StringBuilder(variables("p", pigeons, 1, holes));
    text.append("var 1..%d: last :: output_var;\n".formatted(holes));
    for (int first = 0; first < pigeons; first++) {
      text.append("constraint int_le(p%d, last);\n".formatted(first));
      for (int second = 0; second < first; second++) {
        text.append("constraint int_ne(p%d, p%d);\n".formatted(first, second));
      }
    }
    return text + "solve " + goal + ";\n";
  }
}
