package dev.stablematching.internal.admissions;

import dev.stablematching.internal.IntList;
import dev.stablematching.internal.kinds.Blueprint;
import dev.stablematching.internal.lists.Ties;
import dev.stablematching.internal.pruning.Terms;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/** A two-sided market whose provisions change who blocks. */
public abstract class Provided extends Blueprint {
  public final Provisions provisions;

  /** Says why a place does not take an applicant who would rather be there. */
  public interface Refusals {
    /** The two must not block. */
    String of(int applicant, int place, String applicantName, String placeName);
  }

  Provided(Blueprint lists, Provisions provisions) {
    super(lists.tables, lists.ties, null);
    this.provisions = provisions;
  }

  /**
   * Returns the reasons behind a matching.
   *
   * @param real this market with the ties that it may have had
   */
  public abstract Refusals refusals(IntList matching, Blueprint real);

  /** Returns what keeps two who list each other apart in every matching, after the place's name. */
  public Optional<String> obstacle(int applicant, int place, String applicantName) {
    return Optional.empty();
  }

  @Override
  public final Blueprint broken(IntFunction<IntUnaryOperator> turnsOfGroup) {
    return provisions.over(super.broken(turnsOfGroup));
  }

  @Override
  public final Blueprint asListed() {
    return provisions.over(new Blueprint(tables, Ties.NONE, null));
  }

  /** Refuses strong and super stability. */
  final void requireWeak(Terms terms) {
    requireWeak(terms, String.join(" and ", provisions.features()));
  }

  /** Returns each applicant's position in a matching, or the length of the list. */
  final int[] byApplicant(IntList matching) {
    int[] positions = new int[people.left];
    Arrays.setAll(positions, tables::length);
    for (int index = 0; index < matching.size(); index += 2) {
      positions[matching.get(index)] = matching.get(index + 1);
    }
    return positions;
  }

  /** Returns the place at a position of an applicant's list, or -1 at its end. */
  final int placeAt(int applicant, int position) {
    return position < tables.length(applicant) ? tables.lists[applicant][position] : -1;
  }

  /** Returns whether a place accepts an applicant who likes it better than a position. */
  final boolean isSuitor(int applicant, int position, int own) {
    return tables.isReturned(applicant, position)
        && (own == tables.length(applicant)
            || ties.rankAt(applicant, position) < ties.rankAt(applicant, own));
  }

  /** Returns the applicants whom a place has at some positions, in its own order. */
  final int[] holders(int place, int[] positions) {
    return Arrays.stream(tables.lists[people.left + place])
        .filter(applicant -> placeAt(applicant, positions[applicant]) == place)
        .toArray();
  }

  /** Returns those who would rather have a place than their positions, in its own order. */
  final int[] suitors(int place, int[] positions) {
    int person = people.left + place;
    IntList found = new IntList();
    for (int at = 0; at < tables.length(person); at++) {
      int applicant = tables.lists[person][at];
      if (tables.isReturned(person, at)
          && isSuitor(applicant, tables.mirror(person, at), positions[applicant])) {
        found.add(applicant);
      }
    }
    return found.toArray();
  }

  /** Returns a place's rank of an applicant who lists it, without searching the place's list. */
  static int rankThere(Blueprint market, int applicant, int place) {
    int mirror = market.tables.mirror(applicant, market.tables.position(applicant, place));
    return market.ties.rankAt(market.people.left + place, mirror);
  }

  /** Describes the holders who beat an applicant to a place: "better ranks", or the like. */
  final String winners(int[] holders, int applicant, int place, Blueprint real) {
    if (Arrays.stream(holders).allMatch(each -> provisions.holds(each, place))) {
      return "those who already held a place";
    }
    int rank = rankThere(real, applicant, place);
    return Arrays.stream(holders).noneMatch(each -> rankThere(real, each, place) == rank)
        ? "better ranks"
        : hasTies() ? "equal or better ranks" : "better ranks or winners of the tie-break";
  }
}
