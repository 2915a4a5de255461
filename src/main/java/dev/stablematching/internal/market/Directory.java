package dev.stablematching.internal.market;

import dev.stablematching.internal.Arguments;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The names of one side of a market, both ways. */
public final class Directory {
  public final String word;
  public final List<String> names;
  private final Map<String, Integer> ids;

  public Directory(String word, List<String> names, int people) {
    this.word = word;
    if (Arguments.given(names, word + "Names").size() != people) {
      throw new IllegalArgumentException(
          "there are %d names for %d %s people: pass one for each"
              .formatted(names.size(), people, word));
    }
    ids = new HashMap<>(people + people / 2);
    for (String name : names) {
      if (ids.putIfAbsent(Arguments.given(name, "a name"), ids.size()) != null) {
        throw new IllegalArgumentException(
            "two %s people are called %s: rename one".formatted(word, Names.quote(name)));
      }
    }
    this.names = List.copyOf(names);
  }

  /** Returns the id, or -1. */
  public int find(String name) {
    Integer id = ids.get(Arguments.given(name, "name"));
    return id != null ? id : ids.getOrDefault(Names.clean(name), -1);
  }
}
