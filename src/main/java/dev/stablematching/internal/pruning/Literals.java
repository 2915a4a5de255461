package dev.stablematching.internal.pruning;

import dev.stablematching.internal.clauses.Trail;
import dev.stablematching.internal.contracts.Contracts;

/** The two kinds of literal: a contract is chosen, and a person is content at a level. */
public final class Literals {
  private final Contracts contracts;
  private final int firstContent;

  /** They are the first that a trail makes, and so the same on every trail. */
  public Literals(Contracts contracts) {
    this.contracts = contracts;
    firstContent = chosen(contracts.count);
  }

  public static int chosen(int contract) {
    return 2 * (contract + 1);
  }

  public int content(int level) {
    return firstContent + 2 * level;
  }

  public int contentAt(int entry) {
    return content(contracts.level[entry]);
  }

  /** Returns the literal that an entry's owner is content without going as far as its level. */
  public int contentBefore(int entry) {
    int level = contracts.level[entry];
    return level == contracts.firstLevel[contracts.owner[entry]] ? Trail.FALSE : content(level - 1);
  }

  public int full(int person) {
    return contracts.length(person) == 0
        ? Trail.FALSE
        : content(contracts.firstLevel[person + 1] - 1);
  }

  /** Returns the contract that a literal or its negation speaks of, or -1. */
  public int contractOf(int literal) {
    return literal < firstContent ? (literal >> 1) - 1 : -1;
  }

  /** Returns the level that a literal or its negation speaks of, or -1. */
  public int levelOf(int literal) {
    return literal >= firstContent && literal < end() ? (literal - firstContent) >> 1 : -1;
  }

  /** Returns the first literal that is of neither kind. */
  public int end() {
    return content(contracts.levels());
  }

  /** Returns, for each of these literals, whether it holds in a matching. */
  public boolean[] truth(int[] matching) {
    boolean[] holds = new boolean[end()];
    holds[Trail.TRUE] = true;
    for (int contract : matching) {
      holds[chosen(contract)] = true;
    }
    int[] cutoff = contracts.cutoffs(matching);
    for (int level = 0; level < contracts.levels(); level++) {
      holds[content(level)] = cutoff[contracts.ownerOf(level)] <= level;
    }
    for (int literal = 0; literal < holds.length; literal += 2) {
      holds[Trail.not(literal)] = !holds[literal];
    }
    return holds;
  }
}
