import dev.stablematching.ContractConstraint;
import dev.stablematching.ContractMarket;
import dev.stablematching.Matching;
import dev.stablematching.Rankings;
import dev.stablematching.Side;
import dev.stablematching.Stability;
import java.util.List;
import java.util.stream.Collectors;
import org.chocosolver.solver.Model;

/** Places residents of whom two are a couple, who choose their hospitals jointly. */
public class Couples {
  private static final int CITY = 0;
  private static final int MERCY = 1;

  // The singles come first, and then the members of each couple.
  private static final int CHLOE = 0;
  private static final int DEV = 1;
  private static final int ADA = 2;
  private static final int BEN = 3;

  public static void main(String[] arguments) {
    Rankings singles = Rankings.of(new int[][] {{CITY, MERCY}, {MERCY, CITY}});
    int[][][] couples = {{{CITY, CITY}, {MERCY, MERCY}, {CITY, Matching.UNMATCHED}}};
    Rankings hospitals = Rankings.of(new int[][] {{DEV, CHLOE, ADA, BEN}, {CHLOE, ADA, BEN, DEV}});
    ContractMarket market =
        ContractMarket.couples(singles, couples, null, hospitals, new int[] {2, 2})
            .withNames(List.of(List.of("Chloe", "Dev", "Ada", "Ben"), List.of("City", "Mercy")));

    Model model = new Model();
    ContractConstraint stable = market.post(model, Stability.WEAK);
    model.getSolver().setSearch(stable.search());
    while (model.getSolver().solve()) {
      System.out.println(describe(market, stable.matching()));
    }
  }

  private static String describe(ContractMarket market, Matching matching) {
    List<String> residents = market.names(Side.LEFT);
    List<String> hospitals = market.names(Side.RIGHT);
    return matching.pairs().stream()
        .map(pair -> residents.get(pair.left()) + " at " + hospitals.get(pair.right()))
        .collect(Collectors.joining(", "));
  }
}
