package dev.stablematching.flatzinc;

import dev.stablematching.internal.DriverWatch;
import dev.stablematching.internal.Exit;
import picocli.CommandLine;

/** What the launcher that MiniZinc runs starts: the {@code fzn} command alone. */
final class SolverMain {
  private SolverMain() {}

  public static void main(String[] arguments) {
    DriverWatch.exitOnHang(Exit.CANNOT);
    System.exit(commandLine().execute(arguments));
  }

  static CommandLine commandLine() {
    return new CommandLine(new FznCommand())
        .setExpandAtFiles(false)
        .setParameterExceptionHandler(
            (failure, arguments) -> {
              new Log(failure.getCommandLine().getErr(), false)
                  .error(failure.getMessage() + ". See --help.");
              return Exit.BAD_INPUT;
            });
  }
}
