package dev.stablematching.internal.kernel;

/**
 * The proposal phase when everybody is free, on the full lists, for one side or both. Each proposer
 * begins a <em>chain</em>, which passes to whoever is displaced; a hospital begins one for each
 * place, in turn. No value is missing yet, so nobody is left without one. The first pass follows
 * the chains, and the second seals the mail.
 *
 * <p>All that changes is in the mail, so a chain that runs out of steps can go on anywhere.
 */
public final class OpeningKernel extends Waitlists {
  /** The person of a chain that has ended. */
  public static final int NOBODY = -1;

  /** The words of a chain: its person, his next position, and the chains to begin after it. */
  public static final int CHAIN = 3;

  /** In place of a position: the person is a hospital with one too many. */
  private static final int CLOSING = -1;

  /** Most chains end within these steps, which are not taken from those of the launch. */
  public static final int OWN_STEPS = 16;

  /** Further steps are taken so many at a time. */
  private static final int BATCH = 64;

  /** Where the chains begin in the mail. */
  public int chains;

  /** The people below this number propose. */
  public int proposers;

  /** The most steps that a thread takes in one pass. */
  public int steps;

  @Override
  public void run() {
    if (mail[LENGTH] > 0) {
      int thread = getGlobalId();
      int threads = getGlobalSize();
      if (getPassId() > 0) {
        seal(TICKET + thread, mail[LENGTH], threads);
      } else if (thread < proposers) {
        follow(thread);
      }
      answerRoll();
    }
  }

  /** Follows a chain to its end, or until its steps or those of the launch run out. */
  public void follow(int chain) {
    int record = chains + CHAIN * chain;
    int person = mail[record];
    int position = mail[record + 1];
    int spare = mail[record + 2];
    int granted = min(steps, OWN_STEPS);
    for (int step = 0; step < granted && person != NOBODY; step++) {
      if (position != CLOSING && capacity[person] > 1) {
        position = fetchAdd(mail, countersOf(person) + NEXT, 1);
      }
      if (position == CLOSING) {
        int hospital = person;
        int closed = fetchAdd(mail, BOUNDS + hospital, -1) - 1;
        if (comesSecond(hospital, closed)) {
          person = partner(hospital, closed);
          position = mirror(hospital, closed, person) + 1;
        }
      } else if (position >= listLength(person)) {
        person = NOBODY;
      } else {
        int other = partner(person, position);
        int rank = mirror(person, position, other);
        int outcome = offer(other, rank);
        if (outcome <= rank) {
          position = position + 1;
        } else if (outcome < listLength(other)) {
          person = partner(other, outcome);
          position = mirror(other, outcome, person) + 1;
        } else if (outcome == listLength(other)) {
          person = NOBODY;
        } else {
          person = other;
          position = CLOSING;
        }
      }
      if (person == NOBODY && spare > 0) {
        person = chain;
        spare = spare - 1;
      }
      if (step + 1 == granted && granted < steps) {
        if (fetchAdd(mail, SHARED_STEPS, -BATCH) >= BATCH) {
          granted = granted + min(BATCH, steps - granted);
        }
      }
    }
    mail[record] = person;
    mail[record + 1] = position;
    mail[record + 2] = spare;
  }
}
