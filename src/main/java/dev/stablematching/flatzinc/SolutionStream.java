package dev.stablematching.flatzinc;

import java.io.PrintWriter;
import org.chocosolver.solver.ResolutionPolicy;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/** All that goes to stdout. Any thread may call it, and nothing is printed after the status. */
final class SolutionStream {
  private final PrintWriter out;
  private final Flags flags;
  private final Log log;
  private volatile @Nullable Integer best;
  private String unprinted = "";
  private long solutions;
  private boolean closed;

  SolutionStream(PrintWriter out, Flags flags, Log log) {
    this.out = out;
    this.flags = flags;
    this.log = log;
  }

  /** Returns the best value of the objective that any thread has found. */
  @Nullable Integer best() {
    return best;
  }

  synchronized long solutions() {
    return solutions;
  }

  /** Takes the solution that a model's solver stands at, and returns whether more are wanted. */
  synchronized boolean offer(FlatModel flat) {
    IntVar objective = flat.objective();
    if (closed || (objective == null && solutions == flags.solutionLimit())) {
      return false;
    }
    if (objective != null) {
      int value = objective.getValue();
      Integer previous = best;
      boolean maximises = flat.model.getResolutionPolicy() == ResolutionPolicy.MAXIMIZE;
      if (previous != null && (maximises ? value <= previous : value >= previous)) {
        return true;
      }
      best = value;
      log.progress("found a solution with objective " + value);
    }
    solutions++;
    unprinted = flat.output.solution();
    if (objective == null || flags.all || flags.intermediate) {
      printSolution();
    }
    // System.out keeps a closed pipe to itself, even from a writer that wraps it.
    boolean isRead = !out.checkError() && !System.out.checkError();
    return isRead && (objective != null || solutions < flags.solutionLimit());
  }

  /** Prints the solution held back, the status and the statistics. */
  synchronized void finish(boolean complete, String statistics) {
    if (closed) {
      return;
    }
    close();
    if (solutions == 0) {
      out.print(complete ? "=====UNSATISFIABLE=====\n" : "=====UNKNOWN=====\n");
    } else if (complete) {
      out.print("==========\n");
    }
    out.print(statistics);
    out.flush();
  }

  /** Prints the solution held back, and no status. */
  synchronized void close() {
    printSolution();
    closed = true;
  }

  private void printSolution() {
    out.print(unprinted);
    out.flush();
    unprinted = "";
  }
}
