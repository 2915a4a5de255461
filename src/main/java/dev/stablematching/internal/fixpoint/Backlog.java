package dev.stablematching.internal.fixpoint;

import dev.stablematching.internal.IntList;

/** People who wait to be looked at, each once and in no order. Every call takes constant time. */
public final class Backlog {
  private final IntList people = new IntList();
  private final boolean[] waiting;

  Backlog(int count) {
    waiting = new boolean[count];
  }

  public void add(int person) {
    if (!waiting[person]) {
      waiting[person] = true;
      people.add(person);
    }
  }

  public int size() {
    return people.size();
  }

  public int take() {
    int person = people.pop();
    waiting[person] = false;
    return person;
  }
}
