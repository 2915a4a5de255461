package dev.stablematching.internal.kinds;

import dev.stablematching.internal.market.Directory;
import dev.stablematching.internal.market.NameIndex;
import dev.stablematching.internal.market.Names;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The names of a market's people, group by group. A name may stand in several groups. */
public final class Register {
  private final Blueprint blueprint;
  private final List<Directory> groups;

  public Register(Blueprint blueprint, List<Directory> groups) {
    this.blueprint = blueprint;
    this.groups = groups;
  }

  /** Checks a caller's names. */
  public static Register of(Blueprint blueprint, List<List<String>> names) {
    int[] sizes = blueprint.groups();
    if (names.size() != sizes.length) {
      throw new IllegalArgumentException(
          "there are %d lists of names for %d groups of people: pass one for each"
              .formatted(names.size(), sizes.length));
    }
    List<String> words =
        sizes.length == 1
            ? List.of("only")
            : blueprint.groupsOf(false)[0] == 0
                ? List.of("first", "second", "third")
                : List.of("left", "right", "supervising");
    return new Register(
        blueprint,
        IntStream.range(0, sizes.length)
            .mapToObj(group -> new Directory(words.get(group), names.get(group), sizes[group]))
            .toList());
  }

  /** Calls everybody by their id within their group. */
  public static Register numbered(Blueprint blueprint) {
    return of(
        blueprint,
        IntStream.of(blueprint.groups())
            .mapToObj(size -> IntStream.range(0, size).mapToObj(Integer::toString).toList())
            .toList());
  }

  public List<List<String>> groups() {
    return groups.stream().map(group -> group.names).toList();
  }

  public List<String> side(boolean isLeft) {
    int[] range = blueprint.groupsOf(isLeft);
    return range[1] - range[0] == 1 ? groups.get(range[0]).names : flat(range[0], range[1]);
  }

  /** Returns the left side, the right side, and whoever is on neither. */
  public List<String> everybody() {
    return Stream.of(side(true), side(false), flat(blueprint.groupsOf(false)[1], groups.size()))
        .flatMap(List::stream)
        .toList();
  }

  private List<String> flat(int from, int to) {
    return groups.subList(from, to).stream().flatMap(group -> group.names.stream()).toList();
  }

  /** Returns the id of the first on a side who has a name, or -1. */
  public int find(boolean isLeft, String name) {
    int[] range = blueprint.groupsOf(isLeft);
    return IntStream.range(range[0], range[1])
        .map(group -> find(group, range[0], name))
        .filter(id -> id >= 0)
        .findFirst()
        .orElse(-1);
  }

  public @Nullable String spelling(String text) {
    return new NameIndex(everybody()).find(Names.clean(text));
  }

  public int id(boolean isLeft, String name) {
    int id = find(isLeft, name);
    if (id < 0) {
      String where =
          blueprint.groupsOf(false)[0] == 0
              ? "in the market"
              : isLeft ? "on the left side" : "on the right side";
      throw new IllegalArgumentException(
          "%s is not %s; %s"
              .formatted(Names.quote(name), where, Names.suggest(name, side(isLeft))));
    }
    return id;
  }

  /** Returns the right id of somebody in the group that a left person chooses from, or -1. */
  public int findChosen(int left, String name) {
    return find(blueprint.groupChosenBy(left), blueprint.groupsOf(false)[0], name);
  }

  private int find(int group, int firstOfSide, String name) {
    int id = groups.get(group).find(name);
    for (int before = firstOfSide; id >= 0 && before < group; before++) {
      id += groups.get(before).names.size();
    }
    return id;
  }

  /** Returns the left and the right id of a chooser and somebody to choose, or else nothing. */
  public int[] findPair(String chooser, String chosen) {
    int[] range = blueprint.groupsOf(true);
    for (int group = range[0]; group < range[1]; group++) {
      int left = find(group, range[0], chooser);
      if (left >= 0 && findChosen(left, chosen) >= 0) {
        return new int[] {left, findChosen(left, chosen)};
      }
    }
    return new int[0];
  }
}
