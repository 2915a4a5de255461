package dev.stablematching.internal.lists;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Shares a loop among the cores in small pieces. A core that wakes late, or is taken by Java's
 * compiler, then holds up the others for one piece at most.
 */
public final class Cores {
  /** Below this many entries, waking another core costs more than it saves. */
  private static final int PARALLEL_ENTRIES = 1 << 18;

  private static final int PIECES_EACH = 32;

  private Cores() {}

  /** Acts on the numbers {@code from..to-1}, on every core if that reads many entries in all. */
  public static void forEach(int entries, int from, int to, IntConsumer action) {
    if (entries < PARALLEL_ENTRIES) {
      act(from, to, action);
    } else {
      share(from, to, action);
    }
  }

  private static void share(int from, int to, IntConsumer action) {
    int workers = Math.min(to - from, ForkJoinPool.getCommonPoolParallelism() + 1);
    int piece = (to - from) / Math.max(1, workers * PIECES_EACH) + 1;
    AtomicLong next = new AtomicLong(from);
    IntStream.range(0, workers)
        .parallel()
        .forEach(
            worker -> {
              for (long at = next.getAndAdd(piece); at < to; at = next.getAndAdd(piece)) {
                act((int) at, (int) Math.min(at + piece, to), action);
              }
            });
  }

  private static void act(int from, int to, IntConsumer action) {
    for (int number = from; number < to; number++) {
      action.accept(number);
    }
  }
}
