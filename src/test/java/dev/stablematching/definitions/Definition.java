package dev.stablematching.definitions;

import dev.stablematching.Aim;
import dev.stablematching.ContractMarket;
import dev.stablematching.MarketKind;
import dev.stablematching.Pair;
import dev.stablematching.Stability;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Named;

/**
 * A small random market of some kind, with the definitions of its textbook written out for brute
 * force. It shares no code with the product.
 */
public abstract class Definition {
  /** Returns a market of a kind; about half have ties. */
  public static Definition random(MarketKind kind, Random random) {
    double tied = random.nextBoolean() ? 0 : 0.4;
    double listed = random.nextBoolean() ? 1 : 0.8;
    if (kind == MarketKind.ROOMMATES) {
      return new RoommatesDefinition(listed, tied, random);
    }
    if (kind == MarketKind.SUPERVISED) {
      return new SupervisedDefinition(listed, tied, random);
    }
    if (kind == MarketKind.COUPLES) {
      return new CouplesDefinition(listed, tied, random);
    }
    return kind == MarketKind.THREE_SIDED
        ? new TriplesDefinition(listed, tied, random)
        : new PlacesDefinition(kind == MarketKind.MANY_TO_MANY, listed, tied, random);
  }

  /**
   * Returns a market of about so many people, which is too large for brute force. The lists have a
   * few choices, and about two markets in three have ties.
   */
  public static Definition of(MarketKind kind, int people, Random random) {
    double tied = random.nextInt(3) * 0.3;
    double choices = 3 + random.nextInt(6);
    if (kind == MarketKind.ROOMMATES) {
      return new RoommatesDefinition(people, choices, tied, random);
    }
    if (kind == MarketKind.SUPERVISED) {
      return new SupervisedDefinition(people, choices, tied, random);
    }
    if (kind == MarketKind.COUPLES) {
      return new CouplesDefinition(people, choices, tied, random);
    }
    return kind == MarketKind.THREE_SIDED
        ? new TriplesDefinition(people, choices, tied, random)
        : new PlacesDefinition(kind == MarketKind.MANY_TO_MANY, people, choices, tied, random);
  }

  public static List<MarketKind> kinds() {
    return List.of(
        MarketKind.TWO_SIDED,
        MarketKind.MANY_TO_MANY,
        MarketKind.ROOMMATES,
        MarketKind.SUPERVISED,
        MarketKind.COUPLES,
        MarketKind.THREE_SIDED);
  }

  /** Returns a maker of small markets for each kind, and for each way of admitting. */
  public static List<Named<Function<Random, Definition>>> families() {
    List<Named<Function<Random, Definition>>> all = new ArrayList<>();
    kinds().forEach(kind -> all.add(Named.of(kind.toString(), random -> random(kind, random))));
    admissions().forEach(each -> all.add(Named.of(each.getName(), each.getPayload()::apply)));
    return all;
  }

  public static List<Named<Function<Random, AdmissionsDefinition>>> admissions() {
    return List.of(
        Named.of("reserves", ReservesDefinition::new),
        Named.of("ceilings", random -> new LimitsDefinition(true, false, random)),
        Named.of("teams", random -> new LimitsDefinition(random.nextBoolean(), true, random)),
        Named.of("closing", ClosingDefinition::new));
  }

  public abstract ContractMarket market();

  /** Returns how many people a pair places. */
  public int size(Pair pair) {
    return 1;
  }

  /** Returns whether a matching's people may be seated in several ways, which others may block. */
  public boolean hasSeatings() {
    return false;
  }

  public final int load(int right, List<Pair> pairs) {
    return pairs.stream().filter(pair -> pair.right() == right).mapToInt(this::size).sum();
  }

  /** Returns the pairs that might be in a matching. */
  public abstract List<Pair> acceptable();

  /** Returns whether no capacity is exceeded, which stays so when pairs are taken away. */
  abstract boolean fits(List<Pair> pairs);

  boolean isWhole(List<Pair> pairs) {
    return true;
  }

  /** Returns what each blocking group would rather have. */
  public abstract List<Set<Pair>> blocking(List<Pair> pairs, Stability stability);

  /** Returns what the left and the right side pay for one of the pairs. */
  public abstract int[] costs(Pair pair, List<Pair> pairs);

  public List<Stability> stabilities() {
    return List.of(Stability.WEAK);
  }

  public final boolean isMatching(List<Pair> pairs) {
    List<Pair> ordered = acceptable().stream().filter(pairs::contains).toList();
    return ordered.size() == pairs.size()
        && IntStream.rangeClosed(1, pairs.size()).allMatch(end -> fits(ordered.subList(0, end)))
        && isWhole(ordered);
  }

  public final List<List<Pair>> matchings() {
    List<List<Pair>> found = new ArrayList<>();
    extend(acceptable(), 0, new ArrayList<>(), found);
    return found;
  }

  private void extend(List<Pair> options, int from, List<Pair> chosen, List<List<Pair>> found) {
    if (isWhole(chosen)) {
      found.add(List.copyOf(chosen));
    }
    for (int index = from; index < options.size(); index++) {
      chosen.add(options.get(index));
      if (fits(chosen)) {
        extend(options, index + 1, chosen, found);
      }
      chosen.remove(chosen.size() - 1);
    }
  }

  /** Returns the figure that an aim wants low. */
  public final long figure(List<Pair> pairs, Aim aim, Stability stability) {
    if (aim.objective().isEmpty()) {
      return aim == Aim.LARGEST
          ? -pairs.stream().mapToInt(this::size).sum()
          : blocking(pairs, stability).size();
    }
    List<int[]> costs = pairs.stream().map(pair -> costs(pair, pairs)).toList();
    int left = pairs.stream().mapToInt(pair -> size(pair) * costs(pair, pairs)[0]).sum();
    int right = pairs.stream().mapToInt(pair -> size(pair) * costs(pair, pairs)[1]).sum();
    return switch (aim.objective().orElseThrow()) {
      case LEFT -> left;
      case RIGHT -> right;
      case EGALITARIAN -> left + right;
      case MIN_REGRET -> costs.stream().flatMapToInt(IntStream::of).max().orElse(0);
      case SEX_EQUAL -> Math.abs(left - right);
      case BALANCED -> Math.max(left, right);
    };
  }

  public static List<Integer> partnersOf(int left, List<Pair> pairs) {
    List<Integer> partners = new ArrayList<>();
    pairs.stream().filter(pair -> pair.left() == left).forEach(pair -> partners.add(pair.right()));
    return partners;
  }

  public static List<Integer> assignedTo(int right, List<Pair> pairs) {
    return pairs.stream().filter(pair -> pair.right() == right).map(Pair::left).toList();
  }

  static List<Pair> grid(int left, int right, Predicate<Pair> isAcceptable) {
    return IntStream.range(0, left * right)
        .mapToObj(cell -> new Pair(cell / right, cell % right))
        .filter(isAcceptable)
        .toList();
  }

  /** Judges the pair that was added last, as the others have passed. */
  static boolean lastFits(
      List<Pair> pairs, IntUnaryOperator leftPlaces, IntUnaryOperator rightPlaces) {
    Pair last = pairs.get(pairs.size() - 1);
    return partnersOf(last.left(), pairs).size() <= leftPlaces.applyAsInt(last.left())
        && assignedTo(last.right(), pairs).size() <= rightPlaces.applyAsInt(last.right());
  }

  static boolean blocks(int one, int other, Stability stability) {
    return switch (stability) {
      case WEAK -> one + other == 2;
      case STRONG -> one + other >= 1;
      case SUPER -> one >= 0 && other >= 0;
    };
  }
}
