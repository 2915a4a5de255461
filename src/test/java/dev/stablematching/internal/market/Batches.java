package dev.stablematching.internal.market;

import java.util.List;
import java.util.stream.IntStream;

/** Shows the tests of other packages what a batch holds. */
public final class Batches {
  private Batches() {}

  /** Returns "TEXT on LINE" for each spelling. */
  public static List<String> describe(Batch batch) {
    return IntStream.range(0, batch.size)
        .mapToObj(
            at ->
                new String(batch.text, batch.starts[at], batch.lengths[at])
                    + " on "
                    + batch.lines[at])
        .toList();
  }
}
