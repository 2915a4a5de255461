package dev.stablematching;

import dev.stablematching.internal.device.Traffic;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a constraint had run, and where, at the moment it was asked. */
public final class Statistics {
  private final Backend backend;
  private final Consistency consistency;
  private final @Nullable Device device;
  private final long propagations;
  private final Traffic traffic;
  private final String description;

  Statistics(
      Backend backend,
      Consistency consistency,
      @Nullable Device device,
      long propagations,
      Traffic traffic,
      String description) {
    this.backend = backend;
    this.consistency = consistency;
    this.device = device;
    this.propagations = propagations;
    this.traffic = traffic;
    this.description = description;
  }

  /** Returns what ran. {@link Backend#AUTO} reports {@code SERIAL} until it has used the device. */
  public Backend backend() {
    return backend;
  }

  /** Returns the strength, which has no effect under clause learning (LCG). */
  public Consistency consistency() {
    return consistency;
  }

  /** Returns the OpenCL device, if one was used. */
  public Optional<Device> device() {
    return Optional.ofNullable(device);
  }

  /** Returns how often Choco has called the propagator; under clause learning, never. */
  public long propagations() {
    return propagations;
  }

  /**
   * Returns the kernel launches, the opening's included, but not the empty ones that compile a
   * kernel, test the device and free its memory.
   */
  public long launches() {
    return traffic.launches();
  }

  /** Returns the bytes sent. */
  public long bytesToDevice() {
    return traffic.bytesSent();
  }

  /** Returns the bytes fetched. */
  public long bytesFromDevice() {
    return traffic.bytesFetched();
  }

  /**
   * Returns how often the opening or a propagation had to be launched again: because a thread had
   * taken all the steps allowed in one launch, or the work was too large for one work-group.
   */
  public long continuations() {
    return traffic.continuations();
  }

  /**
   * Returns how often the host finished the opening or a propagation that was meant for the device,
   * because what was left was too long for one of its threads.
   */
  public long finishedOnHost() {
    return traffic.finishedOnHost();
  }

  @Override
  public String toString() {
    return description;
  }
}
