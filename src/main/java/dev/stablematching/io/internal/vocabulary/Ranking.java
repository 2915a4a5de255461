package dev.stablematching.io.internal.vocabulary;

import dev.stablematching.internal.market.Origin;
import dev.stablematching.internal.market.SideDraft;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A list made from a number for each name. Equal numbers tie, in the order of the names. */
public final class Ranking {
  private final List<String> names;
  private final IntToDoubleFunction numbers;
  private final List<Integer> order;

  /** A name whose number is NaN is left out. */
  public Ranking(List<String> names, IntToDoubleFunction numbers, boolean highestFirst) {
    this.names = names;
    this.numbers = numbers;
    Comparator<Integer> ascending = Comparator.comparingDouble(numbers::applyAsDouble);
    order =
        IntStream.range(0, names.size())
            .filter(index -> !Double.isNaN(numbers.applyAsDouble(index)))
            .boxed()
            .sorted(highestFirst ? ascending.reversed() : ascending)
            .toList();
  }

  /** Returns NaN for 0 or less, which is how people refuse. */
  public static double acceptable(double number) {
    return number > 0 ? number : Double.NaN;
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
    double previous = Double.NaN;
    for (int index : order) {
      double number = numbers.applyAsDouble(index);
      action.accept(index, number == previous);
      previous = number;
    }
  }
}
