package dev.stablematching.bench;

import dev.stablematching.Device;
import dev.stablematching.DrawThresholds;
import dev.stablematching.Options;
import dev.stablematching.Thresholds;
import dev.stablematching.internal.Exit;
import dev.stablematching.internal.Printable;
import dev.stablematching.internal.Progress;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code calibrate} command. */
@Command(
    name = "calibrate",
    description = "Measure when the OpenCL device pays, and store that for --backend auto.",
    footer = {"%nExample:", "  stable-matching calibrate --device nvidia"})
public final class CalibrateCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private DeviceChoice choice;

  @Option(
      names = {"-n", "--size"},
      paramLabel = "N",
      description = "People on each side of the largest market (default: ${DEFAULT-VALUE}).")
  private int size = 2400;

  /** For picocli. */
  public CalibrateCommand() {}

  @Override
  public Integer call() throws IOException {
    BenchCommand.checkSize(size);
    Device device = choice.find();
    Thresholds thresholds = calibrate(choice.options(), size, spec.commandLine()::getErr);
    DrawRaces races = new DrawRaces(choice.options());
    DrawThresholds forDraws =
        Progress.during(spec.commandLine()::getErr, races::status, () -> races.calibrate(size));
    PrintWriter out = spec.commandLine().getOut();
    out.println("Device: " + device);
    out.print(describe(thresholds));
    out.println("The odds use the device: " + describe(forDraws));
    out.println("Stored in " + Printable.of(thresholds.store(device, forDraws)));
    return Exit.SUCCESS;
  }

  static Thresholds calibrate(Options options, int size, Progress.Screen screen)
      throws IOException {
    Calibration calibration = new Calibration(options, size);
    return Progress.during(screen, calibration::status, calibration::run);
  }

  static String describe(Thresholds thresholds) {
    return String.format(
        "The opening proposals use the device: %s%nA propagation uses the device: %s%n",
        from(thresholds.listEntries(), "list entries"),
        thresholds.domainSize() == Thresholds.NEVER
            ? "never"
            : from(thresholds.domainSize(), "values in the domains")
                + "; by free people "
                + from(thresholds.freePeople(), "on")
                + ", by modified variables "
                + from(thresholds.modifiedVariables(), "on"));
  }

  private static String describe(DrawThresholds thresholds) {
    return thresholds.draws() == Thresholds.NEVER
        ? "never"
        : from(thresholds.draws(), "draws")
            + " and "
            + from(thresholds.listEntries(), "list entries");
  }

  private static String from(long threshold, String unit) {
    return threshold == Thresholds.NEVER
        ? "never"
        : String.format(Locale.ROOT, "from %,d %s", threshold, unit);
  }
}
