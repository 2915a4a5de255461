package dev.stablematching.internal.device;

import static dev.stablematching.internal.kernel.BaseKernel.LENGTH;
import static dev.stablematching.internal.kernel.BaseKernel.ROLL;
import static dev.stablematching.internal.kernel.BaseKernel.SEAL;
import static dev.stablematching.internal.kernel.BaseKernel.TICKET;

import dev.stablematching.internal.kernel.BaseKernel;
import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One constraint's use of a device: the kernel that it holds, the check of every answer, and the
 * count of its traffic.
 */
public final class Session {
  private static final Cleaner CLEANER = Cleaner.create();

  /** The threads of a pass may all wait for one word, so they share the steps of this many. */
  private static final int FULL_SHARES = 512;

  public final Target target;

  /** The most steps that a thread may take in one pass. */
  final int steps;

  /** The most steps of all its threads together. */
  final int passSteps;

  private Cleaner.@Nullable Cleanable lease;

  /** Why nothing more can be launched. */
  private @Nullable String end;

  private int ticket;
  private long launches;
  private long bytesSent;
  private long bytesFetched;
  private long continuations;
  private long finishedOnHost;

  public Session(Target target) {
    this.target = target;
    steps = target.steps();
    passSteps = (int) Math.min(Integer.MAX_VALUE, (long) FULL_SHARES * steps);
  }

  /** Returns the steps that each of so many threads may take in one pass. */
  int stepsEach(int threads) {
    return Math.max(1, Math.min(steps, passSteps / Math.max(1, threads)));
  }

  public Traffic traffic() {
    return new Traffic(launches, bytesSent, bytesFetched, continuations, finishedOnHost);
  }

  public void close() {
    close("the constraint has been closed: call close() only when the search is over");
  }

  /** Frees the device's memory, and refuses all further work for the first reason given. */
  public void close(String reason) {
    if (end == null) {
      end = reason;
    }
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
      held.clean();
    }
  }

  /** Launches with at least this many threads, and returns with a mail that can be trusted. */
  void launch(BaseKernel kernel, int threads, int passes) {
    checkOpen();
    int group = target.group(kernel);
    int groups = (Math.max(threads, 1) - 1) / group + 1;
    int[] mail = kernel.mail;
    mail[SEAL] = 0;
    mail[ROLL] = 0;
    mail[TICKET] = ++ticket;
    try {
      target.launch(kernel, groups * group, passes);
    } finally {
      Reference.reachabilityFence(this);
    }
    boolean sound =
        mail[TICKET] == ticket
            && mail[ROLL] == groups * passes
            && mail[LENGTH] > LENGTH
            && mail[LENGTH] <= mail.length
            && mail[SEAL] == kernel.checksum(TICKET, mail[LENGTH], 1);
    if (!sound) {
      throw DeviceFailure.on(target, "a kernel's answer was missing or damaged");
    }
    launches += passes;
    bytesSent += (long) Integer.BYTES * mail.length;
    bytesFetched += (long) Integer.BYTES * mail.length;
  }

  void countContinuation() {
    continuations++;
  }

  void countFinishedOnHost() {
    finishedOnHost++;
  }

  void checkOpen() {
    if (end != null) {
      throw new DeviceFailure(end);
    }
  }
}
