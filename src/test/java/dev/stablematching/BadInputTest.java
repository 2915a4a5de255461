package dev.stablematching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Mistakes are refused with a message that says where they are and how to mend them. */
class BadInputTest {
  private static final int[][] GOOD = {{0, 1}, {1, 0}};

  private final Model model = new Model();
  private final IntVar[] men = model.intVarArray(2, 0, 2);
  private final IntVar[] women = model.intVarArray(2, 0, 2);

  private void assertRefused(Runnable construction, String... parts) {
    assertThatIllegalArgumentException()
        .isThrownBy(construction::run)
        .withMessageContainingAll(parts);
  }

  /** Extra people with empty lists turn the dense tables into sparse ones. */
  @ParameterizedTest
  @ValueSource(ints = {2, 40})
  void badIds(int size) {
    assertRefused(
        () -> build(size, GOOD, new int[][] {{0, 1}, {1, 1}}),
        "womenPrefs[1][1]",
        "woman 1 lists man 1 at position 1",
        "before that at position 0");
    assertRefused(
        () -> build(size, new int[][] {{0, -1}, {1, 0}}, GOOD),
        "man 0 lists woman -1 at position 1",
        "0.." + (size - 1));
    assertRefused(() -> build(size, new int[][] {{0, 1, 0}, {1}}, GOOD), "menPrefs[0][2]", "once");
    assertRefused(() -> build(size, new int[][] {{1, size}, {size, 1}}, GOOD), "look 1-based");
    assertThatThrownBy(() -> build(size, new int[][] {{0, size}, {1, 0}}, GOOD))
        .hasMessageContaining("menPrefs[0][1]")
        .hasMessageNotContaining("1-based");
  }

  private void build(int size, int[][] menPrefs, int[][] womenPrefs) {
    model.post(
        new StableMatching(
            model.intVarArray(size, 0, 2),
            model.intVarArray(size, 0, 2),
            pad(menPrefs, size),
            pad(womenPrefs, size)));
  }

  private static int[][] pad(int[][] lists, int size) {
    int[][] padded = Arrays.copyOf(lists, size);
    Arrays.fill(padded, lists.length, size, new int[0]);
    return padded;
  }

  @Test
  void nullsAndLengths() {
    assertRefused(() -> new StableMatching(null, women, GOOD, GOOD).post(), "men is null");
    assertRefused(() -> new StableMatching(men, women, GOOD, null).post(), "womenPrefs is null");
    assertRefused(() -> new StableMatching(men, women, GOOD, GOOD, null).post(), "options is null");
    assertRefused(
        () -> new StableMatching(men, new IntVar[] {women[0], null}, GOOD, GOOD).post(),
        "women[1]",
        "woman 1");
    assertRefused(
        () -> new StableMatching(men, women, new int[][] {{0}, null}, GOOD).post(),
        "menPrefs[1]",
        "empty list");
    assertRefused(
        () -> new StableMatching(men, women, new int[][] {{0}}, GOOD).post(),
        "2 variables",
        "1 lists");
    assertRefused(
        () -> new StableMatching(new IntVar[0], new IntVar[0], new int[0][], new int[0][]).post(),
        "both sides are empty");
    assertRefused(
        () -> new StableMatching(men, new Model().intVarArray(2, 0, 2), GOOD, GOOD).post(),
        "different models");
  }

  @Test
  void capacities() {
    assertRefused(
        () -> new HospitalsResidents(men, women, GOOD, GOOD, new int[] {1, -3}).post(),
        "hospital 1",
        "-3");
    assertRefused(
        () -> new HospitalsResidents(men, women, GOOD, GOOD, new int[] {1}).post(),
        "1 capacities for 2 hospitals");
    Preferences preferences = Preferences.of(GOOD, GOOD, new int[] {2, 1});
    assertThatThrownBy(() -> preferences.post(model).partners(Side.RIGHT))
        .hasMessageContaining("Side.LEFT");
  }

  @Test
  void marketPastTheLimitIsRefusedBeforeAnyTableIsBuilt() {
    int[][] lists = new int[40_000][];
    Arrays.fill(lists, new int[40_000]);
    assertRefused(() -> Preferences.of(lists, lists), "3,200,000,000", "2,000,000,000");
  }

  @Test
  void wrongMatchings() {
    Preferences preferences = Preferences.of(new int[][] {{0, 1}, {0}}, new int[][] {{0, 1}, {}});
    assertRefused(() -> preferences.matching(0), "1 partners for 2");
    assertRefused(() -> preferences.matching(1, 0), "left person 0 and right person 1");
    assertRefused(() -> preferences.matching(0, 7), "right person 7");
    assertRefused(() -> preferences.matching(0, 0), "right person 0 is already full");
  }

  @Test
  void helpersNeedAPostedConstraintAndASolution() {
    StableMatching stable = new StableMatching(men, women, GOOD, GOOD);
    assertThatIllegalStateException().isThrownBy(stable::matching).withMessageContaining("solve()");
    assertThatIllegalStateException()
        .isThrownBy(() -> stable.partners(Side.LEFT))
        .withMessageContaining("post it");
    model.not(stable).post();
    assertThatIllegalStateException()
        .isThrownBy(() -> stable.cost(Objective.BALANCED))
        .withMessageContaining("post it");
  }

  @Test
  void laterChangesToTheArraysHaveNoEffect() {
    for (Setup setup : Setup.oneToOne()) {
      int[][] menPrefs = {{0, 1}, {1, 0}};
      int[][] womenPrefs = {{1, 0}, {0, 1}};
      Model own = new Model();
      IntVar[] ownMen = own.intVarArray(2, 0, 2);
      StableMatching stable =
          new StableMatching(
              ownMen, own.intVarArray(2, 0, 2), menPrefs, womenPrefs, setup.options());
      Preferences preferences = Preferences.of(menPrefs, womenPrefs);
      Arrays.fill(menPrefs[0], 9);
      Arrays.fill(womenPrefs, null);
      Arrays.fill(ownMen, null);
      stable.post();
      assertThat(Solving.count(own)).isEqualTo(2);
      assertThat(preferences.bestFor(Side.RIGHT).partners()).containsExactly(1, 0);
    }
  }
}
