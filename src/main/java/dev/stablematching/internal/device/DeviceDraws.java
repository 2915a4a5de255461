package dev.stablematching.internal.device;

import static dev.stablematching.internal.kernel.DrawKernel.BODY;
import static dev.stablematching.internal.kernel.DrawKernel.LIMIT;
import static dev.stablematching.internal.kernel.DrawKernel.MADE;
import static dev.stablematching.internal.kernel.DrawKernel.NEXT;

import dev.stablematching.internal.kernel.BaseKernel;
import dev.stablematching.internal.kernel.DrawKernel;
import dev.stablematching.internal.odds.DrawLayout;
import dev.stablematching.internal.odds.Schedule;
import dev.stablematching.internal.odds.Tally;
import java.util.Arrays;
import java.util.stream.LongStream;

/**
 * Makes a lottery's draws on a device. The lists go there once, a few words travel with each
 * launch, and the tally comes back at the end.
 */
public final class DeviceDraws {
  /** A card hides the wait for memory behind other groups; a core is better off with its cache. */
  private static final int GROUPS_FOR_A_UNIT = 16;

  private static final int GROUPS_FOR_A_CORE = 2;

  /** The words of the tally that one thread copies and seals. */
  private static final int REPORTED_WORDS = 256;

  /** Desks begin at a multiple of this, so that no two share a line of the cache. */
  private static final int LINE = 32;

  private final Session session;
  private final DrawLayout layout;
  private final int[] tally;

  // Where the parts of a desk begin.
  private final long heads;
  private final long limits;
  private final long blockWords;
  private final long free;
  private final long crowded;
  private final long deskWords;

  public DeviceDraws(Session session, DrawLayout layout) {
    this.session = session;
    this.layout = layout;
    tally = layout.newTally();
    heads = DrawKernel.PLAYERS + 2L * layout.players;
    limits = heads + layout.tierOfBucket.length;
    blockWords = limits + layout.blockOfTier.length;
    free = blockWords + (long) DrawKernel.BLOCK_WORDS * layout.seats.length;
    crowded = free + layout.players;
    deskWords = (crowded + layout.seats.length + LINE - 1) / LINE * LINE;
  }

  public Tally run(Schedule schedule) {
    Target target = session.target;
    boolean isCpu = target.type().equals("CPU");
    int groupsEach = isCpu ? GROUPS_FOR_A_CORE : GROUPS_FOR_A_UNIT;
    int groups = groupsThatFit(Math.min(schedule.draws(), groupsEach * target.units()));
    DrawKernel kernel = load(groups);
    int group = target.group(kernel);
    // Groups share nothing but the tally, so each compute unit may take a launch's steps.
    int steps = session.stepsEach(groupsEach * group);
    requireShortTies(steps);
    kernel.steps = steps;
    kernel.inRuns = isCpu ? 1 : 0;
    int[] mail = mailWithBody(0);
    kernel.mail = mail;
    mail[LIMIT] = schedule.draws();
    while (mail[MADE] < mail[LIMIT]) {
      session.launch(kernel, groups * group, 2);
      mail[NEXT] = Math.min(mail[NEXT], mail[LIMIT]);
      schedule.listener().accept(mail[NEXT]);
      if (schedule.stop().getAsBoolean()) {
        mail[LIMIT] = mail[NEXT];
      }
    }
    int draws = mail[MADE];
    kernel.mail = mailWithBody(tally.length);
    session.launch(kernel, tally.length / Math.min(steps, REPORTED_WORDS) + 1, 2);
    Tally result =
        new Tally(layout, draws, Arrays.copyOfRange(kernel.mail, BODY, kernel.mail.length));
    if (!result.addsUp()) {
      throw DeviceFailure.on(target, "a kernel's answer was missing or damaged");
    }
    return result;
  }

  private static int[] mailWithBody(int words) {
    int[] mail = new int[BODY + words];
    mail[BaseKernel.LENGTH] = mail.length;
    return mail;
  }

  /** Aparapi needs a copy of the desks on the heap. */
  private int groupsThatFit(int wanted) {
    long bytes =
        Math.min(
            Math.min(session.target.largestArray(), session.target.memory() / 2),
            Runtime.getRuntime().maxMemory() / 4);
    return (int)
        Math.max(1, Math.min(wanted, (bytes / Integer.BYTES - DrawKernel.MARGIN) / deskWords));
  }

  /** A thread cannot break off within a tie of its player's list. */
  private void requireShortTies(int steps) {
    for (int entry = 0; entry < layout.tieOfEntry.length; entry++) {
      if (entry - layout.tieOfEntry[entry] >= steps) {
        throw new DeviceFailure(
            "an applicant has a tie of more than %d places, which is too long for one launch: choose the serial backend"
                .formatted(steps));
      }
    }
  }

  private DrawKernel load(int groups) {
    long desks = DrawKernel.MARGIN + groups * deskWords;
    long entries = layout.tierOfEntry.length;
    long smallTables =
        layout.firstEntry.length
            + 4L * layout.firstBin.length
            + layout.salt.length
            + layout.tierOfBucket.length
            + 3L * layout.seats.length
            + layout.places
            + layout.keys.length;
    DrawKernel kernel =
        session.acquire(
            DrawKernel.class,
            DrawKernel::new,
            LongStream.of(desks, entries, layout.tieOfEntry.length, tally.length, smallTables)
                .map(words -> Integer.BYTES * words)
                .toArray());
    kernel.desks = new int[(int) desks];
    kernel.deskWords = (int) deskWords;
    kernel.heads = (int) heads;
    kernel.limits = (int) limits;
    kernel.blockWords = (int) blockWords;
    kernel.free = (int) free;
    kernel.crowded = (int) crowded;
    kernel.players = layout.players;
    kernel.places = layout.places;
    kernel.entries = layout.tierOfEntry.length;
    kernel.tiers = layout.blockOfTier.length;
    kernel.buckets = layout.tierOfBucket.length;
    kernel.blocks = layout.seats.length;
    kernel.tied = Math.min(1, layout.tieOfEntry.length);
    kernel.salted = Math.min(1, layout.salt.length);
    kernel.firstEntry = layout.firstEntry;
    kernel.tierOfEntry = nonEmpty(layout.tierOfEntry);
    kernel.tieOfEntry = nonEmpty(layout.tieOfEntry);
    kernel.blockOfTier = layout.blockOfTier;
    kernel.firstBucket = layout.firstBucket;
    kernel.shift = layout.shift;
    kernel.salt = nonEmpty(layout.salt);
    kernel.firstBin = layout.firstBin;
    kernel.tierOfBucket = nonEmpty(layout.tierOfBucket);
    kernel.seats = layout.seats;
    kernel.lastBucket = layout.lastBucket;
    kernel.placeOfBlock = layout.placeOfBlock;
    kernel.firstBlock = layout.firstBlock;
    kernel.keys = layout.keys;
    kernel.tally = nonEmpty(tally);
    return kernel;
  }

  /** Aparapi refuses an array of length 0. */
  private static int[] nonEmpty(int[] array) {
    return array.length == 0 ? new int[1] : array;
  }
}
