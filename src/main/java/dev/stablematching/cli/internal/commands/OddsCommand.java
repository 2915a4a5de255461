package dev.stablematching.cli.internal.commands;

import dev.stablematching.Lotteries;
import dev.stablematching.Odds;
import dev.stablematching.Options;
import dev.stablematching.cli.internal.Interruption;
import dev.stablematching.cli.internal.LotteryScope;
import dev.stablematching.cli.internal.Problem;
import dev.stablematching.cli.internal.Rules;
import dev.stablematching.cli.internal.Terminal;
import dev.stablematching.cli.internal.Treatment;
import dev.stablematching.cli.internal.options.BackendOptions;
import dev.stablematching.cli.internal.options.Destination;
import dev.stablematching.cli.internal.options.InputOptions;
import dev.stablematching.cli.internal.options.PageOptions;
import dev.stablematching.cli.internal.reports.Forecast;
import dev.stablematching.cli.internal.reports.OddsReport;
import dev.stablematching.cli.internal.reports.Report;
import dev.stablematching.internal.English;
import dev.stablematching.internal.Exit;
import dev.stablematching.internal.Progress;
import dev.stablematching.io.ResultPage;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "odds",
    description = "Give every applicant's chance of each choice, over many lotteries.",
    footer = {
      "%nExamples:",
      "  stable-matching odds samples/data/schools.yaml",
      "  stable-matching odds city.json --draws 10000 --backend gpu -o odds.xlsx"
    })
public final class OddsCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", arity = "1..*", description = InputOptions.FILES)
  private List<String> files;

  @Option(
      names = "--draws",
      paramLabel = "N",
      description =
          "The number of lotteries (default: ${DEFAULT-VALUE}). Ctrl-C reports those made so far.")
  private int draws = 10_000;

  @Option(names = "--seed", paramLabel = "N", description = "The seed of the draws (default: 0).")
  private long seed;

  @Option(names = "--lottery", paramLabel = "KIND", description = LotteryScope.HELP)
  private LotteryScope scope = LotteryScope.SINGLE;

  @Option(names = "--output", paramLabel = "STYLE", description = Report.Style.HELP_WITH_PAGE)
  private Report.@Nullable Style style;

  @Mixin private Destination destination;
  @Mixin private PageOptions page;
  @Mixin private InputOptions input;
  @Mixin private BackendOptions backend;

  private final Terminal terminal;
  private volatile int begun;

  public OddsCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Options options = backend.options();
    destination.check(files);
    page.check(destination.isPage(style));
    Problem problem =
        new Problem(input.read(files, terminal), Treatment.LOTTERY, scope, seed, Rules.NONE);
    Lotteries single = Lotteries.of(problem.market()).withSeed(seed).withOptions(options);
    Lotteries lotteries = scope == LotteryScope.PER_PLACE ? single.withLotteryPerPlace() : single;
    try (Interruption interruption = new Interruption()) {
      Lotteries watched =
          lotteries.withStop(interruption::isRequested).withListener(count -> begun = count);
      Odds odds =
          Progress.during(
              terminal, () -> "draw %d of %d".formatted(begun, draws), () -> watched.draw(draws));
      interruption.acknowledge();
      if (backend.wantsStatistics()) {
        terminal.say(statistics(odds));
      }
      write(new Forecast(problem, odds, draws), interruption);
      return Exit.SUCCESS;
    }
  }

  private static String statistics(Odds odds) {
    return English.count(odds.draws(), "draw")
        + odds.device()
            .map(device -> " on %s, %d launches".formatted(device, odds.launches()))
            .orElse(" in Java");
  }

  private void write(Forecast forecast, Interruption interruption) throws IOException {
    if (destination.isPage(style)) {
      Problem problem = forecast.problem;
      ResultPage plain = page.on(ResultPage.of(problem.market(), forecast.odds), problem);
      ResultPage whole = problem.market().hasTies() ? plain.withNote(forecast.lottery()) : plain;
      destination.write(terminal, interruption, whole::writeTo);
      return;
    }
    OddsReport report = new OddsReport(forecast);
    if (destination.isWorkbook(style)) {
      destination.writeBytes(interruption, report::workbook);
      return;
    }
    Report.Style chosen = destination.style(style);
    destination.write(terminal, interruption, out -> report.write(chosen, out));
    // CSV has no room for these.
    if (chosen == Report.Style.CSV) {
      forecast.sentences().forEach(terminal::say);
    }
  }
}
