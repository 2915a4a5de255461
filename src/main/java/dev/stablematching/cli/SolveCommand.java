package dev.stablematching.cli;

import dev.stablematching.Matching;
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
final class SolveCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", arity = "1..*", description = InputOptions.FILES)
  private List<String> files;

  @Mixin private AimOptions best;

  @Option(names = "--output", paramLabel = "STYLE", description = Report.Style.HELP)
  private Report.@Nullable Style style;

  @Mixin private Destination destination;
  @Mixin private ProblemOptions options;
  @Mixin private SolverOptions solver;

  private final Terminal terminal;

  SolveCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    best.check();
    destination.check(files);
    ProblemOptions.Setting setting = options.read(files, terminal);
    Problem problem = setting.problem();
    Rules rules = setting.rules();
    try (Interruption interruption = new Interruption()) {
      Outcome outcome =
          new Optimiser(problem, best, solver, interruption::isRequested, terminal)
              .run(best.aims(problem, rules), rules);
      interruption.acknowledge();
      Matching matching = outcome.matching();
      if (matching == null) {
        return outcome.reportNoMatching(problem, terminal);
      }
      write(new Seating(problem, matching), outcome, interruption);
      return Exit.SUCCESS;
    }
  }

  private void write(Seating seating, Outcome outcome, Interruption interruption)
      throws IOException {
    Problem problem = seating.problem;
    destination.report(
        style, problem, terminal, interruption, report -> report.best(seating, outcome));
    Summary.warn(seating, terminal);
    // CSV has no room for these.
    if (destination.style(style) == Report.Style.CSV) {
      boolean isPlain = !best.areNamed() && !problem.ties.keeps() && outcome.isProved();
      (isPlain ? problem.notes() : Summary.headlines(seating, outcome)).forEach(terminal::say);
      Blockers.sentences(seating, outcome).forEach(terminal::say);
    }
  }
}
