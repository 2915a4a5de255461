package dev.stablematching.flatzinc;

import dev.stablematching.Aim;
import dev.stablematching.Backend;
import dev.stablematching.Consistency;
import dev.stablematching.Device;
import dev.stablematching.HospitalsResidents;
import dev.stablematching.MatchingConstraint;
import dev.stablematching.Objective;
import dev.stablematching.Options;
import dev.stablematching.Preferences;
import dev.stablematching.Side;
import dev.stablematching.Stability;
import dev.stablematching.StableMatching;
import dev.stablematching.Statistics;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/** The matching constraints of one model and their costs, as fzn_stable_matching.mzn has them. */
final class Matchings implements AutoCloseable {
  /** In the order of the numbers that the MiniZinc library gives them, from 0. */
  private static final List<Aim> MEASURES =
      Stream.concat(Stream.of(Aim.LARGEST), Arrays.stream(Objective.values()).map(Aim::lowest))
          .toList();

  /** Likewise, from 1. */
  private static final List<Stability> STABILITIES = List.of(Stability.values());

  /** All that a cost depends on. */
  private record Market(List<IntVar> ranks, PaddedTable left, PaddedTable right) {
    /** The call has the lists at one place, and their ties at another or, with -1, nowhere. */
    static Market of(Call call, int lists, int ties, int rightCount) {
      IntVar[] ranks = call.variables(0);
      int[] none = {};
      return new Market(
          List.of(ranks),
          new PaddedTable(
              "first", call.integers(lists), ties < 0 ? none : call.integers(ties), ranks.length),
          new PaddedTable(
              "second",
              call.integers(lists + 1),
              ties < 0 ? none : call.integers(ties + 1),
              rightCount));
    }

    boolean hasTies() {
      return left.hasTies() || right.hasTies();
    }

    Preferences withTies(Preferences lists) {
      return lists.withTies(Side.LEFT, left.ranks()).withTies(Side.RIGHT, right.ranks());
    }

    boolean isSameAs(Market other) {
      return left.isSameAs(other.left)
          && right.isSameAs(other.right)
          && IntStream.range(0, ranks.size())
              .allMatch(id -> ranks.get(id).getId() == other.ranks.get(id).getId());
    }
  }

  private record Posted(Market market, MatchingConstraint constraint, List<Cost> costs) {}

  /** A cost, or the size. */
  private record Cost(Market market, Aim aim, IntVar total) {}

  private final @Nullable String device;
  private final Log log;
  private final List<MatchingConstraint> constraints = new ArrayList<>();
  private final List<Posted> posted = new ArrayList<>();
  private final List<Cost> costs = new ArrayList<>();

  Matchings(@Nullable String device, Log log) {
    this.device = device;
    this.log = log;
  }

  /** Returns false for a constraint that is not one of ours. */
  boolean post(Call call) {
    switch (call.name()) {
      case "fzn_stable_matching", "fzn_stable_matching_reif" -> postMatching(call, -1, null);
      case "fzn_hospitals_residents", "fzn_hospitals_residents_reif" ->
          postMatching(call, -1, call.integers(4));
      case "fzn_tied_matching", "fzn_tied_matching_reif" -> postMatching(call, 4, call.integers(6));
      case "fzn_matching_cost" -> addCost(call, -1, 3);
      case "fzn_matching_measure" -> addCost(call, 3, 5);
      default -> {
        return false;
      }
    }
    return true;
  }

  private void addCost(Call call, int ties, int rightCount) {
    Market market = Market.of(call, 1, ties, call.integer(rightCount));
    costs.add(
        new Cost(
            market, MEASURES.get(call.integer(rightCount + 1)), call.variable(rightCount + 2)));
  }

  private void postMatching(Call call, int ties, int @Nullable [] capacities) {
    IntVar[] left = call.variables(0);
    IntVar[] right = call.variables(1);
    Market market = Market.of(call, 2, ties, right.length);
    if (left.length + right.length == 0) {
      call.truth().eq(1).post();
      return;
    }
    int[][] leftLists = market.left.lists();
    int[][] rightLists = market.right.lists();
    MatchingConstraint constraint;
    if (capacities == null) {
      constraint = new StableMatching(left, right, leftLists, rightLists, options(call));
    } else if (market.hasTies()) {
      if (call.isAnnotated("gpu")) {
        log.warn("::gpu does not serve ties, so the constraint with ties runs serially");
      }
      Preferences lists = market.withTies(Preferences.of(leftLists, rightLists, capacities));
      constraint = new HospitalsResidents(left, right, lists, STABILITIES.get(call.integer(7) - 1));
    } else {
      constraint =
          new HospitalsResidents(left, right, leftLists, rightLists, capacities, options(call));
    }
    constraints.add(constraint);
    if (call.truth().isInstantiatedTo(1)) {
      constraint.post();
      posted.add(new Posted(market, constraint, new ArrayList<>()));
    } else {
      constraint.reifyWith(call.truth());
    }
  }

  private Options options(Call call) {
    Options options = device == null ? Options.defaults() : Options.defaults().withDevice(device);
    if (call.isAnnotated("gpu")) {
      options =
          options
              .withBackend(canUseDevice() ? Backend.GPU : Backend.SERIAL)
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

  private boolean canUseDevice() {
    Optional<String> absence = Device.whyNone();
    absence.ifPresent(reason -> log.warn("::gpu runs serially, because " + reason));
    return absence.isEmpty();
  }

  /** Comes after every constraint, because a cost can stand before its matching in the file. */
  void postCosts() {
    for (Cost cost : costs) {
      Market market = cost.market;
      Optional<Posted> match =
          posted.stream().filter(each -> each.market.isSameAs(market)).findFirst();
      if (match.isPresent()) {
        MatchingConstraint constraint = match.get().constraint;
        cost.total
            .eq(cost.aim.objective().map(constraint::cost).orElseGet(constraint::size))
            .post();
        match.get().costs.add(cost);
      } else {
        Preferences lists = Preferences.of(market.left.lists(), market.right.lists());
        PlainCosts.post(market.ranks, market.withTies(lists), cost.aim, cost.total);
      }
    }
    if (!costs.isEmpty()) {
      int attached = posted.stream().mapToInt(each -> each.costs.size()).sum();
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
      if (each.market.hasTies() || (minimises && aims.length > 0)) {
        searches.add(named.isPresent() ? 0 : searches.size(), each.constraint.search(aims));
      }
    }
    return searches;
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
