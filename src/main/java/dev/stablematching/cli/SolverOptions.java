package dev.stablematching.cli;

import dev.stablematching.Backend;
import dev.stablematching.Consistency;
import dev.stablematching.Options;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The choice of propagator. */
final class SolverOptions {
  @Option(
      names = "--backend",
      paramLabel = "BACKEND",
      description = "auto (the default), serial or gpu.")
  private @Nullable Backend backend;

  @Option(
      names = "--consistency",
      paramLabel = "STRENGTH",
      description = "mgs-lists, gs-lists (the default for gpu) or domain (the default).")
  private @Nullable Consistency consistency;

  @Option(
      names = "--device",
      paramLabel = "DEVICE",
      description =
          "The OpenCL device, by its number or part of its name. Without --backend it means gpu.")
  private @Nullable String device;

  @Option(names = "--statistics", description = "Say on stderr what ran, and where.")
  private boolean statistics;

  /** Returns whether the user wants the constraint's own propagator to do the work. */
  boolean namesPropagator() {
    return backend != null || consistency != null || device != null;
  }

  boolean wantsStatistics() {
    return statistics;
  }

  Options options() {
    Options options = Options.defaults();
    if (device != null) {
      if (backend == Backend.SERIAL) {
        throw new IllegalArgumentException("--device has no effect with --backend serial");
      }
      options = options.withDevice(device).withBackend(Backend.GPU);
    }
    options = backend == null ? options : options.withBackend(backend);
    return consistency == null ? options : options.withConsistency(consistency);
  }

  /** Only strict lists of two sides, which nobody may block, have a choice of propagators. */
  void checkFor(Problem problem, boolean allowsBlocking) {
    if (problem.strictLists().isPresent() && !allowsBlocking) {
      return;
    }
    String what =
        allowsBlocking
            ? "blocking pairs"
            : problem.market.hasTies() ? "ties" : "a %s market".formatted(problem.given.kind());
    if (options().backend() == Backend.GPU) {
      throw new UnsupportedOperationException(
          "the GPU backend does not serve " + what + ": leave out --backend and --device");
    }
    boolean isInEffect =
        consistency == Consistency.DOMAIN && problem.hasRotations() && !allowsBlocking;
    if (consistency != null && !isInEffect) {
      throw new IllegalArgumentException(
          "--consistency has no effect with " + what + ": leave it out");
    }
  }
}
