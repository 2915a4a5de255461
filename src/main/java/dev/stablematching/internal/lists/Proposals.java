package dev.stablematching.internal.lists;

import dev.stablematching.internal.IntList;
import java.util.Arrays;

/**
 * Gale-Shapley on the unrestricted market, on bounds alone: nobody is removed from any list.
 *
 * <p>A person's <em>bound</em> is the last position that the person keeps. It is the list's length
 * while a place is free, and -1 for a capacity of 0. One side's proposals lower only the other
 * side's bounds and read only those, so the two directions are independent.
 */
public final class Proposals {
  private final Tables tables;
  private final int[] bound;
  private final int[] next;

  /** Places not yet taken by a proposal, made or received. */
  private final int[] vacancies;

  /** Who holds the proposal of each person; meaningful for left people only. */
  private final int[] holder;

  private final IntList waiting = new IntList();

  private Proposals(Tables tables, int[] bound) {
    this.tables = tables;
    this.bound = bound;
    next = new int[tables.people.count];
    vacancies = tables.people.capacity.clone();
    holder = new int[tables.people.count];
    Arrays.fill(holder, -1);
  }

  /** Returns everybody's bound before any proposal. */
  public static int[] initialBounds(Tables tables) {
    int[] bound = new int[tables.people.count];
    for (int person = 0; person < bound.length; person++) {
      bound[person] = tables.people.capacity[person] == 0 ? -1 : tables.length(person);
    }
    return bound;
  }

  /** Returns the bounds after the left side, or both sides, have proposed. */
  public static int[] bounds(Tables tables, boolean bothSides) {
    int[] bound = initialBounds(tables);
    new Proposals(tables, bound).run(0, tables.people.left);
    if (bothSides) {
      new Proposals(tables, bound).run(tables.people.left, tables.people.count);
    }
    return bound;
  }

  /** Returns each left person's position in the matching that one side likes best. */
  public static int[] bestMatching(Tables tables, boolean forLeft) {
    if (forLeft) {
      return firstPositions(tables, bounds(tables, false));
    }
    int[] bound = initialBounds(tables);
    new Proposals(tables, bound).run(tables.people.left, tables.people.count);
    return Arrays.copyOf(bound, tables.people.left);
  }

  /**
   * Returns each left person's first position within the right side's bounds, or the list's length.
   * The left side must have proposed.
   */
  public static int[] firstPositions(Tables tables, int[] bound) {
    People people = tables.people;
    int[] first = Arrays.copyOf(heldPositions(tables, bound), people.left);
    for (int person = 0; person < people.left; person++) {
      first[person] = tables.nextWithin(person, first[person], tables.length(person), bound);
    }
    return first;
  }

  /**
   * Returns for each person a position before which everybody has refused him. Whoever has one
   * place and stands at a bound is held there, which saves a walk over all the refusals.
   */
  public static int[] heldPositions(Tables tables, int[] bound) {
    int[] held = new int[bound.length];
    for (int person = 0; person < bound.length; person++) {
      if (bound[person] >= 0 && bound[person] < tables.length(person)) {
        int other = tables.partner(person, bound[person]);
        held[other] = tables.people.capacity[other] == 1 ? tables.mirror(person, bound[person]) : 0;
      }
    }
    return held;
  }

  private void run(int from, int to) {
    for (int person = from; person < to; person++) {
      waiting.add(person);
      while (!waiting.isEmpty()) {
        propose(waiting.pop());
      }
    }
  }

  private void propose(int person) {
    int length = tables.length(person);
    while (vacancies[person] > 0 && next[person] < length) {
      int position = tables.nextWithin(person, next[person], length, bound);
      next[person] = position + 1;
      if (position < length) {
        accept(tables.partner(person, position), person, tables.mirror(person, position));
      }
    }
  }

  private void accept(int receiver, int proposer, int rank) {
    vacancies[proposer]--;
    holder[proposer] = receiver;
    if (vacancies[receiver] > 0) {
      vacancies[receiver]--;
    } else {
      int displaced = tables.partner(receiver, bound[receiver]);
      vacancies[displaced]++;
      holder[displaced] = -1;
      waiting.add(displaced);
    }
    if (tables.people.capacity[receiver] == 1) {
      bound[receiver] = rank;
    } else if (vacancies[receiver] == 0) {
      bound[receiver] = lastHeld(tables, receiver, bound[receiver], holder);
    }
  }

  /** Returns the last position before {@code end} of a left person whom the receiver holds. */
  public static int lastHeld(Tables tables, int receiver, int end, int[] holder) {
    int[] list = tables.lists[receiver];
    int position = end - 1;
    while (holder[list[position]] != receiver) {
      position--;
    }
    return position;
  }
}
