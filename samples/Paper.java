import dev.stablematching.StableMatching;
import java.util.Arrays;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;

/** The example of the paper: five men, five women, and two stable matchings. */
public final class Paper {
  private Paper() {}

  public static void main(String[] arguments) {
    int[][] menPrefs = {
      {3, 4, 1, 2, 0}, {0, 1, 3, 2, 4}, {0, 4, 3, 2, 1}, {2, 1, 4, 3, 0}, {0, 1, 4, 2, 3}
    };
    int[][] womenPrefs = {
      {1, 3, 4, 0, 2}, {2, 3, 0, 4, 1}, {0, 2, 1, 4, 3}, {0, 3, 2, 1, 4}, {1, 4, 0, 3, 2}
    };

    // A value is the position of the partner in the person's own list.
    Model model = new Model();
    IntVar[] men = model.intVarArray("man", 5, 0, 4);
    IntVar[] women = model.intVarArray("woman", 5, 0, 4);
    StableMatching stable = new StableMatching(men, women, menPrefs, womenPrefs);
    model.post(stable);

    model.getSolver().setSearch(stable.rotationSearch());
    while (model.getSolver().solve()) {
      System.out.println(
          "men " + values(men) + ", women " + values(women) + ", wives " + stable.matching());
    }
  }

  private static String values(IntVar[] variables) {
    return Arrays.toString(Arrays.stream(variables).mapToInt(IntVar::getValue).toArray());
  }
}
