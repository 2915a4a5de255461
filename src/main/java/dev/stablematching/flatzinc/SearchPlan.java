package dev.stablematching.flatzinc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.ResolutionPolicy;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.search.restart.ICutoff;
import org.chocosolver.solver.search.restart.LubyCutoff;
import org.chocosolver.solver.search.restart.Restarter;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.search.strategy.decision.DecisionPath;
import org.chocosolver.solver.search.strategy.selectors.values.IntDomainBest;
import org.chocosolver.solver.search.strategy.selectors.values.IntDomainLast;
import org.chocosolver.solver.search.strategy.selectors.values.IntDomainMin;
import org.chocosolver.solver.search.strategy.selectors.values.IntDomainRandomBound;
import org.chocosolver.solver.search.strategy.selectors.values.IntValueSelector;
import org.chocosolver.solver.search.strategy.selectors.variables.DomOverWDeg;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.SetVar;
import org.chocosolver.solver.variables.Variable;

/**
 * A complete search in three parts: the annotations or else the matchings, the output variables,
 * and every other variable.
 */
final class SearchPlan {
  /** Whose choices a search follows. */
  enum Style {
    ANNOTATED,
    FREE,
    /** For the extra threads of a portfolio, which must differ from the first and each other. */
    RANDOM
  }

  private static final int RESTART_SCALE = 500;

  private final FlatModel flat;
  private final Model model;
  private final Style style;
  private final List<AbstractStrategy<?>> parts = new ArrayList<>();

  /** The ids of the variables in the first two parts. */
  private final BitSet significant = new BitSet();

  /** Sets the solver's search. An enumeration never restarts, which could repeat a solution. */
  SearchPlan(FlatModel flat, Style style, boolean enumerates, Log log) {
    this.flat = flat;
    this.style = style;
    model = flat.model;
    SearchAnnotations annotations =
        new SearchAnnotations(
            model, style == Style.ANNOTATED ? flat.searchAnnotations : List.of(), log);
    parts.addAll(annotations.strategies);
    if (parts.isEmpty() && style != Style.RANDOM) {
      addMatchings();
    }
    ICutoff restarts = annotations.restarts;
    if (parts.isEmpty() && restarts == null) {
      restarts = new LubyCutoff(RESTART_SCALE);
    }
    addGeneral(flat.output.variables());
    parts.forEach(
        part -> Arrays.stream(part.getVariables()).forEach(each -> significant.set(each.getId())));
    addGeneral(
        Arrays.stream(model.getVars()).filter(each -> !significant.get(each.getId())).toList());
    addObjective();

    Solver solver = model.getSolver();
    solver.setSearch(parts.toArray(AbstractStrategy<?>[]::new));
    if (restarts != null && !enumerates) {
      solver.addRestarter(
          new Restarter(
              restarts, failures -> solver.getFailCount() >= failures, Integer.MAX_VALUE, false));
      solver.setNoGoodRecordingFromRestarts();
    }
  }

  private void addMatchings() {
    boolean minimises = model.getResolutionPolicy() == ResolutionPolicy.MINIMIZE;
    parts.addAll(flat.matchings.searches(flat.objective(), minimises));
    IntVar[] ranks = flat.matchings.ranks();
    if (ranks.length > 0) {
      parts.add(Search.inputOrderLBSearch(ranks));
    }
  }

  private void addGeneral(List<Variable> variables) {
    IntVar objective = flat.objective();
    IntVar[] integers =
        variables.stream()
            .filter(each -> each instanceof IntVar && !each.isInstantiated())
            .filter(each -> objective == null || each.getId() != objective.getId())
            .toArray(IntVar[]::new);
    if (integers.length > 0) {
      IntValueSelector values =
          style == Style.RANDOM ? new IntDomainRandomBound(model.getSeed()) : new IntDomainMin();
      if (objective != null) {
        values = new IntDomainLast(model.getSolver().defaultSolution(), bestIfWide(values), null);
      }
      parts.add(
          Search.lastConflict(
              Search.intVarSearch(new DomOverWDeg<>(integers, model.getSeed()), values, integers)));
    }
    SetVar[] sets = variables.stream().filter(SetVar.class::isInstance).toArray(SetVar[]::new);
    if (sets.length > 0) {
      parts.add(Search.setVarSearch(sets));
    }
  }

  /** From the wrong end of a very wide domain, the objective would improve a step at a time. */
  private static IntValueSelector bestIfWide(IntValueSelector usual) {
    IntValueSelector best = new IntDomainBest();
    return variable -> (variable.hasEnumeratedDomain() ? usual : best).selectValue(variable);
  }

  /** Also keeps the search from being empty, which Choco refuses. */
  private void addObjective() {
    IntVar objective = flat.objective();
    IntVar last = objective == null ? model.intVar(0) : objective;
    parts.add(
        model.getResolutionPolicy() == ResolutionPolicy.MAXIMIZE
            ? Search.inputOrderUBSearch(last)
            : Search.inputOrderLBSearch(last));
  }

  /** At a solution of an enumeration: skips those that differ from it in the third part only. */
  void skipEquivalentSolutions() {
    DecisionPath path = model.getSolver().getDecisionPath();
    int depth = path.size() - 1;
    while (depth > 0 && !significant.get(path.getDecision(depth).getDecisionVariable().getId())) {
      depth--;
    }
    model.getSolver().setJumpTo(path.size() - depth);
  }
}
