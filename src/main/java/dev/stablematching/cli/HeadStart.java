package dev.stablematching.cli;

import dev.stablematching.io.MarketFile;
import dev.stablematching.io.MarketFileException;
import dev.stablematching.io.MarketReader;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;

/**
 * Reads the market on another core while the arguments are parsed, which takes a tenth of a second.
 * It guesses the files and the reader, and its result counts only if the parser then finds the
 * same.
 */
final class HeadStart {
  /** The options of {@link InputOptions}, with any of which the guess would be wrong. */
  static final Set<String> READING_OPTIONS =
      Set.of(
          "--format",
          "--kind",
          "--capacity-column",
          "--column",
          "--layout",
          "--header-rows",
          "--drop-unknown",
          "--keep-last",
          "--unranked",
          "--encoding");

  /** The commands whose parameters are all files of the market. */
  private static final List<String> COMMANDS = List.of("solve", "all", "inspect", "rotations");

  private final Path[] guess;
  private @Nullable FutureTask<MarketFile> task;

  HeadStart(String... arguments) {
    guess = guess(arguments);
    if (guess.length > 0) {
      task = new FutureTask<>(() -> MarketReader.defaults().read(guess));
      Thread thread = new Thread(task);
      thread.setDaemon(true);
      thread.start();
    }
  }

  /** Returns what follows the command, or nothing. A pipe must not be read on a guess. */
  static Path[] guess(String... arguments) {
    if (arguments.length == 0 || !COMMANDS.contains(arguments[0])) {
      return new Path[0];
    }
    List<Path> files = new ArrayList<>();
    boolean leading = true;
    for (String argument : Arrays.copyOfRange(arguments, 1, arguments.length)) {
      leading &= !argument.startsWith("-");
      if (leading
          ? !isRegularFile(argument)
          : READING_OPTIONS.contains(argument.split("=", 2)[0])) {
        return new Path[0];
      }
      if (leading) {
        files.add(Path.of(argument));
      }
    }
    return files.toArray(new Path[0]);
  }

  private static boolean isRegularFile(String name) {
    try {
      return Files.isRegularFile(Path.of(name));
    } catch (InvalidPathException reportedLater) {
      return false;
    }
  }

  /** Returns what the reader reads. A wrong guess is waited for, so that it frees its memory. */
  MarketFile read(MarketReader reader, Path[] files) throws IOException {
    boolean isRight = reader.equals(MarketReader.defaults()) && Arrays.equals(files, guess);
    MarketFile file = finish(isRight);
    return file == null ? reader.read(files) : file;
  }

  private @Nullable MarketFile finish(boolean isRight) throws IOException {
    FutureTask<MarketFile> started = task;
    task = null;
    try {
      MarketFile file = started == null ? null : started.get();
      return isRight ? file : null;
    } catch (InterruptedException stopped) {
      throw new InterruptedIOException();
    } catch (ExecutionException failed) {
      if (!isRight) {
        return null;
      }
      if (failed.getCause() instanceof MarketFileException fault) {
        throw fault;
      }
      if (failed.getCause() instanceof RuntimeException fault) {
        throw fault;
      }
      throw failed.getCause() instanceof Error error ? error : new AssertionError(failed);
    }
  }
}
