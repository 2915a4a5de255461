package dev.stablematching.flatzinc;

import dev.stablematching.Aim;
import dev.stablematching.ContractConstraint;
import dev.stablematching.MatchingConstraint;
import dev.stablematching.MatchingVariables;
import dev.stablematching.Objective;
import dev.stablematching.Side;
import dev.stablematching.Stability;
import dev.stablematching.Statistics;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/** The matching constraints of one model, their costs, and the searches that suit them. */
final class Matchings implements AutoCloseable {
  /** In the order of the numbers that the MiniZinc library gives them, from 0. */
  private static final List<Aim> MEASURES =
      Stream.concat(Stream.of(Aim.LARGEST), Arrays.stream(Objective.values()).map(Aim::lowest))
          .toList();

  /** Likewise, from 1. */
  private static final List<Stability> STABILITIES = List.of(Stability.values());

  /** A constraint that always holds. If it is guided, its own search suits any objective. */
  private record Posted(
      Measured market, MatchingVariables constraint, boolean isGuided, List<Cost> costs) {}

  /** A cost, the size, or the number of groups that block. */
  private record Cost(Measured market, Aim aim, IntVar total) {}

  private final Log log;
  private final ListedConstraints listed;
  private final List<Posted> posted = new ArrayList<>();
  private final List<Cost> costs = new ArrayList<>();
  private final List<IntVar> ranks = new ArrayList<>();

  Matchings(@Nullable String device, Log log) {
    this.log = log;
    listed = new ListedConstraints(device, log);
  }

  /** Returns false for a constraint that is not one of ours. */
  boolean post(Call call) {
    switch (call.name()) {
      case "fzn_stable_matching", "fzn_stable_matching_reif" -> postListed(call, -1, null);
      case "fzn_hospitals_residents", "fzn_hospitals_residents_reif" ->
          postListed(call, -1, call.integers(4));
      case "fzn_tied_matching", "fzn_tied_matching_reif" -> postListed(call, 4, call.integers(6));
      case "fzn_contract_market" -> postPacked(call);
      case "fzn_matching_cost" -> addCost(call, ListedMarket.of(call, 1, -1, call.integer(3)), 4);
      case "fzn_matching_measure" -> addCost(call, ListedMarket.of(call, 1, 3, call.integer(5)), 6);
      case "fzn_contract_measure" -> addCost(call, new PackedMarket(call), 2);
      default -> {
        return false;
      }
    }
    return true;
  }

  /** The call has the measure's number at some place, and its value at the next. */
  private void addCost(Call call, Measured market, int measure) {
    costs.add(new Cost(market, MEASURES.get(call.integer(measure)), call.variable(measure + 1)));
  }

  private void postListed(Call call, int ties, int @Nullable [] capacities) {
    int rightCount = call.variables(1).length;
    ListedMarket market = ListedMarket.of(call, 2, ties, rightCount);
    if (market.ranks().size() + rightCount == 0) {
      call.truth().eq(1).post();
      return;
    }
    Stability stability = ties < 0 ? Stability.WEAK : STABILITIES.get(call.integer(7) - 1);
    MatchingConstraint constraint = listed.make(call, market, capacities, stability);
    if (call.truth().isInstantiatedTo(1)) {
      constraint.post();
      posted.add(new Posted(market, constraint, market.hasTies(), new ArrayList<>()));
      Stream.of(Side.LEFT, Side.RIGHT)
          .forEach(side -> ranks.addAll(List.of(constraint.ranks(side))));
    } else {
      constraint.reifyWith(call.truth());
    }
  }

  private void postPacked(Call call) {
    PackedMarket market = new PackedMarket(call);
    IntVar blocking = call.variable(3);
    if (market.isEmpty()) {
      blocking.eq(0).post();
      return;
    }
    if (call.isAnnotated("gpu")) {
      log.warn("::gpu serves only two sides with no blocking pair, so this market runs serially");
    }
    ContractConstraint constraint =
        market.post(
            call.model(), STABILITIES.get(call.integer(2) - 1), Math.max(0, blocking.getUB()));
    blocking.eq(constraint.blocking()).post();
    List<Cost> own = new ArrayList<>();
    if (!blocking.isInstantiated()) {
      own.add(new Cost(market, Aim.FEWEST_BLOCKING, blocking));
    }
    posted.add(new Posted(market, constraint, true, own));
  }

  /** Comes after every constraint, because a cost can stand before its matching in the file. */
  void postCosts() {
    int attached = 0;
    for (Cost cost : costs) {
      Optional<Posted> match =
          posted.stream().filter(each -> each.market.serves(cost.market)).findFirst();
      if (match.isPresent()) {
        MatchingVariables constraint = match.get().constraint;
        cost.total
            .eq(cost.aim.objective().map(constraint::cost).orElseGet(constraint::size))
            .post();
        match.get().costs.add(cost);
        attached++;
      } else {
        cost.market.plainCosts(cost.aim).post(cost.total);
      }
    }
    if (!costs.isEmpty()) {
      log.progress(attached + " of " + costs.size() + " costs have bounds from their matching");
    }
  }

  /** Returns the searches that suit the objective, for the matching that it measures first. */
  List<AbstractStrategy<IntVar>> searches(@Nullable IntVar objective, boolean minimises) {
    Predicate<Cost> isObjective =
        cost -> objective != null && cost.total.getId() == objective.getId();
    List<AbstractStrategy<IntVar>> searches = new ArrayList<>();
    for (Posted each : posted) {
      Optional<Cost> named = each.costs.stream().filter(isObjective).findFirst();
      // An objective that is made of several takes them as the user most likely means them.
      Aim[] aims =
          named.map(List::of).orElse(objective == null ? List.of() : each.costs).stream()
              .map(Cost::aim)
              .filter(aim -> named.isEmpty() || minimises != aim.equals(Aim.LARGEST))
              .toArray(Aim[]::new);
      if (each.isGuided || (minimises && aims.length > 0)) {
        searches.add(named.isPresent() ? 0 : searches.size(), each.constraint.search(aims));
      }
    }
    return searches;
  }

  /** Returns the variables of the posted constraints on lists, each left side before its right. */
  IntVar[] ranks() {
    return ranks.toArray(IntVar[]::new);
  }

  List<Statistics> statistics() {
    return listed.statistics();
  }

  @Override
  public void close() {
    listed.close();
  }
}
