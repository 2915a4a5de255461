package dev.stablematching.io.internal.page;

import dev.stablematching.internal.English;
import java.util.stream.IntStream;

/** How many seats went to each choice: counted, or expected. */
final class Spread {
  private static final int LAST_CHOICE = 10;
  private static final int LATER = LAST_CHOICE + 1;
  private static final int UNLISTED = LATER + 1;
  static final int NOWHERE = UNLISTED + 1;

  /** Adds what an applicant got. */
  interface Outcomes {
    void add(int left, Spread spread);
  }

  /** By row, from 1. */
  private final double[] seats = new double[NOWHERE + 1];

  private long wanted;

  private Spread() {}

  static Spread of(PageContext context, IntStream applicants, Outcomes outcomes) {
    Spread spread = new Spread();
    applicants.forEach(
        left -> {
          spread.wanted += context.wants(left);
          outcomes.add(left, spread);
        });
    return spread;
  }

  /** Takes 0 for a place that the applicant did not list. */
  void add(int choice, double count) {
    seats[choice == 0 ? UNLISTED : Math.min(choice, LATER)] += count;
  }

  void addUnplaced(double count) {
    seats[NOWHERE] += count;
  }

  double at(int row) {
    return seats[row];
  }

  long wanted() {
    return wanted;
  }

  double placed() {
    return wanted - seats[NOWHERE];
  }

  double share(double count) {
    return wanted == 0 ? 0 : count / wanted;
  }

  /** Returns, say, "12 (40%)". */
  String describe(double count) {
    return Numerals.of(count) + " (" + Numerals.percent(share(count)) + ")";
  }

  /** Whether a chart needs a row: the choices up to the last that anybody got, and no place. */
  boolean needs(int row) {
    return row == NOWHERE
        || IntStream.rangeClosed(row, Math.max(row, LATER)).anyMatch(at -> seats[at] > 0);
  }

  static String label(int row) {
    return switch (row) {
      case LATER -> English.ordinal(LATER) + " or later";
      case UNLISTED -> "Not on their list";
      case NOWHERE -> "Unplaced";
      default -> English.ordinal(row) + " choice";
    };
  }
}
