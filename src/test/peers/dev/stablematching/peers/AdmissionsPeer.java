package dev.stablematching.peers;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import dev.stablematching.Admissions;
import dev.stablematching.ContractMarket;
import dev.stablematching.Matching;
import dev.stablematching.Pair;
import dev.stablematching.Side;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Teams or closing on strict lists in CP-SAT, on every core: the fewest who block, and then the
 * most placed, in one weighted objective.
 */
final class AdmissionsPeer {
  /** Null if none was found. */
  final Matching matching;

  final boolean isProved;
  private final CpModel model = new CpModel();
  private final ContractMarket market;
  private final Admissions admissions;
  private final Map<Pair, Literal> paired = new LinkedHashMap<>();

  /** That the applicant has this place or a better one. */
  private final Map<Pair, Literal> content = new LinkedHashMap<>();

  private final LinearExprBuilder objective = LinearExpr.newBuilder();
  private final int people;

  AdmissionsPeer(ContractMarket market, int seconds) {
    this.market = market;
    admissions = market.admissions();
    people = IntStream.range(0, market.size(Side.LEFT)).map(admissions::size).sum();
    IntStream.range(0, market.size(Side.LEFT)).forEach(this::addApplicant);
    IntStream.range(0, market.size(Side.RIGHT)).forEach(this::addPlace);
    model.minimize(objective);
    CpSolver solver = new CpSolver();
    solver.getParameters().setMaxTimeInSeconds(seconds);
    CpSolverStatus status = solver.solve(model);
    isProved = status == CpSolverStatus.OPTIMAL;
    matching =
        isProved || status == CpSolverStatus.FEASIBLE
            ? market.matching(
                paired.keySet().stream()
                    .filter(pair -> solver.booleanValue(paired.get(pair)))
                    .toList())
            : null;
  }

  private int choice(Side side, Pair pair) {
    return market.choice(side, pair.left(), pair.right());
  }

  private void addApplicant(int applicant) {
    Literal before = model.falseLiteral();
    for (Pair pair :
        IntStream.range(0, market.size(Side.RIGHT))
            .mapToObj(place -> new Pair(applicant, place))
            .filter(pair -> choice(Side.LEFT, pair) > 0 && choice(Side.RIGHT, pair) > 0)
            .sorted(Comparator.comparing(pair -> choice(Side.LEFT, pair)))
            .toList()) {
      paired.put(pair, model.newBoolVar(""));
      content.put(pair, model.newBoolVar(""));
      model.addExactlyOne(List.of(before, paired.get(pair), content.get(pair).not()));
      objective.addTerm(paired.get(pair), -admissions.size(applicant));
      before = content.get(pair);
    }
  }

  private void addPlace(int place) {
    List<Pair> pairs =
        paired.keySet().stream()
            .filter(pair -> pair.right() == place)
            .sorted(Comparator.comparing(pair -> choice(Side.RIGHT, pair)))
            .toList();
    int capacity = market.capacity(Side.RIGHT, place);
    int minimum = admissions.minimum(place);
    Literal isOpen = minimum > 1 ? model.newBoolVar("") : model.trueLiteral();
    LinearExprBuilder load = LinearExpr.newBuilder();
    LinearExprBuilder suitors = LinearExpr.newBuilder();
    for (Pair pair : pairs) {
      int size = admissions.size(pair.left());
      Literal refuses = model.newBoolVar("");
      model.addGreaterOrEqual(load.build(), LinearExpr.term(refuses, capacity - size + 1));
      blocksUnless(content.get(pair), refuses, isOpen.not());
      model.addImplication(paired.get(pair), isOpen);
      load.addTerm(paired.get(pair), size);
      suitors.add(content.get(pair).not());
    }
    model.addLessOrEqual(load, LinearExpr.term(isOpen, capacity));
    if (minimum > 1) {
      model.addGreaterOrEqual(load, LinearExpr.term(isOpen, minimum));
      Literal areFew = model.newBoolVar("");
      model.addLessThan(suitors, minimum).onlyEnforceIf(areFew);
      blocksUnless(isOpen, areFew);
    }
  }

  private void blocksUnless(Literal... reasons) {
    List<Literal> clause = new ArrayList<>(List.of(reasons));
    clause.add(model.newBoolVar(""));
    objective.addTerm(clause.get(reasons.length), people + 1L);
    model.addBoolOr(clause);
  }
}
