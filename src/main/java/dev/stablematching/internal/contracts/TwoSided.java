package dev.stablematching.internal.contracts;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * Contracts of which the first, the <em>pairs</em>, each join a left person and a right one, so
 * that their matchings are flows. The left side's entries come first, and each has the number of
 * its pair. After the two sides may come further people, with contracts of their own or, if they
 * are <em>parents</em>, with the pairs of some right people.
 */
public final class TwoSided {
  public final Contracts contracts;

  /** The number of left people, which is also the first right person. */
  public final int left;

  /** The number of people on the two sides. */
  public final int sides;

  public final int pairs;

  /** For each entry of the two sides, the same pair's entry in the other member's list. */
  public final int[] mate;

  /** Each right person's parent, by id; empty if there are none. */
  public final int[] parents;

  /** The place of each right id, where those are blocks of seats; otherwise empty. */
  private final int[] placeOf;

  TwoSided(Contracts contracts, int left, int sides, int[] parents, int... placeOf) {
    this.placeOf = placeOf;
    this.contracts = contracts;
    this.left = left;
    this.sides = sides;
    this.parents = parents;
    pairs = contracts.start(left);
    mate = new int[2 * pairs];
    for (int entry = pairs; entry < mate.length; entry++) {
      mate[entry] = contracts.contract[entry];
      mate[mate[entry]] = entry;
    }
  }

  /** Returns this market with its right people taken as blocks of some places' seats. */
  public TwoSided inBlocks(int[] placeOfBlock) {
    return new TwoSided(contracts, left, sides, parents, placeOfBlock);
  }

  public boolean hasBlocks() {
    return placeOf.length > 0;
  }

  /** Returns the id by which a rule knows the right person of a pair. */
  public int place(int pair) {
    return hasBlocks() ? placeOf[partner(pair) - left] : partner(pair) - left;
  }

  /** Returns whether somebody is on the left side, or has contracts of their own. */
  public boolean chooses(int person) {
    return person < left || (person >= sides && parents.length == 0);
  }

  /** Returns the number of pairs in a matching. */
  public int size(int[] matching) {
    return contracts.count == pairs
        ? matching.length
        : (int) Arrays.stream(matching).filter(contract -> contract < pairs).count();
  }

  /** Returns the market of some pairs, given ascending, with new costs for the left side. */
  public TwoSided part(int[] kept, IntUnaryOperator costOfContract) {
    Contracts.Builder builder =
        new Contracts.Builder(contracts.capacity, kept.length, 2 * kept.length);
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
    return new TwoSided(part, left, sides, parents, placeOf);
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
