package dev.stablematching.cli;

import dev.stablematching.internal.Exit;
import dev.stablematching.internal.Families;
import dev.stablematching.internal.Progress;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "generate",
    description = "Write a random market; the same seed gives the same market.",
    footer = {
      "%nExamples:",
      "  stable-matching generate 100 --seed 7 -o market.json",
      "  stable-matching generate 100000 --right 1000 --choices 12 -o large.json"
    })
final class GenerateCommand implements Callable<Integer> {
  /** About what fits in the largest file that can be read. */
  private static final long MAX_ENTRIES = 100_000_000;

  enum Family {
    UNIFORM,
    MASTER,
    CYCLIC,
    XOR
  }

  @Parameters(paramLabel = "SIZE", description = "The number of people on the left side.")
  private int size;

  @Option(
      names = "--family",
      paramLabel = "FAMILY",
      description =
          "uniform (the default); master: the left side shares one list; cyclic: every pair is"
              + " stable; xor: exponentially many matchings, for a SIZE that is a power of two.")
  private Family family = Family.UNIFORM;

  @Option(
      names = "--right",
      paramLabel = "N",
      description = "The number on the right side, for uniform. Default: SIZE.")
  private @Nullable Integer right;

  @Option(
      names = "--choices",
      paramLabel = "N",
      description = "The length of the left side's lists, for uniform. Default: complete.")
  private @Nullable Integer choices;

  @Option(
      names = "--capacity",
      paramLabel = "N",
      description = "The places of each right person. Default: just enough for everybody.")
  private @Nullable Integer capacity;

  @Option(
      names = "--swaps",
      paramLabel = "N",
      description = "Then swap this many pairs of neighbours in the lists, at random.")
  private int swaps;

  @Option(names = "--seed", paramLabel = "N", description = "Default: 1.")
  private long seed = 1;

  @Option(
      names = "--output",
      paramLabel = "FORMAT",
      description = "json (the default) or text; a name after -o that ends in .txt means text.")
  private MarketWriter.@Nullable Style style;

  @Mixin private Destination destination;

  private final Terminal terminal;

  GenerateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    int others = Objects.requireNonNullElse(right, size);
    int length = Math.min(others, Objects.requireNonNullElse(choices, others));
    check(others, length);
    int places = Objects.requireNonNullElse(capacity, (size - 1) / others + 1);
    MarketWriter.Style chosen = style != null ? style : MarketWriter.styleOf(destination);
    destination.check(List.of());
    int[][][] lists = Progress.during(terminal, () -> "generating", () -> lists(others, length));
    try (Interruption interruption = new Interruption()) {
      MarketWriter writer = new MarketWriter(lists, places);
      destination.write(terminal, interruption, out -> writer.write(chosen, out));
    }
    return Exit.SUCCESS;
  }

  private void check(int others, int length) {
    if (size < 1 || others < 1) {
      throw new IllegalArgumentException("SIZE and --right must be 1 or more");
    }
    if (length < 0 || swaps < 0 || (capacity != null && capacity < 0)) {
      throw new IllegalArgumentException("--choices, --capacity and --swaps must be 0 or more");
    }
    if (family != Family.UNIFORM && (others != size || length != size)) {
      throw new IllegalArgumentException("--right and --choices are for --family uniform only");
    }
    long entries = 2L * size * length + size + others;
    if (entries > MAX_ENTRIES) {
      throw new IllegalArgumentException(
          "that makes %,d people and list entries, and the limit is %,d; lower SIZE or --choices"
              .formatted(entries, MAX_ENTRIES));
    }
  }

  private int[][][] lists(int others, int length) {
    int[][][] lists =
        switch (family) {
          case UNIFORM ->
              others == size && length == size
                  ? Families.uniform(size, seed)
                  : Families.sparse(size, others, length, seed);
          case MASTER -> Families.master(size, seed);
          case CYCLIC -> Families.cyclic(size);
          case XOR -> Families.xor(size);
        };
    return Families.swapped(lists, swaps, seed);
  }
}
