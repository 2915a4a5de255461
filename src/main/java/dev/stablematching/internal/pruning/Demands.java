package dev.stablematching.internal.pruning;

import dev.stablematching.internal.IntList;
import dev.stablematching.internal.clauses.Trail;
import dev.stablematching.internal.contracts.Condition;
import dev.stablematching.internal.contracts.Contracts;
import dev.stablematching.internal.contracts.TwoSided;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** What a matching must satisfy besides being stable. */
public final class Demands {
  /** {@link Literals} that must hold. */
  public final IntList facts = new IntList();

  // Each person's fewest and most contracts.
  public final int[] least;
  public final int[] most;

  /** The rules that keep two people together or apart. */
  public final List<Condition> links = new ArrayList<>();

  /** The minimums of places that have several blocks. */
  private final List<Condition> minimums = new ArrayList<>();

  private final List<int[]> linkClauses = new ArrayList<>();
  private final TwoSided market;
  private final Contracts contracts;

  public Demands(TwoSided market) {
    this.market = market;
    contracts = market.contracts;
    least = new int[contracts.people];
    most = contracts.capacity.clone();
  }

  public static Demands of(TwoSided market, List<Condition> conditions) {
    Demands demands = new Demands(market);
    conditions.forEach(demands::add);
    return demands;
  }

  private void add(Condition condition) {
    if (condition.linksTwo()) {
      link(condition);
    } else if (condition.kind() == Condition.Kind.FORCE) {
      force(condition.first(), condition.second());
    } else if (condition.kind() == Condition.Kind.FORBID) {
      pairs(condition.first(), condition.second()).map(Trail::not).forEach(facts::add);
    } else if (market.hasBlocks()) {
      minimums.add(condition);
    } else {
      int person = market.left + condition.first();
      least[person] = Math.max(least[person], condition.second());
    }
  }

  private void force(int left, int place) {
    int[] pairs = pairs(left, place).toArray();
    if (pairs.length < 2) {
      facts.add(pairs.length == 0 ? Trail.FALSE : pairs[0]);
      return;
    }
    facts.add(new Literals(contracts).full(left));
    IntStream.range(contracts.start(left), contracts.start(left + 1))
        .filter(pair -> market.place(pair) != place)
        .forEach(pair -> facts.add(Trail.not(Literals.chosen(pair))));
  }

  /** Returns the literals of a left person's pairs with a place: one for each of its blocks. */
  private IntStream pairs(int left, int place) {
    return pairs(contracts.start(left), contracts.start(left + 1), place);
  }

  private IntStream pairs(int from, int to, int place) {
    return IntStream.range(from, to)
        .filter(pair -> market.place(pair) == place)
        .map(Literals::chosen);
  }

  public boolean isEmpty() {
    return facts.isEmpty()
        && links.isEmpty()
        && minimums.isEmpty()
        && Arrays.stream(least).allMatch(fewest -> fewest == 0)
        && Arrays.equals(most, contracts.capacity);
  }

  /** Adds them to a pruning for good. */
  public void impose(Pruning pruning) {
    for (int fact : facts.toArray()) {
      pruning.require(fact);
    }
    linkClauses.forEach(pruning::require);
    for (Condition minimum : minimums) {
      pruning.requireAtLeast(minimum.second(), pairs(0, market.pairs, minimum.first()).toArray());
    }
    for (int person = 0; person < contracts.people; person++) {
      pruning.limitLoad(person, least[person], most[person]);
    }
  }

  private void link(Condition link) {
    links.add(link);
    for (int person : new int[] {link.first(), link.second()}) {
      int other = link.first() + link.second() - person;
      for (int entry = contracts.start(person); entry < contracts.start(person + 1); entry++) {
        int absent = Trail.not(Literals.chosen(entry));
        IntStream theirs = pairs(other, market.place(entry));
        if (link.kind() == Condition.Kind.TOGETHER) {
          linkClauses.add(IntStream.concat(IntStream.of(absent), theirs).toArray());
        } else {
          theirs.forEach(each -> linkClauses.add(new int[] {absent, Trail.not(each)}));
        }
      }
    }
  }

  public boolean allow(int[] matching) {
    if (isEmpty()) {
      return true;
    }
    boolean[] holds = new Literals(contracts).truth(matching);
    int[] load = contracts.loads(matching);
    return keepLinks(contract -> holds[Literals.chosen(contract)])
        && Arrays.stream(facts.toArray()).allMatch(fact -> holds[fact])
        && minimums.stream()
            .allMatch(
                rule ->
                    IntStream.of(matching)
                            .filter(pair -> market.place(pair) == rule.first())
                            .count()
                        >= rule.second())
        && IntStream.range(0, load.length)
            .allMatch(person -> least[person] <= load[person] && load[person] <= most[person]);
  }

  /** Returns whether some chosen contracts keep people together and apart as they must be. */
  public boolean keepLinks(IntPredicate isChosen) {
    for (int[] clause : linkClauses) {
      boolean holds = false;
      for (int literal : clause) {
        holds |= isChosen.test((literal >> 1) - 1) == (literal % 2 == 0);
      }
      if (!holds) {
        return false;
      }
    }
    return true;
  }

  /** Returns the groups of left people, with one place each, who must stay together. */
  public List<int[]> groups() {
    Map<Integer, Set<Integer>> groupOf = new TreeMap<>();
    for (Condition link : links) {
      if (link.kind() == Condition.Kind.TOGETHER) {
        Set<Integer> group = new TreeSet<>();
        for (int person : new int[] {link.first(), link.second()}) {
          group.addAll(groupOf.getOrDefault(person, Set.of(person)));
        }
        group.forEach(person -> groupOf.put(person, group));
      }
    }
    return groupOf.values().stream()
        .distinct()
        .filter(group -> group.stream().allMatch(person -> contracts.capacity[person] == 1))
        .map(group -> group.stream().mapToInt(Integer::intValue).toArray())
        .toList();
  }

  /** Returns whether these ask at least what others do, which have no links. */
  public boolean include(Demands others) {
    BitSet own = new BitSet();
    Arrays.stream(facts.toArray()).forEach(own::set);
    return Arrays.stream(others.facts.toArray()).allMatch(own::get)
        && IntStream.range(0, least.length)
            .allMatch(
                person ->
                    least[person] >= others.least[person] && most[person] <= others.most[person]);
  }
}
