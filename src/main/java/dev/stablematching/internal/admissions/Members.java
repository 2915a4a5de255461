package dev.stablematching.internal.admissions;

import dev.stablematching.internal.IntList;
import dev.stablematching.internal.lists.Lists;
import dev.stablematching.internal.pruning.Terms;
import dev.stablematching.internal.pruning.Translation;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A {@link Limited} market with a left person for each member of a team, all with the team's lists
 * and ranks. So every pair weighs 1, and whatever counts pairs or sends them along a flow is right
 * about sizes, loads and costs. A team's first member has its id, and the others come after all
 * those.
 */
final class Members extends Recast {
  final Limited limited;

  /** The team of each left person. */
  final int[] teamOf;

  /** Each team's second member; one more at the end. */
  final int[] second;

  private Members(Limited limited, Lists left, Lists right, int[] teamOf, int[] second) {
    super(
        limited,
        left,
        right,
        IntStream.range(limited.people.left, limited.people.count).map(limited::capacity).toArray(),
        IntStream.range(0, right.size()).toArray());
    this.limited = limited;
    this.teamOf = teamOf;
    this.second = second;
  }

  static Members of(Limited market) {
    int teams = market.people.left;
    int[] second = new int[teams + 1];
    Arrays.setAll(
        second,
        next -> next == 0 ? teams : second[next - 1] + market.provisions.size(next - 1) - 1);
    int[] teamOf = IntStream.range(0, second[teams]).toArray();
    for (int team = 0; team < teams; team++) {
      Arrays.fill(teamOf, second[team], second[team + 1], team);
    }
    Lists applicants = Lists.of(market.tables, market.ties, true);
    Lists left = Lists.strict(new int[teamOf.length][]);
    for (int member = 0; member < teamOf.length; member++) {
      left.ids[member] = applicants.ids[teamOf[member]];
      left.ranks[member] = applicants.ranks[teamOf[member]];
    }
    Lists places = Lists.of(market.tables, market.ties, false);
    Lists right = Lists.strict(new int[places.size()][]);
    for (int place = 0; place < places.size(); place++) {
      IntList list = new IntList();
      IntList ranks = new IntList();
      for (int position = 0; position < places.ids[place].length; position++) {
        int team = places.ids[place][position];
        for (int member = second[team] - 1; member < second[team + 1]; member++) {
          list.add(member < second[team] ? team : member);
          ranks.add(places.rankAt(place, position));
        }
      }
      right.ids[place] = list.drain();
      right.ranks[place] = ranks.drain();
    }
    return new Members(market, left, right, teamOf, second);
  }

  /** Returns the matching in which each member has their team's position, if that is a place. */
  IntList together(int[] positions) {
    IntList pairs = new IntList();
    for (int member = 0; member < teamOf.length; member++) {
      if (positions[teamOf[member]] < tables.length(member)) {
        pairs.add(member);
        pairs.add(positions[teamOf[member]]);
      }
    }
    return pairs;
  }

  @Override
  protected Translation translate(Terms terms) {
    original.requireWeak(terms);
    return new Fitting(draft(terms, capacities).finish(), terms, this);
  }
}
