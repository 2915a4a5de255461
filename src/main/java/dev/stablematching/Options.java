package dev.stablematching;

import dev.stablematching.internal.Arguments;
import dev.stablematching.internal.Warnings;
import dev.stablematching.internal.backend.Policy;
import dev.stablematching.internal.device.OpenCl;
import dev.stablematching.internal.device.Target;
import dev.stablematching.internal.propagator.Propagation;
import dev.stablematching.internal.propagator.Strength;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How a constraint propagates. Immutable: each {@code with} method returns a changed copy. */
public final class Options {
  private static final Options DEFAULTS =
      new Options(Backend.AUTO, null, null, null, Options::findOpenCl);

  private final Backend backend;
  private final @Nullable Consistency consistency;
  private final @Nullable String device;
  private final @Nullable Thresholds thresholds;
  private final Policy.Finder finder;

  private Options(
      Backend backend,
      @Nullable Consistency consistency,
      @Nullable String device,
      @Nullable Thresholds thresholds,
      Policy.Finder finder) {
    this.finder = finder;
    this.backend = backend;
    this.consistency = consistency;
    this.device = device;
    this.thresholds = thresholds;
  }

  /** Returns {@link Backend#AUTO} at its default strength. */
  public static Options defaults() {
    return DEFAULTS;
  }

  /** Chooses where propagation runs. */
  public Options withBackend(Backend backend) {
    return new Options(
        Arguments.given(backend, "backend"), consistency, device, thresholds, finder);
  }

  /** Chooses how much a propagation removes. */
  public Options withConsistency(Consistency consistency) {
    return new Options(
        backend, Arguments.given(consistency, "consistency"), device, thresholds, finder);
  }

  /**
   * Chooses the OpenCL device, for a backend that uses one.
   *
   * @param device its {@link Device#number number}, or part of its name in any case
   */
  public Options withDevice(String device) {
    return new Options(backend, consistency, Arguments.given(device, "device"), thresholds, finder);
  }

  /** Gives {@link Backend#AUTO} its thresholds, in place of any that are stored. */
  public Options withThresholds(Thresholds thresholds) {
    return new Options(
        backend, consistency, device, Arguments.given(thresholds, "thresholds"), finder);
  }

  /** Lets the tests run the kernels where there is no OpenCL. */
  Options withFinder(Policy.Finder finder) {
    return new Options(backend, consistency, device, thresholds, finder);
  }

  /** A method of this class, so that no class that mentions Aparapi loads before it is needed. */
  private static Target findOpenCl(@Nullable String device) {
    return OpenCl.select(device);
  }

  /** Returns what runs under ties, where there is one propagator. */
  Options forTies() {
    if (backend == Backend.GPU) {
      throw new UnsupportedOperationException(
          "the GPU backend does not serve ties: break them, or choose the serial or the auto backend");
    }
    if (consistency == Consistency.DOMAIN) {
      Warnings.once("under ties, domain consistency is NP-hard, so the constraint prunes less");
    }
    return DEFAULTS.withBackend(Backend.SERIAL).withConsistency(Consistency.GS_LISTS);
  }

  Strength strength() {
    return Strength.valueOf(consistency().name());
  }

  /** Returns what an allocator runs on a market, given some options or none. */
  static Propagation propagation(@Nullable Options given, ContractMarket market, boolean mayBlock) {
    Options options = Objects.requireNonNullElse(given, DEFAULTS);
    if (!mayBlock && market.blueprint.hasRotations() && market.kind() == MarketKind.TWO_SIDED) {
      return new Propagation(options.policy(), options.strength(), given != null);
    }
    String kind =
        market.kind() == MarketKind.TWO_SIDED
            ? String.join(" and ", market.provisions.features())
            : "a " + market.kind() + " market";
    String obstacle = mayBlock ? "blocking pairs" : market.hasTies() ? "ties" : kind;
    if (options.backend == Backend.GPU) {
      throw new UnsupportedOperationException(
          "the GPU backend does not serve "
              + obstacle
              + ": choose another (leave out --backend and --device)");
    }
    boolean hasRotations = !mayBlock && market.blueprint.hasRotations();
    if (options.consistency != null
        && !(hasRotations && options.consistency == Consistency.DOMAIN)) {
      throw new IllegalArgumentException(
          "a choice of strength (--consistency) has no effect with " + obstacle + ": leave it out");
    }
    return new Propagation(
        DEFAULTS.withBackend(Backend.SERIAL).policy(), Strength.DOMAIN, given != null);
  }

  Policy policy() {
    return new Policy(
        Policy.Mode.valueOf(backend.name()),
        device,
        thresholds == null ? null : thresholds.limits(),
        finder,
        DeviceException::new);
  }

  /** Returns the backend. */
  public Backend backend() {
    return backend;
  }

  /** Returns the strength chosen, or else the backend's default. */
  public Consistency consistency() {
    return Objects.requireNonNullElse(
        consistency, backend == Backend.GPU ? Consistency.GS_LISTS : Consistency.DOMAIN);
  }

  /** Returns the device asked for, if any. */
  public Optional<String> device() {
    return Optional.ofNullable(device);
  }

  /** Returns the thresholds given, if any. */
  public Optional<Thresholds> thresholds() {
    return Optional.ofNullable(thresholds);
  }

  @Override
  public String toString() {
    return backend + ":" + consistency() + (device == null ? "" : " on " + device);
  }
}
