package dev.stablematching.bench;

import java.util.List;

/** The groups that the paper sorts propagations into, and one for the rest. */
enum FreeMen {
  NONE("none"),
  FEW("one or two"),
  MORE("more"),
  ALL("all");

  final String label;

  FreeMen(String label) {
    this.label = label;
  }

  /** Returns the contender's timings in this group, for instances of the given size. */
  List<Timing> of(List<Timing> timings, String contender, int size) {
    return timings.stream()
        .filter(timing -> timing.contender().equals(contender) && group(timing, size) == this)
        .toList();
  }

  private static FreeMen group(Timing timing, int size) {
    int free = timing.workload().free();
    if (free == size) {
      return ALL;
    }
    if (free == 0) {
      return NONE;
    }
    return free <= 2 ? FEW : MORE;
  }

  static double median(List<Timing> timings) {
    double[] sorted = timings.stream().mapToDouble(Timing::milliseconds).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
