package dev.stablematching.cli.internal.commands;

import dev.stablematching.Allocator;
import dev.stablematching.Listing;
import dev.stablematching.cli.internal.Interruption;
import dev.stablematching.cli.internal.Problem;
import dev.stablematching.cli.internal.Terminal;
import dev.stablematching.cli.internal.options.Destination;
import dev.stablematching.cli.internal.options.InputOptions;
import dev.stablematching.cli.internal.options.ProblemOptions;
import dev.stablematching.cli.internal.options.SolverOptions;
import dev.stablematching.cli.internal.options.TimeLimit;
import dev.stablematching.cli.internal.reports.Outcome;
import dev.stablematching.cli.internal.reports.Report;
import dev.stablematching.cli.internal.reports.Seating;
import dev.stablematching.internal.English;
import dev.stablematching.internal.Exit;
import dev.stablematching.internal.Progress;
import java.io.IOException;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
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
public final class AllCommand implements Callable<Integer> {
  private static final Duration MOMENT = Duration.ofMillis(300);

  @Parameters(paramLabel = "FILE", arity = "1..*", description = InputOptions.FILES)
  private List<String> files;

  @Option(
      names = "--count",
      description = "Print only their number, which usually needs no listing.")
  private boolean countOnly;

  @Option(names = "--limit", paramLabel = "N", description = "Stop after N matchings.")
  private long limit = Long.MAX_VALUE;

  @Mixin private TimeLimit time;

  @Option(names = "--output", paramLabel = "STYLE", description = Report.Style.HELP)
  private Report.@Nullable Style style;

  @Mixin private Destination destination;
  @Mixin private ProblemOptions options;
  @Mixin private SolverOptions solver;

  private final Terminal terminal;
  private final AtomicLong found = new AtomicLong();
  private boolean hasEnded;
  private boolean isComplete;

  public AllCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if (limit < 1) {
      throw new IllegalArgumentException("--limit must be 1 or more");
    }
    time.check();
    destination.check(files);
    if (destination.isPage(style)) {
      terminal.warn("only solve and odds write a page, so this file gets plain text");
    }
    Problem problem = options.read(files, terminal).problem();
    try (Interruption interruption = new Interruption()) {
      Allocator allocator =
          time.on(solver.on(problem.allocator())).withStop(interruption::isRequested);
      BigInteger count =
          countOnly ? count(allocator, interruption) : list(problem, allocator, interruption);
      if (count.signum() == 0) {
        if (isComplete) {
          return Outcome.reportImpossible(problem, problem.rules().allowance() > 0, terminal);
        }
        terminal.say("the search ended before it found a matching; allow a longer --time-limit");
        return interruption.wasRequested() ? Exit.INTERRUPTED : Exit.CANNOT;
      }
      if (countOnly || destination.style(style) == Report.Style.CSV) {
        problem.notes().forEach(terminal::say);
      }
      return interruption.wasRequested() ? Exit.INTERRUPTED : Exit.SUCCESS;
    }
  }

  private BigInteger count(Allocator allocator, Interruption interruption) throws IOException {
    boolean bySearch =
        solver.namesPropagator() || solver.wantsStatistics() || limit < Long.MAX_VALUE;
    Optional<BigInteger> exact =
        bySearch ? Optional.empty() : Progress.during(terminal, () -> "counting", allocator::count);
    isComplete = exact.isPresent();
    if (!isComplete) {
      // Counting by parts has no figure until it ends, so a moment's search gives one.
      search(
          bySearch ? allocator : allocator.withStop(() -> false).withTimeLimit(MOMENT),
          search -> Progress.during(terminal, this::status, () -> skipAll(search)));
    }
    BigInteger count = exact.orElse(BigInteger.valueOf(found.get()));
    interruption.acknowledge();
    if (isComplete || count.signum() > 0) {
      destination.write(
          terminal, interruption, out -> out.write((isComplete ? "" : "at least ") + count + "\n"));
    }
    return count;
  }

  private long skipAll(Listing search) {
    while (next(search)) {
      // Finding it has counted it.
    }
    return found.get();
  }

  private BigInteger list(Problem problem, Allocator allocator, Interruption interruption)
      throws IOException {
    try {
      search(
          allocator,
          search -> {
            if (next(search)) {
              destination.report(
                  style,
                  problem,
                  terminal,
                  interruption,
                  report -> listRest(search, problem, allocator, report));
            }
          });
    } finally {
      // A reader that closes the pipe has seen enough, and needs no word.
      if (!isComplete && found.get() > 0 && (hasEnded || interruption.isRequested())) {
        terminal.say(
            "stopped after " + English.count(found.get(), "matching") + "; there may be more");
      }
    }
    return BigInteger.valueOf(found.get());
  }

  /** Starts at the matching that the search stands at. */
  private void listRest(Listing search, Problem problem, Allocator allocator, Report report)
      throws IOException {
    Progress.Step<Long> listing =
        () -> {
          do {
            report.listed(
                Seating.of(problem, allocator, search.matching(), problem.rules().allowance() > 0),
                found.get());
          } while (next(search));
          return found.get();
        };
    // On stdout, the list is its own progress.
    long count =
        destination.isFile() ? Progress.during(terminal, this::status, listing) : listing.run();
    report.endList(count, isComplete);
  }

  private interface Use {
    void accept(Listing search) throws IOException;
  }

  private void search(Allocator allocator, Use use) throws IOException {
    try (Listing search = allocator.list()) {
      use.accept(search);
      if (solver.wantsStatistics()) {
        search.statistics().forEach(terminal::say);
      }
    }
  }

  private boolean next(Listing search) {
    hasEnded = found.get() == limit || !search.next();
    found.addAndGet(hasEnded ? 0 : 1);
    isComplete = search.isComplete();
    return !hasEnded;
  }

  private String status() {
    return "searching, " + English.count(found.get(), "matching") + " so far";
  }
}
