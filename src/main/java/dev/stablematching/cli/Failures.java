package dev.stablematching.cli;

import dev.stablematching.DeviceException;
import dev.stablematching.cli.internal.Terminal;
import dev.stablematching.internal.Exit;
import dev.stablematching.internal.Printable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever a command throws into one line and an exit code. */
final class Failures {
  private Failures() {}

  static int report(Throwable failure, Terminal terminal) {
    if (failure instanceof UncheckedIOException wrapper && wrapper.getCause() != null) {
      return report(wrapper.getCause(), terminal);
    }
    if (failure instanceof IOException && isClosedPipe(failure)) {
      return Exit.SUCCESS;
    }
    if (failure instanceof InterruptedIOException) {
      return Exit.INTERRUPTED;
    }
    if (failure instanceof ParameterException usage) {
      terminal.say(advise(usage));
      return Exit.BAD_INPUT;
    }
    if (failure instanceof OutOfMemoryError) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      terminal.say(
          "out of memory in a heap of %d MB: allow more, as with JAVA_OPTS=-Xmx%dm"
              .formatted(megabytes, 4 * megabytes));
      return Exit.CANNOT;
    }
    if (failure instanceof DeviceException || failure instanceof UnsupportedOperationException) {
      terminal.say(describe(failure));
      return Exit.CANNOT;
    }
    if (failure instanceof IllegalArgumentException || failure instanceof IOException) {
      String message = describe(failure);
      // The library refuses lists that are too large for the heap as it does any bad argument.
      boolean tooLarge = message.endsWith("raise -Xmx");
      terminal.say(tooLarge ? message + " in JAVA_OPTS" : message);
      return tooLarge ? Exit.CANNOT : Exit.BAD_INPUT;
    }
    terminal.say("this is a fault in the program; please report it with what follows");
    StringWriter trace = new StringWriter();
    failure.printStackTrace(new PrintWriter(trace));
    trace
        .toString()
        .replace("\t", "  ")
        .lines()
        .map(Printable::of)
        .forEach(terminal.err()::println);
    terminal.err().flush();
    return Exit.CANNOT;
  }

  static String describe(Throwable failure) {
    if (failure instanceof NoSuchFileException missing) {
      return missing.getFile() + ": no such file or folder";
    }
    if (failure instanceof AccessDeniedException denied) {
      return denied.getFile() + ": permission denied";
    }
    return Objects.requireNonNullElse(failure.getMessage(), failure.toString());
  }

  private static String advise(ParameterException usage) {
    String guess =
        usage instanceof UnmatchedArgumentException unmatched
                && !unmatched.getSuggestions().isEmpty()
            ? " Did you mean " + unmatched.getSuggestions().get(0) + "?"
            : "";
    return "%s.%s See '%s --help'."
        .formatted(
            describe(usage).replaceFirst("\\.$", ""),
            guess,
            usage.getCommandLine().getCommandSpec().qualifiedName());
  }

  /** The system words this error in the user's language, so cause one to compare with. */
  private static boolean isClosedPipe(Throwable failure) {
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
      return false;
    } catch (IOException closed) {
      return Objects.equals(closed.getMessage(), failure.getMessage());
    }
  }
}
