package dev.stablematching.peers;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicLong;

/** The same clauses in OR-Tools CP-SAT: a literal for each pair, and one for each "at most". */
final class CpSatPeer implements PeersBenchmark.Peer {
  @Override
  public OptionalLong count(int[][][] market) {
    CpModel model = new CpModel();
    encode(model, market);
    CpSolver solver = solver();
    solver.getParameters().setEnumerateAllSolutions(true).setNumWorkers(1);
    AtomicLong count = new AtomicLong();
    CpSolverStatus status =
        solver.solve(
            model,
            new CpSolverSolutionCallback() {
              @Override
              public void onSolutionCallback() {
                count.incrementAndGet();
              }
            });
    return status == CpSolverStatus.OPTIMAL ? OptionalLong.of(count.get()) : OptionalLong.empty();
  }

  @Override
  public OptionalLong sexEqual(int[][][] market) {
    CpModel model = new CpModel();
    IntVar distance = model.newIntVar(0, (long) market[0].length * market[0].length, "distance");
    model.addAbsEquality(distance, encode(model, market));
    model.minimize(distance);
    CpSolver solver = solver();
    return solver.solve(model) == CpSolverStatus.OPTIMAL
        ? OptionalLong.of(solver.value(distance))
        : OptionalLong.empty();
  }

  /**
   * Solves with the whole portfolio of eight workers. It is -1 with no solution, and empty if the
   * time ran out.
   */
  static OptionalLong optimum(CpModel model) {
    CpSolver solver = solver();
    solver.getParameters().setNumWorkers(8);
    return switch (solver.solve(model)) {
      case OPTIMAL -> OptionalLong.of(Math.round(solver.objectiveValue()));
      case INFEASIBLE -> OptionalLong.of(-1);
      default -> OptionalLong.empty();
    };
  }

  private static CpSolver solver() {
    CpSolver solver = new CpSolver();
    solver.getParameters().setMaxTimeInSeconds(PeersBenchmark.LIMIT_SECONDS);
    return solver;
  }

  /** Returns the men's total rank minus the women's. */
  private static LinearExprBuilder encode(CpModel model, int[][][] market) {
    int size = market[0].length;
    // better[side][id][position]: the partner stands before this position.
    Literal[][][] better = new Literal[2][size][size + 1];
    for (Literal[][] side : better) {
      for (Literal[] ladder : side) {
        ladder[0] = model.falseLiteral();
        ladder[size] = model.trueLiteral();
        for (int position = 1; position < size; position++) {
          ladder[position] = model.newBoolVar("");
          model.addImplication(ladder[position - 1], ladder[position]);
        }
      }
    }
    LinearExprBuilder difference = LinearExpr.newBuilder();
    for (int man = 0; man < size; man++) {
      for (int his = 0; his < size; his++) {
        int woman = market[0][man][his];
        int hers = ChocoPeer.indexOf(market[1][woman], man);
        Literal pair = model.newBoolVar("");
        link(model, pair, better[0][man], his, better[1][woman][hers + 1]);
        link(model, pair, better[1][woman], hers, better[0][man][his + 1]);
        difference.addTerm(pair, his - hers);
      }
    }
    return difference;
  }

  private static void link(
      CpModel model, Literal pair, Literal[] better, int position, Literal otherAtMost) {
    model.addImplication(pair, better[position + 1]);
    model.addImplication(pair, better[position].not());
    model.addBoolOr(new Literal[] {pair, better[position], better[position + 1].not()});
    model.addBoolOr(new Literal[] {better[position], otherAtMost});
  }
}
