package dev.stablematching.benchmark;

import static dev.stablematching.benchmark.CommandLineTimer.script;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Large markets of the other kinds, each against a two-sided one of its size: whole processes. */
public final class LargeKinds {
  private LargeKinds() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    System.out.println("| market | command | seconds | two-sided | ratio |");
    String students = "100000 --right 1000 --choices 12";
    String residents = "40000 --right 4000 --choices 10 --capacity 11";
    try (CommandLineTimer timer = new CommandLineTimer("-Xmx2g")) {
      compare(timer, students, "many-to-many", "solve");
      compare(timer, students, "supervisors", "solve");
      compare(timer, residents, "couples --couples 1000", "solve");
      compare(timer, "2400 --seed 2", "roommates", "all");
    }
  }

  private static void compare(CommandLineTimer timer, String size, String kind, String command)
      throws IOException, InterruptedException {
    Path plain = timer.file("plain.json");
    Path other = timer.file("other.json");
    Path result = timer.file("result.csv");
    timer.seconds(script("generate " + size + " -o", plain));
    timer.seconds(script("generate " + size + " --kind " + kind + " -o", other));
    double[] seconds =
        timer.medians(
            5, List.of(script(command, other, "-o", result), script(command, plain, "-o", result)));
    System.out.printf(
        "| %s --kind %s | %s | %.2f | %.2f | %.1f |%n",
        size, kind, command, seconds[0], seconds[1], seconds[0] / seconds[1]);
  }
}
