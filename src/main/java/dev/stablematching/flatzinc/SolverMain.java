package dev.stablematching.flatzinc;

import dev.stablematching.internal.DriverWatch;
import picocli.CommandLine;

/** What the launcher that MiniZinc runs starts: the {@code fzn} command alone. */
final class SolverMain {
  private SolverMain() {}

  public static void main(String[] arguments) {
    DriverWatch.exitOnHang(ExitCodes.CANNOT_RUN);
    System.exit(new CommandLine(new FznCommand()).setExpandAtFiles(false).execute(arguments));
  }
}
