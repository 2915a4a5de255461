package dev.stablematching.internal.admissions;

import dev.stablematching.internal.kinds.Blueprint;
import dev.stablematching.internal.kinds.ByHand;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * What a two-sided market provides besides its lists and capacities. An array is by applicant or by
 * place, or else empty. The fields are set only inside {@link #with}.
 */
public final class Provisions {
  public static final Provisions NONE = new Provisions();

  public List<Category> categories = List.of();
  public boolean reservesLast;
  public boolean strictReserves;
  public int[] sizes = {};
  public int[] minimums = {};

  /** The place that each applicant already holds, or -1. */
  public int[] held = {};

  private Provisions() {}

  /** Returns a changed copy. */
  public Provisions with(Consumer<Provisions> change) {
    Provisions copy = new Provisions();
    copy.categories = categories;
    copy.reservesLast = reservesLast;
    copy.strictReserves = strictReserves;
    copy.sizes = sizes;
    copy.minimums = minimums;
    copy.held = held;
    change.accept(copy);
    return copy;
  }

  public int size(int applicant) {
    return sizes.length == 0 ? 1 : sizes[applicant];
  }

  public int minimum(int place) {
    return minimums.length == 0 ? 0 : minimums[place];
  }

  public boolean holds(int applicant, int place) {
    return held.length > 0 && held[applicant] == place;
  }

  public boolean hasReserves() {
    return categories.stream().anyMatch(each -> IntStream.of(each.reserves).anyMatch(n -> n > 0));
  }

  public boolean hasCeilings() {
    return categories.stream()
        .anyMatch(each -> IntStream.of(each.ceilings).anyMatch(most -> most < Integer.MAX_VALUE));
  }

  public boolean hasTeams() {
    return IntStream.of(sizes).anyMatch(size -> size > 1);
  }

  public boolean closes() {
    return IntStream.of(minimums).anyMatch(least -> least > 1);
  }

  /** Names those that change who blocks. */
  public List<String> features() {
    List<String> names = List.of("reserves", "ceilings", "teams", "places that close");
    boolean[] has = {hasReserves(), hasCeilings(), hasTeams(), closes()};
    return IntStream.range(0, has.length).filter(each -> has[each]).mapToObj(names::get).toList();
  }

  /** Returns a market's lists and capacities under these provisions, which must suit them. */
  public Blueprint over(Blueprint lists) {
    if (hasReserves()) {
      return new Reserved(lists, this);
    }
    if (hasCeilings() || hasTeams()) {
      return new Limited(lists, this);
    }
    return closes() ? new Closing(lists, this) : new Blueprint(lists.tables, lists.ties, null);
  }

  /** Returns what is left of the ceilings after some have been placed by hand. */
  public Provisions without(ByHand placed) {
    List<Category> rest = new ArrayList<>();
    for (Category category : categories) {
      int[] ceilings = category.ceilings.clone();
      placed.partners.forEach(
          (applicant, place) -> {
            if (category.members.get(applicant) && category.ceiling(place) < Integer.MAX_VALUE) {
              ceilings[place] -= size(applicant);
            }
          });
      rest.add(new Category(category.name, category.members, category.reserves, ceilings));
    }
    return with(copy -> copy.categories = rest);
  }
}
