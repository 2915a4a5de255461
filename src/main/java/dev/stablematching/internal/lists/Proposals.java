package dev.stablematching.internal.lists;

import dev.stablematching.internal.IntList;
import dev.stablematching.internal.PersonSet;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Gale-Shapley on the unrestricted market, on bounds alone: nobody is removed from any list.
 *
 * <p>A person's <em>bound</em> is the last position that the person keeps. It is the list's length
 * while a place is free, and -1 for a capacity of 0. One side's proposals lower only the other
 * side's bounds and read only those, so the two directions are independent.
 */
public final class Proposals {
  /** The positions that a free person tries before the next one has a turn. */
  private static final int TURN = 32;

  private final Tables tables;
  private final int[] bound;
  private final int[] next;

  /** Places not yet taken by a proposal, made or received. */
  private final int[] vacancies;

  /** Who holds the latest proposal of each person. */
  private final int[] holder;

  /** Who stands at the bound of each full receiver. */
  private final int[] worst;

  /** The position at which this turn ends for everybody. */
  private int horizon = TURN;

  // The free: those who go on in this turn, and those who have reached the horizon.
  private final IntList displaced = new IntList();
  private final IntList waiting = new IntList();

  private final PersonSet sorter;
  private boolean anyDisplaced;

  /** Null until the refusals have cost more than it would. */
  private @Nullable Sieve sieve;

  // The refusals so far, and at how many to consider a new sieve.
  private long refusals;
  private long patience;

  private Proposals(Tables tables, int[] bound) {
    this.tables = tables;
    this.bound = bound;
    next = new int[tables.people.count];
    vacancies = tables.people.capacity.clone();
    holder = new int[tables.people.count];
    Arrays.fill(holder, -1);
    worst = new int[tables.people.count];
    sorter = new PersonSet(tables.people.count);
    patience = tables instanceof DenseTables ? tables.entries() / Long.SIZE : Long.MAX_VALUE;
  }

  /** Returns everybody's bound before any proposal. */
  public static int[] initialBounds(Tables tables) {
    int[] bound = new int[tables.people.count];
    Arrays.setAll(
        bound, person -> tables.people.capacity[person] == 0 ? -1 : tables.length(person));
    return bound;
  }

  /** Returns the bounds after the left side, or both sides, have proposed. */
  public static int[] bounds(Tables tables, boolean bothSides) {
    int[] bound = initialBounds(tables);
    int[] sideStart = {0, tables.people.left, tables.people.count};
    tables.forEach(
        0,
        bothSides ? 2 : 1,
        side -> new Proposals(tables, bound).run(sideStart[side], sideStart[side + 1]));
    return bound;
  }

  /** Returns each left person's position in the matching that one side likes best. */
  public static int[] bestMatching(Tables tables, boolean forLeft) {
    People people = tables.people;
    int[] bound = initialBounds(tables);
    if (!forLeft) {
      new Proposals(tables, bound).run(people.left, people.count);
      return Arrays.copyOf(bound, people.left);
    }
    Proposals proposals = new Proposals(tables, bound);
    proposals.run(0, people.left);
    int[] positions = new int[people.left];
    for (int person = 0; person < people.left; person++) {
      boolean held = proposals.holder[person] >= 0;
      positions[person] = held ? proposals.next[person] - 1 : tables.length(person);
    }
    return positions;
  }

  /**
   * The free take turns of a few positions each. People with like lists then meet the same
   * receivers at the same time, while those are in the cache. They begin in the order of one
   * receiver's list: where the receivers agree, nobody is then displaced. Otherwise they go on in
   * the order of their ids, in which their ranks stand side by side.
   */
  private void run(int from, int to) {
    if (from < to && tables.length(from) > 0) {
      Arrays.stream(tables.lists[tables.partner(from, 0)]).forEach(id -> propose(from + id));
    }
    IntStream.range(from, to).filter(person -> next[person] == 0).forEach(this::propose);
    finishTurn();
    while (!waiting.isEmpty()) {
      horizon += TURN;
      int[] round = waiting.drain();
      Arrays.stream(anyDisplaced ? ascending(round) : round).forEach(this::propose);
      finishTurn();
    }
  }

  private void finishTurn() {
    while (!displaced.isEmpty()) {
      Arrays.stream(displaced.drain()).forEach(this::propose);
    }
  }

  /** Sorts distinct people in linear time. */
  private int[] ascending(int[] people) {
    for (int person : people) {
      sorter.add(person);
    }
    for (int index = 0, person = -1; index < people.length; index++) {
      person = sorter.next(person + 1);
      people[index] = person;
    }
    sorter.clear();
    return people;
  }

  private void propose(int person) {
    int length = tables.length(person);
    int end = Math.min(length, horizon);
    while (vacancies[person] > 0 && next[person] < end) {
      int position = nextWithin(person, next[person], end);
      refusals += position - next[person];
      next[person] = Math.min(position + 1, end);
      if (position < end) {
        accept(tables.partner(person, position), person, tables.mirror(person, position));
      }
    }
    if (vacancies[person] > 0 && end < length) {
      waiting.add(person);
    }
    if (refusals > patience) {
      considerSieve(person);
    }
  }

  private int nextWithin(int person, int from, int to) {
    if (sieve == null) {
      return tables.nextWithin(person, from, to, bound);
    }
    int at = sieve.next(person, from, to);
    while (at < to && tables.mirror(person, at) > bound[tables.partner(person, at)]) {
      at = sieve.next(person, at + 1, to);
    }
    return at;
  }

  /**
   * Once the receivers keep little, as when proposers outnumber places, nearly every try is a
   * refusal and a cache miss. A sieve costs a step for each position that they keep.
   */
  private void considerSieve(int proposer) {
    patience = 2 * refusals;
    People people = tables.people;
    int first = people.firstOpposite(proposer);
    int receivers = first == 0 ? people.left : people.right();
    int kept =
        IntStream.range(first, first + receivers).map(each -> tables.stop(each, bound)).sum();
    if (kept < refusals / 2) {
      int own = proposer - people.id(proposer);
      sieve = new Sieve(tables, new int[people.count], bound, own, people.count - receivers);
    }
  }

  private void accept(int receiver, int proposer, int rank) {
    vacancies[proposer]--;
    holder[proposer] = receiver;
    if (vacancies[receiver] > 0) {
      vacancies[receiver]--;
    } else {
      int loser = worst[receiver];
      holder[loser] = -1;
      anyDisplaced = true;
      if (vacancies[loser]++ == 0) {
        displaced.add(loser);
      }
    }
    if (tables.people.capacity[receiver] == 1) {
      bound[receiver] = rank;
      worst[receiver] = proposer;
    } else if (vacancies[receiver] == 0) {
      bound[receiver] = lastHeld(tables, receiver, bound[receiver], holder, next);
      worst[receiver] = tables.partner(receiver, bound[receiver]);
    }
  }

  /**
   * Returns the last position before {@code end} of somebody whom the receiver holds: who has one
   * place and her as the holder, or several and has reached a position beyond her.
   */
  public static int lastHeld(Tables tables, int receiver, int end, int[] holder, int[] reached) {
    for (int position = end - 1; ; position--) {
      int other = tables.partner(receiver, position);
      if (holder[other] == receiver
          || (tables.people.capacity[other] > 1
              && tables.mirror(receiver, position) < reached[other])) {
        return position;
      }
    }
  }
}
