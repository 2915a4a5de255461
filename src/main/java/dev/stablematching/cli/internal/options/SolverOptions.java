package dev.stablematching.cli.internal.options;

import dev.stablematching.Allocator;
import dev.stablematching.Backend;
import dev.stablematching.Consistency;
import dev.stablematching.Options;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The choice of propagator. */
public final class SolverOptions {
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

  public boolean namesPropagator() {
    return backend != null || consistency != null || device != null;
  }

  public boolean wantsStatistics() {
    return statistics;
  }

  /** Returns an allocator that runs the propagator which was named, if one was. */
  public Allocator on(Allocator allocator) {
    return namesPropagator() ? allocator.withOptions(options()) : allocator;
  }

  private Options options() {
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
}
