package dev.stablematching.cli;

import dev.stablematching.Market;
import dev.stablematching.Side;
import dev.stablematching.internal.Exit;
import dev.stablematching.internal.Printable;
import dev.stablematching.io.MarketFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "inspect",
    description = "Show how a market's files are read, and the first lists as understood.",
    footer = {"%nExample:", "  stable-matching inspect samples/data/form"})
final class InspectCommand implements Callable<Integer> {
  private static final int PEOPLE = 5;
  private static final int CHOICES = 10;

  @Parameters(paramLabel = "FILE", arity = "1..*", description = InputOptions.FILES)
  private List<String> files;

  @Mixin private InputOptions input;

  private final Terminal terminal;

  InspectCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    MarketFile file = input.read(files, terminal);
    List<String> lines = new ArrayList<>(file.reading());
    for (Side side : Side.values()) {
      int size = file.market().names(side).size();
      lines.add("");
      lines.add(summary(file, side));
      IntStream.range(0, Math.min(PEOPLE, size)).forEach(id -> lines.add(person(file, side, id)));
      if (size > PEOPLE) {
        lines.add("  and " + (size - PEOPLE) + " more");
      }
    }
    for (String line : lines) {
      terminal.out().write(Printable.of(line) + "\n");
    }
    return Exit.SUCCESS;
  }

  private static String summary(MarketFile file, Side side) {
    Market market = file.market();
    int size = market.names(side).size();
    String label = file.label(side).isEmpty() ? "" : " (" + file.label(side) + ")";
    String text =
        "The %s side%s: %s"
            .formatted(Spelling.of(side), label, Spelling.count(size, "person", "people"));
    if (side == Side.LEFT) {
      return text;
    }
    long places = IntStream.range(0, size).mapToLong(market::capacity).sum();
    return text
        + " with "
        + Spelling.count(places, "place", "places")
        + (file.isRightIndifferent() ? ", indifferent" : "");
  }

  /** Returns a line as the text format has it. */
  private static String person(MarketFile file, Side side, int id) {
    Market market = file.market();
    StringBuilder line = new StringBuilder("  ").append(market.names(side).get(id));
    if (side == Side.RIGHT) {
      String least = file.minimum(id) > 0 ? file.minimum(id) + " to " : "";
      line.append(" [").append(least).append(market.capacity(id)).append(']');
    }
    int[] list = market.breakTiesAsListed().list(side, id);
    int shown = Math.min(CHOICES, list.length);
    line.append(':');
    for (int at = 0; at < shown; at++) {
      int rank = market.rankAt(side, id, at);
      boolean tiedBefore = at > 0 && market.rankAt(side, id, at - 1) == rank;
      boolean tiedAfter = at + 1 < list.length && market.rankAt(side, id, at + 1) == rank;
      line.append(at > 0 ? ", " : " ").append(tiedAfter && !tiedBefore ? "(" : "");
      line.append(market.names(side.other()).get(list[at]));
      line.append(tiedBefore && !tiedAfter ? ")" : tiedAfter && at == shown - 1 ? ", ...)" : "");
    }
    return line + (shown < list.length ? " and " + (list.length - shown) + " more" : "");
  }
}
