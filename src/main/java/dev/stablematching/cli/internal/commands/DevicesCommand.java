package dev.stablematching.cli.internal.commands;

import dev.stablematching.Device;
import dev.stablematching.cli.internal.Terminal;
import dev.stablematching.internal.Exit;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(
    name = "devices",
    description = "List the OpenCL devices, the default first.",
    footer = {"%nExample:", "  stable-matching devices"})
public final class DevicesCommand implements Callable<Integer> {
  private final Terminal terminal;

  public DevicesCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Device.whyNone().ifPresent(terminal::say);
    for (Device device : Device.all()) {
      terminal
          .out()
          .write(
              "%d  %s  %s (%s, %d MB)\n"
                  .formatted(
                      device.number(),
                      device.type(),
                      device.name(),
                      device.platform(),
                      device.memory() >> 20));
    }
    return Exit.SUCCESS;
  }
}
