package dev.stablematching.flatzinc;

import dev.stablematching.DeviceException;
import dev.stablematching.internal.Exit;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code fzn} command: a solver as the FlatZinc specification describes one. */
@Command(
    name = "fzn",
    description = "Solve a FlatZinc file.",
    sortOptions = false,
    footerHeading = "%nExample:%n",
    footer = {
      "  minizinc --solver stable-matching -c samples/minizinc/paper.mzn",
      "  stable-matching fzn -a samples/minizinc/paper.fzn"
    })
public final class FznCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private Flags flags;

  @Parameters(paramLabel = "FILE", description = "The FlatZinc file.")
  private Path file;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  /** For picocli. */
  public FznCommand() {}

  @Override
  public Integer call() throws InterruptedException {
    if (flags.hasNegativeNumber()) {
      throw new ParameterException(spec.commandLine(), "-n, -p and -t take a number from 0 up");
    }
    Log log = new Log(spec.commandLine().getErr(), flags.verbose);
    Run run = new Run(flags, spec.commandLine().getOut(), log);
    // As after a time limit, the answer so far is a result: MiniZinc takes any other code for an
    // error.
    Thread onSignal =
        new Thread(
            () -> {
              if (run.interrupt()) {
                Runtime.getRuntime().halt(Exit.SUCCESS);
              }
            });
    Runtime.getRuntime().addShutdownHook(onSignal);
    try {
      run.solve(file);
      return Exit.SUCCESS;
    } catch (ExecutionException failure) {
      return explain(failure.getCause(), log);
    } finally {
      try {
        Runtime.getRuntime().removeShutdownHook(onSignal);
      } catch (IllegalStateException shuttingDown) {
        onSignal.join();
      }
    }
  }

  private int explain(@Nullable Throwable failure, Log log) {
    if (failure instanceof InputException) {
      log.error(file + ": " + failure.getMessage());
      return Exit.BAD_INPUT;
    }
    if (failure instanceof UncheckedIOException unreadable) {
      log.error("cannot read " + file + ": " + Log.reason(unreadable.getCause()));
      return Exit.BAD_INPUT;
    }
    if (failure instanceof DeviceException) {
      log.error(String.valueOf(failure.getMessage()));
    } else if (failure instanceof OutOfMemoryError) {
      log.error(
          "the Java heap of %d MB is full: raise it, as in JAVA_OPTS=-Xmx8g"
              .formatted(Runtime.getRuntime().maxMemory() >> 20));
    } else {
      log.error("Choco could not solve " + file + ": " + failure);
    }
    return Exit.CANNOT;
  }
}
