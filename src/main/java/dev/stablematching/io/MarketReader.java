package dev.stablematching.io;

import dev.stablematching.Market;
import dev.stablematching.internal.market.Draft;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads markets and matchings from files. It detects what it is not told, and where two readings
 * remain it asks. Immutable: each {@code with} method returns a changed copy.
 *
 * <pre>{@code
 * MarketFile file = MarketReader.defaults().read(Path.of("students.csv"), Path.of("projects.csv"));
 * file.warnings().forEach(System.err::println);
 * Market market = file.market();
 * }</pre>
 */
public final class MarketReader {
  private static final MarketReader DEFAULTS = new MarketReader(List.of(), null, null);

  /** Empty, or one for each side. */
  private final List<Format> formats;

  private final @Nullable Boolean capacityColumn;
  private final @Nullable Charset encoding;

  private MarketReader(
      List<Format> formats, @Nullable Boolean capacityColumn, @Nullable Charset encoding) {
    this.formats = formats;
    this.capacityColumn = capacityColumn;
    this.encoding = encoding;
  }

  /** Returns a reader that detects everything. */
  public static MarketReader defaults() {
    return DEFAULTS;
  }

  /** Sets the format, as {@code --format} does. */
  public MarketReader withFormat(Format format) {
    return new MarketReader(List.of(format, format), capacityColumn, encoding);
  }

  /** Sets the formats of two sheets of preferences that differ in kind, in the sheets' order. */
  public MarketReader withFormat(Format first, Format second) {
    if (!first.isSheet() || !second.isSheet()) {
      throw new IllegalArgumentException("two formats must both be csv, lists, ranks or scores");
    }
    return new MarketReader(List.of(first, second), capacityColumn, encoding);
  }

  /** Says whether a capacity follows each name of the right side, where no header does. */
  public MarketReader withCapacityColumn(boolean present) {
    return new MarketReader(formats, present, encoding);
  }

  /** Sets the encoding of files that are not Unicode, in place of windows-1252. */
  public MarketReader withEncoding(Charset encoding) {
    return new MarketReader(formats, capacityColumn, Objects.requireNonNull(encoding, "encoding"));
  }

  /**
   * Reads a market.
   *
   * @param files one file; or CSV files for the two sides and perhaps the capacities; or their
   *     folder
   */
  public MarketFile read(Path... files) throws MarketFileException {
    if (files.length == 0) {
      throw new IllegalArgumentException("name at least one file");
    }
    try {
      Draft draft = new Draft(true);
      boolean folder = files.length == 1 && Files.isDirectory(files[0]);
      List<Source> sources = new ArrayList<>();
      for (Path file : folder ? sheetsIn(files[0]) : List.of(files)) {
        sources.add(new Source(file, encoding, draft.warnings));
      }
      return new MarketFile(draft, read(sources, draft, !folder), sources.get(0).at(0));
    } catch (IOException | IllegalArgumentException failure) {
      throw explain(failure);
    }
  }

  /** Reads a matching of a market, in the CSV or JSON that the command line writes. */
  public MatchingFile readMatching(Market market, Path file) throws MarketFileException {
    try {
      return new MatchingReader(market, file, encoding).read();
    } catch (IOException | IllegalArgumentException failure) {
      throw explain(failure);
    }
  }

  private Layout read(List<Source> sources, Draft draft, boolean ordered) throws IOException {
    Source source = sources.get(0);
    boolean alone = sources.size() == 1;
    Format format = !formats.isEmpty() ? formats.get(0) : alone ? Detection.of(source) : Format.CSV;
    for (Source each : alone ? List.<Source>of() : sources) {
      if (!format.isSheet() || Source.extension(each.path).matches("json|ya?ml")) {
        throw each.at(0).fault("only CSV comes in several files; give this one alone");
      }
    }
    return switch (format) {
      case JSON, YAML -> MapsReader.read(source, format, draft);
      case TEXT -> TextReader.read(source, draft);
      case TEXTBOOK, GLASGOW -> new NumberedReader(source, draft).read(capacityColumn);
      case CSV, LISTS, RANKS, SCORES ->
          new SheetsReader(sources, format, formats.isEmpty() ? format : formats.get(1), draft)
              .read(capacityColumn, ordered);
    };
  }

  private static List<Path> sheetsIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      List<Path> sheets =
          files
              .filter(Detection::isSheet)
              .filter(file -> !String.valueOf(file.getFileName()).startsWith("."))
              .sorted()
              .toList();
      if (sheets.isEmpty()) {
        throw new IllegalArgumentException(folder + ": the folder has no CSV files; name a file");
      }
      return sheets;
    }
  }

  private static MarketFileException explain(Exception failure) {
    String message = String.valueOf(failure.getMessage());
    if (failure instanceof NoSuchFileException) {
      message += ": no such file or folder";
    } else if (failure instanceof AccessDeniedException) {
      message += ": permission denied";
    }
    return new MarketFileException(message, failure);
  }
}
