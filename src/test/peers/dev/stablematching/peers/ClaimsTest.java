package dev.stablematching.peers;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.Loader;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import dev.stablematching.Aim;
import dev.stablematching.Allocation;
import dev.stablematching.MarketKind;
import dev.stablematching.Matching;
import dev.stablematching.testing.Trials;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * On markets that are too large for brute force, CP-SAT looks for a counter-example to everything
 * that an allocator claims: each aim that is proved, each bound, and each "none".
 */
class ClaimsTest {
  /** The most steps in a unit of work, over those between two looks at the stop. */
  private static final double LOOKS_PER_WORK = 4e8 / 1e5;

  /** What the polynomial methods and the end of a turn may add. */
  private static final int SPARE_LOOKS = 150;

  private int confirmed;
  private int undecided;

  @BeforeAll
  static void loadCpSat() {
    Loader.loadNativeLibraries();
  }

  @ParameterizedTest
  @MethodSource("dev.stablematching.definitions.Definition#kinds")
  @Timeout(value = 1, unit = TimeUnit.HOURS, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void noClaimHasACounterExample(MarketKind kind) {
    Trials.repeat(
        80,
        random -> {
          // CP-SAT seldom settles a question about many more people on three sides.
          int most = kind == MarketKind.THREE_SIDED ? 60 : 100;
          Question question = new Question(kind, 20 + random.nextInt(most - 19), random);
          double work = List.of(0.0, 0.003, 0.03, 0.1).get(random.nextInt(4));
          AtomicInteger looks = new AtomicInteger();
          Allocation result =
              question.allocator.withWork(work).withStop(() -> looks.incrementAndGet() < 0).solve();
          assertThat(looks.get())
              .as("%s", question)
              .isLessThan((int) (work * LOOKS_PER_WORK) + SPARE_LOOKS);
          judge(question, result);
        });
    assertThat(undecided).isLessThanOrEqualTo(confirmed / 5);
  }

  private void judge(Question question, Allocation result) {
    if (result.matching().isEmpty()) {
      refute(
          question,
          "the bound, or none",
          Map.of(Aim.LARGEST, result.isImpossible() ? 0L : -result.bound() - 1L));
      return;
    }
    Matching matching = result.matching().orElseThrow();
    confirm(question, matching, result.aims());
    Map<Aim, Long> limits = new LinkedHashMap<>();
    for (Aim aim : result.provedAims()) {
      limits.put(aim, question.figure(matching, aim) - 1);
      refute(question, "the proof of " + aim, limits);
      limits.put(aim, question.figure(matching, aim));
    }
    assertThat(result.bound()).isGreaterThanOrEqualTo(matching.size());
    if (result.provedAims().contains(Aim.LARGEST)) {
      assertThat(result.bound()).isEqualTo(matching.size());
    } else {
      long blocking =
          result.aims().contains(Aim.FEWEST_BLOCKING)
              ? question.figure(matching, Aim.FEWEST_BLOCKING)
              : question.allowance;
      refute(
          question,
          "the bound",
          Map.of(Aim.FEWEST_BLOCKING, blocking, Aim.LARGEST, -result.bound() - 1L));
    }
  }

  /** The model must admit the matching with its true figures, or its refutations would be empty. */
  private void confirm(Question question, Matching matching, List<Aim> aims) {
    assertThat(question.definition.isMatching(matching.pairs())).as("%s", question).isTrue();
    assertThat(question.figure(matching, Aim.FEWEST_BLOCKING))
        .isLessThanOrEqualTo(question.allowance);
    SatModel sat = question.inSat();
    matching.pairs().forEach(pair -> sat.model.addEquality(sat.has(pair.left(), pair.right()), 1));
    sat.model.addEquality(sat.figure(Aim.LARGEST), -matching.size());
    for (Aim aim : aims) {
      long figure = question.figure(matching, aim);
      aim.objective().ifPresent(cost -> assertThat(matching.cost(cost)).isEqualTo(figure));
      sat.model.addLessOrEqual(sat.figure(aim), figure);
    }
    assertThat(solve(sat)).as("the matching of %s", question).isEqualTo(CpSolverStatus.OPTIMAL);
  }

  private void refute(Question question, String claim, Map<Aim, Long> limits) {
    SatModel sat = question.inSat();
    limits.forEach((aim, most) -> sat.model.addLessOrEqual(sat.figure(aim), most));
    CpSolverStatus status = solve(sat);
    assertThat(status)
        .as("%s: %s", claim, question)
        .isIn(CpSolverStatus.INFEASIBLE, CpSolverStatus.UNKNOWN);
    confirmed += status == CpSolverStatus.INFEASIBLE ? 1 : 0;
    undecided += status == CpSolverStatus.UNKNOWN ? 1 : 0;
  }

  /** Its limit is a count of steps, so the test does the same on every machine. */
  private static CpSolverStatus solve(SatModel sat) {
    CpSolver solver = new CpSolver();
    solver.getParameters().setNumWorkers(1).setMaxDeterministicTime(0.5).setCpModelProbingLevel(0);
    solver.getParameters().setLinearizationLevel(2);
    return solver.solve(sat.model);
  }
}
