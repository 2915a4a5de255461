package dev.stablematching.internal.rotation;

import dev.stablematching.internal.IntList;
import dev.stablematching.internal.lists.People;
import dev.stablematching.internal.lists.Proposals;
import dev.stablematching.internal.lists.Tables;
import java.util.Arrays;

/**
 * Walks from the left side's best matching to the right side's, one rotation at a time, and records
 * what it meets. Each left list is read once.
 *
 * <p>A full right person points to the next one who would take in the last person that she holds. A
 * cycle of such pointers is a rotation, with or without capacities.
 */
final class RotationWalk {
  /** One bit for each position that a person held, at {@link #bit}. */
  final long[] held;

  /** The number of positions that each person held. */
  final int[] heldCount;

  final IntList memberStart = new IntList();
  final IntList members = new IntList();

  /** (left person, position) for each pair passed over because of an earlier rotation. */
  final IntList skipped = new IntList();

  private final Tables tables;
  private final int[] bound;

  /** A left person's position, or a right person's cutoff, in the current matching. */
  private final int[] at;

  /** The first position of each left person that has not been passed over. */
  private final int[] next;

  private final int[] holder;
  private final int[] path;
  private final boolean[] onPath;
  private int depth;

  RotationWalk(Tables tables, int[] bound) {
    this.tables = tables;
    this.bound = bound;
    People people = tables.people;
    held = new long[((tables.entries() + people.count) >> 6) + 1];
    heldCount = new int[people.count];
    at = bound.clone();
    next = Proposals.firstPositions(tables, bound);
    holder = new int[people.left];
    Arrays.fill(holder, -1);
    path = new int[people.right()];
    onPath = new boolean[people.count];
    for (int person = 0; person < people.left; person++) {
      advance(person);
    }
    for (int person = people.left; person < people.count; person++) {
      hold(person, bound[person] < 0 ? tables.length(person) : bound[person]);
    }
    memberStart.add(0);
    for (int person = people.left; person < people.count; person++) {
      while (canImprove(person)) {
        follow(person);
      }
    }
  }

  /** Each person has one bit more than entries, for being unmatched. */
  int bit(int person, int position) {
    return tables.start[person] + person + position;
  }

  private boolean canImprove(int person) {
    return at[person] < tables.length(person) && at[last(person)] != bound[last(person)];
  }

  private int last(int person) {
    return tables.lists[person][at[person]];
  }

  private void follow(int first) {
    push(first);
    while (depth > 0) {
      int target = target(last(path[depth - 1]));
      if (onPath[target]) {
        eliminate(target);
      } else {
        push(target);
      }
    }
  }

  private void push(int person) {
    onPath[person] = true;
    path[depth++] = person;
  }

  /** Returns the next right person who prefers this left person to her last. */
  private int target(int person) {
    while (true) {
      int position = tables.nextWithin(person, next[person], tables.length(person), bound);
      int other = tables.partner(person, position);
      if (tables.mirror(person, position) < at[other]) {
        next[person] = position;
        return other;
      }
      skipped.add(person);
      skipped.add(position);
      next[person] = position + 1;
    }
  }

  /** Applies the rotation on the path from {@code first} to its end. */
  private void eliminate(int first) {
    int from = members.size();
    int person;
    do {
      person = path[--depth];
      onPath[person] = false;
      int mover = last(person);
      advance(mover);
      members.add(mover);
      members.add(holder[mover]);
    } while (person != first);
    for (int index = from; index < members.size(); index += 2) {
      int mover = members.get(index);
      int receiver = members.get(index + 1);
      hold(
          receiver,
          tables.people.capacity[receiver] == 1
              ? tables.mirror(mover, at[mover])
              : Proposals.lastHeld(tables, receiver, at[receiver], holder));
    }
    memberStart.add(members.size());
  }

  private void advance(int person) {
    int position = next[person]++;
    hold(person, position);
    if (position < tables.length(person)) {
      holder[person] = tables.partner(person, position);
    }
  }

  private void hold(int person, int position) {
    at[person] = position;
    int bit = bit(person, position);
    held[bit >> 6] |= 1L << bit;
    heldCount[person]++;
  }
}
