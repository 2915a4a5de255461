package dev.stablematching.flatzinc;

import dev.stablematching.Backend;
import dev.stablematching.Consistency;
import dev.stablematching.Device;
import dev.stablematching.HospitalsResidents;
import dev.stablematching.MatchingConstraint;
import dev.stablematching.Options;
import dev.stablematching.Preferences;
import dev.stablematching.Stability;
import dev.stablematching.StableMatching;
import dev.stablematching.Statistics;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/**
 * Makes the constraints on lists, on the backends that their annotations ask for, and owns them.
 */
final class ListedConstraints implements AutoCloseable {
  private final @Nullable String device;
  private final Log log;
  private final List<MatchingConstraint> constraints = new ArrayList<>();

  ListedConstraints(@Nullable String device, Log log) {
    this.device = device;
    this.log = log;
  }

  MatchingConstraint make(
      Call call, ListedMarket market, int @Nullable [] capacities, Stability stability) {
    IntVar[] left = call.variables(0);
    IntVar[] right = call.variables(1);
    int[][] leftLists = market.left().lists();
    int[][] rightLists = market.right().lists();
    MatchingConstraint constraint;
    if (capacities == null) {
      constraint = new StableMatching(left, right, leftLists, rightLists, options(call));
    } else if (market.hasTies()) {
      if (call.isAnnotated("gpu")) {
        log.warn("::gpu does not serve ties, so the constraint with ties runs serially");
      }
      Preferences lists = market.withTies(Preferences.of(leftLists, rightLists, capacities));
      constraint = new HospitalsResidents(left, right, lists, stability);
    } else {
      constraint =
          new HospitalsResidents(left, right, leftLists, rightLists, capacities, options(call));
    }
    constraints.add(constraint);
    return constraint;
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

  List<Statistics> statistics() {
    return constraints.stream().map(MatchingConstraint::statistics).toList();
  }

  @Override
  public void close() {
    constraints.forEach(MatchingConstraint::close);
  }
}
