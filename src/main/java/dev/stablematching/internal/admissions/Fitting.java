package dev.stablematching.internal.admissions;

import dev.stablematching.internal.Effort;
import dev.stablematching.internal.Groups;
import dev.stablematching.internal.IntList;
import dev.stablematching.internal.clauses.Trail;
import dev.stablematching.internal.contracts.TwoSided;
import dev.stablematching.internal.pruning.Literals;
import dev.stablematching.internal.pruning.Logic;
import dev.stablematching.internal.pruning.Opening;
import dev.stablematching.internal.pruning.Terms;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Ceilings and teams as contracts. The {@link Members} of a team go together, and the first one's
 * pairs speak for it. A limit refuses a team when those who rank as high leave too little of it.
 */
final class Fitting extends Descending {
  private final Members members;
  private final Limited limited;
  private final Shares limits;

  /** The first pair that is not a first member's. */
  private final int leading;

  /** For each limit, the first members' pairs that it counts, in the place's order. */
  private final int[][] counted;

  // Where proposals settle it, each applicant's positions in the two extreme stable matchings,
  // which the clauses alone would not find; otherwise empty.
  private final int[] best;
  private final int[] worst;

  Fitting(TwoSided market, Terms terms, Members members) {
    super(market, terms);
    this.members = members;
    limited = members.limited;
    limits = limited.limits;
    leading = contracts.start(limited.people.left);
    counted = new int[limits.count()][];
    Arrays.setAll(counted, this::pairsIn);
    boolean hasExtremes = limited.isSimple && terms.isExact() && !terms.tied();
    best = hasExtremes ? limited.propose().positions : new int[0];
    worst = hasExtremes ? limited.offer() : new int[0];
  }

  private int[] pairsIn(int limit) {
    int person = market.left + limits.place[limit];
    return IntStream.range(contracts.start(person), contracts.start(person + 1))
        .map(entry -> contracts.contract[entry])
        .filter(pair -> pair < leading && limits.counts(limit, contracts.owner[pair]))
        .toArray();
  }

  private int size(int pair) {
    return limited.provisions.size(contracts.owner[pair]);
  }

  private int[] sizes(int limit) {
    return IntStream.of(counted[limit]).map(this::size).toArray();
  }

  /** Returns whether the contracts' own capacity says all that a limit does. */
  private boolean isUsual(int limit) {
    return limits.isForAll(limit) && IntStream.of(sizes(limit)).allMatch(size -> size == 1);
  }

  @Override
  protected void link(Logic logic) {
    for (int pair = 0; worst.length > 0 && pair < market.pairs; pair++) {
      if (contracts.position[pair] < best[contracts.owner[pair]]) {
        logic.require(Trail.not(Literals.chosen(pair)));
      } else if (contracts.position[pair] == worst[contracts.owner[pair]]) {
        logic.require(literals.contentAt(pair));
      }
    }
    for (int pair = leading; pair < market.pairs; pair++) {
      int member = contracts.owner[pair];
      int first = contracts.start(members.teamOf[member]) + pair - contracts.start(member);
      logic.equate(Literals.chosen(pair), Literals.chosen(first));
      logic.equate(literals.contentAt(pair), literals.contentAt(first));
    }
    for (int limit = 0; limit < counted.length; limit++) {
      if (!isUsual(limit)) {
        int[] absent = IntStream.of(counted[limit]).map(Literals::chosen).map(Trail::not).toArray();
        int[] excess = {IntStream.of(sizes(limit)).sum() - limits.seats[limit]};
        logic.require(logic.reach(absent, sizes(limit), new int[] {absent.length}, excess));
      }
    }
  }

  @Override
  protected void threaten(Logic logic, Threats threats) {
    IntList excuses = new IntList();
    for (int limit = 0; limit < counted.length; limit++) {
      int[] refusals = refusals(limit, logic);
      for (int index = 0; index < refusals.length; index++) {
        excuses.add(counted[limit][index]);
        excuses.add(refusals[index]);
      }
    }
    for (int pair = 0; pair < leading; pair++) {
      excuses.add(pair);
      excuses.add(literals.contentAt(pair));
    }
    Groups clauses = Groups.of(leading, excuses);
    for (int pair = 0; pair < leading; pair++) {
      threats.add(new int[] {pair}, clauses.get(pair));
    }
  }

  /** Returns, for each pair that a limit counts, the literal that it has no room for that team. */
  private int[] refusals(int limit, Logic logic) {
    int[] pairs = counted[limit];
    int[] refusals =
        IntStream.of(pairs).map(pair -> literals.contentAt(market.mate[pair])).toArray();
    int[] asked =
        IntStream.range(0, pairs.length)
            .filter(index -> !limits.isForAll(limit) || size(pairs[index]) > 1)
            .toArray();
    // Whoever has no equal there is measured against the better ones alone, which prunes more.
    int[] ends = new int[pairs.length];
    for (int end = pairs.length, index = end - 1; index >= 0; index--) {
      boolean isFirstOfTie = index == 0 || refusals[index - 1] != refusals[index];
      ends[index] = isFirstOfTie && end == index + 1 ? index : end;
      end = isFirstOfTie ? index : end;
    }
    int[] reached =
        logic.reach(
            IntStream.of(pairs).map(Literals::chosen).toArray(),
            sizes(limit),
            IntStream.of(asked).map(index -> ends[index]).toArray(),
            IntStream.of(asked)
                .map(index -> limits.seats[limit] - size(pairs[index]) + 1)
                .toArray());
    for (int index = 0; index < asked.length; index++) {
      refusals[asked[index]] = reached[index];
    }
    return refusals;
  }

  /** Leads round the members of a team. */
  @Override
  public int companion(int pair) {
    int member = contracts.owner[pair];
    int team = members.teamOf[member];
    int next = member == team ? members.second[team] : member + 1;
    return next < members.second[team + 1] ? next : team;
  }

  @Override
  public boolean hasOneSize() {
    return limited.isSimple && !terms.tied();
  }

  @Override
  Descent descent(long seed, Effort effort) {
    return new Reapplication(limited, seed, effort);
  }

  @Override
  int[] matching(int[] positions) {
    return at(members.together(positions));
  }

  @Override
  public Opening open(boolean forLeft, long seed, Effort effort) {
    Opening found = super.open(forLeft, seed, effort);
    Opening.Finding strict = forLeft ? Opening.Finding.BEST_FOR_SIDE : Opening.Finding.ONE_SIZE;
    return hasOneSize() ? new Opening(found.matching, strict) : found;
  }
}
