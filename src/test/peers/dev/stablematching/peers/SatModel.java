package dev.stablematching.peers;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import dev.stablematching.Aim;
import dev.stablematching.Pair;
import dev.stablematching.Stability;
import dev.stablematching.definitions.CouplesDefinition;
import dev.stablematching.definitions.Definition;
import dev.stablematching.definitions.PlacesDefinition;
import dev.stablematching.definitions.RoommatesDefinition;
import dev.stablematching.definitions.SupervisedDefinition;
import dev.stablematching.definitions.TriplesDefinition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A {@link Definition} in CP-SAT, written from the same textbooks and with none of the product's
 * code. A literal that says "refuses" implies its reason, so the count of those who block is never
 * too low, and can always be exact.
 */
final class SatModel {
  final CpModel model = new CpModel();
  private final Map<Pair, Literal> paired = new LinkedHashMap<>();
  private final LinearExprBuilder blocking = LinearExpr.newBuilder();
  private final LinearExprBuilder left = LinearExpr.newBuilder();
  private final LinearExprBuilder right = LinearExpr.newBuilder();
  private final IntVar regret = model.newIntVar(0, 1 << 20, "");
  private final Map<List<Object>, Literal> counts = new HashMap<>();
  private final Stability stability;

  SatModel(Definition definition, Stability stability) {
    this.stability = stability;
    definition.acceptable().forEach(pair -> paired.put(pair, model.newBoolVar("")));
    if (definition instanceof CouplesDefinition couples) {
      addCouples(couples);
      return;
    }
    paired.forEach((pair, literal) -> charge(literal, definition.costs(pair, List.of())));
    if (definition instanceof PlacesDefinition places) {
      addPlaces(places);
    } else if (definition instanceof RoommatesDefinition roommates) {
      addRoommates(roommates.people.ranks);
    } else if (definition instanceof SupervisedDefinition supervised) {
      addSupervised(supervised);
    } else {
      addTriples((TriplesDefinition) definition);
    }
  }

  Literal has(int one, int other) {
    return paired.getOrDefault(new Pair(one, other), model.falseLiteral());
  }

  List<Literal> where(Predicate<Pair> test) {
    return paired.keySet().stream().filter(test).map(paired::get).toList();
  }

  static LinearExpr sum(List<Literal> literals) {
    return LinearExpr.sum(literals.toArray(Literal[]::new));
  }

  /** Returns something that is at least the figure that an aim wants low, and can equal it. */
  LinearArgument figure(Aim aim) {
    if (aim.objective().isEmpty()) {
      return aim == Aim.LARGEST ? LinearExpr.term(sum(where(pair -> true)), -1) : blocking;
    }
    return switch (aim.objective().orElseThrow()) {
      case LEFT -> left;
      case RIGHT -> right;
      case EGALITARIAN -> mix(1, 1);
      case MIN_REGRET -> regret;
      case SEX_EQUAL -> above(mix(1, -1), mix(-1, 1));
      case BALANCED -> above(left, right);
    };
  }

  private LinearArgument mix(int ofLeft, int ofRight) {
    return LinearExpr.newBuilder().addTerm(left, ofLeft).addTerm(right, ofRight);
  }

  private IntVar above(LinearArgument one, LinearArgument other) {
    IntVar most = model.newIntVar(0, 1 << 20, "");
    model.addGreaterOrEqual(most, one);
    model.addGreaterOrEqual(most, other);
    return most;
  }

  private void charge(Literal literal, int... costs) {
    left.addTerm(literal, costs[0]);
    right.addTerm(literal, costs[1]);
    model.addGreaterOrEqual(regret, LinearExpr.term(literal, Math.max(costs[0], costs[1])));
  }

  private void limit(Predicate<Pair> test, int places) {
    model.addLessOrEqual(sum(where(test)), places);
  }

  private Literal atLeast(int count, Predicate<Pair> test) {
    List<Literal> terms = where(test);
    return counts.computeIfAbsent(
        List.of(count, terms.stream().map(Literal::getIndex).toList()),
        key -> {
          Literal holds = model.newBoolVar("");
          model.addGreaterOrEqual(sum(terms), LinearExpr.term(holds, count));
          return holds;
        });
  }

  private Literal both(Literal one, Literal other) {
    Literal holds = model.newBoolVar("");
    model.addBoolAnd(List.of(one, other)).onlyEnforceIf(holds);
    return holds;
  }

  private void blocksUnless(Literal... reasons) {
    Literal blocks = model.newBoolVar("");
    blocking.add(blocks);
    model.addBoolOr(Stream.concat(Stream.of(blocks), Stream.of(reasons)).toList());
  }

  /** Says that a left person is full with partners of a rank or better. */
  private Literal leftFull(int[][] ranks, int id, int places, int rank) {
    return atLeast(places, pair -> pair.left() == id && ranks[id][pair.right()] <= rank);
  }

  private Literal rightFull(int[][] ranks, int id, int places, int rank) {
    return atLeast(places, pair -> pair.right() == id && ranks[id][pair.left()] <= rank);
  }

  /** Each function says that a member is full with as good, for 0, or with better, for 1. */
  private void blocksAsPair(Pair pair, IntFunction<Literal> one, IntFunction<Literal> other) {
    Literal together = paired.get(pair);
    switch (stability) {
      case WEAK -> blocksUnless(together, one.apply(0), other.apply(0));
      case STRONG ->
          blocksUnless(together, one.apply(1), other.apply(1), both(one.apply(0), other.apply(0)));
      case SUPER -> blocksUnless(together, one.apply(1), other.apply(1));
    }
  }

  private void addPlaces(PlacesDefinition market) {
    int[][] own = market.left.ranks;
    int[][] theirs = market.right.ranks;
    IntStream.range(0, own.length)
        .forEach(id -> limit(pair -> pair.left() == id, market.leftPlaces[id]));
    IntStream.range(0, theirs.length)
        .forEach(id -> limit(pair -> pair.right() == id, market.rightPlaces[id]));
    for (Pair pair : paired.keySet()) {
      int one = pair.left();
      int other = pair.right();
      blocksAsPair(
          pair,
          margin -> leftFull(own, one, market.leftPlaces[one], own[one][other] - margin),
          margin ->
              rightFull(theirs, other, market.rightPlaces[other], theirs[other][one] - margin));
    }
  }

  private void addRoommates(int[][] ranks) {
    IntStream.range(0, ranks.length).forEach(id -> limit(pair -> pair.left() == id, 1));
    for (Pair pair : paired.keySet()) {
      int one = pair.left();
      int other = pair.right();
      if (one < other) {
        model.addEquality(has(one, other), has(other, one));
        blocksAsPair(
            pair,
            margin -> leftFull(ranks, one, 1, ranks[one][other] - margin),
            margin -> leftFull(ranks, other, 1, ranks[other][one] - margin));
      }
    }
  }

  private void addSupervised(SupervisedDefinition market) {
    int[][] own = market.students.ranks;
    int[] staff = market.supervisorOf;
    IntStream.range(0, own.length).forEach(id -> limit(pair -> pair.left() == id, 1));
    IntStream.range(0, staff.length)
        .forEach(id -> limit(pair -> pair.right() == id, market.projectPlaces[id]));
    IntStream.range(0, market.supervisorPlaces.length)
        .forEach(id -> limit(pair -> staff[pair.right()] == id, market.supervisorPlaces[id]));
    for (Pair pair : paired.keySet()) {
      int supervisor = staff[pair.right()];
      int[] ranks = market.supervisors.ranks[supervisor];
      Predicate<Pair> isAsGood =
          other -> other.left() != pair.left() && ranks[other.left()] <= ranks[pair.left()];
      blocksUnless(
          leftFull(own, pair.left(), 1, own[pair.left()][pair.right()]),
          atLeast(
              market.projectPlaces[pair.right()],
              isAsGood.and(other -> other.right() == pair.right())),
          atLeast(
              market.supervisorPlaces[supervisor],
              isAsGood.and(other -> staff[other.right()] == supervisor)));
    }
  }

  private void addTriples(TriplesDefinition market) {
    Map<Pair, List<Literal>> uses = new HashMap<>();
    paired.keySet().forEach(pair -> uses.put(pair, new ArrayList<>()));
    paired.keySet().stream()
        .map(Pair::left)
        .distinct()
        .forEach(id -> limit(pair -> pair.left() == id, 1));
    Function<Pair, Literal> content =
        wanted ->
            atLeast(
                1,
                pair ->
                    pair.left() == wanted.left()
                        && market.rank(pair.left(), pair.right())
                            <= market.rank(wanted.left(), wanted.right()));
    for (Pair one : paired.keySet()) {
      for (Pair two : paired.keySet()) {
        Pair three = new Pair(two.right(), one.left());
        if (one.right() == two.left()
            && one.left() < two.left()
            && two.left() < two.right()
            && paired.containsKey(three)) {
          Literal triple = model.newBoolVar("");
          Stream.of(one, two, three).forEach(pair -> uses.get(pair).add(triple));
          blocksUnless(Stream.of(one, two, three).map(content).toArray(Literal[]::new));
        }
      }
    }
    paired.forEach((pair, literal) -> model.addEquality(literal, sum(uses.get(pair))));
  }

  private void addCouples(CouplesDefinition market) {
    int[][] own = market.singles.ranks;
    int[][] theirs = market.hospitals.ranks;
    IntStream.range(0, own.length).forEach(id -> limit(pair -> pair.left() == id, 1));
    IntStream.range(0, theirs.length)
        .forEach(id -> limit(pair -> pair.right() == id, market.places[id]));
    Map<Pair, List<Literal>> uses = new HashMap<>();
    int[][][] choices = market.choices();
    for (int couple = 0; couple < choices.length; couple++) {
      addCouple(
          market, own.length + 2 * couple, choices[couple], market.choiceRanks()[couple], uses);
    }
    paired.forEach(
        (pair, literal) -> {
          if (pair.left() >= own.length) {
            model.addEquality(literal, sum(uses.getOrDefault(pair, List.of())));
          } else {
            int rank = own[pair.left()][pair.right()];
            charge(literal, rank, theirs[pair.right()][pair.left()]);
            blocksUnless(leftFull(own, pair.left(), 1, rank), keepsOut(market, pair, pair, 0));
          }
        });
  }

  private void addCouple(
      CouplesDefinition market,
      int first,
      int[][] choices,
      int[] ranks,
      Map<Pair, List<Literal>> uses) {
    List<Literal> chosen = Stream.of(choices).<Literal>map(choice -> model.newBoolVar("")).toList();
    model.addAtMostOne(chosen);
    for (int at = 0; at < choices.length; at++) {
      int[] choice = choices[at];
      int rank = ranks[at];
      List<Pair> pairs =
          IntStream.of(0, 1)
              .filter(which -> choice[which] >= 0)
              .mapToObj(which -> new Pair(first + which, choice[which]))
              .toList();
      if (!paired.keySet().containsAll(pairs)) {
        model.addEquality(chosen.get(at), 0);
        continue;
      }
      List<Literal> reasons =
          new ArrayList<>(
              chosen.subList(0, (int) IntStream.of(ranks).filter(each -> each <= rank).count()));
      for (Pair pair : pairs) {
        uses.computeIfAbsent(pair, key -> new ArrayList<>()).add(chosen.get(at));
        charge(chosen.get(at), rank + 1, market.hospitals.ranks[pair.right()][pair.left()]);
        reasons.add(keepsOut(market, pair, pair, 0));
      }
      if (choice[0] == choice[1]) {
        int[] there = market.hospitals.ranks[choice[0]];
        int better = there[first] <= there[first + 1] ? 0 : 1;
        reasons.add(keepsOut(market, pairs.get(better), pairs.get(1 - better), 1));
        reasons.add(
            both(
                paired.get(pairs.get(better)),
                keepsOut(market, pairs.get(1 - better), pairs.get(better), 1)));
      }
      blocksUnless(reasons.toArray(Literal[]::new));
    }
  }

  /**
   * Says that others as good as a resident, and not a partner, hold all but a few of the places.
   */
  private Literal keepsOut(CouplesDefinition market, Pair wanted, Pair partner, int few) {
    int[] ranks = market.hospitals.ranks[wanted.right()];
    return atLeast(
        market.places[wanted.right()] - few,
        pair ->
            pair.right() == wanted.right()
                && !pair.equals(wanted)
                && !pair.equals(partner)
                && ranks[pair.left()] <= ranks[wanted.left()]);
  }
}
