package dev.stablematching.cli;

import dev.stablematching.internal.Progress;
import dev.stablematching.io.Format;
import dev.stablematching.io.MarketFile;
import dev.stablematching.io.MarketReader;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that reads a market. */
final class InputOptions {
  static final String FILES =
      "The market: one file, or - for standard input; or a CSV file for each side and perhaps one"
          + " of capacities; or their folder.";

  enum Answer {
    YES,
    NO
  }

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      split = ",",
      hideParamSyntax = true,
      description =
          "json, yaml, text, textbook, glasgow or csv; for sheets also lists, ranks or scores, or"
              + " one for each, as in ranks,scores. Default: detected.")
  private Format[] formats = {};

  @Option(
      names = "--capacity-column",
      paramLabel = "yes|no",
      description = "Whether a capacity follows each name of the right side. Default: detected.")
  private @Nullable Answer capacityColumn;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The code page of files that are not Unicode. Default: windows-1252.")
  private @Nullable String encoding;

  MarketFile read(List<String> files, Terminal terminal) throws IOException {
    Path[] paths = files.stream().map(InputOptions::path).toArray(Path[]::new);
    MarketReader reader = reader();
    MarketFile file = Progress.during(terminal, () -> "reading", () -> reader.read(paths));
    file.warnings().forEach(terminal::warn);
    return file;
  }

  static Path path(String file) {
    return Path.of(file.equals("-") ? "/dev/stdin" : file);
  }

  MarketReader reader() {
    MarketReader reader =
        switch (formats.length) {
          case 0 -> MarketReader.defaults();
          case 1 -> MarketReader.defaults().withFormat(formats[0]);
          case 2 -> MarketReader.defaults().withFormat(formats[0], formats[1]);
          default -> throw new IllegalArgumentException("--format takes one format, or two");
        };
    if (capacityColumn != null) {
      reader = reader.withCapacityColumn(capacityColumn == Answer.YES);
    }
    return encoding == null ? reader : reader.withEncoding(charset(encoding));
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      throw new IllegalArgumentException(
          "--encoding " + name + " is unknown; try a name such as windows-1250 or GBK", unknown);
    }
  }
}
