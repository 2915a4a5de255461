package dev.stablematching.internal.pruning;

import dev.stablematching.internal.Groups;
import dev.stablematching.internal.IntList;
import dev.stablematching.internal.clauses.Theory;
import dev.stablematching.internal.clauses.Trail;
import dev.stablematching.internal.contracts.Contracts;

/**
 * Nobody has more contracts than places, and each person is content at a level exactly when full
 * with contracts of that level or better.
 *
 * <p>What follows from one literal alone is deduced as it arrives. The rest takes a count along the
 * person's list, which keeps nothing and so has nothing to undo.
 */
final class Seats extends Theory {
  private final Contracts contracts;
  private final Literals literals;
  private final IntList waiting = new IntList();
  private final boolean[] isWaiting;

  Seats(Trail trail, Contracts contracts, Literals literals) {
    super(trail);
    this.contracts = contracts;
    this.literals = literals;
    isWaiting = new boolean[contracts.people];
    for (int person = 0; person < contracts.people; person++) {
      wake(person);
    }
  }

  private void wake(int person) {
    if (!isWaiting[person]) {
      isWaiting[person] = true;
      waiting.add(person);
    }
  }

  @Override
  protected boolean propagate() {
    int size = trail.size();
    while (seen < trail.size()) {
      if (!see(trail.get(seen++))) {
        return false;
      }
    }
    // Counting is dear, so the clauses have their turn first.
    while (trail.size() == size && !waiting.isEmpty()) {
      int person = waiting.pop();
      isWaiting[person] = false;
      if (!count(person)) {
        return false;
      }
    }
    return true;
  }

  private boolean see(int literal) {
    trail.effort.spend(10);
    boolean positive = (literal & 1) == 0;
    int contract = literals.contractOf(literal);
    if (contract >= 0) {
      Groups members = contracts.members;
      for (int index = members.start[contract]; index < members.start[contract + 1]; index++) {
        int entry = members.items[index];
        int before = literals.contentBefore(entry);
        if (positive && !trail.follow(Trail.not(before), literal)) {
          return false;
        }
        if (!trail.holds(before)) {
          wake(contracts.owner[entry]);
        }
      }
      return true;
    }
    int level = literals.levelOf(literal);
    if (level < 0) {
      return true;
    }
    int person = contracts.ownerOf(level);
    wake(person);
    if (!positive) {
      return level == contracts.firstLevel[person]
          || trail.follow(Trail.not(literals.content(level - 1)), literal);
    }
    return level + 1 == contracts.firstLevel[person + 1] || shutOut(level + 1, literal);
  }

  private boolean shutOut(int level, int cause) {
    for (int entry = contracts.firstEntry[level];
        entry < contracts.firstEntry[level + 1];
        entry++) {
      if (!trail.follow(Trail.not(chosenAt(entry)), cause)) {
        return false;
      }
    }
    return trail.follow(literals.content(level), cause);
  }

  private boolean count(int person) {
    int places = contracts.capacity[person];
    int possible = 0;
    int taken = 0;
    int entry = contracts.start(person);
    trail.effort.spend(10);
    for (int level = contracts.firstLevel[person];
        level < contracts.firstLevel[person + 1];
        level++) {
      int end = contracts.firstEntry[level + 1];
      trail.effort.spend(3L + 2L * (end - entry));
      for (; entry < end; entry++) {
        possible += trail.fails(chosenAt(entry)) ? 0 : 1;
        taken += trail.holds(chosenAt(entry)) ? 1 : 0;
      }
      int content = literals.content(level);
      if (taken >= places) {
        return (taken == places || trail.imply(Trail.FALSE, this, ~level))
            && trail.imply(content, this, ~level)
            && (possible == taken || decideRest(person, end, 1, ~level));
      }
      if (possible < places) {
        if (!trail.imply(Trail.not(content), this, level)) {
          return false;
        }
      } else if (trail.holds(content)) {
        return possible > places || decideRest(person, end, 0, level);
      } else if (trail.fails(content) && taken == places - 1) {
        // Counting starts again when these are seen.
        return decideRest(person, end, 1, level);
      }
    }
    return true;
  }

  /** Chooses, or with a sign of 1 refuses, a person's open contracts before an entry. */
  private boolean decideRest(int person, int end, int sign, int hint) {
    for (int entry = contracts.start(person); entry < end; entry++) {
      if (trail.isOpen(chosenAt(entry))) {
        trail.imply(chosenAt(entry) ^ sign, this, hint);
      }
    }
    return true;
  }

  /**
   * The hint is the level counted up to, complemented if its chosen contracts filled the person.
   */
  @Override
  protected void explain(int literal, int hint, int before, IntList causes) {
    int level = hint < 0 ? ~hint : hint;
    boolean byChosen = hint < 0;
    if (hint >= 0 && literals.contractOf(literal) >= 0) {
      causes.add(literals.content(level) ^ (literal & 1));
      byChosen = (literal & 1) == 1;
    }
    int first = contracts.start(contracts.ownerOf(level));
    int end = contracts.firstEntry[level + 1];
    trail.effort.spend(2L * (end - first));
    for (int entry = first; entry < end; entry++) {
      int cause = byChosen ? chosenAt(entry) : Trail.not(chosenAt(entry));
      if (trail.heldAt(cause, before)) {
        causes.add(byChosen ? cause : trail.origin(cause));
      }
    }
  }

  private int chosenAt(int entry) {
    return Literals.chosen(contracts.contract[entry]);
  }
}
