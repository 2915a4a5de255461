package dev.stablematching;

import dev.stablematching.internal.Arguments;
import dev.stablematching.internal.lists.People;
import dev.stablematching.internal.propagator.Additions;
import dev.stablematching.internal.propagator.Formulation;
import dev.stablematching.internal.propagator.Partnering;
import dev.stablematching.internal.propagator.Variables;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.chocosolver.solver.Solution;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;

/**
 * A {@link ContractMarket} in a Choco model, on variables of its own making. Each matching is one
 * solution.
 *
 * <pre>{@code
 * ContractConstraint stable = ContractMarket.roommates(Rankings.of(lists)).post(model, Stability.WEAK);
 * stable.partners()[0].ne(3).post();
 * model.getSolver().setSearch(stable.search());
 * }</pre>
 */
public final class ContractConstraint extends Constraint implements MatchingVariables {
  private final ContractMarket market;
  private final People people;
  private final Partnering partnering;
  private final Additions additions;

  ContractConstraint(ContractMarket market, Formulation formulation) {
    super("ContractConstraint", formulation.propagator());
    this.market = market;
    people = formulation.people();
    partnering = formulation.partnering();
    additions = new Additions(formulation);
  }

  /**
   * Returns a variable for the id of each left person's partner, or {@link Matching#UNMATCHED}.
   *
   * @throws UnsupportedOperationException if a left person has several places
   */
  public IntVar[] partners() {
    return IntStream.range(0, people.left).mapToObj(additions::partner).toArray(IntVar[]::new);
  }

  /** Returns a variable for the number of groups that block, up to the number that was allowed. */
  public IntVar blocking() {
    return additions.blocking();
  }

  @Override
  public IntVar size() {
    return additions.size();
  }

  @Override
  public IntVar load(int right) {
    return additions.load(people.person(false, right));
  }

  @Override
  public BoolVar pair(int left, int right) {
    return additions.pair(people.person(true, left), people.person(false, right));
  }

  @Override
  public IntVar cost(Objective objective) {
    return additions.cost(market.check(objective).measure());
  }

  @Override
  public void require(Rule rule) {
    additions.require(market.check(rule));
  }

  @Override
  public AbstractStrategy<IntVar> search(Aim... aims) {
    market.check(Arrays.asList(Arguments.given(aims, "aims")));
    return Aim.search(additions, aims);
  }

  @Override
  public Matching matching() {
    return new Matching(market.blueprint.recast().place(partnering.decode(Variables::valueNow)));
  }

  @Override
  public Matching matching(Solution solution) {
    return new Matching(
        market
            .blueprint
            .recast()
            .place(partnering.decode(Arguments.given(solution, "solution")::getIntVal)));
  }
}
