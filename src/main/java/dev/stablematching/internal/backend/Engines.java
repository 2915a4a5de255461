package dev.stablematching.internal.backend;

import dev.stablematching.internal.device.DeviceEngine;
import dev.stablematching.internal.device.DeviceFailure;
import dev.stablematching.internal.device.DeviceOpening;
import dev.stablematching.internal.device.Session;
import dev.stablematching.internal.device.Target;
import dev.stablematching.internal.device.Traffic;
import dev.stablematching.internal.fixpoint.Engine;
import dev.stablematching.internal.fixpoint.Losses;
import dev.stablematching.internal.fixpoint.SerialEngine;
import dev.stablematching.internal.fixpoint.State;
import dev.stablematching.internal.lists.Proposals;
import dev.stablematching.internal.lists.Shortlists;
import dev.stablematching.internal.lists.Tables;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Sends each piece of one constraint's work to the serial engine or to the device. Both work from
 * the same state, so the hybrid may switch at any node, and can carry on alone if the device fails.
 */
public final class Engines {
  private final Policy policy;
  private final @Nullable String device;
  private Limits thresholds;
  private @Nullable Session session;
  private @Nullable DeviceEngine kernels;

  private Engines(Policy policy, Limits thresholds, @Nullable String device) {
    this.policy = policy;
    this.thresholds = thresholds;
    this.device = device;
  }

  public static Engines of(Policy policy) {
    String device = policy.device();
    if (policy.mode() == Policy.Mode.GPU) {
      return new Engines(policy, Limits.ALWAYS, device);
    }
    if (policy.mode() == Policy.Mode.SERIAL) {
      return new Engines(policy, Limits.NEVER, null);
    }
    if (policy.limits() != null) {
      return new Engines(policy, policy.limits(), device);
    }
    Optional<ThresholdFile.Entry> stored = ThresholdFile.read(ThresholdFile.location(), device);
    if (stored.isEmpty()) {
      return new Engines(policy, Limits.NEVER, null);
    }
    return new Engines(policy, stored.get().thresholds(), stored.get().nameFor(device));
  }

  /** Makes the opening proposals, and returns the bounds. */
  public int[] open(Tables tables, boolean bothSides) {
    if (tables.entries() >= thresholds.listEntries()) {
      try {
        return DeviceOpening.bounds(session(), tables, bothSides);
      } catch (DeviceFailure failure) {
        giveUpDevice(failure);
      }
    }
    return Proposals.bounds(tables, bothSides);
  }

  public Engine engine(Shortlists lists) {
    Engine serial = new SerialEngine(lists);
    if (thresholds.domainSize() == Limits.UNREACHED) {
      return serial;
    }
    return (state, losses) -> {
      if (suitsDevice(state, losses)) {
        try {
          return kernels(lists, serial).propagate(state, losses);
        } catch (DeviceFailure failure) {
          giveUpDevice(failure);
        }
      }
      return serial.propagate(state, losses);
    };
  }

  /** The measures are taken cheapest first, and only if they matter: no domain is empty. */
  private boolean suitsDevice(State state, Losses losses) {
    return (losses.modified() >= thresholds.modifiedVariables()
            || (thresholds.freePeople() <= state.people
                && losses.free(state) >= thresholds.freePeople()))
        && (thresholds.domainSize() <= state.people
            || state.totalSize() >= thresholds.domainSize());
  }

  private Session session() {
    if (session == null) {
      session = new Session(policy.finder().find(device));
    }
    return session;
  }

  private DeviceEngine kernels(Shortlists lists, Engine serial) {
    if (kernels == null) {
      kernels = new DeviceEngine(session(), lists, serial);
    }
    return kernels;
  }

  private void giveUpDevice(DeviceFailure failure) {
    String reason = String.valueOf(failure.getMessage());
    if (session != null) {
      session.close(reason);
    }
    policy.giveUpDevice(reason);
    thresholds = Limits.NEVER;
  }

  /** Returns the device, once it has run a kernel. */
  public Optional<Target> used() {
    return session == null || session.traffic().launches() == 0
        ? Optional.empty()
        : Optional.of(session.target);
  }

  public Traffic traffic() {
    return session == null || used().isEmpty() ? Traffic.NONE : session.traffic();
  }

  /** Says in a line what has run, and where. */
  public String describe(String strength, long propagations) {
    long onHost = traffic().finishedOnHost();
    return "%s:%s%s, %d propagations, %d launches%s"
        .formatted(
            used().isPresent() ? policy.mode() : Policy.Mode.SERIAL,
            strength,
            used().map(target -> " on " + target).orElse(""),
            propagations,
            traffic().launches(),
            onHost == 0 ? "" : ", " + onHost + " finished on the host");
  }

  public void close() {
    if (policy.mode() != Policy.Mode.GPU) {
      thresholds = Limits.NEVER;
    }
    if (session != null) {
      session.close();
    }
  }
}
