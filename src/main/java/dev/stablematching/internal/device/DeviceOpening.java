package dev.stablematching.internal.device;

import dev.stablematching.internal.kernel.OpeningKernel;
import dev.stablematching.internal.lists.DenseTables;
import dev.stablematching.internal.lists.ListChecks;
import dev.stablematching.internal.lists.People;
import dev.stablematching.internal.lists.Proposals;
import dev.stablematching.internal.lists.SparseTables;
import dev.stablematching.internal.lists.Tables;
import java.util.stream.Stream;

/**
 * {@link Proposals#bounds} on a device. The full lists are needed for this alone, and leave the
 * device after it.
 */
public final class DeviceOpening {
  private DeviceOpening() {}

  public static int[] bounds(Session session, Tables tables, boolean bothSides) {
    People people = tables.people;
    Chains chains = new Chains(tables, bothSides ? people.count : people.left);
    // Beside the lists, the device holds where each begins, the capacities and the mail.
    long restBytes = Integer.BYTES * (2L * people.count + 1) + chains.bytes();
    OpeningKernel kernel =
        tables instanceof DenseTables dense
            ? load(session, dense, restBytes)
            : load(session, (SparseTables) tables, restBytes);
    kernel.left = people.left;
    kernel.right = people.right();
    kernel.capacity = people.capacity;
    kernel.start = tables.start;
    int[] bound = chains.follow(session, kernel);
    session.release();
    return bound;
  }

  private static OpeningKernel load(Session session, DenseTables tables, long restBytes) {
    People people = tables.people;
    long leftEntries = tables.start[people.left];
    long ranks = (long) Character.BYTES * people.left * people.right();
    checkHeap(tables.entries(), 4 * ranks + (long) Character.BYTES * tables.entries());
    OpeningKernel kernel =
        session.acquire(
            OpeningKernel.class,
            OpeningKernel::new,
            restBytes,
            Character.BYTES * leftEntries,
            Character.BYTES * (tables.entries() - leftEntries),
            ranks,
            ranks);
    kernel.dense = 1;
    Stream.<Runnable>of(
            () -> kernel.leftIds = narrow(tables, 0, people.left),
            () -> kernel.rightIds = narrow(tables, people.left, people.count),
            () -> kernel.leftRanks = join(tables.ranks, 0, people.left),
            () -> kernel.rightRanks = join(tables.ranks, people.left, people.count))
        .parallel()
        .forEach(Runnable::run);
    return kernel;
  }

  /** Aparapi needs flat copies of the lists and of the tables, beside the originals. */
  private static void checkHeap(long entries, long tableBytes) {
    ListChecks.heapShortage(entries, tableBytes)
        .ifPresent(
            shortage -> {
              throw new DeviceFailure("for the device, " + shortage);
            });
  }

  private static char[] join(char[][] rows, int from, int to) {
    int width = rows[from].length;
    char[] joined = new char[(to - from) * width];
    for (int person = from; person < to; person++) {
      System.arraycopy(rows[person], 0, joined, (person - from) * width, width);
    }
    return joined;
  }

  private static char[] narrow(Tables tables, int from, int to) {
    char[] ids = new char[Math.max(1, tables.start[to] - tables.start[from])];
    for (int person = from; person < to; person++) {
      int[] list = tables.lists[person];
      int row = tables.start[person] - tables.start[from];
      for (int position = 0; position < list.length; position++) {
        ids[row + position] = (char) list[position];
      }
    }
    return ids;
  }

  private static OpeningKernel load(Session session, SparseTables tables, long restBytes) {
    long entries = (long) Integer.BYTES * tables.entries();
    OpeningKernel kernel =
        session.acquire(OpeningKernel.class, OpeningKernel::new, restBytes, entries, entries);
    kernel.dense = 0;
    if (entries > 0) { // Aparapi refuses an array of length 0.
      kernel.mirrors = tables.mirrors;
      kernel.ids = new int[tables.entries()];
      for (int person = 0; person < tables.people.count; person++) {
        System.arraycopy(
            tables.lists[person], 0, kernel.ids, tables.start[person], tables.length(person));
      }
    }
    return kernel;
  }
}
