import dev.stablematching.Market;
import dev.stablematching.Matching;
import dev.stablematching.MatchingConstraint;
import dev.stablematching.Preferences;
import dev.stablematching.Side;
import dev.stablematching.io.MarketFileException;
import dev.stablematching.io.MarketReader;
import java.nio.file.Path;
import java.util.Map;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;

/** Places residents in hospitals, with a rule of its own: two of them must be placed together. */
public class Couples {
  public static void main(String[] arguments) throws MarketFileException {
    Market market = MarketReader.defaults().read(Path.of("samples/data/hospitals.json")).market();
    Preferences preferences = market.breakTiesAsListed();
    print("Without the rule", market.partners(preferences.bestFor(Side.LEFT)));

    Model model = new Model();
    MatchingConstraint stable = preferences.post(model);
    IntVar[] hospitals = stable.partners(Side.LEFT);
    IntVar ada = hospitals[market.id(Side.LEFT, "Ada")];
    IntVar eli = hospitals[market.id(Side.LEFT, "Eli")];
    ada.eq(eli).post();
    ada.ne(Matching.UNMATCHED).post();

    model.getSolver().setSearch(stable.rotationSearch());
    if (model.getSolver().solve()) {
      print("With the rule", market.partners(stable.matching()));
    } else {
      System.out.println("No stable matching places Ada with Eli.");
    }
  }

  private static void print(String heading, Map<String, String> partners) {
    System.out.printf(
        "%s: Ada at %s, Eli at %s, Ben at %s; %d placed.%n",
        heading, partners.get("Ada"), partners.get("Eli"), partners.get("Ben"), partners.size());
  }
}
