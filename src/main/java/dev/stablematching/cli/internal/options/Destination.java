package dev.stablematching.cli.internal.options;

import dev.stablematching.cli.internal.Interruption;
import dev.stablematching.cli.internal.Problem;
import dev.stablematching.cli.internal.Terminal;
import dev.stablematching.cli.internal.reports.CsvReport;
import dev.stablematching.cli.internal.reports.Report;
import dev.stablematching.cli.internal.reports.WorkbookReport;
import dev.stablematching.internal.AtomicFile;
import java.io.BufferedWriter;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a result goes: to stdout, or whole or not at all to a file. */
public final class Destination {
  @Option(
      names = "-o",
      paramLabel = "FILE",
      description = "Write to FILE, whole or not at all, instead of stdout.")
  private @Nullable Path given;

  public boolean hasExtension(String extension) {
    return String.valueOf(given).toLowerCase(Locale.ROOT).endsWith("." + extension);
  }

  /** Returns the style that was {@code asked} for, or else the one that the file's name implies. */
  public Report.Style style(Report.@Nullable Style asked) {
    if (asked != null) {
      return asked;
    }
    return hasExtension("csv")
        ? Report.Style.CSV
        : hasExtension("json") ? Report.Style.JSON : Report.Style.TABLE;
  }

  public boolean isFile() {
    return given != null && !given.toString().matches("-|/dev/stdout");
  }

  /** Fails before the work, rather than after it, if the file cannot or must not be written. */
  public void check(List<String> inputs) throws IOException {
    Path file = given;
    if (file == null || !isFile()) {
      return;
    }
    Path folder = file.toAbsolutePath().getParent();
    if (Files.isDirectory(file) || folder == null) {
      throw new IOException("-o " + file + ": this is a folder; name a file in it");
    }
    if (!Files.isDirectory(folder)) {
      throw new IOException("-o " + file + ": there is no folder " + folder);
    }
    if (!Files.isWritable(Files.exists(file) ? file : folder)) {
      throw new AccessDeniedException(file.toString());
    }
    for (String input : Files.isRegularFile(file) ? inputs : List.<String>of()) {
      if (isReadFrom(file, InputOptions.path(input))) {
        throw new IOException("-o " + file + ": that would overwrite the input; name another file");
      }
    }
  }

  /** Every sheet of a folder is input, unless it is an earlier result. */
  private static boolean isReadFrom(Path file, Path input) throws IOException {
    if (!Files.isDirectory(input)) {
      return Files.exists(input) && Files.isSameFile(file, input);
    }
    String name = file.toString();
    return input.toRealPath().equals(file.toRealPath().getParent())
        && (name.matches("(?i).*\\.xls[xm]")
            ? !WorkbookReport.isResult(file)
            : name.matches("(?i).*\\.[ct]sv") && !CsvReport.isResult(file));
  }

  public interface Filling {
    void fill(Report report) throws IOException;
  }

  /** Writes a report in the style that was asked for, or else as the file's name implies. */
  public void report(
      Report.@Nullable Style asked,
      Problem problem,
      Terminal terminal,
      Interruption interruption,
      Filling filling)
      throws IOException {
    if (!isWorkbook(asked)) {
      write(terminal, interruption, out -> filling.fill(style(asked).open(problem, out, isFile())));
      return;
    }
    WorkbookReport report = new WorkbookReport(problem);
    filling.fill(report);
    writeBytes(interruption, report::writeTo);
  }

  public boolean isWorkbook(Report.@Nullable Style asked) {
    return asked == null && hasExtension("xlsx");
  }

  public boolean isPage(Report.@Nullable Style asked) {
    return asked == null && (hasExtension("html") || hasExtension("htm"));
  }

  /** Writes the file that was named. */
  public void writeBytes(Interruption interruption, AtomicFile.Bytes contents) throws IOException {
    if (interruption.isRequested()) {
      throw new InterruptedIOException();
    }
    AtomicFile.writeBytes(Objects.requireNonNull(given), contents);
  }

  /** Ctrl-C ends the writing with an {@link InterruptedIOException}. */
  public void write(Terminal terminal, Interruption interruption, AtomicFile.Contents contents)
      throws IOException {
    AtomicFile.Contents watched =
        target -> {
          Writer writer = new BufferedWriter(new Watched(target, interruption));
          contents.writeTo(writer);
          writer.flush();
        };
    if (given != null && isFile()) {
      AtomicFile.write(given, watched);
    } else {
      watched.writeTo(terminal.out());
    }
  }

  /** Stands behind a buffer, which hands over nothing but arrays. */
  private static final class Watched extends FilterWriter {
    private final Interruption interruption;

    Watched(Writer target, Interruption interruption) {
      super(target);
      this.interruption = interruption;
    }

    @Override
    public void write(char[] text, int from, int length) throws IOException {
      if (interruption.isRequested()) {
        throw new InterruptedIOException();
      }
      out.write(text, from, length);
    }
  }
}
