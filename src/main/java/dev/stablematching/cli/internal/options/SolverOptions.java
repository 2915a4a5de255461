package dev.stablematching.cli.internal.options;

import dev.stablematching.Allocator;
import dev.stablematching.Consistency;
import dev.stablematching.Options;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The choice of propagator. */
public final class SolverOptions {
  @Mixin private BackendOptions backend;

  @Option(
      names = "--consistency",
      paramLabel = "STRENGTH",
      description = "mgs-lists, gs-lists (the default for gpu) or domain (the default).")
  private @Nullable Consistency consistency;

  public boolean namesPropagator() {
    return backend.areGiven() || consistency != null;
  }

  public boolean wantsStatistics() {
    return backend.wantsStatistics();
  }

  /** Returns an allocator that runs the propagator which was named, if one was. */
  public Allocator on(Allocator allocator) {
    return namesPropagator() ? allocator.withOptions(options()) : allocator;
  }

  private Options options() {
    return consistency == null ? backend.options() : backend.options().withConsistency(consistency);
  }
}
