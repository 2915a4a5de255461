package dev.stablematching.internal.search;

import dev.stablematching.internal.Dice;
import dev.stablematching.internal.Effort;
import dev.stablematching.internal.IntList;
import dev.stablematching.internal.contracts.Contracts;
import dev.stablematching.internal.pruning.Literals;
import dev.stablematching.internal.pruning.Translation;

/** Some people who compete for the same places, gathered at random around a few of them. */
final class Neighbourhood {
  /** How far beyond their present level somebody's choices are followed. */
  private static final int LOOK_BEYOND = 3;

  private final Translation translation;
  private final Contracts contracts;
  private final boolean[] holds;
  private final boolean[] isInside;
  private final IntList applicants = new IntList();

  /** Takes the truth of each literal in a matching. */
  Neighbourhood(Translation translation, boolean[] holds) {
    this.translation = translation;
    this.holds = holds;
    contracts = translation.contracts;
    isInside = new boolean[contracts.people];
  }

  boolean contains(int person) {
    return isInside[person];
  }

  /** Adds a left person, with their partners and whoever would have to move with them. */
  void add(int person) {
    IntList waiting = new IntList();
    waiting.add(person);
    while (!waiting.isEmpty()) {
      int next = waiting.pop();
      if (isInside[next]) {
        continue;
      }
      isInside[next] = true;
      isInside[translation.twin(next)] = true;
      applicants.add(next);
      for (int pair = contracts.start(next); pair < contracts.start(next + 1); pair++) {
        if (holds[Literals.chosen(pair)]) {
          isInside[translation.market.partner(pair)] = true;
          waiting.add(translation.companion(pair));
        }
      }
    }
  }

  /** Adds rivals until there are so many left people, or there seem to be no more. */
  void grow(double size, Dice dice, Effort effort) {
    for (int tries = 0; applicants.size() < size && tries < 20 * size; tries++) {
      int person = applicants.get(dice.below(applicants.size()));
      int first = contracts.start(person);
      int wanted = 0;
      while (wanted < contracts.length(person) && !isContentAt(first + wanted)) {
        wanted++;
      }
      int reach = Math.min(contracts.length(person), wanted + LOOK_BEYOND);
      if (reach > 0) {
        int place = translation.market.partner(first + dice.below(reach));
        isInside[place] = true;
        addRival(place, dice);
        effort.spend(10L + wanted + contracts.length(place));
      }
    }
  }

  /** Adds somebody who holds a place or, less often, somebody who would rather. */
  private void addRival(int place, Dice dice) {
    int count = contracts.length(place);
    boolean isHolder = dice.below(3) > 0;
    for (int step = 0, first = dice.below(count); step < count; step++) {
      int pair = contracts.contract[contracts.start(place) + (first + step) % count];
      if (pair < translation.market.pairs
          && (isHolder ? holds[Literals.chosen(pair)] : !isContentAt(pair))) {
        add(contracts.owner[pair]);
        return;
      }
    }
  }

  private boolean isContentAt(int entry) {
    return holds[translation.literals.contentAt(entry)];
  }
}
