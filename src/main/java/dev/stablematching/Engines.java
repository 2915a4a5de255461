package dev.stablematching;

import dev.stablematching.internal.Warnings;
import dev.stablematching.internal.device.DeviceEngine;
import dev.stablematching.internal.device.DeviceFailure;
import dev.stablematching.internal.device.DeviceOpening;
import dev.stablematching.internal.device.Session;
import dev.stablematching.internal.device.Traffic;
import dev.stablematching.internal.fixpoint.Engine;
import dev.stablematching.internal.fixpoint.Losses;
import dev.stablematching.internal.fixpoint.SerialEngine;
import dev.stablematching.internal.fixpoint.State;
import dev.stablematching.internal.lists.People;
import dev.stablematching.internal.lists.Proposals;
import dev.stablematching.internal.lists.Shortlists;
import dev.stablematching.internal.lists.Tables;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Sends each piece of one constraint's work to the serial engine or to the device. Both work from
 * the same state, so the hybrid may switch at any node, and can carry on alone if the device fails.
 */
final class Engines {
  private static final Thresholds ALWAYS = new Thresholds(0, 0, 0, 0);
  private static final Thresholds NEVER =
      new Thresholds(Thresholds.NEVER, Thresholds.NEVER, Thresholds.NEVER, Thresholds.NEVER);

  private final Options options;
  private final @Nullable String device;
  private Thresholds thresholds;
  private @Nullable Session session;
  private @Nullable DeviceEngine kernels;

  private Engines(Options options, Thresholds thresholds, @Nullable String device) {
    this.options = options;
    this.thresholds = thresholds;
    this.device = device;
  }

  static Engines of(Options options, People people) {
    String device = options.device().orElse(null);
    if (options.backend() == Backend.GPU) {
      if (!people.isOneToOne()) {
        throw new UnsupportedOperationException(
            "the GPU backend serves one-to-one markets only, and this one has capacities other"
                + " than 1: choose the serial or the auto backend");
      }
      return new Engines(options, ALWAYS, device);
    }
    if (options.backend() == Backend.SERIAL || !people.isOneToOne()) {
      return new Engines(options, NEVER, null);
    }
    if (options.thresholds().isPresent()) {
      return new Engines(options, options.thresholds().get(), device);
    }
    Optional<ThresholdFile.Entry> stored = ThresholdFile.read(ThresholdFile.location(), device);
    return stored.isPresent()
        ? new Engines(options, stored.get().thresholds(), stored.get().device())
        : new Engines(options, NEVER, null);
  }

  /** Makes the opening proposals, and returns the bounds. */
  int[] open(Tables tables, boolean bothSides) {
    if (tables.entries() >= thresholds.listEntries()) {
      try {
        return DeviceOpening.bounds(session(), tables, bothSides);
      } catch (DeviceFailure failure) {
        giveUpDevice(failure);
      }
    }
    return Proposals.bounds(tables, bothSides);
  }

  Engine engine(Shortlists lists) {
    Engine serial = new SerialEngine(lists);
    if (thresholds.domainSize() == Thresholds.NEVER) {
      return serial;
    }
    return (state, losses) -> {
      if (suitsDevice(state, losses)) {
        try {
          return kernels().propagate(state, losses);
        } catch (DeviceFailure failure) {
          giveUpDevice(failure);
        }
      }
      return serial.propagate(state, losses);
    };
  }

  /** The measures are taken cheapest first, and only if they matter. */
  private boolean suitsDevice(State state, Losses losses) {
    return (losses.modified() >= thresholds.modifiedVariables()
            || (thresholds.freePeople() <= state.people
                && losses.free(state) >= thresholds.freePeople()))
        && (thresholds.domainSize() == 0 || state.totalSize() >= thresholds.domainSize());
  }

  private Session session() {
    if (session == null) {
      session = new Session(options.finder().find(device));
    }
    return session;
  }

  private DeviceEngine kernels() {
    if (kernels == null) {
      kernels = new DeviceEngine(session());
    }
    return kernels;
  }

  private void giveUpDevice(DeviceFailure failure) {
    String reason = String.valueOf(failure.getMessage());
    if (options.backend() == Backend.GPU) {
      throw new DeviceException(reason);
    }
    Warnings.once("the auto backend goes on serially, because " + reason);
    thresholds = NEVER;
  }

  Statistics statistics(Consistency consistency, long propagations) {
    return session == null || session.traffic().launches() == 0
        ? new Statistics(Backend.SERIAL, consistency, null, propagations, Traffic.NONE)
        : new Statistics(
            options.backend(),
            consistency,
            new Device(session.target),
            propagations,
            session.traffic());
  }

  void close() {
    if (options.backend() != Backend.GPU) {
      thresholds = NEVER;
    }
    if (session != null) {
      session.close();
    }
  }
}
