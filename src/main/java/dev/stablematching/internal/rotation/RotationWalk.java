package dev.stablematching.internal.rotation;

import static dev.stablematching.internal.lists.Candidates.NOBODY;

import dev.stablematching.internal.IntList;
import dev.stablematching.internal.lists.CompactInts;
import dev.stablematching.internal.lists.Cores;
import dev.stablematching.internal.lists.HeapBudget;
import dev.stablematching.internal.lists.Pairs;
import dev.stablematching.internal.lists.People;
import dev.stablematching.internal.lists.PositionSets;
import dev.stablematching.internal.lists.Proposals;
import dev.stablematching.internal.lists.Tables;
import java.util.stream.IntStream;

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

  /** The left side's GS-lists. */
  final Pairs pairs;

  /** For each move in turn, a left person and then his new partner. */
  final CompactInts members;

  /** Each rotation's first member; one more at the end. */
  final IntList firstMember = new IntList();

  /** The cutoffs that moves gave each right person. */
  final PositionSets cutoffs;

  /** How many pairs each left person passed over. */
  private final int[] skips;

  private final Tables tables;
  private final int[] capacity;
  private final boolean isOneToOne;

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

  // Of each step on the path: its right person, and her last partner.
  private final int[] path;
  private final int[] movers;
  private int depth;

  /** Each right person's step on the path, counted from 1; 0 if she is not on it. */
  private final int[] step;

  RotationWalk(Tables tables, int[] bound, HeapBudget budget) {
    this.tables = tables;
    People people = tables.people;
    capacity = people.capacity;
    pairs = new Pairs(tables, bound, true, true, budget);
    int mostMoves = pairs.count();
    budget.reserve(2L * mostMoves, people.count);
    members = new CompactInts(2 * mostMoves, people.count);
    cutoffs = new PositionSets(people.left, people.count, bound);
    firstMember.add(0);
    skips = new int[people.left];
    isOneToOne = people.isOneToOne() && people.hasOnePlaceOnLeft();
    holder = new int[people.left];
    reached = new int[people.left];
    next = new int[people.left];
    nextPartner = new int[people.left];
    nextMirror = new int[people.left];
    cutoff = bound.clone();
    last = new int[people.count];
    path = new int[people.right()];
    movers = new int[people.right()];
    step = new int[people.count];
    Cores.forEach(people.left, 0, people.left, this::begin);
    Cores.forEach(
        people.right(),
        people.left,
        people.count,
        person -> last[person] = tables.atBound(person, bound));
    IntStream.range(people.left, people.count).forEach(this::improve);
  }

  /** Returns the pair with a left person's worst partner, before any rotation. */
  int firstCutoff(int person) {
    int partners = Math.min(capacity[person], pairs.end[person] - pairs.start[person]);
    return pairs.start[person] + Math.max(0, partners - 1);
  }

  /** Returns the number of rotations that moved a person. */
  int moves(int person) {
    return person < skips.length
        ? Math.max(0, pairs.end[person] - firstCutoff(person) - 1) - skips[person]
        : cutoffs.count(person);
  }

  private void begin(int person) {
    next[person] = firstCutoff(person);
    boolean matched = next[person] < pairs.end[person];
    holder[person] = matched ? pairs.partner.get(next[person]) : NOBODY;
    reached[person] = matched ? pairs.position.get(next[person]) + 1 : 0;
    lookAhead(person);
  }

  /**
   * Eliminates rotations until a right person's last partner has nowhere to go. Everybody after her
   * on the path has a better partner to come, so it cannot end before it meets itself.
   */
  private void improve(int person) {
    while (last[person] != NOBODY && nextPartner[last[person]] != NOBODY) {
      step[person] = 1;
      path[0] = person;
      depth = 1;
      do {
        eliminate(extend());
      } while (depth > 1);
    }
    step[person] = 0;
  }

  /** Extends the path until it meets itself, and returns the index where. */
  private int extend() {
    int target = path[depth - 1];
    for (int end = depth; ; end++) {
      int mover = last[target];
      movers[end - 1] = mover;
      target = target(mover);
      if (step[target] > 0) {
        depth = end;
        return step[target] - 1;
      }
      step[target] = end + 1;
      path[end] = target;
    }
  }

  /** Returns the next right person who prefers this left person to her last. */
  private int target(int person) {
    while (nextMirror[person] > cutoff[nextPartner[person]]) {
      pairs.position.set(next[person], SKIPPED);
      skips[person]++;
      lookAhead(person);
    }
    return nextPartner[person];
  }

  /** Applies the rotation on the path from an index to its end. */
  private void eliminate(int from) {
    int end = depth;
    int member = firstMember.last();
    for (int index = from; index < end; index++) {
      move(movers[index], member + 2 * (index - from));
    }
    firstMember.add(member + 2 * (end - from));
    depth = from;
  }

  private void move(int mover, int member) {
    int receiver = nextPartner[mover];
    if (isOneToOne) {
      cutoff[receiver] = nextMirror[mover];
      last[receiver] = mover;
    } else {
      admit(mover, receiver);
    }
    step[receiver] = 0;
    members.set(member, mover);
    members.set(member + 1, receiver);
    cutoffs.add(receiver, cutoff[receiver]);
    lookAhead(mover);
  }

  private void admit(int mover, int receiver) {
    holder[mover] = receiver;
    if (capacity[mover] > 1) {
      reached[mover] = pairs.position.get(next[mover]) + 1;
    }
    cutoff[receiver] =
        capacity[receiver] == 1
            ? nextMirror[mover]
            : Proposals.lastHeld(tables, receiver, cutoff[receiver], holder, reached);
    last[receiver] = tables.partner(receiver, cutoff[receiver]);
  }

  private void lookAhead(int person) {
    int pair = ++next[person];
    if (pair < pairs.end[person]) {
      nextPartner[person] = pairs.partner.get(pair);
      nextMirror[person] = pairs.mirror.get(pair);
    } else {
      nextPartner[person] = NOBODY;
    }
  }
}
