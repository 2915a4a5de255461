package dev.stablematching.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ProgressTest {
  private record Watched(PrintWriter err, BooleanSupplier interactive) implements Progress.Screen {}

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void showsALongStepAndThenClearsTheLine() throws IOException {
    StringWriter err = new StringWriter();
    Progress.Screen terminal = new Watched(new PrintWriter(err), () -> true);
    Progress.during(
        terminal,
        () -> "working",
        () -> {
          while (!err.toString().contains("working")) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
          }
          return true;
        });
    assertThat(err.toString()).matches("(\rworking, \\d+ s)+\r {12,}\r");
  }
}
