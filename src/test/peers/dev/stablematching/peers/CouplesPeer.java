package dev.stablematching.peers;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/** The largest matching with couples and at most one blocking pair, in CP-SAT, on strict lists. */
final class CouplesPeer {
  /** The members of couple k follow the singles. A choice has a hospital, or -1, for each. */
  @SuppressWarnings("ArrayRecordComponent") // They are never compared.
  record Lists(int[][] singles, int[][][] couples, int[][] hospitals, int[] places) {}

  private final Lists lists;
  private final CpModel model = new CpModel();
  private final LinearExprBuilder placed = LinearExpr.newBuilder();
  private final List<Literal> waivers = new ArrayList<>();

  /** The choices that would bring each resident to a hospital, by position in its list. */
  private final LinearExprBuilder[][] comes;

  /** How many assignees stand before each position. */
  private final IntVar[][] before;

  private final Map<List<Integer>, Literal> filled = new HashMap<>();

  private CouplesPeer(Lists lists) {
    this.lists = lists;
    comes = new LinearExprBuilder[lists.places.length][];
    before = new IntVar[lists.places.length][];
    for (int hospital = 0; hospital < comes.length; hospital++) {
      int places = lists.places[hospital];
      comes[hospital] = new LinearExprBuilder[lists.hospitals[hospital].length];
      before[hospital] = new IntVar[comes[hospital].length + 1];
      Arrays.setAll(comes[hospital], at -> LinearExpr.newBuilder());
      Arrays.setAll(before[hospital], at -> model.newIntVar(0, Math.min(at, places), ""));
    }
    for (int single = 0; single < lists.singles.length; single++) {
      add(
          single,
          IntStream.of(lists.singles[single])
              .mapToObj(hospital -> new int[] {hospital})
              .toArray(int[][]::new));
    }
    for (int couple = 0; couple < lists.couples.length; couple++) {
      add(lists.singles.length + 2 * couple, lists.couples[couple]);
    }
    for (int hospital = 0; hospital < comes.length; hospital++) {
      for (int at = 0; at < comes[hospital].length; at++) {
        model.addEquality(before[hospital][at + 1], comes[hospital][at].add(before[hospital][at]));
      }
    }
    model.addAtMostOne(waivers);
    model.maximize(placed);
  }

  static OptionalLong largest(Lists lists) {
    return CpSatPeer.optimum(new CouplesPeer(lists).model);
  }

  private void add(int first, int[][] choices) {
    List<Literal> sofar = new ArrayList<>();
    for (int[] choice : choices) {
      int[] members =
          IntStream.range(0, choice.length).filter(which -> choice[which] >= 0).toArray();
      int[] at = new int[choice.length];
      IntStream.of(members)
          .forEach(
              which ->
                  at[which] = ChocoPeer.indexOf(lists.hospitals[choice[which]], first + which));
      if (IntStream.of(at).anyMatch(position -> position < 0)) {
        continue;
      }
      BoolVar chosen = model.newBoolVar("");
      placed.addTerm(chosen, members.length);
      sofar.add(chosen);
      List<Literal> reasons = new ArrayList<>(sofar);
      for (int which : members) {
        int hospital = choice[which];
        comes[hospital][at[which]].add(chosen);
        // At one hospital, the better member needs a place for the other too.
        boolean leads =
            members.length == 2 && choice[1 - which] == hospital && at[which] < at[1 - which];
        reasons.add(filled(hospital, at[which], lists.places[hospital] - (leads ? 1 : 0)));
      }
      waivers.add(model.newBoolVar(""));
      reasons.add(waivers.get(waivers.size() - 1));
      model.addBoolOr(reasons);
    }
    model.addAtMostOne(sofar);
  }

  private Literal filled(int hospital, int position, int places) {
    return filled.computeIfAbsent(
        List.of(hospital, position, places),
        key -> {
          Literal full = model.newBoolVar("");
          model.addGreaterOrEqual(before[hospital][position], places).onlyEnforceIf(full);
          model.addLessThan(before[hospital][position], places).onlyEnforceIf(full.not());
          return full;
        });
  }
}
