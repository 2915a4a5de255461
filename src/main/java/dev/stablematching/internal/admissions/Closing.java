package dev.stablematching.internal.admissions;

import dev.stablematching.internal.Effort;
import dev.stablematching.internal.English;
import dev.stablematching.internal.IntList;
import dev.stablematching.internal.clauses.Trail;
import dev.stablematching.internal.contracts.TwoSided;
import dev.stablematching.internal.kinds.Blueprint;
import dev.stablematching.internal.pruning.Literals;
import dev.stablematching.internal.pruning.Logic;
import dev.stablematching.internal.pruning.Terms;
import dev.stablematching.internal.pruning.Translation;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A place is empty or has at least its minimum (Biró, Fleiner, Irving and Manlove, 2010). An empty
 * one whose minimum is above 1 blocks with nobody alone, but once with all who would rather be
 * there, if they are enough to open it.
 */
final class Closing extends Provided {
  Closing(Blueprint lists, Provisions provisions) {
    super(lists, provisions);
  }

  @Override
  protected Translation translate(Terms terms) {
    requireWeak(terms);
    return new OpenOrEmpty(draft(terms, capacities).finish(), terms);
  }

  @Override
  public void findFaults(int[][] partners, List<String> names, List<String> faults) {
    super.findFaults(partners, names, faults);
    int[] loads = new int[people.right()];
    Arrays.stream(partners).flatMapToInt(IntStream::of).forEach(place -> loads[place]++);
    for (int place = 0; place < loads.length; place++) {
      if (loads[place] > 0 && loads[place] < provisions.minimum(place)) {
        faults.add(
            "Too few: %s has %s, and needs %d or none."
                .formatted(
                    names.get(people.left + place),
                    English.count(loads[place], "person", "people"),
                    provisions.minimum(place)));
      }
    }
  }

  @Override
  public Refusals refusals(IntList matching, Blueprint real) {
    int[] positions = byApplicant(matching);
    int[][] held = new int[people.right()][];
    Arrays.setAll(held, place -> holders(place, positions));
    int[] suitors = new int[held.length];
    Arrays.setAll(suitors, place -> suitors(place, positions).length);
    return (applicant, place, applicantName, placeName) ->
        held[place].length == 0
            ? "%s is closed: it needs %d, and only %d would rather be there."
                .formatted(placeName, provisions.minimum(place), suitors[place])
            : "%s has %s, which went to %s."
                .formatted(
                    placeName,
                    English.count(held[place].length, "seat"),
                    winners(held[place], applicant, place, real));
  }

  private final class OpenOrEmpty extends Descending {
    OpenOrEmpty(TwoSided market, Terms terms) {
      super(market, terms);
    }

    private int[] pairsOf(int place) {
      int person = market.left + place;
      return Arrays.copyOfRange(
          contracts.contract, contracts.start(person), contracts.start(person + 1));
    }

    private int[] chosenAt(int place) {
      return IntStream.of(pairsOf(place)).map(Literals::chosen).toArray();
    }

    @Override
    protected void link(Logic logic) {
      for (int place = 0; place < people.right(); place++) {
        if (provisions.minimum(place) > 1) {
          int[] chosen = chosenAt(place);
          logic.equate(logic.or(chosen), logic.atLeast(provisions.minimum(place), chosen));
        }
      }
    }

    @Override
    protected void threaten(Logic logic, Threats threats) {
      for (int place = 0; place < people.right(); place++) {
        int least = provisions.minimum(place);
        int[] pairs = pairsOf(place);
        if (least <= 1) {
          IntStream.of(pairs).forEach(pair -> threatenWith(pair, threats));
        } else if (least <= pairs.length) {
          threatenUnlessEmpty(pairs, least, logic, threats);
        }
      }
    }

    private void threatenUnlessEmpty(int[] pairs, int least, Logic logic, Threats threats) {
      int[] chosen = IntStream.of(pairs).map(Literals::chosen).toArray();
      int isOpen = logic.or(chosen);
      logic.equate(isOpen, logic.atLeast(least, chosen));
      int[] content = IntStream.of(pairs).map(literals::contentAt).toArray();
      for (int pair : pairs) {
        int full = literals.contentAt(market.mate[pair]);
        threats.add(
            new int[] {pair}, new int[] {literals.contentAt(pair), full, Trail.not(isOpen)});
      }
      int[] suitors =
          IntStream.of(pairs).filter(pair -> !logic.holds(literals.contentAt(pair))).toArray();
      threats.add(
          suitors.length > 0 ? suitors : pairs,
          new int[] {isOpen, logic.atLeast(pairs.length - least + 1, content)});
    }

    @Override
    Descent descent(long seed, Effort effort) {
      return new Reopening(Closing.this, seed, effort);
    }

    @Override
    int[] matching(int[] positions) {
      return IntStream.range(0, positions.length)
          .map(applicant -> contracts.find(applicant, positions[applicant]))
          .filter(pair -> pair >= 0)
          .toArray();
    }
  }
}
