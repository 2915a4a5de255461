package dev.stablematching.internal.contracts;

import dev.stablematching.internal.lists.People;
import dev.stablematching.internal.lists.Tables;
import dev.stablematching.internal.lists.Ties;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * A market whose contracts each join a left person and a right one, so that a matching is a flow.
 * The left side's entries come first, and each has the number of its contract.
 */
public final class TwoSided {
  public final Contracts contracts;

  /** The number of left people, which is also the first right person. */
  public final int left;

  /** For each entry, the same contract's entry in the other member's list. */
  public final int[] mate;

  private TwoSided(Contracts contracts, int left) {
    this.contracts = contracts;
    this.left = left;
    mate = new int[2 * contracts.count];
    for (int entry = contracts.count; entry < mate.length; entry++) {
      mate[entry] = contracts.contract[entry];
      mate[mate[entry]] = entry;
    }
  }

  /** Makes a contract of each pair who list each other and both have a place. */
  public static TwoSided of(Tables tables, Ties ties) {
    People people = tables.people;
    int[] contractAt = new int[tables.start[people.left]];
    int count = 0;
    for (int person = 0; person < people.left; person++) {
      for (int position = 0; position < tables.length(person); position++) {
        if (isPair(tables, person, position)) {
          contractAt[tables.start[person] + position] = count++;
        }
      }
    }
    Contracts.Builder builder = new Contracts.Builder(people.capacity, count);
    for (int person = 0; person < people.count; person++) {
      boolean isLeft = person < people.left;
      for (int position = 0; position < tables.length(person); position++) {
        if (isPair(tables, person, position)) {
          int contract =
              contractAt[
                  isLeft
                      ? tables.start[person] + position
                      : tables.start[tables.partner(person, position)]
                          + tables.mirror(person, position)];
          builder.list(contract, position, ties.rankAt(person, position));
          builder.charge(contract, isLeft, ties.rankAt(person, position));
        }
      }
      builder.endList();
    }
    return new TwoSided(builder.build(), people.left);
  }

  private static boolean isPair(Tables tables, int person, int position) {
    int[] capacity = tables.people.capacity;
    return tables.isReturned(person, position)
        && capacity[person] > 0
        && capacity[tables.partner(person, position)] > 0;
  }

  /** Returns the market of some contracts, given ascending, with new costs for the left side. */
  public TwoSided part(int[] kept, IntUnaryOperator costOfContract) {
    Contracts.Builder builder = new Contracts.Builder(contracts.capacity, kept.length);
    int[] renumbered = new int[contracts.count];
    Arrays.fill(renumbered, -1);
    for (int index = 0; index < kept.length; index++) {
      renumbered[kept[index]] = index;
    }
    for (int person = 0; person < contracts.people; person++) {
      for (int entry = contracts.start(person); entry < contracts.start(person + 1); entry++) {
        int contract = renumbered[contracts.contract[entry]];
        if (contract >= 0) {
          builder.list(contract, contracts.position[entry], contracts.level[entry]);
        }
      }
      builder.endList();
    }
    Contracts part = builder.build();
    Arrays.setAll(part.leftCost, index -> costOfContract.applyAsInt(kept[index]));
    return new TwoSided(part, left);
  }

  /** Returns a size that no matching exceeds. */
  public int leftPlaces() {
    return Arrays.stream(contracts.capacity, 0, left).sum();
  }

  /** Returns the person whom an entry names. */
  public int partner(int entry) {
    return contracts.owner[mate[entry]];
  }

  /** Returns the contract between a left person and a right one, or -1. */
  public int between(int first, int second) {
    for (int entry = contracts.start(first); entry < contracts.start(first + 1); entry++) {
      if (partner(entry) == second) {
        return contracts.contract[entry];
      }
    }
    return -1;
  }
}
