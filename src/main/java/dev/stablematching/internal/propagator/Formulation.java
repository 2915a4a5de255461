package dev.stablematching.internal.propagator;

import dev.stablematching.internal.lists.People;
import dev.stablematching.internal.objective.Measure;
import java.util.List;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;

/** One matching constraint as Choco sees it: its variables, its propagator, and what it can add. */
public interface Formulation {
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
