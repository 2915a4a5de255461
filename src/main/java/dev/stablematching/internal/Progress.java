package dev.stablematching.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** A line on a terminal that says what a step is doing, once it has run for a second. */
public final class Progress {
  private static final long FIRST_MILLIS = 1000;
  private static final long NEXT_MILLIS = 200;

  /** Work during which nothing else is written to the terminal. */
  public interface Step<T> {
    T run() throws IOException;
  }

  /** Where the line goes. */
  public interface Screen {
    PrintWriter err();

    /** Returns the test of whether a person is watching, which is made only for a long step. */
    default BooleanSupplier interactive() {
      return Progress::isStderrATerminal;
    }
  }

  private final Screen terminal;
  private final Supplier<String> status;
  private final CountDownLatch finished = new CountDownLatch(1);
  private int width;

  private Progress(Screen terminal, Supplier<String> status) {
    this.terminal = terminal;
    this.status = status;
  }

  public static <T> T during(Screen terminal, Supplier<String> status, Step<T> step)
      throws IOException {
    Progress progress = new Progress(terminal, status);
    Thread watcher = new Thread(progress::watch);
    watcher.setDaemon(true);
    watcher.start();
    try {
      return step.run();
    } finally {
      progress.finish();
    }
  }

  /** Where the system does not say, a console stands for a terminal. */
  @SuppressWarnings("SystemConsoleNull")
  public static boolean isStderrATerminal() {
    try {
      return Files.readSymbolicLink(Path.of("/proc/self/fd/2"))
          .toString()
          .matches("/dev/(pts/|tty).*");
    } catch (IOException notLinux) {
      return System.console() != null;
    }
  }

  private void watch() {
    long start = System.nanoTime();
    try {
      if (!finished.await(FIRST_MILLIS, TimeUnit.MILLISECONDS)
          && terminal.interactive().getAsBoolean()) {
        do {
          show(
              status.get()
                  + ", "
                  + TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start)
                  + " s");
        } while (!finished.await(NEXT_MILLIS, TimeUnit.MILLISECONDS));
      }
    } catch (InterruptedException | OutOfMemoryError givenUp) {
      // The step goes on, or fails, without a line.
    }
  }

  private synchronized void show(String line) {
    if (finished.getCount() > 0) {
      width = Math.max(width, line.length());
      terminal.err().append('\r').append(line).append(" ".repeat(width - line.length())).flush();
    }
  }

  private synchronized void finish() {
    finished.countDown();
    if (width > 0) {
      terminal.err().append('\r').append(" ".repeat(width)).append('\r').flush();
    }
  }
}
