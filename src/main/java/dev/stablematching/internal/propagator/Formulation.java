package dev.stablematching.internal.propagator;

import dev.stablematching.internal.Effort;
import dev.stablematching.internal.kinds.Blueprint;
import dev.stablematching.internal.lists.Blocking;
import dev.stablematching.internal.lists.People;
import dev.stablematching.internal.lists.Tables;
import dev.stablematching.internal.objective.Measure;
import java.util.List;
import java.util.Optional;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;

/** One matching constraint as Choco sees it: its variables, its propagator, and what it can add. */
public interface Formulation {
  /** Returns the constraint on any market, at full strength where it has rotations. */
  static Formulation of(
      Scope scope, Blueprint market, Blocking blocking, int allowance, Effort effort) {
    Optional<Tables> strict = market.strictTables();
    return PlaceFormulation.over(
        market,
        strict.isPresent() && allowance == 0
            ? StrictRanks.onRotations(scope, strict.get())
            : new ContractFormulation(
                scope, market, market.translate(blocking, allowance), false, effort));
  }

  People people();

  Partnering partnering();

  Propagator<IntVar> propagator();

  long propagations();

  /** Each of these three makes a variable; this one for the number of pairs. */
  IntVar size();

  IntVar load(int person);

  IntVar cost(Measure measure);

  /** Makes a variable for the number of groups that block. */
  default IntVar blocking() {
    return propagator().getModel().intVar("blocking", 0);
  }

  /** Returns a search that reaches early a large matching, if asked, and low measures in order. */
  AbstractStrategy<IntVar> search(boolean largest, List<Measure> measures);
}
