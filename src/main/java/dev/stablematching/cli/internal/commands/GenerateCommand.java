package dev.stablematching.cli.internal.commands;

import dev.stablematching.MarketKind;
import dev.stablematching.cli.internal.Interruption;
import dev.stablematching.cli.internal.Terminal;
import dev.stablematching.cli.internal.options.Destination;
import dev.stablematching.internal.Exit;
import dev.stablematching.internal.Families;
import dev.stablematching.internal.Progress;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "generate",
    description = "Write a random market; the same seed gives the same market.",
    footer = {
      "%nExamples:",
      "  stable-matching generate 100 --seed 7 -o market.json",
      "  stable-matching generate 100000 --right 1000 --choices 12 -o large.json",
      "  stable-matching generate 400 --kind couples --right 40 --choices 10"
    })
public final class GenerateCommand implements Callable<Integer> {
  /** About what fits in the largest file that can be read. */
  private static final long MAX_ENTRIES = 100_000_000;

  /** The flags that make sense for some kinds only. */
  private static final Map<String, Predicate<MarketKind>> SUITED =
      Map.of(
          "--family", GenerateCommand::hasFamilies,
          "--swaps", GenerateCommand::hasFamilies,
          "--right", MarketKind::hasTwoSides,
          "--capacity", MarketKind::hasTwoSides,
          "--left-capacity", MarketKind.MANY_TO_MANY::equals,
          "--supervisors", MarketKind.SUPERVISED::equals,
          "--couples", MarketKind.COUPLES::equals);

  public enum Family {
    UNIFORM,
    MASTER,
    CYCLIC,
    XOR
  }

  @Parameters(
      paramLabel = "SIZE",
      description = "The number of people on the left side, couples included; or of roommates.")
  private int size;

  @Option(
      names = "--kind",
      paramLabel = "KIND",
      description =
          "two-sided (the default), roommates, many-to-many, supervisors, couples or three-sided.")
  private MarketKind kind = MarketKind.TWO_SIDED;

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
      description =
          "The length of the left side's lists, for uniform; of roommates', on average. Default: complete.")
  private @Nullable Integer choices;

  @Option(
      names = "--capacity",
      paramLabel = "N",
      description =
          "The places of each right person. Default: just enough for everybody; a tenth more with couples, and half more under supervisors.")
  private @Nullable Integer capacity;

  @Option(
      names = "--left-capacity",
      paramLabel = "N",
      description = "The places of each left person, for many-to-many. Default: 2.")
  private int leftCapacity = 2;

  @Option(
      names = "--supervisors",
      paramLabel = "N",
      description =
          "How many share the projects, with just enough places. Default: one for three projects.")
  private @Nullable Integer supervisors;

  @Option(
      names = "--couples",
      paramLabel = "N",
      description = "The number of couples. Default: a tenth of the people are in one.")
  private @Nullable Integer couples;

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

  @Mixin private GeneratedAdmissions admissions;
  @Mixin private Destination destination;
  @Spec private CommandSpec command;

  private final Terminal terminal;

  public GenerateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    int others = Objects.requireNonNullElse(right, size);
    int length = Math.min(others, Objects.requireNonNullElse(choices, others));
    check(others, length);
    MarketWriter.Style chosen = style != null ? style : MarketWriter.styleOf(destination);
    admissions.check();
    if (admissions.areWanted()
        && (chosen == MarketWriter.Style.TEXT || !kind.equals(MarketKind.TWO_SIDED))) {
      throw new IllegalArgumentException(
          "--reserves, --ceilings, --teams and --minimum need a two-sided market in JSON");
    }
    if (chosen == MarketWriter.Style.TEXT && !hasFamilies(kind)) {
      throw new IllegalArgumentException(
          "--output text, or a name that ends in .txt, makes no sense for a %s market; write JSON"
              .formatted(kind));
    }
    destination.check(List.of());
    MarketWriter writer =
        Progress.during(terminal, () -> "generating", () -> market(others, length));
    try (Interruption interruption = new Interruption()) {
      destination.write(terminal, interruption, out -> writer.write(chosen, out));
    }
    return Exit.SUCCESS;
  }

  private static boolean hasFamilies(MarketKind kind) {
    return kind.equals(MarketKind.TWO_SIDED) || kind.equals(MarketKind.MANY_TO_MANY);
  }

  private void check(int others, int length) {
    for (OptionSpec option : command.commandLine().getParseResult().matchedOptions()) {
      if (!SUITED.getOrDefault(option.longestName(), any -> true).test(kind)) {
        throw new IllegalArgumentException(
            "%s makes no sense for a %s market; leave it out, or change --kind"
                .formatted(option.longestName(), kind));
      }
    }
    if (size < 1 || others < 1) {
      throw new IllegalArgumentException("SIZE and --right must be 1 or more");
    }
    if (length < 0 || swaps < 0 || (capacity != null && capacity < 0)) {
      throw new IllegalArgumentException("--choices, --capacity and --swaps must be 0 or more");
    }
    if (family != Family.UNIFORM && (others != size || length != size)) {
      throw new IllegalArgumentException("--right and --choices are for --family uniform only");
    }
    if (length == 0 && !hasFamilies(kind)) {
      throw new IllegalArgumentException(
          "--choices must be 1 or more for a %s market".formatted(kind));
    }
    int listings = kind.equals(MarketKind.THREE_SIDED) ? 3 : 2;
    long entries = (long) listings * size * length + size + others;
    if (entries > MAX_ENTRIES) {
      throw new IllegalArgumentException(
          "that makes %,d people and list entries, and the limit is %,d; lower SIZE or --choices"
              .formatted(entries, MAX_ENTRIES));
    }
  }

  private MarketWriter market(int others, int length) {
    Generated generated = new Generated(size, others, length, capacity, seed);
    if (kind.equals(MarketKind.ROOMMATES)) {
      return generated.roommates();
    } else if (kind.equals(MarketKind.THREE_SIDED)) {
      return generated.threeSided();
    } else if (kind.equals(MarketKind.SUPERVISED)) {
      return generated.supervised(Objects.requireNonNullElse(supervisors, (others + 2) / 3));
    } else if (kind.equals(MarketKind.COUPLES)) {
      return generated.couples(Objects.requireNonNullElse(couples, Math.max(1, size / 20)));
    }
    return kind.equals(MarketKind.MANY_TO_MANY)
        ? generated.manyToMany(lists(others, length), leftCapacity)
        : generated.twoSided(lists(others, length), admissions);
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
