package dev.stablematching.internal.device;

import static dev.stablematching.internal.kernel.OpeningKernel.BOUNDS;
import static dev.stablematching.internal.kernel.OpeningKernel.CHAIN;

import dev.stablematching.internal.kernel.OpeningKernel;
import dev.stablematching.internal.lists.People;
import dev.stablematching.internal.lists.Proposals;
import dev.stablematching.internal.lists.Tables;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The opening's chains of proposals: lays them out in a mail, and sees each to its end. */
final class Chains {
  private final People people;
  private final int proposers;
  private final int chains;
  private final int[] mail;

  Chains(Tables tables, int proposers) {
    people = tables.people;
    this.proposers = proposers;
    chains = BOUNDS + people.count;
    mail = new int[chains + CHAIN * proposers];
    mail[OpeningKernel.LENGTH] = mail.length;
    System.arraycopy(Proposals.initialBounds(tables), 0, mail, BOUNDS, people.count);
    for (int person = 0; person < proposers; person++) {
      mail[chains + CHAIN * person] = person;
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
    kernel.mail = mail;
    session.launch(kernel, people.count, 2);
    while (unfinished().count() >= session.target.group()) {
      session.countContinuation();
      session.launch(kernel, people.count, 2);
    }
    int[] last = unfinished().toArray();
    if (last.length > 0) {
      session.countFinishedOnHost();
    }
    for (int chain : last) {
      while (isUnfinished(chain)) {
        kernel.follow(chain);
      }
    }
    return Arrays.copyOfRange(mail, BOUNDS, BOUNDS + people.count);
  }

  private IntStream unfinished() {
    return IntStream.range(0, proposers).filter(this::isUnfinished);
  }

  private boolean isUnfinished(int chain) {
    return mail[chains + CHAIN * chain] != OpeningKernel.NOBODY;
  }
}
