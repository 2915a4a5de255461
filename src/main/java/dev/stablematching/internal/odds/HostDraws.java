package dev.stablematching.internal.odds;

import java.util.stream.IntStream;

/** Shares the draws among the cores. */
public final class HostDraws {
  /** In a small market a core takes several draws at a time, of about this many entries in all. */
  private static final int BATCH_ENTRIES = 1 << 13;

  private final int batch;
  private final DrawLayout layout;
  private final Schedule schedule;
  private int begun;
  private boolean hasFailed;

  private HostDraws(DrawLayout layout, Schedule schedule) {
    this.layout = layout;
    this.schedule = schedule;
    batch = BATCH_ENTRIES / (layout.listEntries() + layout.places + 1) + 1;
  }

  public static Tally run(DrawLayout layout, Schedule schedule) {
    HostDraws all = new HostDraws(layout, schedule);
    int workers = Math.min(schedule.draws(), Runtime.getRuntime().availableProcessors());
    int[] counts =
        IntStream.range(0, workers)
            .parallel()
            .mapToObj(worker -> all.work())
            .reduce(HostDraws::add)
            .orElseThrow();
    return new Tally(layout, all.begun, counts);
  }

  private int[] work() {
    try {
      Draw draw = new Draw(layout);
      for (int first = next(); first >= 0; first = next()) {
        for (int number = first; number < Math.min(first + batch, schedule.draws()); number++) {
          draw.make(number);
        }
      }
      return draw.tally;
    } catch (RuntimeException | Error failure) {
      stopTheOthers();
      throw failure;
    }
  }

  /** Returns the first draw of a batch, or -1 at the end. */
  private synchronized int next() {
    if (hasFailed || begun == schedule.draws() || (begun > 0 && schedule.stop().getAsBoolean())) {
      return -1;
    }
    int first = begun;
    begun = Math.min(first + batch, schedule.draws());
    schedule.listener().accept(begun);
    return first;
  }

  private synchronized void stopTheOthers() {
    hasFailed = true;
  }

  private static int[] add(int[] sum, int[] more) {
    for (int index = 0; index < sum.length; index++) {
      sum[index] += more[index];
    }
    return sum;
  }
}
