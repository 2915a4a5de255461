package dev.stablematching.internal.pruning;

import dev.stablematching.internal.Effort;
import dev.stablematching.internal.clauses.Clauses;
import dev.stablematching.internal.clauses.Trail;
import dev.stablematching.internal.contracts.Contracts;
import dev.stablematching.internal.contracts.TwoSided;
import dev.stablematching.internal.lists.Blocking;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * The stable matchings of a market as constraints on one trail: a clause for each contract that it
 * does not block, everybody's {@link Seats}, and {@link Flows}. With every literal decided, they
 * hold exactly for a stable matching.
 */
public final class Pruning {
  public final Contracts contracts;
  public final Literals literals;
  public final Trail trail;
  public final Clauses clauses;

  /** The flow that has no costs. */
  public final Flows flows;

  private final TwoSided market;
  private final List<Flows> allFlows = new ArrayList<>();
  private boolean refuted;

  public Pruning(TwoSided market, Blocking blocking, Effort effort) {
    this.market = market;
    contracts = market.contracts;
    literals = new Literals(contracts);
    trail = new Trail(effort);
    trail.newVariables(contracts.count + contracts.levels());
    clauses = new Clauses(trail);
    new Seats(trail, contracts, literals);
    flows = new Flows(trail, market, literals);
    allFlows.add(flows);
    for (int contract = 0; contract < contracts.count; contract++) {
      preventBlocking(contract, blocking);
    }
    effort.spend(60L * contracts.count);
  }

  /** Under strong stability, either member may be the one who gains. */
  private void preventBlocking(int contract, Blocking blocking) {
    int first = contracts.members.start[contract];
    int size = contracts.members.start[contract + 1] - first;
    for (int gainer = 0; gainer < (blocking == Blocking.STRONG ? size : 1); gainer++) {
      int[] clause = new int[size + 1];
      clause[size] = Literals.chosen(contract);
      for (int member = 0; member < size; member++) {
        int entry = contracts.members.items[first + member];
        if (blocking == Blocking.WEAK || (blocking == Blocking.STRONG && member == gainer)) {
          clause[member] = literals.content(contracts.level[entry]);
          if (contracts.capacity[contracts.owner[entry]] == 1) {
            // Choosing the contract would make this member content.
            clause[size] = Trail.FALSE;
          }
        } else {
          clause[member] = literals.contentBefore(entry);
        }
      }
      require(clause);
    }
  }

  /** Adds a clause for good. One of a single literal may come at any time that the depth is 0. */
  public void require(int... clause) {
    refuted |= !clauses.add(clause);
  }

  /** Adds a flow whose cost can be limited. */
  public Flows addFlows(IntToLongFunction costOfContract) {
    Flows priced = new Flows(trail, market, literals);
    priced.charge(costOfContract);
    priced.copyLimits(flows);
    allFlows.add(priced);
    return priced;
  }

  public void limitSize(int atLeast, int atMost) {
    allFlows.forEach(each -> each.limitSize(atLeast, atMost));
  }

  public void limitLoad(int person, int atLeast, int atMost) {
    allFlows.forEach(each -> each.limitLoad(person, atLeast, atMost));
  }

  /** Propagates at depth 0; returns false, from then on, if nothing can hold. */
  public boolean settle() {
    refuted = refuted || !trail.propagate();
    return !refuted;
  }

  /** Shortens later searches for flows. Call it when settled. */
  void retireDecided() {
    allFlows.forEach(Flows::retireDecided);
  }

  /** Returns the flow that was added last, which knows the most about costs. */
  public Flows newestFlows() {
    return allFlows.get(allFlows.size() - 1);
  }

  /** Returns the contracts that are chosen, ascending. */
  public int[] matching() {
    return IntStream.range(0, contracts.count)
        .filter(contract -> trail.holds(Literals.chosen(contract)))
        .toArray();
  }
}
