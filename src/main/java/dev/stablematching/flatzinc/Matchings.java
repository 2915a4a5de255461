package dev.stablematching.flatzinc;

import dev.stablematching.Backend;
import dev.stablematching.Consistency;
import dev.stablematching.Device;
import dev.stablematching.HospitalsResidents;
import dev.stablematching.MatchingConstraint;
import dev.stablematching.Objective;
import dev.stablematching.Options;
import dev.stablematching.Preferences;
import dev.stablematching.Side;
import dev.stablematching.StableMatching;
import dev.stablematching.Statistics;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/** The matching constraints of one model and their costs, as fzn_stable_matching.mzn has them. */
final class Matchings implements AutoCloseable {
  /** In the order of the numbers that stable_matching_costs.mzn gives them, from 1. */
  private static final List<Objective> OBJECTIVES =
      List.of(
          Objective.LEFT,
          Objective.RIGHT,
          Objective.EGALITARIAN,
          Objective.MIN_REGRET,
          Objective.SEX_EQUAL,
          Objective.BALANCED);

  /** All that a cost depends on. */
  private record Market(List<IntVar> ranks, PaddedTable left, PaddedTable right) {
    static Market of(IntVar[] ranks, int[] left, int[] right, int rightCount) {
      return new Market(
          List.of(ranks),
          new PaddedTable("first", left, ranks.length),
          new PaddedTable("second", right, rightCount));
    }

    boolean isSameAs(Market other) {
      return left.isSameAs(other.left)
          && right.isSameAs(other.right)
          && IntStream.range(0, ranks.size())
              .allMatch(id -> ranks.get(id).getId() == other.ranks.get(id).getId());
    }
  }

  private record Posted(Market market, MatchingConstraint constraint) {}

  private record Cost(Market market, Objective objective, IntVar total) {}

  private record Attached(MatchingConstraint constraint, Objective objective, IntVar total) {}

  private final @Nullable String device;
  private final Log log;
  private final List<MatchingConstraint> constraints = new ArrayList<>();
  private final List<Posted> posted = new ArrayList<>();
  private final List<Cost> costs = new ArrayList<>();
  private final List<Attached> attached = new ArrayList<>();

  Matchings(@Nullable String device, Log log) {
    this.device = device;
    this.log = log;
  }

  /** Returns false for a constraint that is not one of ours. */
  boolean post(Call call) {
    switch (call.name()) {
      case "fzn_stable_matching", "fzn_stable_matching_reif" -> postMatching(call, null);
      case "fzn_hospitals_residents", "fzn_hospitals_residents_reif" ->
          postMatching(call, call.integers(4));
      case "fzn_matching_cost" ->
          costs.add(
              new Cost(
                  Market.of(call.variables(0), call.integers(1), call.integers(2), call.integer(3)),
                  OBJECTIVES.get(call.integer(4) - 1),
                  call.variable(5)));
      default -> {
        return false;
      }
    }
    return true;
  }

  private void postMatching(Call call, int @Nullable [] capacities) {
    IntVar[] left = call.variables(0);
    IntVar[] right = call.variables(1);
    Market market = Market.of(left, call.integers(2), call.integers(3), right.length);
    if (left.length + right.length == 0) {
      call.truth().eq(1).post();
      return;
    }
    Options options = options(call, capacities);
    int[][] leftLists = market.left.lists();
    int[][] rightLists = market.right.lists();
    MatchingConstraint constraint =
        capacities == null
            ? new StableMatching(left, right, leftLists, rightLists, options)
            : new HospitalsResidents(left, right, leftLists, rightLists, capacities, options);
    constraints.add(constraint);
    if (call.truth().isInstantiatedTo(1)) {
      constraint.post();
      posted.add(new Posted(market, constraint));
    } else {
      constraint.reifyWith(call.truth());
    }
  }

  private Options options(Call call, int @Nullable [] capacities) {
    Options options = device == null ? Options.defaults() : Options.defaults().withDevice(device);
    if (call.isAnnotated("gpu")) {
      options =
          options
              .withBackend(canUseDevice(capacities) ? Backend.GPU : Backend.SERIAL)
              .withConsistency(Consistency.GS_LISTS);
    } else if (call.isAnnotated("serial", "uniud")) {
      options = options.withBackend(Backend.SERIAL);
    }
    if (call.isAnnotated("domain", "domain_propagation")) {
      return options.withConsistency(Consistency.DOMAIN);
    }
    if (call.isAnnotated("gs_lists")) {
      return options.withConsistency(Consistency.GS_LISTS);
    }
    return call.isAnnotated("mgs_lists") ? options.withConsistency(Consistency.MGS_LISTS) : options;
  }

  private boolean canUseDevice(int @Nullable [] capacities) {
    if (capacities != null && Arrays.stream(capacities).anyMatch(places -> places != 1)) {
      log.warn("::gpu serves one-to-one markets only, so the one with capacities runs serially");
      return false;
    }
    if (Device.all().isEmpty()) {
      log.warn(
          "::gpu found no OpenCL device, so the constraint runs serially. Install your graphics"
              + " card's OpenCL driver, or PoCL");
      return false;
    }
    return true;
  }

  /** Comes after every constraint, because a cost can stand before its matching in the file. */
  void postCosts() {
    for (Cost cost : costs) {
      Market market = cost.market;
      Optional<Posted> match =
          posted.stream().filter(each -> each.market.isSameAs(market)).findFirst();
      if (match.isPresent()) {
        MatchingConstraint constraint = match.get().constraint;
        cost.total.eq(constraint.cost(cost.objective)).post();
        attached.add(new Attached(constraint, cost.objective, cost.total));
      } else {
        Preferences preferences = Preferences.of(market.left.lists(), market.right.lists());
        PlainCosts.post(market.ranks, preferences, cost.objective, cost.total);
      }
    }
    if (!costs.isEmpty()) {
      log.progress(attached.size() + " of " + costs.size() + " costs have bounds from rotations");
    }
  }

  /** Returns the rotation search of every cost, that of the minimised variable first. */
  List<AbstractStrategy<IntVar>> costSearches(IntVar minimised) {
    return attached.stream()
        .sorted(Comparator.comparing(cost -> cost.total.getId() != minimised.getId()))
        .map(cost -> cost.constraint.rotationSearch(cost.objective))
        .toList();
  }

  /** Returns the variables of the constraints that always hold, each left side before its right. */
  IntVar[] ranks() {
    return posted.stream()
        .flatMap(each -> Stream.of(Side.LEFT, Side.RIGHT).map(each.constraint::ranks))
        .flatMap(Arrays::stream)
        .toArray(IntVar[]::new);
  }

  List<Statistics> statistics() {
    return constraints.stream().map(MatchingConstraint::statistics).toList();
  }

  @Override
  public void close() {
    constraints.forEach(MatchingConstraint::close);
  }
}
