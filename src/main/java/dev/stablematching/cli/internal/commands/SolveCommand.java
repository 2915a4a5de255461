package dev.stablematching.cli.internal.commands;

import dev.stablematching.Allocation;
import dev.stablematching.Allocator;
import dev.stablematching.cli.internal.Interruption;
import dev.stablematching.cli.internal.Problem;
import dev.stablematching.cli.internal.Terminal;
import dev.stablematching.cli.internal.options.AimOptions;
import dev.stablematching.cli.internal.options.Destination;
import dev.stablematching.cli.internal.options.InputOptions;
import dev.stablematching.cli.internal.options.PageOptions;
import dev.stablematching.cli.internal.options.ProblemOptions;
import dev.stablematching.cli.internal.options.SolverOptions;
import dev.stablematching.cli.internal.reports.Blockers;
import dev.stablematching.cli.internal.reports.Changes;
import dev.stablematching.cli.internal.reports.Outcome;
import dev.stablematching.cli.internal.reports.Report;
import dev.stablematching.cli.internal.reports.Seating;
import dev.stablematching.cli.internal.reports.ShortList;
import dev.stablematching.cli.internal.reports.Summary;
import dev.stablematching.internal.Exit;
import dev.stablematching.io.MatchingFile;
import dev.stablematching.io.ResultPage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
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
      "  stable-matching solve samples/data/reserves -o result.html",
      "  stable-matching solve samples/data/scores --ties weak --best largest,egalitarian"
    })
public final class SolveCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", arity = "1..*", description = InputOptions.FILES)
  private List<String> files;

  @Mixin private AimOptions best;

  @Option(names = "--output", paramLabel = "STYLE", description = Report.Style.HELP_WITH_PAGE)
  private Report.@Nullable Style style;

  @Mixin private Destination destination;

  @Option(
      names = "--compare",
      paramLabel = "RESULT",
      description = "Show on the page who gains and who loses against another result.")
  private @Nullable Path compared;

  @Mixin private PageOptions page;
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
    page.check(destination.isPage(style));
    PageOptions.require(destination.isPage(style), compared != null, "--compare");
    Problem problem = options.read(files, terminal).problem();
    UnaryOperator<ResultPage> comparing = comparing(problem);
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
      Seating seating =
          Seating.of(problem, allocator, allocation.matching().get(), outcome.allowsBlocking());
      if (destination.isPage(style)) {
        ResultPage result = comparing.apply(page.on(ResultPage.of(allocator, allocation), problem));
        destination.write(terminal, interruption, result::writeTo);
        Summary.warn(seating, terminal);
      } else {
        write(seating, outcome, interruption);
      }
      return Exit.SUCCESS;
    }
  }

  /** Reads the other result before the search, which may be long. */
  private UnaryOperator<ResultPage> comparing(Problem problem) throws IOException {
    Path file = compared;
    if (file == null) {
      return UnaryOperator.identity();
    }
    MatchingFile other = options.input.reader().readMatching(problem.market(), file);
    other.warnings().forEach(terminal::warn);
    String name = String.valueOf(file.getFileName());
    return result -> result.withComparison(name, other.pairs()).withChecksumOf(file);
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
      ShortList.of(Blockers.sentences(seating)).forEach(terminal::say);
    }
  }
}
