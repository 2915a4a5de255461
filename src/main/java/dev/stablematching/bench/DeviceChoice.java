package dev.stablematching.bench;

import dev.stablematching.Backend;
import dev.stablematching.Device;
import dev.stablematching.MatchingConstraint;
import dev.stablematching.Options;
import dev.stablematching.Preferences;
import org.chocosolver.solver.Model;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --device} option. */
final class DeviceChoice {
  @Option(
      names = "--device",
      paramLabel = "DEVICE",
      description = "The OpenCL device: its number in `devices`, or part of its name.")
  private @Nullable String wanted;

  boolean isGiven() {
    return wanted != null;
  }

  Options options() {
    return wanted == null ? Options.defaults() : Options.defaults().withDevice(wanted);
  }

  /** Returns the device on which the kernels really run, or throws the library's reason. */
  Device find() {
    int[][] one = {{0}};
    try (MatchingConstraint probe =
        Preferences.of(one, one).post(new Model(), options().withBackend(Backend.GPU))) {
      return probe.statistics().device().orElseThrow();
    }
  }
}
