package dev.stablematching.cli;

import dev.stablematching.Backend;
import dev.stablematching.Consistency;
import dev.stablematching.Market;
import dev.stablematching.Options;
import dev.stablematching.Pair;
import dev.stablematching.Side;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The side constraints, and the choice of propagator. */
final class SolverOptions {
  @Option(
      names = "--force",
      paramLabel = "A:B",
      description = "A must be matched with B. May be repeated.")
  private List<String> forced = new ArrayList<>();

  @Option(
      names = "--forbid",
      paramLabel = "A:B",
      description = "A must not be matched with B, though they can still block. May be repeated.")
  private List<String> forbidden = new ArrayList<>();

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

  boolean hasRules() {
    return !forced.isEmpty() || !forbidden.isEmpty();
  }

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

  Rules rules(Market market) {
    return new Rules(
        forced.stream().map(text -> pair("--force", text, market)).toList(),
        forbidden.stream().map(text -> pair("--forbid", text, market)).toList());
  }

  /** Names may have colons in them, and may be given right side first. */
  private static Pair pair(String option, String text, Market market) {
    int first = text.indexOf(':');
    if (first < 0) {
      throw new IllegalArgumentException(option + " " + text + ": write two names, as in A:B");
    }
    for (Side side : Side.values()) {
      for (int colon = first; colon >= 0; colon = text.indexOf(':', colon + 1)) {
        String before = text.substring(0, colon);
        String after = text.substring(colon + 1);
        if (market.contains(side, before) && market.contains(side.other(), after)) {
          return side == Side.LEFT ? ids(market, before, after) : ids(market, after, before);
        }
      }
    }
    try {
      return ids(market, text.substring(0, first), text.substring(first + 1));
    } catch (IllegalArgumentException unknown) {
      throw new IllegalArgumentException(
          option + " " + text + ": " + unknown.getMessage(), unknown);
    }
  }

  private static Pair ids(Market market, String left, String right) {
    return new Pair(market.id(Side.LEFT, left), market.id(Side.RIGHT, right));
  }
}
