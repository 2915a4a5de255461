package dev.stablematching.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stablematching.Aim;
import dev.stablematching.Backend;
import dev.stablematching.Consistency;
import dev.stablematching.MarketKind;
import dev.stablematching.bench.BenchCommand;
import dev.stablematching.bench.CalibrateCommand;
import dev.stablematching.cli.internal.LotteryScope;
import dev.stablematching.cli.internal.Spelling;
import dev.stablematching.cli.internal.Terminal;
import dev.stablematching.cli.internal.Treatment;
import dev.stablematching.cli.internal.commands.AllCommand;
import dev.stablematching.cli.internal.commands.CheckCommand;
import dev.stablematching.cli.internal.commands.DevicesCommand;
import dev.stablematching.cli.internal.commands.ExplainCommand;
import dev.stablematching.cli.internal.commands.GenerateCommand;
import dev.stablematching.cli.internal.commands.InspectCommand;
import dev.stablematching.cli.internal.commands.MarketWriter;
import dev.stablematching.cli.internal.commands.OddsCommand;
import dev.stablematching.cli.internal.commands.RotationsCommand;
import dev.stablematching.cli.internal.commands.SolveCommand;
import dev.stablematching.cli.internal.options.AimOptions;
import dev.stablematching.cli.internal.options.InputOptions;
import dev.stablematching.cli.internal.reports.Report;
import dev.stablematching.flatzinc.FznCommand;
import dev.stablematching.flatzinc.InstallCommand;
import dev.stablematching.internal.DriverWatch;
import dev.stablematching.internal.Exit;
import dev.stablematching.internal.Progress;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The {@code stable-matching} program. */
@Command(
    name = "stable-matching",
    description = "Find, list, check and explain stable matchings.",
    synopsisSubcommandLabel = "COMMAND",
    footer = {
      "%nExample:",
      "  stable-matching solve samples/data/paper.txt",
      "%nEvery command has its own --help."
    },
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:success",
      "1:a negative answer: no stable matching remains, or check found faults",
      "2:bad usage or input",
      "3:this machine cannot do it: device, memory or time"
    })
public final class Main {
  private static final List<String> COMMANDS =
      List.of(
          "solve",
          "all",
          "check",
          "explain",
          "odds",
          "inspect",
          "rotations",
          "generate",
          "devices",
          "fzn",
          "minizinc-install",
          "bench",
          "calibrate");

  private static final List<Class<? extends Enum<?>>> CHOICES =
      List.of(
          Backend.class,
          Consistency.class,
          InputOptions.Answer.class,
          Treatment.class,
          LotteryScope.class,
          Report.Style.class,
          GenerateCommand.Family.class,
          MarketWriter.Style.class);

  private Main() {}

  /** Runs a command and exits with its code. */
  public static void main(String[] arguments) {
    System.exit(start(arguments));
  }

  /** Runs a command on the process's own streams. */
  static int start(String... arguments) {
    Locale.setDefault(Locale.ROOT);

    // Converters for these types take longer to load than a small market takes to solve.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    Writer out =
        new BufferedWriter(
            new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8), 1 << 16);
    PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true);
    DriverWatch.exitOnHang(Exit.CANNOT);
    return run(new Terminal(out, err, Progress::isStderrATerminal), arguments);
  }

  static int run(Terminal terminal, String... arguments) {
    try {
      CommandLine line = commandLine(terminal, arguments);
      int code = line.execute(arguments.length == 0 ? new String[] {"--help"} : arguments);
      terminal.out().flush();
      return arguments.length == 0 ? Exit.BAD_INPUT : code;
    } catch (IOException | VirtualMachineError failure) {
      return Failures.report(failure, terminal);
    }
  }

  private static CommandLine commandLine(Terminal terminal, String[] arguments) {
    CommandLine line = withHelp(new CommandLine(new Main()));
    line.getCommandSpec()
        .version(
            "stable-matching "
                + Objects.requireNonNullElse(
                    Main.class.getPackage().getImplementationVersion(), "(not packaged)"))
        .addOption(
            OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Print the version.")
                .build());
    // Reading a command's annotations is slow, so only the one that was named is built.
    boolean named = arguments.length > 0 && COMMANDS.contains(arguments[0]);
    for (String name : named ? List.of(arguments[0]) : COMMANDS) {
      line.addSubcommand(name, withHelp(new CommandLine(command(name, terminal))));
    }
    for (Class<? extends Enum<?>> type : CHOICES) {
      convert(line, type);
    }
    line.registerConverter(Aim.class, text -> Spelling.parse(AimOptions.AIMS, Aim::toString, text));
    line.registerConverter(
        MarketKind.class, text -> Spelling.parse(InputOptions.KINDS, MarketKind::toString, text));
    return line.setOut(new PrintWriter(terminal.out(), true))
        .setErr(terminal.err())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((failure, given) -> Failures.report(failure, terminal))
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> Failures.report(failure, terminal));
  }

  private static Object command(String name, Terminal terminal) {
    return switch (name) {
      case "solve" -> new SolveCommand(terminal);
      case "all" -> new AllCommand(terminal);
      case "check" -> new CheckCommand(terminal);
      case "explain" -> new ExplainCommand(terminal);
      case "odds" -> new OddsCommand(terminal);
      case "inspect" -> new InspectCommand(terminal);
      case "rotations" -> new RotationsCommand(terminal);
      case "generate" -> new GenerateCommand(terminal);
      case "devices" -> new DevicesCommand(terminal);
      case "fzn" -> new FznCommand();
      case "minizinc-install" -> new InstallCommand();
      case "bench" -> new BenchCommand();
      case "calibrate" -> new CalibrateCommand();
      default -> throw new AssertionError(name);
    };
  }

  private static <E extends Enum<?>> void convert(CommandLine line, Class<E> type) {
    line.registerConverter(type, text -> Spelling.parse(type, text));
  }

  private static CommandLine withHelp(CommandLine line) {
    CommandSpec command = line.getCommandSpec();
    command.usageMessage().sortOptions(false).abbreviateSynopsis(true);
    if (command.findOption("--help") == null) {
      command.addOption(
          OptionSpec.builder("-h", "--help")
              .usageHelp(true)
              .description("Show this help.")
              .build());
    }
    return line;
  }
}
