package dev.stablematching.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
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
  private static final List<String> COMMANDS = List.of("devices");

  private Main() {}

  /** Runs a command and exits with its code. */
  public static void main(String[] arguments) {
    Writer out =
        new BufferedWriter(
            new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8), 1 << 16);
    PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true);
    System.exit(run(new Terminal(out, err, isTerminal(System.console())), arguments));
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
      case "devices" -> new DevicesCommand(terminal);
      default -> throw new AssertionError(name);
    };
  }

  private static CommandLine withHelp(CommandLine line) {
    CommandSpec command = line.getCommandSpec();
    if (command.findOption("--help") == null) {
      command.addOption(
          OptionSpec.builder("-h", "--help")
              .usageHelp(true)
              .description("Show this help.")
              .build());
    }
    return line;
  }

  /** JDK 22 to 24 have a console even when the streams are redirected, and a method that tells. */
  private static boolean isTerminal(@Nullable Console console) {
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException olderJdk) {
      return true;
    }
  }
}
