package dev.stablematching.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Ends a command whose OpenCL driver never returns. Such a call holds an array pinned, so JDK 17
 * cannot collect garbage and no other thread could go on for long. A library may not end its
 * process, so only a {@code main} method asks for this.
 */
public final class DriverWatch {
  private static final int TICKS_A_SECOND = 4;

  /** The calls begun plus the calls ended, which never overlap: odd during one. */
  private static final AtomicLong CROSSINGS = new AtomicLong();

  /** Not started until the first call, since most commands never make one. */
  private static volatile @Nullable Thread watcher;

  private DriverWatch() {}

  /** Returns the seconds to wait for a driver. */
  public static int patience() {
    return Math.max(1, Integer.getInteger("stablematching.driverSeconds", 60));
  }

  public static void exitOnHang(int exitCode) {
    watcher = new Watcher(exitCode);
  }

  public static void enter() {
    Thread thread = watcher;
    if (thread != null) {
      watcher = null;
      thread.start();
    }
    CROSSINGS.incrementAndGet();
  }

  public static void leave() {
    CROSSINGS.incrementAndGet();
  }

  private static final class Watcher extends Thread {
    private final int exitCode;

    Watcher(int exitCode) {
      this.exitCode = exitCode;
      setDaemon(true);
    }

    @Override
    public void run() {
      // All is made beforehand, since allocating may be impossible by then.
      Runtime runtime = Runtime.getRuntime();
      OutputStream err = new FileOutputStream(FileDescriptor.err);
      long mostTicks = (long) TICKS_A_SECOND * patience();
      byte[] message =
          ("stable-matching: the OpenCL driver has not answered for %d s: choose another device or"
                  + " the serial backend%n")
              .formatted(patience())
              .getBytes(StandardCharsets.UTF_8);
      try {
        awaitHang(mostTicks);
        err.write(message);
      } catch (InterruptedException dismissed) {
        return;
      } catch (IOException nobodyReads) {
        // The exit code still says it.
      }
      runtime.halt(exitCode);
    }

    /** Counts ticks and not the clock, which runs on while a process is suspended. */
    private static void awaitHang(long mostTicks) throws InterruptedException {
      long ticks = 0;
      while (ticks < mostTicks) {
        long before = CROSSINGS.get();
        Thread.sleep(1000 / TICKS_A_SECOND);
        ticks = before % 2 == 1 && before == CROSSINGS.get() ? ticks + 1 : 0;
      }
    }
  }
}
