package dev.stablematching.internal.pruning;

import dev.stablematching.internal.Groups;
import dev.stablematching.internal.IntList;
import dev.stablematching.internal.clauses.Theory;
import dev.stablematching.internal.clauses.Trail;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What {@link Logic#reach} states. A <em>check</em> is one of its counts. One pass along a list of
 * terms decides the checks, and one pass back decides the terms, so nothing is kept or undone.
 */
final class RunningTotals extends Theory {
  private static final class Row {
    final int[] terms;
    final int[] weights;
    final int firstCheck;
    final int endCheck;
    boolean waiting;

    Row(int[] terms, int[] weights, int firstCheck, int endCheck) {
      this.terms = terms;
      this.weights = weights;
      this.firstCheck = firstCheck;
      this.endCheck = endCheck;
    }
  }

  private final List<Row> rows = new ArrayList<>();
  private final IntList waiting = new IntList();

  // All indexed by check. Its slack is the weight that may still go against its literal.
  private final IntList rowOf = new IntList();
  private final IntList results = new IntList();
  private final IntList ends = new IntList();
  private final IntList needs = new IntList();
  private final IntList slacks = new IntList();

  /** The rows in which each variable stands: first as pairs, and then grouped. */
  private final IntList uses = new IntList();

  private @Nullable Groups rowsOf;

  RunningTotals(Trail trail) {
    super(trail);
  }

  /** Adds a list before the first propagation, and returns the literals of its checks. */
  int[] add(int[] terms, int[] weights, int[] lengths, int[] counts) {
    int first = results.size();
    for (int each = 0; each < counts.length; each++) {
      rowOf.add(rows.size());
      results.add(trail.newVariables(1));
      ends.add(lengths[each]);
      needs.add(counts[each]);
      slacks.add(0);
    }
    int[] own = results.slice(first, results.size());
    if (own.length > 0) {
      for (int literal : IntStream.concat(IntStream.of(terms), IntStream.of(own)).toArray()) {
        uses.add(literal >> 1);
        uses.add(rows.size());
      }
      rows.add(new Row(terms, weights, first, results.size()));
      wake(rows.size() - 1);
    }
    return own;
  }

  private void wake(int row) {
    if (!rows.get(row).waiting) {
      rows.get(row).waiting = true;
      waiting.add(row);
    }
  }

  @Override
  protected boolean propagate() {
    if (rows.isEmpty()) {
      return true;
    }
    rowsOf = rowsOf != null ? rowsOf : Groups.of(trail.variables(), uses);
    int size = trail.size();
    while (seen < size) {
      int variable = trail.get(seen++) >> 1;
      for (int index = rowsOf.start[variable]; index < rowsOf.start[variable + 1]; index++) {
        wake(rowsOf.items[index]);
      }
    }
    // A pass is dear, so the clauses have their turn first.
    while (trail.size() == size && !waiting.isEmpty()) {
      Row row = rows.get(waiting.pop());
      row.waiting = false;
      trail.effort.spend(10L + 3L * row.terms.length + 3L * (row.endCheck - row.firstCheck));
      if (!decideChecks(row)) {
        return false;
      }
      decideTerms(row);
    }
    return true;
  }

  private boolean decideChecks(Row row) {
    int sure = 0;
    int possible = 0;
    for (int check = row.firstCheck, term = 0; check < row.endCheck; check++) {
      for (; term < ends.get(check); term++) {
        sure += trail.holds(row.terms[term]) ? row.weights[term] : 0;
        possible += trail.fails(row.terms[term]) ? 0 : row.weights[term];
      }
      int result = results.get(check);
      int need = needs.get(check);
      if ((sure >= need || possible < need)
          && !trail.imply(sure >= need ? result : Trail.not(result), this, 2 * check)) {
        return false;
      }
      slacks.set(check, trail.holds(result) ? possible - need : need - 1 - sure);
    }
    return true;
  }

  /** A term that outweighs the slack of a decided check must go that check's way. */
  private void decideTerms(Row row) {
    // Indexed by the sign of the check's literal: the tightest one so far, and its slack.
    int[] tightest = new int[2];
    int[] slack = {Integer.MAX_VALUE, Integer.MAX_VALUE};
    for (int check = row.endCheck - 1; check >= row.firstCheck; check--) {
      int sign = trail.holds(results.get(check)) ? 0 : 1;
      if (!trail.isOpen(results.get(check)) && slacks.get(check) <= slack[sign]) {
        tightest[sign] = check;
        slack[sign] = slacks.get(check);
      }
      int tighter = slack[0] <= slack[1] ? 0 : 1;
      int from = check == row.firstCheck ? 0 : ends.get(check - 1);
      for (int term = from; term < ends.get(check); term++) {
        if (row.weights[term] > slack[tighter] && trail.isOpen(row.terms[term])) {
          trail.imply(row.terms[term] ^ tighter, this, 2 * tightest[tighter] + 1);
        }
      }
    }
  }

  /** The hint is twice the check, and one more if a term was deduced from it. */
  @Override
  protected void explain(int literal, int hint, int before, IntList causes) {
    int check = hint >> 1;
    int result = results.get(check);
    boolean byHolding = hint % 2 == 0 ? literal == result : trail.fails(result);
    if (hint % 2 == 1) {
      causes.add(byHolding ? Trail.not(result) : result);
    }
    int[] terms = rows.get(rowOf.get(check)).terms;
    trail.effort.spend(2L * ends.get(check));
    for (int term = 0; term < ends.get(check); term++) {
      int cause = byHolding ? terms[term] : Trail.not(terms[term]);
      if (trail.heldAt(cause, before)) {
        causes.add(cause % 2 == 0 ? cause : trail.origin(cause));
      }
    }
  }
}
