package dev.stablematching.cli.internal.options;

import dev.stablematching.MarketKind;
import dev.stablematching.Side;
import dev.stablematching.cli.internal.Spelling;
import dev.stablematching.cli.internal.Terminal;
import dev.stablematching.internal.Progress;
import dev.stablematching.io.ColumnRole;
import dev.stablematching.io.Format;
import dev.stablematching.io.MarketFile;
import dev.stablematching.io.MarketReader;
import dev.stablematching.io.SheetLayout;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options of every command that reads a market. */
public final class InputOptions {
  public static final String FILES =
      "The market: one file or workbook, or - for standard input; or a sheet for each side and"
          + " perhaps one of capacities or couples; or their folder.";

  public static final List<MarketKind> KINDS =
      List.of(
          MarketKind.TWO_SIDED,
          MarketKind.ROOMMATES,
          MarketKind.MANY_TO_MANY,
          MarketKind.SUPERVISED,
          MarketKind.COUPLES,
          MarketKind.THREE_SIDED);

  /** The numbered formats that go by their kind of market. */
  private static final Map<String, MarketKind> KIND_FORMATS =
      Map.of("roommates", MarketKind.ROOMMATES, "supervised", MarketKind.SUPERVISED);

  private static final String PARTNER = "partner-";
  private static final List<String> ROLES =
      Stream.of(
              Stream.of(ColumnRole.values()).map(Spelling::of),
              Stream.of("rank", "score", "capacity").map(word -> PARTNER + word),
              Stream.of("category", "reserve", "ceiling", "size"))
          .flatMap(words -> words)
          .toList();

  public enum Answer {
    YES,
    NO
  }

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      split = ",",
      hideParamSyntax = true,
      description =
          "json, yaml, text, textbook, glasgow, roommates, supervised or csv; for sheets also lists, ranks or scores, or one for each, as in ranks,scores. Default: detected.")
  private String[] formats = {};

  @Option(
      names = "--kind",
      paramLabel = "KIND",
      description =
          "two-sided, roommates, many-to-many, supervisors, couples or three-sided. Default: detected.")
  private @Nullable MarketKind kind;

  @Option(
      names = "--capacity-column",
      paramLabel = "yes|no",
      description = "Whether a capacity follows each name of the right side. Default: detected.")
  private @Nullable Answer capacityColumn;

  @Option(
      names = "--capacity",
      paramLabel = "N",
      description =
          "The capacity of each place that has none in the files. With only one side's choices, the places are those chosen. Default: 1.")
  private @Nullable Integer capacity;

  @Option(
      names = "--column",
      paramLabel = "[SHEET:]COLUMN=ROLE",
      description =
          "The role of a column, by its heading or letter, or of a range such as C..F: name, choice, rank, score, capacity, minimum, side, supervisor, member, ignore, partner-rank, partner-score, partner-capacity, category, reserve[:CATEGORY], ceiling[:CATEGORY] or size. May be repeated. Default: detected; see inspect.")
  private String[] columns = {};

  @Option(
      names = "--layout",
      paramLabel = "[SHEET=]LAYOUT",
      description =
          "rows or columns (one for each person), pairs (a row for each choice), matrix (no names)"
              + " or ignore. May be repeated. Default: detected.")
  private String[] layouts = {};

  @Option(
      names = "--header-rows",
      paramLabel = "[SHEET=]N",
      description = "How many rows stand above the first person. Default: detected.")
  private String[] headerRows = {};

  @Option(
      names = "--reading",
      paramLabel = "FILE",
      description =
          "Read the files as inspect -o stored it, with no guess. Other flags make exceptions.")
  private @Nullable Path reading;

  @Option(
      names = "--drop-unknown",
      description = "Leave out people who are listed but never answered.")
  private boolean dropUnknown;

  @Option(names = "--keep-last", description = "Of a person's answers, take the last in the file.")
  private boolean keepLast;

  @Option(
      names = "--unranked",
      paramLabel = "last[:left|:right]",
      description =
          "Make everybody unlisted acceptable, tied in last place, in the lists of both sides or of"
              + " one. Default: unacceptable.")
  private @Nullable String unranked;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The code page of files that are not Unicode. Default: windows-1252.")
  private @Nullable String encoding;

  @Option(
      names = "--carry",
      paramLabel = "[SHEET:]COLUMN",
      description = "Copy a column, such as a class or an email, into the result. May be repeated.")
  private String[] carried = {};

  @Mixin private AdmissionOptions admissions = new AdmissionOptions();

  public MarketFile read(List<String> files, Terminal terminal) throws IOException {
    Path[] paths = files.stream().map(InputOptions::path).toArray(Path[]::new);
    MarketReader reader = reader();
    MarketFile file = Progress.during(terminal, () -> "reading", () -> reader.read(paths));
    file.warnings().forEach(terminal::warn);
    return file;
  }

  public static Path path(String file) {
    return Path.of(file.equals("-") ? "/dev/stdin" : file);
  }

  public MarketReader reader() {
    MarketReader reader = admissions.on(withFormats());
    reader = kind == null ? reader : reader.withKind(kind);
    if (capacityColumn != null) {
      reader = reader.withCapacityColumn(capacityColumn == Answer.YES);
    }
    reader = capacity == null ? reader : reader.withCapacity(capacity);
    reader = reading == null ? reader : reader.withReading(reading);
    reader = dropUnknown ? reader.withUnknownDropped() : reader;
    reader = keepLast ? reader.withLastAnswerKept() : reader;
    for (Side side : unrankedSides()) {
      reader = reader.withUnrankedLast(side);
    }
    return withSheetOptions(encoding == null ? reader : reader.withEncoding(charset(encoding)));
  }

  private MarketReader withFormats() {
    List<String> known =
        Stream.concat(
                Stream.of(Format.values()).map(Spelling::of),
                KIND_FORMATS.keySet().stream().sorted())
            .toList();
    List<String> words =
        Stream.of(formats).map(text -> parse("--format", known, word -> word, text)).toList();
    MarketReader reader = MarketReader.defaults();
    MarketKind implied = words.size() == 1 ? KIND_FORMATS.get(words.get(0)) : null;
    if (implied != null) {
      if (kind != null && !kind.equals(implied)) {
        throw new IllegalArgumentException(
            "--format %s makes no sense with --kind %s; leave one out"
                .formatted(words.get(0), kind));
      }
      return reader.withKind(implied);
    }
    List<Format> given =
        words.stream().map(word -> constant("--format", Format.class, word)).toList();
    return switch (given.size()) {
      case 0 -> reader;
      case 1 -> reader.withFormat(given.get(0));
      case 2 -> reader.withFormat(given.get(0), given.get(1));
      default -> throw new IllegalArgumentException("--format takes one format, or two");
    };
  }

  private List<Side> unrankedSides() {
    return switch (unranked == null ? "" : unranked.toLowerCase(Locale.ROOT)) {
      case "" -> List.of();
      case "last" -> List.of(Side.values());
      case "last:left" -> List.of(Side.LEFT);
      case "last:right" -> List.of(Side.RIGHT);
      default ->
          throw new IllegalArgumentException("--unranked takes last, last:left or last:right");
    };
  }

  private MarketReader withSheetOptions(MarketReader plain) {
    MarketReader reader = plain;
    for (String text : columns) {
      String column = subject(text);
      if (column.isEmpty()) {
        throw new IllegalArgumentException(
            "--column takes COLUMN=ROLE, as in --column Seats=capacity");
      }
      // A heading may hold a colon, but the name of a tab cannot.
      int colon = column.indexOf(':');
      String sheet = column.substring(0, Math.max(0, colon));
      reader = withColumn(reader, sheet, column.substring(colon + 1), value(text));
    }
    for (String text : carried) {
      int colon = text.indexOf(':');
      reader = reader.withCarried(text.substring(0, Math.max(0, colon)), text.substring(colon + 1));
    }
    for (String text : layouts) {
      reader =
          reader.withLayout(subject(text), constant("--layout", SheetLayout.class, value(text)));
    }
    for (String text : headerRows) {
      if (!value(text).matches("\\d{1,9}")) {
        throw new IllegalArgumentException("--header-rows takes a number, as in students=2");
      }
      reader = reader.withHeaderRows(subject(text), Integer.parseInt(value(text)));
    }
    return reader;
  }

  private static MarketReader withColumn(
      MarketReader reader, String sheet, String column, String role) {
    String[] parts =
        role.matches("(?i)(?:reserve|ceiling):.*") ? role.split(":", 2) : new String[] {role, ""};
    String word = parse("--column", ROLES, each -> each, parts[0]);
    return switch (word) {
      case "category" -> reader.withCategoryColumn(sheet, column);
      case "reserve" -> reader.withReserveColumn(sheet, column, parts[1].strip());
      case "ceiling" -> reader.withCeilingColumn(sheet, column, parts[1].strip());
      case "size" -> reader.withSizeColumn(sheet, column);
      default -> {
        ColumnRole plain = constant("--column", ColumnRole.class, word.replace(PARTNER, ""));
        yield word.startsWith(PARTNER)
            ? reader.withPartnerColumn(sheet, column, plain)
            : reader.withColumn(sheet, column, plain);
      }
    };
  }

  private static String subject(String text) {
    return text.substring(0, Math.max(0, text.lastIndexOf('=')));
  }

  private static String value(String text) {
    return text.substring(text.lastIndexOf('=') + 1);
  }

  private static <E extends Enum<?>> E constant(String option, Class<E> type, String text) {
    return parse(option, List.of(type.getEnumConstants()), Spelling::of, text);
  }

  private static <T> T parse(
      String option, List<T> choices, Function<T, String> name, String text) {
    try {
      return Spelling.parse(choices, name, text);
    } catch (TypeConversionException unknown) {
      throw new IllegalArgumentException(option + ": " + unknown.getMessage(), unknown);
    }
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
