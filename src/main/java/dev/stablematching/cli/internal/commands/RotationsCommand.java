package dev.stablematching.cli.internal.commands;

import dev.stablematching.ContractMarket;
import dev.stablematching.MarketKind;
import dev.stablematching.Rotation;
import dev.stablematching.Side;
import dev.stablematching.cli.internal.Interruption;
import dev.stablematching.cli.internal.LotteryScope;
import dev.stablematching.cli.internal.Problem;
import dev.stablematching.cli.internal.Rules;
import dev.stablematching.cli.internal.Terminal;
import dev.stablematching.cli.internal.Treatment;
import dev.stablematching.cli.internal.options.Destination;
import dev.stablematching.cli.internal.options.InputOptions;
import dev.stablematching.cli.internal.options.TieOptions;
import dev.stablematching.internal.Exit;
import dev.stablematching.internal.IntList;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "rotations",
    description = {
      "Draw the rotation poset as Graphviz DOT.",
      "Each box moves some left people down their lists; an arrow says which must come first."
    },
    footer = {
      "%nExample:",
      "  stable-matching rotations samples/data/textbook.txt | dot -Tsvg > poset.svg"
    })
public final class RotationsCommand implements Callable<Integer> {
  private static final int MOVES_SHOWN = 20;

  @Parameters(paramLabel = "FILE", arity = "1..*", description = InputOptions.FILES)
  private List<String> files;

  @Mixin private Destination destination;
  @Mixin private InputOptions input;
  @Mixin private TieOptions ties;

  private final Terminal terminal;

  public RotationsCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    ties.check();
    destination.check(files);
    Problem problem = ties.apply(input.read(files, terminal), Rules.NONE);
    if (!problem.is(MarketKind.TWO_SIDED) && !problem.is(MarketKind.MANY_TO_MANY)) {
      throw new IllegalArgumentException(
          "rotations need a two-sided or many-to-many market, not a %s one"
              .formatted(problem.market().kind()));
    }
    List<String> features = problem.market().admissions().features();
    if (!features.isEmpty()) {
      throw new IllegalArgumentException(
          "rotations are not drawn for %s; all lists the matchings"
              .formatted(String.join(" and ", features)));
    }
    if (problem.isTied()) {
      throw new IllegalArgumentException(
          "rotations need strict lists: use --ties listed or lottery");
    }
    ContractMarket strict =
        problem.ties() == Treatment.LISTED
            ? problem.market().breakTiesAsListed()
            : problem.lottery() == LotteryScope.PER_PLACE
                ? problem.market().breakTiesByLotteryPerPlace(problem.seed())
                : problem.market().breakTiesByLottery(problem.seed());
    List<Rotation> rotations = strict.rotations();
    try (Interruption interruption = new Interruption()) {
      destination.write(terminal, interruption, out -> draw(problem, rotations, out));
    }
    return Exit.SUCCESS;
  }

  private static void draw(Problem problem, List<Rotation> rotations, Writer out)
      throws IOException {
    out.write("digraph rotations {\n  node [shape=box, style=rounded];\n");
    List<String> caption = new ArrayList<>(problem.notes());
    if (rotations.isEmpty()) {
      caption.add(0, "No rotations: there is one stable matching.");
    }
    if (!caption.isEmpty()) {
      out.write("  label=\"" + String.join("\\n", caption) + "\";\n");
    }
    int[] reachedFrom = new int[rotations.size()];
    Arrays.fill(reachedFrom, -1);
    for (int index = 0; index < rotations.size(); index++) {
      out.write(
          "  r%d [label=\"%s\"];\n".formatted(index + 1, label(problem, rotations.get(index))));
      for (int before : immediatePredecessors(rotations, index, reachedFrom)) {
        out.write("  r%d -> r%d;\n".formatted(before + 1, index + 1));
      }
    }
    out.write("}\n");
  }

  /** Leaves out the predecessors that follow from later ones: the transitive reduction. */
  private static List<Integer> immediatePredecessors(
      List<Rotation> rotations, int rotation, int[] reachedFrom) {
    List<Integer> given = new ArrayList<>(rotations.get(rotation).predecessors());
    given.sort(Comparator.reverseOrder());
    List<Integer> immediate = new ArrayList<>();
    IntList waiting = new IntList();
    for (int candidate : given) {
      if (reachedFrom[candidate] != rotation) {
        immediate.add(0, candidate);
        reachedFrom[candidate] = rotation;
        waiting.add(candidate);
      }
      while (!waiting.isEmpty()) {
        for (int before : rotations.get(waiting.pop()).predecessors()) {
          if (before >= given.get(given.size() - 1) && reachedFrom[before] != rotation) {
            reachedFrom[before] = rotation;
            waiting.add(before);
          }
        }
      }
    }
    return immediate;
  }

  private static String label(Problem problem, Rotation rotation) {
    StringBuilder label = new StringBuilder();
    List<Rotation.Move> moves = rotation.moves();
    for (Rotation.Move move : moves.subList(0, Math.min(MOVES_SHOWN, moves.size()))) {
      String line =
          "%s: %s → %s"
              .formatted(
                  problem.name(Side.LEFT, move.left()),
                  problem.name(Side.RIGHT, move.from()),
                  problem.name(Side.RIGHT, move.to()));
      label.append(line.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;"));
      label.append("\\l");
    }
    if (moves.size() > MOVES_SHOWN) {
      label.append("and ").append(moves.size() - MOVES_SHOWN).append(" more\\l");
    }
    return label.toString();
  }
}
