package dev.stablematching.cli.internal;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * While it is open, Ctrl-C asks the command to stop and gives it a moment to do so: to print the
 * best matching so far, or to remove a half-written file.
 */
public final class Interruption implements AutoCloseable {
  private static final int GRACE_SECONDS = 5;

  private final CountDownLatch closed = new CountDownLatch(1);
  private final Thread hook = new Thread(this::requestAndWait);
  private volatile boolean requested;
  private boolean acknowledged;

  public Interruption() {
    Runtime.getRuntime().addShutdownHook(hook);
  }

  public boolean isRequested() {
    return requested;
  }

  public boolean wasRequested() {
    return requested || acknowledged;
  }

  /** Says that the work has stopped, so that its result may still be written. */
  public void acknowledge() {
    acknowledged |= requested;
    requested = false;
  }

  private void requestAndWait() {
    requested = true;
    try {
      closed.await(GRACE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException impatient) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    closed.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException alreadyRunning) {
      // The hook has just been released, and the process ends with it.
    }
  }
}
