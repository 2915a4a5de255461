package dev.stablematching;

import dev.stablematching.internal.Arguments;
import dev.stablematching.internal.admissions.Category;
import dev.stablematching.internal.admissions.Provisions;
import dev.stablematching.internal.market.Names;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How the places of a two-sided market admit, beyond their lists and capacities: with reserves,
 * under ceilings, by teams, or closing when too few come. Each changes who blocks. Ceilings and
 * teams combine, and no other two do. Applicants are left ids and places right ones. Immutable.
 *
 * <pre>{@code
 * ContractMarket market = ContractMarket.of(preferences).withAdmissions(
 *     Admissions.PLAIN.withCategory("low-income", 0, 3).withReserves("low-income", 2, 0, 1));
 * }</pre>
 *
 * <p>A method throws {@link IllegalArgumentException} for a null, a negative number or an unknown
 * category. What needs the market is checked by {@link ContractMarket#withAdmissions}.
 */
public final class Admissions {
  /** Every seat is open to all, every applicant is one person, and no place closes. */
  public static final Admissions PLAIN = new Admissions(Provisions.NONE);

  /** The ceiling of a place that has none. */
  public static final int NO_CEILING = Integer.MAX_VALUE;

  /** Searches take each member of a team by themselves. */
  private static final int MOST_PEOPLE = 10_000_000;

  final Provisions provisions;

  Admissions(Provisions provisions) {
    this.provisions = provisions;
  }

  private Admissions with(Consumer<Provisions> change) {
    return new Admissions(provisions.with(change));
  }

  /** Adds a category, which comes after the others. Alone it changes nothing. */
  public Admissions withCategory(String name, int... applicants) {
    if (categories().contains(Arguments.given(name, "name"))) {
      throw new IllegalArgumentException(
          "the category %s is given twice: give it once".formatted(Names.quote(name)));
    }
    BitSet members = new BitSet();
    IntStream.of(atLeast(0, applicants, "applicants")).forEach(members::set);
    Stream<Category> added = Stream.of(new Category(name, members, new int[0], new int[0]));
    return with(copy -> copy.categories = Stream.concat(copy.categories.stream(), added).toList());
  }

  /**
   * Sets how many seats each place reserves for a category. A place fills its reserves first, in
   * the order of the categories, then its open seats, and then whatever reserved ones are still
   * empty, each time with the best who are left (Hafalir, Yenmez and Yildirim, 2013).
   */
  public Admissions withReserves(String category, int... seats) {
    int[] own = atLeast(0, seats, "seats");
    return with(category, old -> new Category(old.name, old.members, own, old.ceilings));
  }

  /** Has the open seats filled first, so that a reserve comes on top of what its category wins. */
  public Admissions withReservesLast(boolean last) {
    return with(copy -> copy.reservesLast = last);
  }

  /** Leaves empty the reserved seats that their category does not fill. */
  public Admissions withStrictReserves(boolean strict) {
    return with(copy -> copy.strictReserves = strict);
  }

  /** Sets the most of a category that each place takes: 0 to bar it, or {@link #NO_CEILING}. */
  public Admissions withCeilings(String category, int... most) {
    int[] own = atLeast(0, most, "most");
    return with(category, old -> new Category(old.name, old.members, old.reserves, own));
  }

  /**
   * Sets how many people each applicant is. A team goes to one place, and counts as its size in
   * every limit, load and cost, and in the size of a matching.
   */
  public Admissions withSizes(int... sizes) {
    int[] own = atLeast(1, sizes, "sizes");
    if (IntStream.of(own).mapToLong(size -> size - 1L).sum() > MOST_PEOPLE) {
      throw new IllegalArgumentException(
          "the teams have over %,d members together: count in larger units".formatted(MOST_PEOPLE));
    }
    return with(copy -> copy.sizes = own);
  }

  /**
   * Has each place either empty or with at least its minimum. A place that is closed blocks if that
   * many would rather be there (Biró, Fleiner, Irving and Manlove, 2010).
   */
  public Admissions withClosing(int... minimums) {
    int[] own = atLeast(0, minimums, "minimums");
    return with(copy -> copy.minimums = own);
  }

  /** Returns the names of the categories, in order. */
  public List<String> categories() {
    return provisions.categories.stream().map(category -> category.name).toList();
  }

  /** Returns whether an applicant is in a category. */
  public boolean isIn(int applicant, String category) {
    return find(category).members.get(applicant);
  }

  /** Returns the seats that a place reserves for a category. */
  public int reserve(int place, String category) {
    return find(category).reserve(place);
  }

  /** Returns the most of a category that a place takes, or {@link #NO_CEILING}. */
  public int ceiling(int place, String category) {
    return find(category).ceiling(place);
  }

  /** Returns how many people an applicant is. */
  public int size(int applicant) {
    return provisions.size(applicant);
  }

  /** Returns the number below which a place closes, which is 0 if it does not. */
  public int minimum(int place) {
    return provisions.minimum(place);
  }

  /** Returns whether any seat is reserved. */
  public boolean hasReserves() {
    return provisions.hasReserves();
  }

  /** Returns whether reserves are filled after the open seats. */
  public boolean areReservesLast() {
    return provisions.reservesLast;
  }

  /** Returns whether reserved seats may stay empty. */
  public boolean areReservesStrict() {
    return provisions.strictReserves;
  }

  /** Names what changes who blocks, such as "ceilings" and "teams", in words for people. */
  public List<String> features() {
    return provisions.features();
  }

  private Admissions with(String category, UnaryOperator<Category> change) {
    Category old = find(category);
    return with(
        copy ->
            copy.categories =
                copy.categories.stream()
                    .map(each -> each.equals(old) ? change.apply(old) : each)
                    .toList());
  }

  private Category find(String name) {
    for (Category category : provisions.categories) {
      if (category.name.equals(name)) {
        return category;
      }
    }
    throw new IllegalArgumentException(
        "%s is not a category; %s"
            .formatted(
                Names.quote(Arguments.given(name, "category")), Names.suggest(name, categories())));
  }

  private static int[] atLeast(int least, int[] numbers, String name) {
    int[] copy = Arguments.given(numbers, name).clone();
    for (int index = 0; index < copy.length; index++) {
      if (copy[index] < least) {
        throw new IllegalArgumentException(
            "%s[%d] is %d: use %d or more".formatted(name, index, copy[index], least));
      }
    }
    return copy;
  }
}
