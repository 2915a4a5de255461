package dev.stablematching;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** The domains that each strength must leave, by the rules applied naively. Null is a wipe-out. */
final class Oracle {
  private final Instance market;

  /** Where each entry's owner stands in the partner's list; -1 for a pair that is unacceptable. */
  private final int[][] mirror;

  private List<List<Integer>> solutions;

  Oracle(Instance market) {
    this.market = market;
    mirror = new int[market.people][];
    for (int person = 0; person < market.people; person++) {
      int owner = person;
      mirror[person] =
          IntStream.range(0, market.list(person).length)
              .map(
                  at ->
                      market.acceptable(owner, at)
                          ? market.position(market.partner(owner, at), owner)
                          : -1)
              .toArray();
    }
  }

  List<BitSet> expected(List<BitSet> domains, Consistency consistency) {
    return switch (consistency) {
      case MGS_LISTS -> fixpoint(domains, market.left.length);
      case GS_LISTS -> fixpoint(domains, market.people);
      case DOMAIN -> supported(domains);
    };
  }

  /** By brute force; for a larger market, by search with the naive rules. */
  List<List<Integer>> solutions() {
    if (solutions == null && market.people <= 14) {
      solutions = BruteForce.solutions(market);
    } else if (solutions == null) {
      solutions = new ArrayList<>();
      List<BitSet> full = empty();
      IntStream.range(0, market.people)
          .forEach(person -> full.get(person).set(0, mirror[person].length + 1));
      search(fixpoint(full, market.people));
    }
    return solutions;
  }

  private void search(List<BitSet> domains) {
    for (int person = 0; domains != null; ) {
      if (person == market.people) {
        solutions.add(domains.stream().map(domain -> domain.nextSetBit(0)).toList());
        return;
      }
      if (domains.get(person).cardinality() == 1) {
        person++;
        continue;
      }
      int first = domains.get(person).nextSetBit(0);
      List<BitSet> fixed = copy(domains);
      fixed.get(person).clear(first + 1, Integer.MAX_VALUE);
      search(fixpoint(fixed, market.people));
      domains.get(person).clear(first);
      domains = fixpoint(domains, market.people);
    }
  }

  private List<BitSet> supported(List<BitSet> domains) {
    List<BitSet> union = empty();
    for (List<Integer> values : solutions()) {
      if (IntStream.range(0, market.people)
          .allMatch(person -> domains.get(person).get(values.get(person)))) {
        IntStream.range(0, market.people)
            .forEach(person -> union.get(person).set(values.get(person)));
      }
    }
    return union.get(0).isEmpty() ? null : union;
  }

  private List<BitSet> fixpoint(List<BitSet> given, int proposers) {
    List<BitSet> domains = copy(given);
    List<BitSet> before;
    do {
      before = copy(domains);
      for (int person = 0; person < market.people; person++) {
        rangeAndCoherence(domains, person);
        if (domains.get(person).isEmpty()) {
          return null;
        }
        if (person < proposers) {
          proposal(domains, person);
        }
        if (market.capacity(person) > 1) {
          places(domains, person);
        }
      }
    } while (!domains.equals(before));
    return domains;
  }

  private void rangeAndCoherence(List<BitSet> domains, int person) {
    BitSet domain = domains.get(person);
    domain.clear(mirror[person].length + 1, Integer.MAX_VALUE);
    for (int position = 0; position < mirror[person].length; position++) {
      int other = market.partner(person, position);
      int back = mirror[person][position];
      if (back < 0
          || (market.capacity(other) == 1
              ? !domains.get(other).get(back)
              : domains.get(other).length() <= back)) {
        domain.clear(position);
      }
    }
  }

  private void proposal(List<BitSet> domains, int person) {
    int min = domains.get(person).nextSetBit(0);
    for (int position = 0; position <= min && position < mirror[person].length; position++) {
      int other = market.partner(person, position);
      int back = mirror[person][position];
      if (back >= 0 && market.capacity(other) == 1) {
        domains.get(other).clear(back + 1, Integer.MAX_VALUE);
      } else if (back >= 0 && position < min) {
        domains.get(other).clear(back, Integer.MAX_VALUE);
      }
    }
  }

  /** With c places, the cutoff lies between the c-th who can come and the c-th who proposes. */
  private void places(List<BitSet> domains, int person) {
    int possible = 0;
    int proposing = 0;
    for (int position = 0; position < mirror[person].length; position++) {
      BitSet other = domains.get(market.partner(person, position));
      int back = mirror[person][position];
      possible += back >= 0 && other.get(back) ? 1 : 0;
      proposing += back >= 0 && other.nextSetBit(0) == back ? 1 : 0;
      if (possible < market.capacity(person)) {
        domains.get(person).clear(position);
      }
      if (proposing >= market.capacity(person)) {
        domains.get(person).clear(position + 1, Integer.MAX_VALUE);
      }
    }
  }

  private List<BitSet> empty() {
    return IntStream.range(0, market.people).mapToObj(person -> new BitSet()).toList();
  }

  private static List<BitSet> copy(List<BitSet> domains) {
    return domains.stream().map(domain -> (BitSet) domain.clone()).toList();
  }
}
