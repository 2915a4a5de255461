package dev.stablematching.internal.market;

import dev.stablematching.internal.Arguments;
import java.util.List;
import java.util.stream.IntStream;

/** The names of one side of a market, both ways. */
public final class Directory {
  public final String word;
  public final List<String> names;

  /** An open hash table of ids plus 1, which takes a sixth of the memory of a map. */
  private final int[] slots;

  public Directory(String word, List<String> names, int people) {
    this.word = word;
    if (Arguments.given(names, word + "Names").size() != people) {
      throw new IllegalArgumentException(
          "there are %d names for %d %s people: pass one for each"
              .formatted(names.size(), people, word));
    }
    names.forEach(name -> Arguments.given(name, "a name"));
    this.names = List.copyOf(names);
    slots = new int[Integer.highestOneBit(people + 1) * 4];
    IntStream.range(0, people).forEach(this::enter);
  }

  private void enter(int id) {
    int slot = slot(names.get(id));
    if (slots[slot] != 0) {
      throw new IllegalArgumentException(
          "two %s people are called %s: rename one".formatted(word, Names.quote(names.get(id))));
    }
    slots[slot] = id + 1;
  }

  /** Returns the slot that has a name, or the empty one where it would go. */
  private int slot(String name) {
    int slot = (name.hashCode() * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(slots.length - 1);
    while (slots[slot] != 0 && !names.get(slots[slot] - 1).equals(name)) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  /** Returns the id, or -1. */
  public int find(String name) {
    int id = slots[slot(Arguments.given(name, "name"))] - 1;
    return id >= 0 ? id : slots[slot(Names.clean(name))] - 1;
  }
}
