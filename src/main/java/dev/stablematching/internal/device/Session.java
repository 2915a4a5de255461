package dev.stablematching.internal.device;

import dev.stablematching.internal.kernel.BaseKernel;
import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One constraint's use of a device: the kernel that it holds, and the count of its traffic. */
public final class Session {
  private static final Cleaner CLEANER = Cleaner.create();

  /** Enough to fill a large card; a phase with more to do strides. */
  private static final int MOST_THREADS = 1 << 20;

  public final Target target;
  private Cleaner.@Nullable Cleanable lease;
  private boolean closed;
  private long launches;
  private long bytesSent;
  private long bytesFetched;

  public Session(Target target) {
    this.target = target;
  }

  public Traffic traffic() {
    return new Traffic(launches, bytesSent, bytesFetched);
  }

  public void close() {
    closed = true;
    release();
  }

  /**
   * Takes a kernel that is to hold arrays of the given sizes, until {@link #release} or until the
   * session is collected: Choco has no hook for the end of a model.
   */
  <K extends BaseKernel> K acquire(Class<K> kind, Supplier<K> maker, long... arrayBytes) {
    checkOpen();
    long total = Arrays.stream(arrayBytes).sum();
    long largest = Arrays.stream(arrayBytes).max().orElse(0);
    if (total > target.memory() || largest > target.largestArray()) {
      throw new DeviceFailure(
          String.format(
              Locale.ROOT,
              "the market needs %,d bytes on the device, %,d of them in one array, and %s takes"
                  + " %,d, and %,d in one array: choose another device or the serial backend",
              total,
              largest,
              target,
              target.memory(),
              target.largestArray()));
    }
    K kernel = target.acquire(kind, maker);
    Target owner = target; // The action must not hold on to this session.
    lease = CLEANER.register(this, () -> owner.release(kernel));
    bytesSent += total;
    return kernel;
  }

  void release() {
    if (lease != null) {
      Cleaner.Cleanable held = lease;
      lease = null;
      launches++;
      held.clean();
    }
  }

  /** Returns a number of threads for this many items of work. */
  static int threadsFor(int items) {
    return roundUp(Math.min(items, MOST_THREADS));
  }

  static int roundUp(int threads) {
    return (Math.max(threads, 1) + Target.GROUP - 1) / Target.GROUP * Target.GROUP;
  }

  void launch(BaseKernel kernel, int threads, int passes, int[]... changed) {
    checkOpen();
    launches += passes;
    for (int[] array : changed) {
      countSent(array);
    }
    try {
      target.launch(kernel, threads, passes, changed);
    } finally {
      Reference.reachabilityFence(this);
    }
  }

  /** Counts an array that goes to the device because it is new to the kernel. */
  void countSent(int[] array) {
    bytesSent += (long) Integer.BYTES * array.length;
  }

  void fetch(BaseKernel kernel, int[] array) {
    target.fetch(kernel, array);
    bytesFetched += (long) Integer.BYTES * array.length;
  }

  void checkOpen() {
    if (closed) {
      throw new DeviceFailure(
          "the constraint has been closed: call close() only when the search is over");
    }
  }
}
