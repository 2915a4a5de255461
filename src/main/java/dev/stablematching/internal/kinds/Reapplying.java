package dev.stablematching.internal.kinds;

import dev.stablematching.internal.Dice;
import dev.stablematching.internal.Effort;
import dev.stablematching.internal.IntList;
import dev.stablematching.internal.contracts.Contracts;
import dev.stablematching.internal.contracts.TwoSided;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A heuristic for couples, after Roth and Peranson (1999). The singles apply, and then the couples
 * one at a time. Whoever is displaced applies again, taking a partner along, and a place that falls
 * free is offered down the hospital's list. One chain runs at a time, as singles alone would then
 * settle. It usually ends at a stable matching; where it goes round, it gives up.
 */
final class Reapplying {
  /** The moves of a couple in one round, after which it only goes down its list. */
  private static final int PATIENCE = 4;

  /** The work for each contract after which no new round begins. */
  private static final long WORK = 100;

  private static final int ROUNDS = 40;

  private final JointChoices couples;
  private final TwoSided market;
  private final Contracts contracts;
  private final Dice dice;

  /** The pair that each resident holds, and the choice that each couple does; or -1. */
  private final int[] holding;

  private final int[] load;

  /** For each hospital, one past its worst entry that is held. */
  private final int[] end;

  /** The applicants who are to apply, and a hospital for each place that is to be offered. */
  private final IntList waiting = new IntList();

  /** The places of each hospital that are to be offered, which nobody can take until then. */
  private final int[] withheld;

  /** Who has applied, and has not been displaced since. Only those get offers. */
  private final boolean[] isSettled;

  /** The moves of each couple in this round, and in all. */
  private final int[] moves;

  private long allMoves;

  /** The entry at which each applicant starts: the first, unless a couple has lost patience. */
  private final int[] next;

  private long work;

  Reapplying(JointChoices couples, long seed) {
    this.couples = couples;
    market = couples.market;
    contracts = market.contracts;
    dice = new Dice(seed);
    holding = new int[contracts.people];
    Arrays.fill(holding, -1);
    load = new int[contracts.people];
    end = new int[contracts.people];
    Arrays.setAll(end, contracts::start);
    moves = new int[contracts.people];
    next = end.clone();
    withheld = new int[contracts.people];
    isSettled = new boolean[contracts.people];
  }

  /** Returns the pairs of a matching. */
  int[] run(Effort effort) {
    IntStream.range(0, couples.singles).forEach(this::enter);
    int[] order = IntStream.range(market.sides, contracts.people).toArray();
    long before = -1;
    for (int round = 0;
        round < ROUNDS && allMoves > before && work <= WORK * contracts.count + ROUNDS * 1000;
        round++) {
      before = allMoves;
      for (int couple : order) {
        moves[couple] = 0;
        next[couple] = contracts.start(couple);
      }
      dice.shuffle(order, 0, order.length);
      IntStream.of(order).forEach(this::enter);
    }
    effort.spend(4 * work);
    return Arrays.stream(holding, 0, market.left).filter(pair -> pair >= 0).toArray();
  }

  private void enter(int applicant) {
    waiting.add(applicant);
    while (!waiting.isEmpty()) {
      // Chance breaks a round that a fixed order would keep going.
      int person = waiting.take(dice.below(waiting.size()));
      if (market.chooses(person)) {
        isSettled[person] = true;
        apply(person);
      } else {
        offer(person);
      }
    }
  }

  private void offer(int hospital) {
    withheld[hospital]--;
    for (int entry = contracts.start(hospital);
        entry < contracts.start(hospital + 1) && hasRoom(hospital);
        entry++) {
      int pair = contracts.contract[entry];
      int applicant = applicantOf(pair);
      work++;
      if (isSettled[applicant]
          && (applicant >= market.sides || holding[applicant] < 0 || pair < holding[applicant])) {
        apply(applicant);
      }
    }
  }

  private boolean hasRoom(int hospital) {
    return load[hospital] + withheld[hospital] < contracts.capacity[hospital];
  }

  private int applicantOf(int pair) {
    int resident = contracts.owner[pair];
    return resident < couples.singles ? resident : market.sides + (resident - couples.singles) / 2;
  }

  /** Moves a single or a couple to the best that will have them, if that is better. */
  private void apply(int applicant) {
    boolean goesOn = moves[applicant] >= PATIENCE;
    if (goesOn && holding[applicant] >= 0) {
      return;
    }
    for (int entry = next[applicant]; entry < contracts.start(applicant + 1); entry++) {
      int wanted = contracts.contract[entry];
      next[applicant] += goesOn ? 1 : 0;
      work++;
      if (wanted == holding[applicant]) {
        return;
      }
      if (wanted < market.pairs ? welcomes(wanted) : welcomesBoth(wanted)) {
        int[] pairs = wanted < market.pairs ? new int[] {wanted} : couples.pairsOf(wanted);
        withdraw(applicant, pairs);
        holding[applicant] = wanted;
        if (applicant >= market.sides) {
          moves[applicant]++;
          allMoves++;
        }
        for (int pair : pairs) {
          take(pair);
        }
        return;
      }
    }
  }

  private boolean isHeld(int pair) {
    return holding[contracts.owner[pair]] == pair;
  }

  private boolean welcomes(int pair) {
    int hospital = market.partner(pair);
    return hasRoom(hospital) || market.mate[pair] < end[hospital];
  }

  private boolean welcomesBoth(int choice) {
    int[] pairs = couples.pairsOf(choice);
    if (!couples.isAtOneHospital(choice)) {
      return welcomes(pairs[0]) && welcomes(pairs[pairs.length - 1]);
    }
    int hospital = market.partner(pairs[0]);
    int better = Math.min(market.mate[pairs[0]], market.mate[pairs[1]]);
    int worse = Math.max(market.mate[pairs[0]], market.mate[pairs[1]]);
    int above = 0;
    for (int entry = contracts.start(hospital); entry < worse; entry++) {
      above += entry != better && isHeld(contracts.contract[entry]) ? 1 : 0;
      work++;
    }
    // Where only one of them could stay, the definition lets them block, but they cannot move.
    return above + 2 + withheld[hospital] <= contracts.capacity[hospital];
  }

  private void take(int pair) {
    int hospital = market.partner(pair);
    holding[contracts.owner[pair]] = pair;
    end[hospital] = Math.max(end[hospital], market.mate[pair] + 1);
    if (++load[hospital] + withheld[hospital] > contracts.capacity[hospital]) {
      int worst = contracts.contract[end[hospital] - 1];
      withdraw(applicantOf(worst), pair);
      isSettled[applicantOf(worst)] = false;
      waiting.add(applicantOf(worst));
    }
  }

  /**
   * Gives up all that an applicant holds, to be offered anew unless one of some pairs needs the
   * place.
   */
  private void withdraw(int applicant, int... needs) {
    int held = holding[applicant];
    if (held < 0) {
      return;
    }
    int[] needed = needs.clone();
    for (int pair : held < market.pairs ? new int[] {held} : couples.pairsOf(held)) {
      int hospital = market.partner(pair);
      holding[contracts.owner[pair]] = -1;
      load[hospital]--;
      while (end[hospital] > contracts.start(hospital)
          && !isHeld(contracts.contract[end[hospital] - 1])) {
        end[hospital]--;
      }
      if (!claim(needed, hospital)) {
        withheld[hospital]++;
        waiting.add(hospital);
      }
    }
    holding[applicant] = -1;
  }

  private boolean claim(int[] needed, int hospital) {
    for (int index = 0; index < needed.length; index++) {
      if (needed[index] >= 0 && market.partner(needed[index]) == hospital) {
        needed[index] = -1;
        return true;
      }
    }
    return false;
  }
}
