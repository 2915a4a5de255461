package dev.stablematching.cli;

import dev.stablematching.Matching;
import dev.stablematching.Objective;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "solve",
    description = "Print the best stable matching, by default for the left side.",
    footer = {
      "%nExamples:",
      "  stable-matching solve samples/data/paper.txt --best egalitarian",
      "  stable-matching solve students.csv projects.csv -o allocation.csv"
    })
final class SolveCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", arity = "1..*", description = InputOptions.FILES)
  private List<String> files;

  @Option(
      names = "--best",
      paramLabel = "AIM",
      description = "left (the default), right, egalitarian, min-regret, sex-equal or balanced.")
  private @Nullable Objective best;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "End the search after this long, as Ctrl-C does, with the best found so far.")
  private double seconds = Double.POSITIVE_INFINITY;

  @Option(names = "--output", paramLabel = "STYLE", description = Report.Style.HELP)
  private Report.@Nullable Style style;

  @Mixin private Destination destination;
  @Mixin private InputOptions input;
  @Mixin private TieOptions ties;
  @Mixin private SolverOptions solver;

  private final Terminal terminal;

  SolveCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if (Double.isNaN(seconds) || seconds < 0) {
      throw new IllegalArgumentException("--time-limit must be a number of seconds, 0 or more");
    }
    ties.check();
    destination.check(files);
    Problem problem = ties.breakTies(input.read(files, terminal));
    Objective objective = Objects.requireNonNullElse(best, Objective.LEFT);
    try (Interruption interruption = new Interruption()) {
      long start = System.nanoTime();
      BooleanSupplier stop =
          () -> interruption.isRequested() || System.nanoTime() - start >= seconds * 1e9;
      Optimiser.Outcome outcome = new Optimiser(problem, objective).run(solver, stop, terminal);
      interruption.acknowledge();
      Matching matching = outcome.matching();
      if (matching != null) {
        write(problem, matching, objective, outcome.proved(), interruption);
        return Exit.SUCCESS;
      }
      if (outcome.proved()) {
        return solver.rules(problem.market).reportNoMatching(problem, terminal);
      }
      terminal.say("the search ended before it found a matching; allow a longer --time-limit");
      return Exit.CANNOT;
    }
  }

  private void write(
      Problem problem,
      Matching matching,
      Objective objective,
      boolean proved,
      Interruption interruption)
      throws IOException {
    Report.Style chosen = destination.style(style);
    destination.write(
        terminal, interruption, out -> chosen.open(problem, out).best(matching, objective, proved));
    // CSV has no room for these.
    if (chosen == Report.Style.CSV) {
      if (best != null) {
        terminal.say(Summary.verdict(problem, objective, proved));
        terminal.say(Summary.costs(matching));
      }
      problem.tieNote().forEach(terminal::say);
    }
  }
}
