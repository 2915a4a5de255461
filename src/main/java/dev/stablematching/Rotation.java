package dev.stablematching;

import dev.stablematching.internal.Groups;
import dev.stablematching.internal.rotation.Poset;
import java.util.ArrayList;
import java.util.List;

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

  static Rotation of(Poset poset, int rotation) {
    List<Move> moves = new ArrayList<>();
    for (int index = poset.firstMember[rotation];
        index < poset.firstMember[rotation + 1];
        index += 2) {
      int person = poset.members.get(index);
      int entry = poset.entryBehind(person, rotation);
      moves.add(
          new Move(
              person,
              poset.people.id(poset.partner(entry - 1)),
              poset.people.id(poset.partner(entry))));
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
