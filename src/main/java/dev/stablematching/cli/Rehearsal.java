package dev.stablematching.cli;

import java.nio.file.Path;
import java.util.List;

/**
 * Runs the commonest commands on the samples, so that the launch script can learn which classes to
 * archive. Each class in the archive costs every run a little, so the rarer commands are left out.
 */
final class Rehearsal {
  private static final List<String> SAMPLES =
      List.of("projects", "form", "many-to-many.json", "supervisors.json");

  private Rehearsal() {}

  /** Takes the folder of the samples and a scratch file, and exits with the worst code. */
  public static void main(String[] arguments) {
    Path folder = Path.of(arguments[0]);
    String result = arguments[1];
    String hospitals = folder.resolve("hospitals.json").toString();
    int worst = Main.start("solve", hospitals, "--best", "egalitarian", "-o", result);
    for (String sample : SAMPLES) {
      worst = Math.max(worst, Main.start("solve", folder.resolve(sample).toString(), "-o", result));
    }
    System.exit(worst);
  }
}
