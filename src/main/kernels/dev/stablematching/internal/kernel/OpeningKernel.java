package dev.stablematching.internal.kernel;

/**
 * The proposal phase when everybody is free, on the full lists, for one side or both. Each proposer
 * begins a <em>chain</em>, which passes to whoever is displaced. No value is missing yet, so nobody
 * is left without one. The first pass follows the chains, and the second seals the mail.
 *
 * <p>All that changes is in the mail, so a chain that runs out of steps can go on anywhere.
 */
public final class OpeningKernel extends FullLists {
  /** The person of a chain that has ended. */
  public static final int NOBODY = -1;

  /** For each person, the position of the proposal held, or else the list's length. */
  public static final int BOUNDS = 4;

  /** The words of a chain: its person, and his next position. */
  public static final int CHAIN = 2;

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

  /** Follows a chain to its end, or until the steps run out. */
  public void follow(int chain) {
    int record = chains + CHAIN * chain;
    int person = mail[record];
    int position = mail[record + 1];
    for (int step = 0; step < steps && person != NOBODY; step++) {
      if (position >= listLength(person)) {
        person = NOBODY;
      } else {
        int other = partner(person, position);
        int rank = mirror(person, position, other);
        int held = fetchMin(mail, BOUNDS + other, rank);
        if (held <= rank) {
          position = position + 1;
        } else if (held == listLength(other)) {
          person = NOBODY;
        } else {
          person = partner(other, held);
          position = mirror(other, held, person) + 1;
        }
      }
    }
    mail[record] = person;
    mail[record + 1] = position;
  }
}
