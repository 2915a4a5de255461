package dev.stablematching;

import dev.stablematching.internal.market.Names;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The names of one side of a {@link Market}, both ways. */
final class Directory {
  final String word;
  final List<String> names;
  private final Map<String, Integer> ids;

  Directory(Side side, List<String> names, int people) {
    word = side.name().toLowerCase(Locale.ROOT);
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
  int find(String name) {
    Integer id = ids.get(Arguments.given(name, "name"));
    return id != null ? id : ids.getOrDefault(Names.clean(name), -1);
  }
}
