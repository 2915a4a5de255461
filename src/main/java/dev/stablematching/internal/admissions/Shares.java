package dev.stablematching.internal.admissions;

import dev.stablematching.internal.IntList;
import dev.stablematching.internal.kinds.Blueprint;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Each place's seats by who may count in them: a <em>share</em> for each of some categories, in
 * their order, and last one for everybody. Shares are numbered over all places.
 */
public final class Shares {
  /** Each place's first share; one more at the end. */
  public final int[] first;

  // All indexed by share.
  public final int[] place;
  public final int[] seats;
  private final int[] category;

  private final Category[] categories;

  private Shares(Blueprint market, List<Category> all, boolean areReserves) {
    categories = all.toArray(Category[]::new);
    first = new int[market.people.right() + 1];
    IntList places = new IntList();
    IntList numbers = new IntList();
    IntList whose = new IntList();
    for (int id = 0; id < market.people.right(); id++) {
      int rest = market.capacity(market.people.left + id);
      for (int each = 0; each < categories.length; each++) {
        int number = areReserves ? categories[each].reserve(id) : categories[each].ceiling(id);
        if (areReserves ? number > 0 : number < rest) {
          places.add(id);
          numbers.add(number);
          whose.add(each);
          rest -= areReserves ? number : 0;
        }
      }
      places.add(id);
      numbers.add(rest);
      whose.add(-1);
      first[id + 1] = places.size();
    }
    place = places.toArray();
    seats = numbers.toArray();
    category = whose.toArray();
  }

  /** Returns the blocks of reserved seats, and the open ones. */
  static Shares blocks(Blueprint market, Provisions provisions) {
    return new Shares(market, provisions.categories, true);
  }

  /** Returns the ceilings that lie below the capacity, and the capacity. */
  static Shares limits(Blueprint market, Provisions provisions) {
    return new Shares(market, provisions.categories, false);
  }

  public int count() {
    return seats.length;
  }

  /** Returns a place's share for everybody. */
  int last(int ofPlace) {
    return first[ofPlace + 1] - 1;
  }

  public boolean isForAll(int share) {
    return category[share] < 0;
  }

  public boolean counts(int share, int applicant) {
    return category[share] < 0 || categories[category[share]].members.get(applicant);
  }

  /** Returns the shares of a place that count an applicant. */
  int[] counting(int applicant, int atPlace) {
    return IntStream.range(first[atPlace], first[atPlace + 1])
        .filter(share -> counts(share, applicant))
        .toArray();
  }

  /** Returns the category of a share that is not for all. */
  Category category(int share) {
    return categories[category[share]];
  }

  String name(int share) {
    return category(share).name;
  }
}
