package dev.stablematching.cli.internal.commands;

import dev.stablematching.cli.internal.Terminal;
import dev.stablematching.cli.internal.options.InputOptions;
import dev.stablematching.internal.Exit;
import dev.stablematching.internal.Printable;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "inspect",
    description = "Show how a market's files are read, and the first lists as understood.",
    footer = {"%nExample:", "  stable-matching inspect samples/data/form"})
public final class InspectCommand implements Callable<Integer> {

  @Parameters(paramLabel = "FILE", arity = "1..*", description = InputOptions.FILES)
  private List<String> files;

  @Mixin private InputOptions input;

  private final Terminal terminal;

  public InspectCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    for (String line : input.read(files, terminal).reading()) {
      terminal.out().write(Printable.of(line) + "\n");
    }
    return Exit.SUCCESS;
  }
}
