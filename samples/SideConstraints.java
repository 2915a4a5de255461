import dev.stablematching.Matching;
import dev.stablematching.MatchingConstraint;
import dev.stablematching.Objective;
import dev.stablematching.Preferences;
import dev.stablematching.Side;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.Solution;
import org.chocosolver.solver.variables.IntVar;

/**
 * The fairest stable matching of mentors and trainees under rules that Gale-Shapley cannot take.
 */
public final class SideConstraints {
  private SideConstraints() {}

  public static void main(String[] arguments) {
    int[][] trainees = {{0, 1, 2, 3}, {1, 0, 3, 2}, {2, 3, 0, 1}, {3, 2, 1, 0}};
    int[][] mentors = {{3, 2, 1, 0}, {2, 3, 0, 1}, {1, 0, 3, 2}, {0, 1, 2, 3}};
    Preferences preferences = Preferences.of(trainees, mentors);
    System.out.println("best for the trainees: " + preferences.bestFor(Side.LEFT));

    Model model = new Model();
    MatchingConstraint stable = preferences.post(model);
    IntVar[] mentor = stable.partners(Side.LEFT);
    mentor[0].ne(1).post(); // Trainee 0 cannot work with mentor 1.
    mentor[2].lt(mentor[1]).post(); // Trainee 2's mentor has a lower number than trainee 1's.
    stable.cost(Objective.MIN_REGRET).le(3).post(); // Nobody gets a last choice.

    model.getSolver().setSearch(stable.rotationSearch(Objective.SEX_EQUAL));
    Solution best =
        model.getSolver().findOptimalSolution(stable.cost(Objective.SEX_EQUAL), Model.MINIMIZE);
    Matching matching = stable.matching(best);
    System.out.println("fairest under the rules: " + matching);
    System.out.println(
        "costs: " + matching.cost(Objective.LEFT) + " and " + matching.cost(Objective.RIGHT));
    System.out.println("blocking pairs: " + preferences.blockingPairs(matching));
  }
}
