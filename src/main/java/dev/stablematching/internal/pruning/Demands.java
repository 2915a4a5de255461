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
    } else if (condition.kind() == Condition.Kind.MINIMUM) {
      int person = market.left + condition.first();
      least[person] = Math.max(least[person], condition.second());
    } else {
      int pair = pair(condition.first(), market.left + condition.second());
      facts.add(condition.kind() == Condition.Kind.FORCE ? pair : Trail.not(pair));
    }
  }

  private int pair(int first, int second) {
    int contract = market.between(first, second);
    return contract < 0 ? Trail.FALSE : Literals.chosen(contract);
  }

  public boolean isEmpty() {
    return facts.isEmpty()
        && links.isEmpty()
        && Arrays.stream(least).allMatch(fewest -> fewest == 0)
        && Arrays.equals(most, contracts.capacity);
  }

  /** Adds them to a pruning for good. */
  public void impose(Pruning pruning) {
    for (int fact : facts.toArray()) {
      pruning.require(fact);
    }
    linkClauses.forEach(pruning::require);
    for (int person = 0; person < contracts.people; person++) {
      pruning.limitLoad(person, least[person], most[person]);
    }
  }

  private void link(Condition link) {
    links.add(link);
    int sign = link.kind() == Condition.Kind.TOGETHER ? 0 : 1;
    for (int person : new int[] {link.first(), link.second()}) {
      int other = link.first() + link.second() - person;
      for (int entry = contracts.start(person); entry < contracts.start(person + 1); entry++) {
        int theirs = pair(other, market.partner(entry));
        linkClauses.add(new int[] {Trail.not(Literals.chosen(entry)), theirs ^ sign});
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
        && IntStream.range(0, load.length)
            .allMatch(person -> least[person] <= load[person] && load[person] <= most[person]);
  }

  /** Returns whether some chosen contracts keep people together and apart as they must be. */
  public boolean keepLinks(IntPredicate isChosen) {
    IntPredicate holds =
        literal ->
            (literal <= Trail.FALSE || isChosen.test((literal >> 1) - 1)) == (literal % 2 == 0);
    return linkClauses.stream().allMatch(clause -> holds.test(clause[0]) || holds.test(clause[1]));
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
