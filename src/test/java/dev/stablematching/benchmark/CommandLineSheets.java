package dev.stablematching.benchmark;

import static dev.stablematching.benchmark.CommandLineTimer.script;

import dev.stablematching.Market;
import dev.stablematching.Side;
import dev.stablematching.io.MarketReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** 100,000 applicants with 12 choices each and 1,000 programmes: from CSV against from JSON. */
public final class CommandLineSheets {
  private CommandLineSheets() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    try (CommandLineTimer timer = new CommandLineTimer("-Xmx512m")) {
      Path json = timer.file("market.json");
      timer.seconds(script("generate 100000 --right 1000 --choices 12 -o", json));
      Market market = MarketReader.defaults().read(json).market();
      Path left = Files.write(timer.file("applicants.csv"), rows(market, Side.LEFT));
      Path right = Files.write(timer.file("programmes.csv"), rows(market, Side.RIGHT));
      Path fromJson = timer.file("from-json.csv");
      Path fromCsv = timer.file("from-csv.csv");
      double[] seconds =
          timer.medians(
              5,
              List.of(
                  script("solve", json, "-o", fromJson),
                  script("solve", left, right, "-o", fromCsv)));
      if (Files.mismatch(fromJson, fromCsv) >= 0) {
        throw new IllegalStateException("the two results differ");
      }
      System.out.printf("from JSON  %6.2f s%n", seconds[0]);
      System.out.printf(
          "from CSV   %6.2f s, %.2f times JSON's%n", seconds[1], seconds[1] / seconds[0]);
    }
  }

  private static List<String> rows(Market market, Side side) {
    List<String> rows = new ArrayList<>();
    int longest = 0;
    for (int id = 0; id < market.names(side).size(); id++) {
      int[] list = market.breakTiesAsListed().list(side, id);
      longest = Math.max(longest, list.length);
      rows.add(
          market.names(side).get(id)
              + (side == Side.RIGHT ? "," + market.capacity(id) : "")
              + Arrays.stream(list)
                  .mapToObj(other -> "," + market.names(side.other()).get(other))
                  .collect(Collectors.joining()));
    }
    String choices =
        IntStream.rangeClosed(1, longest)
            .mapToObj(at -> ",choice " + at)
            .collect(Collectors.joining());
    rows.add(0, (side == Side.RIGHT ? "name,capacity" : "name") + choices);
    return rows;
  }
}
