package dev.stablematching;

import dev.stablematching.internal.Arguments;
import dev.stablematching.internal.lists.Tables;
import dev.stablematching.internal.lists.Vocabulary;
import dev.stablematching.internal.propagator.Scope;
import org.chocosolver.solver.variables.IntVar;

/**
 * The variables describe a stable matching in which each hospital has a number of places.
 *
 * <p>A resident's value is the position of the hospital in the resident's own list, or the list's
 * length if unmatched. A hospital's value is its <b>cutoff</b>: when it is full, the position in
 * its own list of the worst resident that it has; when it has a free place, or no place at all, the
 * list's length. With every capacity 1 this is {@link StableMatching}.
 *
 * <p>Time and memory are linear in the lists, whatever the capacities.
 */
public final class HospitalsResidents extends MatchingConstraint {
  /** Builds the constraint with {@link Options#defaults}. */
  public HospitalsResidents(
      IntVar[] residents,
      IntVar[] hospitals,
      int[][] residentPrefs,
      int[][] hospitalPrefs,
      int[] capacities) {
    this(residents, hospitals, residentPrefs, hospitalPrefs, capacities, Options.defaults());
  }

  /**
   * Builds the constraint from lists of 0-based ids, best first.
   *
   * @param capacities each hospital's places; one may be 0, or exceed the hospital's list
   * @throws IllegalArgumentException for a null, a wrong length, a negative capacity, or an id that
   *     is repeated or out of range
   * @throws DeviceException if {@link Backend#GPU} finds no OpenCL device that can hold the market
   * @throws IllegalStateException if the model learns clauses (LCG) and its search has begun
   */
  public HospitalsResidents(
      IntVar[] residents,
      IntVar[] hospitals,
      int[][] residentPrefs,
      int[][] hospitalPrefs,
      int[] capacities,
      Options options) {
    this(
        Parts.strict(
            Scope.of(
                Scope.side(residents, residentPrefs, Vocabulary.RESIDENTS),
                Scope.side(hospitals, hospitalPrefs, Vocabulary.HOSPITALS)),
            Tables.of(
                residentPrefs,
                hospitalPrefs,
                Arguments.given(capacities, "capacities"),
                Vocabulary.RESIDENTS,
                Vocabulary.HOSPITALS),
            options));
  }

  /** Builds the constraint on lists that may have ties, with {@link Options#defaults}. */
  public HospitalsResidents(
      IntVar[] residents, IntVar[] hospitals, Preferences preferences, Stability stability) {
    this(residents, hospitals, preferences, stability, Options.defaults());
  }

  /**
   * Builds the constraint on lists that may have ties. Tied entries keep their own positions, so
   * the values mean what they do on strict lists, and each matching is one solution.
   *
   * @throws IllegalArgumentException for a null or a wrong length
   * @throws UnsupportedOperationException for {@link Backend#GPU} with ties
   */
  public HospitalsResidents(
      IntVar[] residents,
      IntVar[] hospitals,
      Preferences preferences,
      Stability stability,
      Options options) {
    this(
        Parts.of(
            Scope.of(
                Scope.side(
                    residents,
                    Arguments.given(preferences, "preferences").people.left,
                    Vocabulary.RESIDENTS),
                Scope.side(hospitals, preferences.people.right(), Vocabulary.HOSPITALS)),
            preferences,
            stability,
            options));
  }

  HospitalsResidents(Parts parts) {
    super("HospitalsResidents", parts);
  }
}
