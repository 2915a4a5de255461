package dev.stablematching.cli;

import java.nio.file.Path;
import java.util.List;

/**
 * Runs the commonest commands on the samples, so that the launch script can learn which classes to
 * archive. Each class in the archive costs every run a little, so the rarer commands are left out.
 */
final class Rehearsal {
  /** The name of a sample, then the options of {@code solve}. */
  private static final List<String> RUNS =
      List.of(
          "hospitals.json --best egalitarian",
          "projects",
          "form",
          "many-to-many.json",
          "supervisors.json");

  private Rehearsal() {}

  /** Takes the folder of the samples and a scratch file, and exits with the worst code. */
  public static void main(String[] arguments) {
    int worst = 0;
    for (String run : RUNS) {
      String[] words = ("solve " + run + " -o RESULT").split(" ");
      words[1] = Path.of(arguments[0], words[1]).toString();
      words[words.length - 1] = arguments[1];
      worst = Math.max(worst, Main.start(words));
    }
    System.exit(worst);
  }
}
