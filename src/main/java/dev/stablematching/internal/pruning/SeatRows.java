package dev.stablematching.internal.pruning;

import dev.stablematching.internal.clauses.Trail;
import dev.stablematching.internal.contracts.Contracts;
import dev.stablematching.internal.linear.Inequalities;
import dev.stablematching.internal.linear.LinearSum;

/** What {@link Seats} enforces, as linear rows. */
final class SeatRows {
  private final Inequalities rows;
  private final Contracts contracts;
  private final Literals literals;
  private int nextLiteral;

  private SeatRows(Inequalities rows, Pruning pruning) {
    this.rows = rows;
    contracts = pruning.contracts;
    literals = pruning.literals;
    nextLiteral = 2 * pruning.trail.variables();
  }

  /** Adds them to a pruning's rows, once it has all its variables. */
  static void add(Inequalities rows, Pruning pruning) {
    SeatRows seats = new SeatRows(rows, pruning);
    for (int person = 0; person < pruning.contracts.people; person++) {
      seats.add(person);
    }
  }

  /** A further variable for each level is the share of the places that are filled so far. */
  private void add(int person) {
    int places = contracts.capacity[person];
    int filled = Trail.FALSE;
    for (int level = contracts.firstLevel[person];
        level < contracts.firstLevel[person + 1];
        level++) {
      int content = literals.content(level);
      LinearSum added = new LinearSum().plus(places, filled);
      for (int entry = contracts.firstEntry[level];
          entry < contracts.firstEntry[level + 1];
          entry++) {
        int chosen = Literals.chosen(contracts.contract[entry]);
        added.plus(1, chosen);
        if (places > 1 && literals.contentBefore(entry) != Trail.FALSE) {
          rows.atLeast(
              1, LinearSum.of(Trail.not(chosen), Trail.not(literals.contentBefore(entry))));
        }
      }
      filled = places == 1 ? content : (nextLiteral += 2) - 2;
      rows.isZero(added.plus(-places, filled));
      if (places > 1) {
        rows.atLeast(0, LinearSum.of(filled).plus(-1, content));
        if (level > contracts.firstLevel[person]) {
          rows.atLeast(0, LinearSum.of(content).plus(-1, literals.content(level - 1)));
        }
      }
    }
  }
}
