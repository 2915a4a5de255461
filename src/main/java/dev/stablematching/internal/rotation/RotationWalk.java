package dev.stablematching.internal.rotation;

import dev.stablematching.internal.IntList;
import dev.stablematching.internal.lists.Marks;
import dev.stablematching.internal.lists.People;
import dev.stablematching.internal.lists.Proposals;
import dev.stablematching.internal.lists.Tables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Walks from the left side's best matching to the right side's, one rotation at a time, and records
 * what it meets. Each left list is read once.
 *
 * <p>A full right person points to the next one who would take in the last person that she holds. A
 * cycle of such pointers is a rotation, with or without capacities.
 */
final class RotationWalk {
  /** The positions that each person held. */
  final Marks held;

  /** The people that each rotation moved: a left person, then his new partner, and so on. */
  final List<int[]> rotations = new ArrayList<>();

  /**
   * For each pair passed over because of an earlier rotation: the left person, his moves until
   * then, the right person, and his position in her list.
   */
  final IntList skipped = new IntList();

  private final Tables tables;
  private final int[] bound;

  /** The left side's GS-lists. */
  private final Marks shortlists;

  // Of each left person: his partner, his moves so far, and the next pair on his shortlist.
  private final int[] holder;
  private final int[] moves;
  private final int[] nextPosition;
  private final int[] nextPerson;
  private final int[] nextMirror;

  // Of each right person: her cutoff, and who stands there if she is full.
  private final int[] cutoff;
  private final int[] last;

  private final int[] path;
  private final boolean[] onPath;
  private int depth;

  RotationWalk(Tables tables, int[] bound) {
    this.tables = tables;
    this.bound = bound;
    People people = tables.people;
    held = new Marks(tables);
    shortlists = new Marks(tables);
    holder = new int[people.left];
    moves = new int[people.left];
    nextPosition = Proposals.firstPositions(tables, bound);
    nextPerson = new int[people.left];
    nextMirror = new int[people.left];
    cutoff = bound.clone();
    last = new int[people.count];
    path = new int[people.right()];
    onPath = new boolean[people.count];
    tables.forEach(
        0,
        people.left,
        person -> tables.markWithin(person, nextPosition[person], bound, shortlists));
    Arrays.fill(holder, -1);
    for (int person = 0; person < people.left; person++) {
      if (nextPosition[person] < tables.length(person)) {
        holder[person] = tables.partner(person, nextPosition[person]);
      }
      settle(person);
    }
    for (int person = people.left; person < people.count; person++) {
      boolean full = bound[person] >= 0 && bound[person] < tables.length(person);
      held.add(person, full ? bound[person] : tables.length(person));
      last[person] = full ? tables.partner(person, bound[person]) : -1;
    }
    for (int person = people.left; person < people.count; person++) {
      while (last[person] >= 0 && nextPerson[last[person]] >= 0) {
        follow(person);
      }
    }
  }

  /** Follows pointers until they close a cycle, and eliminates it, until the path is empty. */
  private void follow(int first) {
    onPath[first] = true;
    path[depth++] = first;
    while (depth > 0) {
      eliminate(extend());
    }
  }

  /** Extends the path until it meets itself, and returns where. */
  private int extend() {
    int end = depth;
    int target = target(last[path[end - 1]]);
    while (!onPath[target]) {
      onPath[target] = true;
      path[end++] = target;
      target = target(last[target]);
    }
    depth = end;
    return target;
  }

  /** Returns the next right person who prefers this left person to her last. */
  private int target(int person) {
    while (nextMirror[person] > cutoff[nextPerson[person]]) {
      skipped.add(person);
      skipped.add(moves[person]);
      skipped.add(nextPerson[person]);
      skipped.add(nextMirror[person]);
      lookAhead(person);
    }
    return nextPerson[person];
  }

  /** Applies the rotation on the path from {@code first} to its end. */
  private void eliminate(int first) {
    int from = depth - 1;
    while (path[from] != first) {
      from--;
    }
    int[] members = new int[2 * (depth - from)];
    for (int index = 0; index < members.length; index += 2) {
      int person = path[from + index / 2];
      onPath[person] = false;
      int mover = last[person];
      holder[mover] = nextPerson[mover];
      members[index] = mover;
      members[index + 1] = nextPerson[mover];
    }
    depth = from;
    for (int index = 0; index < members.length; index += 2) {
      move(members[index], members[index + 1]);
    }
    rotations.add(members);
  }

  private void move(int mover, int receiver) {
    if (tables.people.capacity[receiver] == 1) {
      cutoff[receiver] = nextMirror[mover];
      last[receiver] = mover;
    } else {
      cutoff[receiver] = Proposals.lastHeld(tables, receiver, cutoff[receiver], holder);
      last[receiver] = tables.partner(receiver, cutoff[receiver]);
    }
    held.add(receiver, cutoff[receiver]);
    moves[mover]++;
    settle(mover);
  }

  /** Puts a left person at his next position; the next person is -1 if he goes no further. */
  private void settle(int person) {
    held.add(person, nextPosition[person]);
    if (nextPosition[person] < bound[person]) {
      lookAhead(person);
    } else {
      nextPerson[person] = -1;
    }
  }

  private void lookAhead(int person) {
    int position = shortlists.next(person, nextPosition[person] + 1);
    nextPosition[person] = position;
    nextPerson[person] = tables.partner(person, position);
    nextMirror[person] = tables.mirror(person, position);
  }
}
