package dev.stablematching.internal.market;

import dev.stablematching.internal.Arguments;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The names of one group, both ways. They can be looked up as people type them: in any case. */
public final class Directory {
  private static final String SEVERAL = "";

  public final String word;
  public final List<String> names;

  /** An open hash table of ids plus 1, which takes a sixth of the memory of a map. */
  private final int[] slots;

  /** From folded spelling to name; made at the first miss, since tidy files have none. */
  private volatile @Nullable Map<String, String> folded;

  /** For a caller's names, which must be one for each person. */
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

  /** For cells, which may be empty or repeat a name. */
  public static Directory of(Collection<String> cells) {
    List<String> names = cells.stream().filter(cell -> !cell.isEmpty()).distinct().toList();
    return new Directory("", names, names.size());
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

  public int size() {
    return names.size();
  }

  public boolean containsExactly(String text) {
    return slots[slot(text)] != 0;
  }

  public boolean contains(String text) {
    return containsExactly(text) || folded().containsKey(Names.fold(text));
  }

  /** Returns the name that is meant, unless there is none or several fit. */
  public @Nullable String meant(String text) {
    String name = containsExactly(text) ? text : folded().get(Names.fold(text));
    return SEVERAL.equals(name) ? null : name;
  }

  /** Returns whether the text is names with a sign or a short word, such as "or", between them. */
  public boolean isTie(String text) {
    return Names.tie(text).size() > 1 && Names.tie(text).stream().allMatch(this::contains);
  }

  /** Returns whether some name is near enough for the text to be a slip of the pen. */
  public boolean resembles(String text) {
    return Names.nearest(text, names) != null;
  }

  private Map<String, String> folded() {
    Map<String, String> known = folded;
    if (known == null) {
      known =
          names.stream().collect(Collectors.toMap(Names::fold, name -> name, (a, b) -> SEVERAL));
      folded = known;
    }
    return known;
  }
}
