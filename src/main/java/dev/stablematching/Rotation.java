package dev.stablematching;

import dev.stablematching.internal.Groups;
import dev.stablematching.internal.lists.Proposals;
import dev.stablematching.internal.lists.Tables;
import dev.stablematching.internal.rotation.Poset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A smallest step from one stable matching to another: some left people each move down their list,
 * to where the next one was. The stable matchings are the left side's best with any set of
 * rotations applied that holds the predecessors of all its members.
 *
 * @param moves who moves, and where
 * @param predecessors rotations that must come first, as indexes into {@link
 *     Preferences#rotations()}; the others that must are their predecessors in turn
 */
public record Rotation(List<Move> moves, List<Integer> predecessors) {
  /**
   * A left person's change of partner, in ids.
   *
   * @param left who moves
   * @param from the right person left behind
   * @param to the new partner
   */
  public record Move(int left, int from, int to) {}

  /** Copies the lists. */
  public Rotation {
    moves = List.copyOf(moves);
    predecessors = List.copyOf(predecessors);
  }

  static List<Rotation> all(Tables tables) {
    Poset poset = Poset.of(tables, Proposals.bounds(tables, true));
    return IntStream.range(0, poset.rotations).mapToObj(rotation -> of(poset, rotation)).toList();
  }

  /** The members go round the cycle, so each leaves the place that the one before has taken. */
  private static Rotation of(Poset poset, int rotation) {
    List<Move> moves = new ArrayList<>();
    int end = poset.firstMember[rotation + 1];
    int from = poset.people.id(poset.members.get(end - 1));
    for (int index = poset.firstMember[rotation]; index < end; index += 2) {
      int to = poset.people.id(poset.members.get(index + 1));
      moves.add(new Move(poset.members.get(index), from, to));
      from = to;
    }
    moves.sort((first, second) -> Integer.compare(first.left, second.left));
    Groups implied = poset.implied;
    int literal = Poset.in(rotation);
    List<Integer> predecessors = new ArrayList<>();
    for (int arc = implied.start[literal]; arc < implied.start[literal + 1]; arc++) {
      predecessors.add(Poset.rotation(implied.items[arc]));
    }
    predecessors.sort(null);
    return new Rotation(moves, predecessors);
  }
}
