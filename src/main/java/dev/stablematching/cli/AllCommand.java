package dev.stablematching.cli;

import dev.stablematching.internal.Exit;
import dev.stablematching.internal.Progress;
import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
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
  private static final long MOMENT_NANOS = 300_000_000;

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
  private boolean isComplete;

  AllCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if (limit < 1) {
      throw new IllegalArgumentException("--limit must be 1 or more");
    }
    double seconds = time.seconds();
    destination.check(files);
    ProblemOptions.Setting setting = options.read(files, terminal);
    Problem problem = setting.problem();
    Rules rules = setting.rules();
    solver.checkFor(problem, rules.allowance() > 0);
    try (Interruption interruption = new Interruption()) {
      long start = System.nanoTime();
      BooleanSupplier stop =
          () -> interruption.isRequested() || System.nanoTime() - start >= seconds * 1e9;
      BigInteger count =
          countOnly
              ? count(problem, rules, stop, interruption)
              : list(problem, rules, stop, interruption);
      if (count.signum() == 0) {
        if (isComplete) {
          return rules.reportNoMatching(problem, List.of(), terminal);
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

  private BigInteger count(
      Problem problem, Rules rules, BooleanSupplier stop, Interruption interruption)
      throws IOException {
    boolean bySearch =
        solver.namesPropagator() || solver.wantsStatistics() || limit < Long.MAX_VALUE;
    Optional<BigInteger> exact =
        bySearch
            ? Optional.empty()
            : Progress.during(
                terminal, () -> "counting", rules.allocator(problem).withStop(stop)::count);
    isComplete = exact.isPresent();
    if (!isComplete) {
      // Counting by parts has no figure until it ends, so a moment's search gives one.
      long end = System.nanoTime() + MOMENT_NANOS;
      search(
          problem,
          rules,
          bySearch ? stop : () -> System.nanoTime() > end,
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

  private long skipAll(MatchingSearch search) {
    while (next(search)) {
      // Finding it has counted it.
    }
    return found.get();
  }

  private BigInteger list(
      Problem problem, Rules rules, BooleanSupplier stop, Interruption interruption)
      throws IOException {
    try {
      search(
          problem,
          rules,
          stop,
          search -> {
            if (next(search)) {
              destination.report(
                  style,
                  problem,
                  terminal,
                  interruption,
                  report -> listRest(search, problem, rules, report));
            }
          });
    } finally {
      // A reader that closes the pipe has seen enough, and needs no word.
      if (!isComplete && found.get() > 0 && (found.get() == limit || stop.getAsBoolean())) {
        terminal.say(
            "stopped after "
                + Spelling.count(found.get(), "matching", "matchings")
                + "; there may be more");
      }
    }
    return BigInteger.valueOf(found.get());
  }

  /** Starts at the matching that the search stands at. */
  private void listRest(MatchingSearch search, Problem problem, Rules rules, Report report)
      throws IOException {
    Progress.Step<Long> listing =
        () -> {
          do {
            report.listed(
                new Seating(problem, search.matching()), found.get(), rules.allowance() > 0);
          } while (next(search));
          return found.get();
        };
    // On stdout, the list is its own progress.
    long count =
        destination.isFile() ? Progress.during(terminal, this::status, listing) : listing.run();
    report.endList(count, isComplete);
  }

  private interface Use {
    void accept(MatchingSearch search) throws IOException;
  }

  private void search(Problem problem, Rules rules, BooleanSupplier stop, Use use)
      throws IOException {
    try (MatchingSearch search = new MatchingSearch(problem, solver.options(), rules)) {
      search.stopWhen(stop);
      use.accept(search);
      if (solver.wantsStatistics()) {
        terminal.say(search.statistics());
      }
    }
  }

  private boolean next(MatchingSearch search) {
    if (found.get() == limit) {
      return false;
    }
    boolean more = search.next();
    found.addAndGet(more ? 1 : 0);
    isComplete = !more && !search.wasStopped();
    return more;
  }

  private String status() {
    return "searching, " + Spelling.count(found.get(), "matching", "matchings") + " so far";
  }
}
