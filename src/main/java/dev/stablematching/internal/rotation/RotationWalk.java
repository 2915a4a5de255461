package dev.stablematching.internal.rotation;

import static dev.stablematching.internal.lists.Candidates.NOBODY;
import static dev.stablematching.internal.lists.Pairs.MIRROR;
import static dev.stablematching.internal.lists.Pairs.PAIR;
import static dev.stablematching.internal.lists.Pairs.PARTNER;
import static dev.stablematching.internal.lists.Pairs.POSITION;

import dev.stablematching.internal.IntList;
import dev.stablematching.internal.lists.Pairs;
import dev.stablematching.internal.lists.People;
import dev.stablematching.internal.lists.Proposals;
import dev.stablematching.internal.lists.Tables;
import java.util.ArrayList;
import java.util.List;

/**
 * Walks from the left side's best matching to the right side's, one rotation at a time, and records
 * what it meets. Each left person's GS-list is read once.
 *
 * <p>A full right person points to the next one who would take in the last person that she holds. A
 * cycle of such pointers is a rotation, with or without capacities on either side.
 */
final class RotationWalk {
  /** The position of a pair that was passed over, because of an earlier rotation. */
  static final int SKIPPED = -1;

  /** Each left person's GS-list, as {@link Pairs} gives it. */
  final int[][] pairs;

  /** The people that each rotation moved: a left person, then his new partner, and so on. */
  final List<int[]> rotations = new ArrayList<>();

  /** The number of rotations that moved each person. */
  final int[] moves;

  /** The new cutoff at each move of a person with several places, in the order of the moves. */
  final IntList cutoffs = new IntList();

  private final Tables tables;

  // Of each left person: his newest partner, the position after hers, and where his next pair is,
  // with its partner and mirror.
  private final int[] holder;
  private final int[] reached;
  private final int[] next;
  private final int[] nextPartner;
  private final int[] nextMirror;

  // Of each right person: her cutoff, and who stands there if she is full.
  private final int[] cutoff;
  private final int[] last;

  private final int[] path;
  private final boolean[] onPath;
  private int depth;

  RotationWalk(Tables tables, int[] bound) {
    this.tables = tables;
    People people = tables.people;
    pairs = Pairs.within(tables, bound, true, true);
    moves = new int[people.count];
    holder = new int[people.left];
    reached = new int[people.left];
    next = new int[people.left];
    nextPartner = new int[people.left];
    nextMirror = new int[people.left];
    cutoff = bound.clone();
    last = new int[people.count];
    path = new int[people.right()];
    onPath = new boolean[people.count];
    for (int person = 0; person < people.left; person++) {
      begin(person);
    }
    for (int person = people.left; person < people.count; person++) {
      last[person] = tables.atBound(person, bound);
    }
    for (int person = people.left; person < people.count; person++) {
      improve(person);
    }
  }

  /** Returns where a left person's worst partner is among his pairs, before any rotation. */
  int firstCutoff(int person) {
    return PAIR
        * Math.max(0, Math.min(tables.people.capacity[person], pairs[person].length / PAIR) - 1);
  }

  private void begin(int person) {
    next[person] = firstCutoff(person);
    boolean matched = pairs[person].length > 0;
    holder[person] = matched ? pairs[person][next[person] + PARTNER] : NOBODY;
    reached[person] = matched ? pairs[person][next[person] + POSITION] + 1 : 0;
    lookAhead(person);
  }

  /**
   * Eliminates rotations until a right person's last partner has nowhere to go. Everybody after her
   * on the path has a better partner to come, so it cannot end before it meets itself.
   */
  private void improve(int person) {
    while (last[person] != NOBODY && nextPartner[last[person]] != NOBODY) {
      onPath[person] = true;
      path[0] = person;
      depth = 1;
      do {
        eliminate(extend());
      } while (depth > 1);
    }
    onPath[person] = false;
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
    while (nextMirror[person] > cutoff[nextPartner[person]]) {
      pairs[person][next[person] + POSITION] = SKIPPED;
      lookAhead(person);
    }
    return nextPartner[person];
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
      holder[mover] = nextPartner[mover];
      members[index] = mover;
      members[index + 1] = nextPartner[mover];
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
      cutoff[receiver] = Proposals.lastHeld(tables, receiver, cutoff[receiver], holder, reached);
      last[receiver] = tables.partner(receiver, cutoff[receiver]);
      cutoffs.add(cutoff[receiver]);
    }
    reached[mover] = pairs[mover][next[mover] + POSITION] + 1;
    moves[mover]++;
    moves[receiver]++;
    lookAhead(mover);
  }

  private void lookAhead(int person) {
    int[] own = pairs[person];
    int pair = next[person] + PAIR;
    next[person] = pair;
    if (pair < own.length) {
      nextPartner[person] = own[pair + PARTNER];
      nextMirror[person] = own[pair + MIRROR];
    } else {
      nextPartner[person] = NOBODY;
    }
  }
}
