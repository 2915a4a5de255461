package dev.stablematching.internal.contracts;

import dev.stablematching.internal.lists.Blocking;
import dev.stablematching.internal.lists.Candidates;
import dev.stablematching.internal.lists.Tables;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Every value that a variable has under ties: a contract's position, or the list's length. */
public final class TiedCandidates extends Candidates {
  private final TwoSided market;
  private final Contracts contracts;
  private final Blocking blocking;

  public TiedCandidates(Tables tables, TwoSided market, Blocking blocking) {
    super(
        tables.people,
        new int[tables.people.count + 1],
        new int[market.mate.length + tables.people.count],
        new int[market.mate.length + tables.people.count]);
    this.market = market;
    this.blocking = blocking;
    contracts = market.contracts;
    for (int entry = 0; entry < market.mate.length; entry++) {
      value[entry + contracts.owner[entry]] = contracts.position[entry];
      partner[entry + contracts.owner[entry]] = market.partner(entry);
    }
    for (int person = 0; person < people.count; person++) {
      start[person + 1] = contracts.start(person + 1) + person + 1;
      value[start[person + 1] - 1] = tables.length(person);
      partner[start[person + 1] - 1] = NOBODY;
    }
  }

  /** Returns the length of a person's full list. */
  public int length(int person) {
    return value[start[person + 1] - 1];
  }

  /** Returns everybody's value in a matching. */
  public int[] valuesIn(int[] matching) {
    int[] values = new int[people.count];
    for (int contract : matching) {
      int receiver = market.partner(contract);
      values[contracts.owner[contract]] = contracts.position[contract];
      values[receiver] = Math.max(values[receiver], contracts.position[market.mate[contract]]);
    }
    int[] cutoff = contracts.cutoffs(matching);
    Arrays.setAll(
        values, person -> cutoff[person] == Contracts.NO_CUTOFF ? length(person) : values[person]);
    return values;
  }

  @Override
  public int partnerValue(int leftEntry) {
    int owner = Arrays.binarySearch(start, leftEntry);
    return contracts.position[market.mate[leftEntry - (owner < 0 ? -owner - 2 : owner)]];
  }

  @Override
  public boolean isStable(int[] entries) {
    int[] matching =
        IntStream.range(0, people.left)
            .filter(person -> partner[entries[person]] != NOBODY)
            .map(person -> entries[person] - person)
            .toArray();
    int[] load = contracts.loads(matching);
    return IntStream.range(0, load.length).allMatch(each -> load[each] <= people.capacity[each])
        && Arrays.equals(
            valuesIn(matching), IntStream.of(entries).map(each -> value[each]).toArray())
        && contracts.isStable(matching, blocking);
  }
}
