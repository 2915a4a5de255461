package dev.stablematching.cli.internal.commands;

import dev.stablematching.Allocation;
import dev.stablematching.Allocator;
import dev.stablematching.cli.internal.Interruption;
import dev.stablematching.cli.internal.Problem;
import dev.stablematching.cli.internal.Terminal;
import dev.stablematching.cli.internal.options.AimOptions;
import dev.stablematching.cli.internal.options.Destination;
import dev.stablematching.cli.internal.options.InputOptions;
import dev.stablematching.cli.internal.options.ProblemOptions;
import dev.stablematching.cli.internal.options.SolverOptions;
import dev.stablematching.cli.internal.reports.Blockers;
import dev.stablematching.cli.internal.reports.Changes;
import dev.stablematching.cli.internal.reports.Outcome;
import dev.stablematching.cli.internal.reports.Report;
import dev.stablematching.cli.internal.reports.Seating;
import dev.stablematching.cli.internal.reports.Summary;
import dev.stablematching.internal.Exit;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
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
      "  stable-matching solve students.csv projects.csv -o allocation.csv",
      "  stable-matching solve samples/data/scores --ties weak --best largest,egalitarian"
    })
public final class SolveCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", arity = "1..*", description = InputOptions.FILES)
  private List<String> files;

  @Mixin private AimOptions best;

  @Option(names = "--output", paramLabel = "STYLE", description = Report.Style.HELP)
  private Report.@Nullable Style style;

  @Mixin private Destination destination;
  @Mixin private ProblemOptions options;
  @Mixin private SolverOptions solver;

  private final Terminal terminal;

  public SolveCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    best.check();
    destination.check(files);
    Problem problem = options.read(files, terminal).problem();
    Allocator allocator = solver.on(best.on(problem));
    try (Interruption interruption = new Interruption()) {
      Allocation allocation = Status.solve(allocator.withStop(interruption::isRequested), terminal);
      interruption.acknowledge();
      if (solver.wantsStatistics()) {
        allocation.statistics().forEach(terminal::say);
      }
      Outcome outcome =
          new Outcome(problem, allocation, best.worthShowing(problem, allocation.aims()));
      if (allocation.matching().isEmpty()) {
        return outcome.reportNoMatching(terminal);
      }
      write(
          Seating.of(problem, allocator, allocation.matching().get(), outcome.allowsBlocking()),
          outcome,
          interruption);
      return Exit.SUCCESS;
    }
  }

  private void write(Seating seating, Outcome outcome, Interruption interruption)
      throws IOException {
    Problem problem = seating.problem();
    destination.report(
        style, problem, terminal, interruption, report -> report.best(seating, outcome));
    Summary.warn(seating, terminal);
    // CSV has no room for these.
    if (destination.style(style) == Report.Style.CSV) {
      boolean isPlain = !best.areNamed() && !problem.ties().keeps() && outcome.isProved();
      (isPlain ? problem.notes() : Summary.headlines(seating, outcome)).forEach(terminal::say);
      Changes.sentences(seating).forEach(terminal::say);
      Blockers.sentences(seating).forEach(terminal::say);
    }
  }
}
