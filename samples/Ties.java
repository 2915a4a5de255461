import dev.stablematching.Market;
import dev.stablematching.MatchingConstraint;
import dev.stablematching.Side;
import dev.stablematching.Stability;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.Solution;

/** Keeps the ties, to place a student whom a tie-break leaves out, under a rule of our own. */
public class Ties {
  public static void main(String[] args) {
    Market market =
        Market.of(
            new TreeMap<>(
                Map.of(
                    "Ada", List.of(List.of("Drones", "Bridges", "Solar")),
                    "Ben", List.of("Drones"),
                    "Cal", List.of("Bridges", "Solar"))),
            new TreeMap<>(
                Map.of(
                    "Bridges", List.of("Cal", "Ada"),
                    "Drones", List.of(List.of("Ada", "Ben")),
                    "Solar", List.of("Ada", "Cal"))),
            Map.of("Bridges", 2));
    System.out.println(market.partners(market.breakTiesAsListed().bestFor(Side.LEFT)));

    Model model = new Model();
    MatchingConstraint stable = market.post(model, Stability.WEAK);
    int bridges = market.id(Side.RIGHT, "Bridges");
    int solar = market.id(Side.RIGHT, "Solar");
    stable.load(solar).ge(stable.load(bridges)).post();
    model.getSolver().setSearch(stable.search());
    Solution best = model.getSolver().findOptimalSolution(stable.size(), Model.MAXIMIZE);
    System.out.println(market.partners(stable.matching(best)));
  }
}
