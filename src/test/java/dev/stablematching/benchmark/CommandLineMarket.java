package dev.stablematching.benchmark;

import static dev.stablematching.benchmark.CommandLineTimer.script;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * 100,000 applicants with 12 choices each and 1,000 programmes, from JSON to CSV within -Xmx512m:
 * against a plain Python script, and against ten times the market.
 */
public final class CommandLineMarket {
  private static final String BASELINE =
      "src/test/resources/dev/stablematching/benchmark/gale_shapley.py";

  private CommandLineMarket() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    try (CommandLineTimer timer = new CommandLineTimer("-Xmx512m")) {
      Path market = timer.file("market.json");
      Path tenfold = timer.file("tenfold.json");
      Path ours = timer.file("ours.csv");
      Path theirs = timer.file("theirs.csv");
      timer.seconds(script("generate 100000 --right 1000 --choices 12 -o", market));
      timer.seconds(script("generate 1000000 --right 10000 --choices 12 -o", tenfold));
      double[] seconds =
          timer.medians(
              5,
              List.of(
                  List.of("python3", BASELINE, market.toString(), theirs.toString()),
                  script("solve", market, "-o", ours),
                  script("solve", tenfold, "-o", timer.file("tenfold.csv"))));
      List<String> pairs =
          Files.readAllLines(ours).stream().map(row -> row.replaceAll("(,[^,]*){2}$", "")).toList();
      if (!pairs.equals(Files.readAllLines(theirs))) {
        throw new IllegalStateException("the two programs disagree");
      }
      System.out.printf("Python            %6.2f s%n", seconds[0]);
      System.out.printf(
          "solve             %6.2f s, %.2f times as fast%n", seconds[1], seconds[0] / seconds[1]);
      System.out.printf(
          "solve, ten times  %6.2f s, %.2f times the above%n", seconds[2], seconds[2] / seconds[1]);
    }
  }
}
