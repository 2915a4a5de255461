import dev.stablematching.Admissions;
import dev.stablematching.Aim;
import dev.stablematching.ContractConstraint;
import dev.stablematching.ContractMarket;
import dev.stablematching.Matching;
import dev.stablematching.Objective;
import dev.stablematching.Preferences;
import dev.stablematching.Stability;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.Solution;
import org.chocosolver.solver.variables.IntVar;

/** Schools that reserve a seat for low-income students, and a limit on the kilometres by bus. */
public final class Reserves {
  private Reserves() {}

  public static void main(String[] arguments) {
    int[][] students = {{0, 1, 2}, {1, 2, 0}, {2, 0, 1}, {2, 0, 1}, {1, 2, 0}, {0, 1, 2}};
    int[][] schools = {{1, 2, 0, 4, 3, 5}, {2, 0, 1, 3, 5, 4}, {0, 1, 2, 5, 4, 3}};
    int[][] kilometres = {{2, 3, 9}, {4, 1, 2}, {5, 6, 2}, {1, 7, 8}, {6, 9, 2}, {7, 1, 5}};
    ContractMarket market =
        ContractMarket.of(Preferences.of(students, schools, new int[] {2, 2, 2}))
            .withAdmissions(
                Admissions.PLAIN
                    .withCategory("low-income", 3, 4, 5)
                    .withReserves("low-income", 1, 1, 1));

    Model model = new Model();
    ContractConstraint stable = market.post(model, Stability.WEAK);
    IntVar[] school = stable.partners();
    IntVar[] ride = model.intVarArray(students.length, 0, 9);
    for (int student = 0; student < students.length; student++) {
      model.element(ride[student], kilometres[student], school[student]).post();
    }
    model.sum(ride, "<=", 20).post();

    IntVar cost = stable.cost(Objective.LEFT);
    model.getSolver().setSearch(stable.search(Aim.lowest(Objective.LEFT)));
    Solution best = model.getSolver().findOptimalSolution(cost, Model.MINIMIZE);
    Matching matching = stable.matching(best);
    for (int student = 0; student < students.length; student++) {
      System.out.printf(
          "student %d: school %d, %s seat, %d km%n",
          student,
          matching.partnerOf(student),
          matching.reserveOf(student).orElse("open"),
          best.getIntVal(ride[student]));
    }
  }
}
