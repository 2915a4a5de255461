package dev.stablematching.internal.propagator;

import dev.stablematching.internal.contracts.Contracts;
import dev.stablematching.internal.contracts.TwoSided;
import dev.stablematching.internal.lists.Candidates;
import dev.stablematching.internal.lists.CompactInts;
import dev.stablematching.internal.lists.Tables;
import dev.stablematching.internal.pruning.Translation;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Every value that a variable has among contracts: a contract's position, or the list's length. */
final class TiedCandidates extends Candidates {
  private final Translation translation;
  private final TwoSided market;
  private final Contracts contracts;

  TiedCandidates(Tables tables, Translation translation) {
    this(tables, translation, numbers(tables, translation), numbers(tables, translation));
  }

  private TiedCandidates(
      Tables tables, Translation translation, CompactInts values, CompactInts partners) {
    super(tables.people, new int[tables.people.count + 1], values, partners);
    this.translation = translation;
    market = translation.market;
    contracts = market.contracts;
    for (int entry = 0; entry < market.mate.length; entry++) {
      values.set(entry + contracts.owner[entry], contracts.position[entry]);
      partners.set(entry + contracts.owner[entry], market.partner(entry));
    }
    for (int person = 0; person < people.count; person++) {
      start[person + 1] = contracts.start(person + 1) + person + 1;
      values.set(start[person + 1] - 1, tables.length(person));
    }
  }

  private static CompactInts numbers(Tables tables, Translation translation) {
    return new CompactInts(
        translation.market.mate.length + tables.people.count, tables.people.count);
  }

  /** Returns the length of a person's full list. */
  int length(int person) {
    return value(person, start[person + 1] - 1);
  }

  /** Returns everybody's value in a matching. */
  int[] valuesIn(int[] matching) {
    int[] values = new int[people.count];
    for (int contract : IntStream.of(matching).filter(each -> each < market.pairs).toArray()) {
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
  public int partnerValue(int left, int entry) {
    return contracts.position[market.mate[entry - left]];
  }

  /** The right side's entries may be left out. */
  @Override
  public boolean isStable(int[] entries) {
    int[] matching =
        translation.complete(
            IntStream.range(0, people.left)
                .filter(person -> partner(entries[person]) != NOBODY)
                .map(person -> entries[person] - person)
                .toArray());
    int[] values = valuesIn(matching);
    return IntStream.range(0, entries.length)
            .allMatch(person -> value(person, entries[person]) == values[person])
        && translation.admits(matching);
  }
}
