package dev.stablematching.cli.internal.commands;

import dev.stablematching.cli.internal.Interruption;
import dev.stablematching.cli.internal.Terminal;
import dev.stablematching.cli.internal.options.Destination;
import dev.stablematching.cli.internal.options.InputOptions;
import dev.stablematching.internal.Exit;
import dev.stablematching.internal.Printable;
import dev.stablematching.io.MarketFile;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "inspect",
    description =
        "Show how a market's files are read, and the first lists as understood. With -o, store that reading for --reading.",
    footer = {"%nExample:", "  stable-matching inspect samples/data/form"})
public final class InspectCommand implements Callable<Integer> {

  @Parameters(paramLabel = "FILE", arity = "1..*", description = InputOptions.FILES)
  private List<String> files;

  @Mixin private InputOptions input;
  @Mixin private Destination destination;
  @Spec private CommandSpec spec;

  private final Terminal terminal;

  public InspectCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    destination.check(files);
    MarketFile file = input.read(files, terminal);
    if (spec.commandLine().getParseResult().hasMatchedOption("-o")) {
      try (Interruption interruption = new Interruption()) {
        destination.write(terminal, interruption, out -> out.write(file.readingAsJson()));
      }
      if (!destination.isFile()) {
        return Exit.SUCCESS;
      }
    }
    for (String line : file.reading()) {
      terminal.out().write(Printable.of(line) + "\n");
    }
    return Exit.SUCCESS;
  }
}
