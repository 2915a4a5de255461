package dev.stablematching.internal.admissions;

import java.util.BitSet;

/** Some applicants, and what each place does about them. It never changes what it is given. */
public final class Category {
  public final String name;
  public final BitSet members;

  // Each is by place, or empty if no place has any.
  public final int[] reserves;
  public final int[] ceilings;

  public Category(String name, BitSet members, int[] reserves, int[] ceilings) {
    this.name = name;
    this.members = members;
    this.reserves = reserves;
    this.ceilings = ceilings;
  }

  public int reserve(int place) {
    return reserves.length == 0 ? 0 : reserves[place];
  }

  public int ceiling(int place) {
    return ceilings.length == 0 ? Integer.MAX_VALUE : ceilings[place];
  }
}
