package dev.stablematching.cli.internal.options;

import dev.stablematching.Backend;
import dev.stablematching.Options;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the work runs. */
public final class BackendOptions {
  @Option(
      names = "--backend",
      paramLabel = "BACKEND",
      description = "auto (the default), serial or gpu.")
  private @Nullable Backend backend;

  @Option(
      names = "--device",
      paramLabel = "DEVICE",
      description =
          "The OpenCL device, by its number or part of its name. Without --backend it means gpu.")
  private @Nullable String device;

  @Option(names = "--statistics", description = "Say on stderr what ran, and where.")
  private boolean statistics;

  boolean areGiven() {
    return backend != null || device != null;
  }

  public boolean wantsStatistics() {
    return statistics;
  }

  public Options options() {
    Options options = Options.defaults();
    if (device != null) {
      if (backend == Backend.SERIAL) {
        throw new IllegalArgumentException("--device has no effect with --backend serial");
      }
      options = options.withDevice(device).withBackend(Backend.GPU);
    }
    return backend == null ? options : options.withBackend(backend);
  }
}
