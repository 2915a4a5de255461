package dev.stablematching.cli;

import dev.stablematching.internal.Exit;
import dev.stablematching.internal.Progress;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "all",
    description = "Print every stable matching; on strict lists, the left side's best first.",
    footer = {"%nExample:", "  stable-matching all --count samples/data/paper.txt"})
final class AllCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", arity = "1..*", description = InputOptions.FILES)
  private List<String> files;

  @Option(names = "--count", description = "Print only their number.")
  private boolean countOnly;

  @Option(names = "--output", paramLabel = "STYLE", description = Report.Style.HELP)
  private Report.@Nullable Style style;

  @Mixin private Destination destination;
  @Mixin private InputOptions input;
  @Mixin private TieOptions ties;
  @Mixin private RuleOptions ruleOptions;
  @Mixin private SolverOptions solver;

  private final Terminal terminal;
  private final AtomicLong found = new AtomicLong();

  AllCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    ties.check();
    destination.check(files);
    Problem problem = ties.apply(input.read(files, terminal));
    solver.checkFor(problem);
    Rules rules = ruleOptions.rules(problem.market);
    Report.Style chosen = destination.style(style);
    try (MatchingSearch search = new MatchingSearch(problem, solver.options(), rules);
        Interruption interruption = new Interruption()) {
      search.stopWhen(interruption::isRequested);
      if (countOnly) {
        long count = Progress.during(terminal, this::status, () -> count(search));
        destination.write(terminal, interruption, out -> out.write(count + "\n"));
      } else if (next(search)) {
        destination.write(terminal, interruption, out -> list(search, chosen.open(problem, out)));
      }
      if (solver.wantsStatistics()) {
        terminal.say(search.statistics());
      }
    }
    if (found.get() == 0) {
      return rules.reportNoMatching(problem, terminal);
    }
    if (countOnly || chosen == Report.Style.CSV) {
      problem.tieNote().forEach(terminal::say);
    }
    return Exit.SUCCESS;
  }

  private long count(MatchingSearch search) throws InterruptedIOException {
    while (next(search)) {
      // Finding it has counted it.
    }
    return found.get();
  }

  /** Starts at the matching that the search stands at. */
  private void list(MatchingSearch search, Report report) throws IOException {
    Progress.Step<Long> listing =
        () -> {
          do {
            report.listed(search.matching(), found.get());
          } while (next(search));
          return found.get();
        };
    // On stdout, the list is its own progress.
    report.endList(
        destination.isFile() ? Progress.during(terminal, this::status, listing) : listing.run());
  }

  private boolean next(MatchingSearch search) throws InterruptedIOException {
    boolean more = search.next();
    if (search.wasStopped()) {
      throw new InterruptedIOException();
    }
    found.addAndGet(more ? 1 : 0);
    return more;
  }

  private String status() {
    return "searching, " + Spelling.count(found.get(), "matching", "matchings") + " so far";
  }
}
