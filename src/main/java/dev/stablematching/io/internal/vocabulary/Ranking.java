package dev.stablematching.io.internal.vocabulary;

import dev.stablematching.internal.market.Origin;
import dev.stablematching.internal.market.SideDraft;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** A list made from numbers for each name. Equal numbers tie, in the order of the names. */
public final class Ranking {
  private final List<String> names;
  private final Comparator<Integer> better;
  private final List<Integer> order;

  /**
   * Each key has a number for each name, the lowest the best, and settles the ties that the keys
   * before it leave. NaN is the worst; a name that has nothing else is left out.
   */
  public Ranking(List<String> names, List<double[]> keys) {
    this.names = names;
    better =
        keys.stream()
            .map(key -> Comparator.<Integer>comparingDouble(index -> key[index] + 0.0))
            .reduce(Comparator::thenComparing)
            .orElseThrow();
    order =
        IntStream.range(0, names.size())
            .filter(index -> hasNumber(keys, index))
            .boxed()
            .sorted(better)
            .toList();
  }

  private static boolean hasNumber(List<double[]> keys, int index) {
    return !Double.isNaN(keys.get(0)[index])
        || (keys.size() > 1 && hasNumber(keys.subList(1, keys.size()), index));
  }

  /** Returns the first names, for a message. */
  public String opening() {
    return opening(order.stream().map(names::get).toList());
  }

  public static String opening(List<String> list) {
    List<String> first = list.stream().filter(name -> !name.isEmpty()).limit(4).toList();
    return first.isEmpty() ? "nobody" : String.join(", ", first) + (list.size() > 4 ? "..." : "");
  }

  public void addPerson(SideDraft side, Origin origin, String name) {
    side.follow(() -> origin);
    side.begin(name);
    forEach((index, tied) -> side.choose(names.get(index), tied));
    side.end();
  }

  /** Gives the index of each name, best first, and whether it is tied with the one before. */
  public void forEach(BiConsumer<Integer, Boolean> action) {
    for (int at = 0; at < order.size(); at++) {
      action.accept(order.get(at), at > 0 && better.compare(order.get(at - 1), order.get(at)) == 0);
    }
  }
}
