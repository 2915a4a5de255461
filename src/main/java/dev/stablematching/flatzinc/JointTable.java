package dev.stablematching.flatzinc;

import dev.stablematching.ContractMarket;
import dev.stablematching.Side;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chocosolver.solver.variables.IntVar;

/**
 * The couples' joint choices. A row has two members, a hospital or 0 for each, and a rank. Any two
 * residents may be a couple here, whereas the library numbers the members after the singles.
 */
final class JointTable {
  private static final int HOSPITALS = 2;
  private static final int RANK = 4;

  /** The index in the model of each of the library's residents. */
  final int[] residents;

  private final int singles;

  /** Each couple's rows, which its row of {@link #ranks} lists. */
  private final List<List<int[]>> couples;

  private final RankTable ranks;

  JointTable(int[][] rows, int residentCount) {
    couples =
        List.copyOf(
            Arrays.stream(rows)
                .collect(Collectors.groupingBy(row -> row[0], TreeMap::new, Collectors.toList()))
                .values());
    ranks =
        new RankTable(
            couples.stream()
                .map(own -> own.stream().mapToInt(row -> row[RANK]).toArray())
                .toArray(int[][]::new));
    int[] members =
        couples.stream()
            .flatMapToInt(own -> IntStream.of(own.get(0)[0] - 1, own.get(0)[1] - 1))
            .toArray();
    Set<Integer> inCouples = IntStream.of(members).boxed().collect(Collectors.toSet());
    residents =
        IntStream.concat(
                IntStream.range(0, residentCount).filter(each -> !inCouples.contains(each)),
                IntStream.of(members))
            .toArray();
    singles = residents.length - members.length;
  }

  ContractMarket market(int[][] residentRanks, int[][] hospitalRanks, int[] capacities) {
    int[][] ofSingles =
        Arrays.stream(residents, 0, singles)
            .mapToObj(each -> residentRanks[each])
            .toArray(int[][]::new);
    int[][] ofHospitals =
        Arrays.stream(hospitalRanks)
            .map(row -> IntStream.of(residents).map(each -> row[each]).toArray())
            .toArray(int[][]::new);
    return ContractMarket.couples(
        new RankTable(ofSingles).rankings(),
        IntStream.range(0, couples.size()).mapToObj(this::choices).toArray(int[][][]::new),
        ranks.ties,
        new RankTable(ofHospitals).rankings(),
        capacities);
  }

  /** Returns a couple's choices, best first: the id of a hospital, or -1, for each member. */
  private int[][] choices(int couple) {
    return IntStream.of(ranks.lists[couple])
        .mapToObj(couples.get(couple)::get)
        .map(row -> new int[] {row[HOSPITALS] - 1, row[HOSPITALS + 1] - 1})
        .toArray(int[][]::new);
  }

  /** Charges for each member whom an acceptable joint choice places. */
  void charge(PlainCosts costs, ContractMarket market, List<IntVar> hospitalOf) {
    for (int couple = 0; couple < couples.size(); couple++) {
      int first = singles + 2 * couple;
      int[][] choices = choices(couple);
      for (int position = 0; position < choices.length; position++) {
        int[] choice = choices[position];
        int[] theirs =
            IntStream.range(0, 2)
                .filter(which -> choice[which] >= 0)
                .map(which -> market.choice(Side.RIGHT, first + which, choice[which]))
                .toArray();
        if (IntStream.of(theirs).allMatch(price -> price > 0)) {
          IntVar taken =
              hospitalOf
                  .get(residents[first])
                  .eq(choice[0] + 1)
                  .and(hospitalOf.get(residents[first + 1]).eq(choice[1] + 1))
                  .boolVar();
          for (int price : theirs) {
            costs.add(taken, 1, new int[] {ranks.ties[couple][position] + 1}, new int[] {price});
          }
        }
      }
    }
  }
}
