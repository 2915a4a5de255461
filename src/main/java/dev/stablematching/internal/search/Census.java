package dev.stablematching.internal.search;

import dev.stablematching.internal.Effort;
import dev.stablematching.internal.IntList;
import dev.stablematching.internal.clauses.Trail;
import dev.stablematching.internal.contracts.Condition;
import dev.stablematching.internal.contracts.Contracts;
import dev.stablematching.internal.contracts.TwoSided;
import dev.stablematching.internal.lists.Blocking;
import dev.stablematching.internal.pruning.Demands;
import dev.stablematching.internal.pruning.Literals;
import dev.stablematching.internal.pruning.Probing;
import dev.stablematching.internal.pruning.Pruning;
import dev.stablematching.internal.pruning.Translation;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;

/**
 * Counts the matchings that a translation admits. Whenever the people fall into groups that can no
 * longer affect each other, it counts each group alone and multiplies.
 */
public final class Census {
  /** The search recurses once for each contract that it chooses. */
  private static final long STACK_BYTES = 1L << 30;

  private final Translation translation;
  private final TwoSided market;
  private final Contracts contracts;
  private final Pruning pruning;
  private final Trail trail;
  private final boolean splits;
  private final boolean[] isUnsorted;

  private boolean gaveUp;

  private Census(Translation translation, List<Condition> rules, Effort effort) {
    this.translation = translation;
    market = translation.market;
    contracts = market.contracts;
    pruning = new Pruning(translation, effort);
    trail = pruning.trail;
    Demands.of(market, rules).impose(pruning);
    splits =
        translation.isPairwise()
            && translation.terms.isExact()
            && rules.stream().allMatch(Condition::isAboutPair);
    isUnsorted = new boolean[contracts.people];
  }

  /** Returns nothing if the effort ends first. */
  public static Optional<BigInteger> count(
      Translation translation, List<Condition> rules, Effort effort) {
    Census census = new Census(translation, rules, effort);
    new Probing(census.pruning).run(effort.after(1000L * translation.contracts.count));
    return census.pruning.settle()
        ? CompletableFuture.supplyAsync(
                census::countAll, task -> new Thread(null, task, "census", STACK_BYTES).start())
            .join()
        : Optional.of(BigInteger.ZERO);
  }

  private Optional<BigInteger> countAll() {
    try {
      BigInteger count = product(IntStream.range(0, market.sides).toArray());
      return Optional.of(count).filter(unused -> !gaveUp);
    } catch (Effort.Exhausted cutShort) {
      return Optional.empty();
    }
  }

  private BigInteger product(int[] people) {
    BigInteger product = BigInteger.ONE;
    trail.effort.spend(10L * people.length);
    for (int[] group : splits ? split(people) : List.of(people)) {
      product = product.signum() == 0 ? product : product.multiply(sum(group));
    }
    return product;
  }

  private BigInteger sum(int[] group) {
    int literal = firstOpen(group);
    if (literal < 0) {
      return BigInteger.ONE;
    }
    BigInteger sum = BigInteger.ZERO;
    int depth = trail.depth();
    gaveUp |= !trail.effort.remains();
    for (int sign = 0; sign < 2 && !gaveUp; sign++) {
      trail.deepen();
      if (trail.assume(literal ^ sign) && trail.propagate()) {
        sum = sum.add(product(group));
      }
      trail.backtrack(depth);
    }
    return sum;
  }

  private int firstOpen(int[] group) {
    for (int person : group) {
      for (int entry = contracts.start(person); entry < contracts.start(person + 1); entry++) {
        if (trail.isOpen(Literals.chosen(contracts.contract[entry]))) {
          return Literals.chosen(contracts.contract[entry]);
        }
      }
    }
    return -1;
  }

  private List<int[]> split(int[] people) {
    for (int person : people) {
      isUnsorted[person] = true;
    }
    List<int[]> groups = new ArrayList<>();
    IntList group = new IntList();
    for (int first : people) {
      group.clear();
      gather(first, group);
      for (int next = 0; next < group.size(); next++) {
        int person = group.get(next);
        gather(translation.twin(person), group);
        for (int entry = contracts.start(person); entry < contracts.start(person + 1); entry++) {
          if (binds(entry)) {
            gather(market.partner(entry), group);
          }
        }
      }
      if (group.size() > 1) {
        groups.add(group.toArray());
      }
    }
    return groups;
  }

  private void gather(int person, IntList group) {
    if (isUnsorted[person]) {
      isUnsorted[person] = false;
      group.add(person);
    }
  }

  /** A pair binds its members while it may yet be chosen, or block. */
  private boolean binds(int entry) {
    int chosen = Literals.chosen(contracts.contract[entry]);
    return trail.isOpen(chosen)
        || (trail.fails(chosen) && !refuses(entry) && !refuses(market.mate[entry]));
  }

  private boolean refuses(int entry) {
    Literals literals = pruning.literals;
    boolean isWeak = translation.terms.blocking() == Blocking.WEAK;
    return trail.holds(isWeak ? literals.contentAt(entry) : literals.contentBefore(entry));
  }
}
