package dev.stablematching.bench;

import dev.stablematching.Backend;
import dev.stablematching.Device;
import dev.stablematching.Options;
import dev.stablematching.Thresholds;
import dev.stablematching.internal.AtomicFile;
import dev.stablematching.internal.Exit;
import dev.stablematching.internal.Families;
import dev.stablematching.internal.Printable;
import dev.stablematching.internal.Progress;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code bench} command. */
@Command(
    name = "bench",
    description = {
      "Repeat the paper's experiment: time each propagation of the paper's serial algorithm, and of"
          + " our serial, OpenCL and hybrid propagators, on uniform random instances.",
      "Writes propagations.csv and four figures in SVG."
    },
    footer = {
      "%nExamples:",
      "  stable-matching bench --instances 3 -o results",
      "  stable-matching bench --odds 2000"
    })
public final class BenchCommand implements Callable<Integer> {
  private static final int WARM_UP_SIZE = 400;

  @Spec private CommandSpec spec;
  @Mixin private DeviceChoice choice;

  @Option(
      names = {"-n", "--size"},
      paramLabel = "N",
      description = "People on each side (default: ${DEFAULT-VALUE}).")
  private int size = 2400;

  @Option(
      names = "--instances",
      paramLabel = "K",
      description = "Instances (default: ${DEFAULT-VALUE}; the paper has 200).")
  private int instances = 10;

  @Option(
      names = "--nodes",
      paramLabel = "K",
      description = "Search nodes on each instance (default: ${DEFAULT-VALUE}).")
  private int nodes = 40;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of the first instance (default: ${DEFAULT-VALUE}).")
  private long seed = 1;

  @Option(
      names = "-o",
      paramLabel = "FOLDER",
      description = "Where the results go (default: ${DEFAULT-VALUE}).")
  private Path folder = Path.of("bench-results");

  @Option(
      names = "--odds",
      paramLabel = "DRAWS",
      description =
          "Instead, time so many draws of `odds` in Java and on the device, with "
              + DrawRaces.SCALE
              + " N applicants.")
  private @Nullable Integer draws;

  private volatile String status = "warming up";

  /** For picocli. */
  public BenchCommand() {}

  static void checkSize(int size) {
    if (size < 4 || size > 30_000) {
      throw new IllegalArgumentException("--size is " + size + ": give a number from 4 to 30000");
    }
  }

  @Override
  public Integer call() throws IOException {
    checkSize(size);
    if (draws != null) {
      return benchOdds(draws);
    }
    if (instances < 1 || nodes < 1) {
      throw new IllegalArgumentException("--instances and --nodes must be 1 or more");
    }
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new IllegalArgumentException(folder + " is a file: give -o a folder");
    }
    PrintWriter out = spec.commandLine().getOut();
    List<Contender> contenders = new ArrayList<>();
    contenders.add(new Contender("paper", null));
    contenders.add(new Contender("serial", Options.defaults().withBackend(Backend.SERIAL)));
    String device = addKernels(contenders, out);
    Files.createDirectories(folder);
    List<Timing> timings =
        Progress.during(spec.commandLine()::getErr, () -> status, () -> measure(contenders));
    List<String> names = contenders.stream().map(Contender::name).toList();
    AtomicFile.write(
        folder.resolve("propagations.csv"), writer -> writeCsv(writer, timings, device));
    printMedians(out, timings, names);
    System.setProperty("java.awt.headless", "true");
    String caption = "n = %d, %d instances. OpenCL device: %s".formatted(size, instances, device);
    try {
      new Figures(timings, names, size, caption).write(folder);
    } catch (LinkageError | InternalError | RuntimeException noFonts) {
      spec.commandLine()
          .getErr()
          .printf(
              "stable-matching: the CSV is in %s, but the figures could not be drawn (%s). They need"
                  + " fonts: on Debian, apt install fontconfig fonts-dejavu-core libharfbuzz0b%n",
              Printable.of(folder), noFonts.getMessage());
      return Exit.CANNOT;
    }
    out.println("The CSV and the figures are in " + Printable.of(folder));
    return Exit.SUCCESS;
  }

  private int benchOdds(int count) throws IOException {
    for (String flag : List.of("--instances", "--nodes", "-o")) {
      if (spec.commandLine().getParseResult().hasMatchedOption(flag)) {
        throw new IllegalArgumentException(flag + " has no effect with --odds");
      }
    }
    PrintWriter out = spec.commandLine().getOut();
    out.println("OpenCL device: " + describe(choice.find()));
    DrawRaces races = new DrawRaces(choice.options());
    out.print(
        Progress.during(
            spec.commandLine()::getErr, races::status, () -> races.measure(size, count, seed)));
    out.flush();
    return Exit.SUCCESS;
  }

  private static String describe(Device device) {
    return device + (device.type() == Device.Type.GPU ? "" : ", not a GPU");
  }

  /** Adds the contenders that need a device, and returns its description. */
  private String addKernels(List<Contender> contenders, PrintWriter out) throws IOException {
    Optional<String> absence = Device.whyNone();
    if (absence.isPresent() && !choice.isGiven()) {
      spec.commandLine()
          .getErr()
          .println(
              "stable-matching: warning: only the serial propagators are timed, because "
                  + absence.get());
      return "none";
    }
    Device device = choice.find();
    boolean gpu = device.type() == Device.Type.GPU;
    String description = describe(device);
    out.println("OpenCL device: " + description);
    Thresholds thresholds =
        CalibrateCommand.calibrate(choice.options(), size, spec.commandLine()::getErr);
    out.print(CalibrateCommand.describe(thresholds));
    out.flush();
    contenders.add(
        new Contender(gpu ? "GPU" : "OpenCL", choice.options().withBackend(Backend.GPU)));
    contenders.add(new Contender("hybrid", choice.options().withThresholds(thresholds)));
    return description;
  }

  private List<Timing> measure(List<Contender> contenders) {
    List<Timing> timings = new ArrayList<>();
    int warmUps = 3;
    for (int instance = -warmUps; instance < instances; instance++) {
      if (instance >= 0) {
        status = "measuring instance %d of %d".formatted(instance + 1, instances);
      }
      int[][][] lists =
          Families.uniform(instance < -1 ? Math.min(size, WARM_UP_SIZE) : size, seed + instance);
      Set<List<Long>> searches = new HashSet<>();
      for (Contender contender : contenders) {
        Trial.Result result = Trial.run(contender, instance, lists, nodes);
        searches.add(result.solutionsAndFailures());
        timings.addAll(instance < 0 ? List.of() : result.timings());
      }
      if (searches.size() > 1) {
        throw new IllegalStateException(
            "the propagators disagree on the instance with seed "
                + (seed + instance)
                + ": "
                + searches);
      }
    }
    return timings;
  }

  private static void writeCsv(Writer writer, List<Timing> timings, String device)
      throws IOException {
    CSVFormat csv = CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();
    csv.printRecord(
        writer,
        "contender",
        "instance",
        "propagation",
        "free_men",
        "modified_variables",
        "domain_size",
        "milliseconds",
        "opencl_device");
    for (Timing timing : timings) {
      Workload work = timing.workload();
      String time = String.format(Locale.ROOT, "%.4f", timing.milliseconds());
      csv.printRecord(
          writer,
          timing.contender(),
          timing.instance(),
          timing.number(),
          work.free(),
          work.modified(),
          work.domainSize(),
          time,
          device);
    }
  }

  private void printMedians(PrintWriter out, List<Timing> timings, List<String> names) {
    out.printf("%nMedian milliseconds per propagation, n = %d%n%-12s", size, "free men");
    names.forEach(name -> out.printf("%10s", name));
    out.println();
    for (FreeMen group : FreeMen.values()) {
      out.printf("%-12s", group.label);
      for (String name : names) {
        List<Timing> own = group.of(timings, name, size);
        out.printf(
            "%10s", own.isEmpty() ? "-" : String.format(Locale.ROOT, "%.3f", FreeMen.median(own)));
      }
      out.println();
    }
  }
}
