package dev.stablematching;

import dev.stablematching.internal.Arguments;
import dev.stablematching.internal.lists.Tables;
import dev.stablematching.internal.lists.Vocabulary;
import dev.stablematching.internal.propagator.Scope;
import org.chocosolver.solver.variables.IntVar;

/**
 * The variables describe a stable one-to-one matching.
 *
 * <p>A person's value is the <b>position of the partner in that person's own list</b>, from 0, and
 * the list's length means unmatched. The constraint holds when the values describe one matching of
 * people who list each other, and no two such people both prefer each other to what they have. A
 * pair that another constraint has ruled out can still block.
 *
 * <pre>{@code
 * model.post(new StableMatching(men, women, menPrefs, womenPrefs));
 * }</pre>
 *
 * <p>Building it takes time and memory linear in the lists. It keeps only the pairs that can still
 * matter, and none of the caller's arrays. {@link Preferences#post} also makes the variables.
 */
public final class StableMatching extends MatchingConstraint {
  /** Builds the constraint with {@link Options#defaults}. */
  public StableMatching(IntVar[] men, IntVar[] women, int[][] menPrefs, int[][] womenPrefs) {
    this(men, women, menPrefs, womenPrefs, Options.defaults());
  }

  /**
   * Builds the constraint. The sides may differ in size, and lists may be short or empty.
   *
   * @param menPrefs each man's list of 0-based ids of women, best first
   * @param womenPrefs each woman's list of 0-based ids of men, best first
   * @throws IllegalArgumentException for a null, a wrong length, or an id that is repeated or out
   *     of range
   * @throws DeviceException if {@link Backend#GPU} finds no OpenCL device that can hold the market
   * @throws IllegalStateException if the model learns clauses (LCG) and its search has begun
   */
  public StableMatching(
      IntVar[] men, IntVar[] women, int[][] menPrefs, int[][] womenPrefs, Options options) {
    this(
        Parts.strict(
            Scope.of(
                Scope.side(men, menPrefs, Vocabulary.MEN),
                Scope.side(women, womenPrefs, Vocabulary.WOMEN)),
            Tables.of(menPrefs, womenPrefs, null, Vocabulary.MEN, Vocabulary.WOMEN),
            options));
  }

  /** Builds the constraint on lists that may have ties, with {@link Options#defaults}. */
  public StableMatching(
      IntVar[] men, IntVar[] women, Preferences preferences, Stability stability) {
    this(men, women, preferences, stability, Options.defaults());
  }

  /**
   * Builds the constraint on lists that may have ties. Tied entries keep their own positions, so
   * the values mean what they do on strict lists, and each matching is one solution.
   *
   * @throws IllegalArgumentException for a null, a wrong length, or a capacity other than 1
   * @throws UnsupportedOperationException for {@link Backend#GPU} with ties
   */
  public StableMatching(
      IntVar[] men, IntVar[] women, Preferences preferences, Stability stability, Options options) {
    this(
        Parts.of(
            Scope.of(
                Scope.side(men, oneToOne(preferences).people.left, Vocabulary.MEN),
                Scope.side(women, preferences.people.right(), Vocabulary.WOMEN)),
            preferences,
            stability,
            options));
  }

  StableMatching(Parts parts) {
    super("StableMatching", parts);
  }

  private static Preferences oneToOne(Preferences preferences) {
    if (!Arguments.given(preferences, "preferences").people.isOneToOne()) {
      throw new IllegalArgumentException(
          "the preferences have capacities other than 1: use HospitalsResidents");
    }
    return preferences;
  }
}
