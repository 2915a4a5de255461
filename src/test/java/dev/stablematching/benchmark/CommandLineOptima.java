package dev.stablematching.benchmark;

import static dev.stablematching.benchmark.CommandLineTimer.script;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The time to prove each optimum, against a plain solve of the same file. */
public final class CommandLineOptima {
  private static final int TIME_LIMIT = 20;

  private CommandLineOptima() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    try (CommandLineTimer timer = new CommandLineTimer("")) {
      for (String market : List.of("2400", "64 --family xor --swaps 8")) {
        Path file = timer.file("market.json");
        timer.seconds(script("generate " + market + " -o", file));
        double[] seconds =
            timer.medians(
                5, List.of(script("solve", file), script("solve --best egalitarian", file)));
        System.out.printf("generate %s%n  plain        %6.2f s%n", market, seconds[0]);
        report("egalitarian", seconds[1], seconds[0], timer.lastOutput());
        for (String aim : List.of("min-regret", "sex-equal", "balanced")) {
          double time =
              timer.seconds(script("solve --best " + aim + " --time-limit " + TIME_LIMIT, file));
          report(aim, time, seconds[0], timer.lastOutput());
        }
      }
    }
  }

  private static void report(String aim, double seconds, double plain, String output) {
    System.out.printf(
        "  %-12s %6.2f s, %.2f times plain, cost %s, %s%n",
        aim,
        seconds,
        seconds / plain,
        output.replaceFirst("(?s).*Costs:[^\n]* " + aim + " (\\d+).*", "$1"),
        output.contains(": proved optimal") ? "proved" : "not proved");
  }
}
