package dev.stablematching.flatzinc;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The standard flags of a FlatZinc solver, and the choice of a device. */
final class Flags {
  @Option(
      names = {"-a", "--all-solutions"},
      description = "Print every solution; when optimising, every improving one.")
  boolean all;

  @Option(
      names = {"-n", "--num-solutions"},
      paramLabel = "N",
      description = "Stop after N solutions of a satisfaction problem (0: all).")
  @Nullable Long solutions;

  @Option(
      names = {"-i", "--intermediate"},
      description = "When optimising, print every improving solution.")
  boolean intermediate;

  @Option(
      names = {"-f", "--free-search"},
      description = "Ignore the search annotations.")
  boolean free;

  @Option(
      names = {"-s", "--statistics"},
      description = "Print statistics at the end.")
  boolean statistics;

  @Option(
      names = {"-v", "--verbose"},
      description = "Report progress on stderr.")
  boolean verbose;

  @Option(
      names = {"-p", "--parallel"},
      paramLabel = "N",
      description = "Race up to N searches for one solution or an optimum.")
  int threads = 1;

  @Option(
      names = {"-r", "--random-seed"},
      paramLabel = "SEED",
      description = "Seed the random choices (default: 0).")
  long seed;

  @Option(
      names = {"-t", "--time-limit"},
      paramLabel = "MS",
      description = "Stop after this many milliseconds (0: never).")
  long milliseconds;

  @Option(
      names = "--device",
      paramLabel = "DEVICE",
      description = "The OpenCL device for ::gpu: its number, or part of its name.")
  @Nullable String device;

  /** Returns how many solutions of a satisfaction problem are wanted. */
  long solutionLimit() {
    if (solutions == null) {
      return all ? Long.MAX_VALUE : 1;
    }
    return solutions == 0 ? Long.MAX_VALUE : solutions;
  }

  boolean hasNegativeNumber() {
    return threads < 0 || milliseconds < 0 || solutionLimit() < 0;
  }
}
