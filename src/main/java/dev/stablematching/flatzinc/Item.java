package dev.stablematching.flatzinc;

/** One FlatZinc item, which any number of models can be built from. */
sealed interface Item {
  /** An item for the parser, without comments or its semicolon. */
  record Text(int line, String text) implements Item {}

  /** An array of integer constants, already read. */
  final class Integers implements Item {
    final String name;
    final int[] values;

    Integers(String name, int[] values) {
      this.name = name;
      this.values = values;
    }
  }
}
