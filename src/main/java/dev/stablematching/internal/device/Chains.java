package dev.stablematching.internal.device;

import static dev.stablematching.internal.kernel.OpeningKernel.CHAIN;
import static dev.stablematching.internal.kernel.Waitlists.BOUNDS;
import static dev.stablematching.internal.kernel.Waitlists.COUNTERS;
import static dev.stablematching.internal.kernel.Waitlists.SHARED_STEPS;
import static dev.stablematching.internal.kernel.Waitlists.TALLY;

import dev.stablematching.internal.kernel.OpeningKernel;
import dev.stablematching.internal.lists.People;
import dev.stablematching.internal.lists.Proposals;
import dev.stablematching.internal.lists.Tables;
import java.util.stream.IntStream;

/** The opening's chains of proposals: lays them out in a mail, and sees each to its end. */
final class Chains {
  private final People people;
  private final int proposers;
  private final int chains;
  private final int counters;
  private final int marks;
  private final int[] mail;

  Chains(Tables tables, int proposers) {
    this.proposers = proposers;
    people = tables.people;
    chains = BOUNDS + people.count;
    counters = chains + CHAIN * proposers;
    marks = counters + COUNTERS * people.right();
    int markWords = (tables.entries() - tables.start[people.left]) / Integer.SIZE + 1;
    mail = new int[people.isOneToOne() ? counters : marks + markWords];
    mail[OpeningKernel.LENGTH] = mail.length;
    System.arraycopy(Proposals.initialBounds(tables), 0, mail, BOUNDS, people.count);
    for (int person = 0; person < proposers; person++) {
      int places = Math.min(people.capacity[person], tables.length(person));
      mail[chains + CHAIN * person] = places > 0 ? person : OpeningKernel.NOBODY;
      mail[chains + CHAIN * person + 2] = places - 1;
    }
  }

  long bytes() {
    return (long) Integer.BYTES * mail.length;
  }

  /**
   * Returns the bounds. The device goes on while there are chains enough to fill a group. Each step
   * of a chain waits for the one before, so the host follows the last few far faster.
   */
  int[] follow(Session session, OpeningKernel kernel) {
    kernel.steps = session.steps;
    kernel.proposers = proposers;
    kernel.chains = chains;
    kernel.counters = counters;
    kernel.marks = marks;
    kernel.mail = mail;
    launch(session, kernel);
    while (unfinished().count() >= session.target.group(kernel)) {
      session.countContinuation();
      launch(session, kernel);
    }
    int[] last = unfinished().toArray();
    if (last.length > 0) {
      session.countFinishedOnHost();
    }
    for (int chain : last) {
      while (isUnfinished(chain)) {
        mail[SHARED_STEPS] = session.passSteps;
        kernel.follow(chain);
      }
    }
    return IntStream.range(0, people.count).map(person -> bound(kernel, person)).toArray();
  }

  private void launch(Session session, OpeningKernel kernel) {
    mail[SHARED_STEPS] = session.passSteps;
    session.launch(kernel, people.count, 2);
  }

  /** A full hospital's bound is the last proposer above the positions that it has closed. */
  private int bound(OpeningKernel kernel, int person) {
    int bound = mail[BOUNDS + person];
    int capacity = people.capacity[person];
    if (capacity <= 1 || mail[kernel.countersOf(person) + TALLY] < capacity) {
      return bound;
    }
    int mark;
    do {
      mark = kernel.markOf(person, --bound);
    } while ((mail[marks + (mark >> 5)] & (1 << mark)) == 0);
    return bound;
  }

  private IntStream unfinished() {
    return IntStream.range(0, proposers).filter(this::isUnfinished);
  }

  private boolean isUnfinished(int chain) {
    return mail[chains + CHAIN * chain] != OpeningKernel.NOBODY;
  }
}
