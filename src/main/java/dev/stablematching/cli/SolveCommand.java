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
  @Mixin private InputOptions input;
  @Mixin private TieOptions ties;
  @Mixin private RuleOptions rules;
  @Mixin private SolverOptions solver;

  private final Terminal terminal;

  SolveCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    best.check();
    ties.check();
    destination.check(files);
    Problem problem = ties.apply(input.read(files, terminal));
    Rules given = rules.rules(problem.market);
    try (Interruption interruption = new Interruption()) {
      Outcome outcome =
          new Optimiser(problem, best, solver, interruption::isRequested, terminal)
              .run(best.aims(problem), given);
      interruption.acknowledge();
      Matching matching = outcome.matching();
      if (matching == null) {
        return outcome.reportNoMatching(problem, given, terminal);
      }
      write(problem, matching, outcome, interruption);
      return Exit.SUCCESS;
    }
  }

  private void write(Problem problem, Matching matching, Outcome outcome, Interruption interruption)
      throws IOException {
    Report.Style chosen = destination.style(style);
    destination.write(
        terminal, interruption, out -> chosen.open(problem, out).best(matching, outcome));
    // CSV has no room for these.
    if (chosen == Report.Style.CSV) {
      if (best.areNamed() || problem.ties.keeps()) {
        Summary.verdicts(problem, matching, outcome).forEach(terminal::say);
        terminal.say(Summary.costs(matching));
      }
      problem.tieNote().forEach(terminal::say);
    }
  }
}
