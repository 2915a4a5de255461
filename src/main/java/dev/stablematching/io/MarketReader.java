package dev.stablematching.io;

import dev.stablematching.Admissions;
import dev.stablematching.ContractMarket;
import dev.stablematching.Market;
import dev.stablematching.MarketKind;
import dev.stablematching.Pair;
import dev.stablematching.Side;
import dev.stablematching.io.internal.market.MarketInput;
import dev.stablematching.io.internal.matching.MatchingReader;
import dev.stablematching.io.internal.vocabulary.Layout;
import dev.stablematching.io.internal.vocabulary.Role;
import dev.stablematching.io.internal.vocabulary.Settings;
import dev.stablematching.io.internal.vocabulary.Settings.Column;
import dev.stablematching.io.internal.vocabulary.Settings.Hint;
import dev.stablematching.io.internal.vocabulary.Syntax;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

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
  private static final MarketReader DEFAULTS = new MarketReader(List.of());

  private final List<Consumer<Settings>> told;

  private MarketReader(List<Consumer<Settings>> told) {
    this.told = told;
  }

  /** Returns a reader that detects everything. */
  public static MarketReader defaults() {
    return DEFAULTS;
  }

  /** Sets the format, as {@code --format} does. */
  public MarketReader withFormat(Format format) {
    return with(changed -> changed.formats = List.of(Syntax.valueOf(format.name())));
  }

  /** Sets the formats of two sheets of preferences that differ in kind, in the sheets' order. */
  public MarketReader withFormat(Format first, Format second) {
    List<Syntax> both = List.of(Syntax.valueOf(first.name()), Syntax.valueOf(second.name()));
    if (!both.stream().allMatch(Syntax::isSheet)) {
      throw new IllegalArgumentException("two formats must both be csv, lists, ranks or scores");
    }
    return with(changed -> changed.formats = both);
  }

  /** Sets the kind of market, as {@code --kind} does. Input of another kind is then a fault. */
  public MarketReader withKind(MarketKind kind) {
    return with(changed -> changed.kind = Objects.requireNonNull(kind, "kind"));
  }

  /** Says whether a capacity follows each name of the right side, where no header does. */
  public MarketReader withCapacityColumn(boolean present) {
    return with(changed -> changed.capacityColumn = present);
  }

  /**
   * Gives so many places to everybody on the right side who has no capacity in the input, as {@code
   * --capacity} does. If the input has only one side, the right side is whomever that one lists.
   */
  public MarketReader withCapacity(int places) {
    if (places < 0) {
      throw new IllegalArgumentException("the capacity must be 0 or more");
    }
    return with(changed -> changed.capacity = places);
  }

  /** Sets the encoding of files that are not Unicode, in place of windows-1252. */
  public MarketReader withEncoding(Charset encoding) {
    return with(changed -> changed.encoding = Objects.requireNonNull(encoding, "encoding"));
  }

  /**
   * Gives a column its role, as {@code --column} does.
   *
   * @param sheet the name of a file, with or without its extension, or of a tab; empty for any
   * @param column its heading; or, if the sheet is named, its letters; or two of those around
   *     {@code ..}, for a range
   */
  public MarketReader withColumn(String sheet, String column, ColumnRole role) {
    return withRole(sheet, column, Role.valueOf(Objects.requireNonNull(role, "role").name()));
  }

  /**
   * Gives a role to a column that speaks for the one who is chosen, in a sheet with a row for each
   * choice: {@code --column COLUMN=partner-rank} and its like.
   *
   * @param role {@link ColumnRole#RANK}, {@link ColumnRole#SCORE} or {@link ColumnRole#CAPACITY}
   */
  public MarketReader withPartnerColumn(String sheet, String column, ColumnRole role) {
    return withRole(
        sheet, column, Role.valueOf(Objects.requireNonNull(role, "role").name()).ofPartner());
  }

  /**
   * Says that a column holds categories: yes or no for the one in its heading, or else words. The
   * sheet and the column are as {@link #withColumn} takes them, here and in the next three.
   */
  public MarketReader withCategoryColumn(String sheet, String column) {
    return withRole(sheet, column, Role.CATEGORY);
  }

  /**
   * Says that a column holds the seats reserved for a category; if empty, the one in its heading.
   */
  public MarketReader withReserveColumn(String sheet, String column, String category) {
    return withRole(sheet, column, Role.RESERVE).withCategory(column, category);
  }

  /** Says that a column holds the ceilings for a category; if empty, the one in its heading. */
  public MarketReader withCeilingColumn(String sheet, String column, String category) {
    return withRole(sheet, column, Role.CEILING).withCategory(column, category);
  }

  /** Says that a column holds the sizes of teams. */
  public MarketReader withSizeColumn(String sheet, String column) {
    return withRole(sheet, column, Role.SIZE);
  }

  private MarketReader withCategory(String column, String category) {
    return category.isEmpty() ? this : with(changed -> changed.categories.put(column, category));
  }

  private MarketReader withRole(String sheet, String column, Role role) {
    return with(changed -> changed.columns.add(new Hint<>(sheet, new Column(column, role))));
  }

  /** Says how a sheet is laid out, as {@code --layout} does; every sheet, if its name is empty. */
  public MarketReader withLayout(String sheet, SheetLayout layout) {
    Layout given = Layout.valueOf(Objects.requireNonNull(layout, "layout").name());
    return with(changed -> changed.layouts.add(new Hint<>(sheet, given)));
  }

  /** Says how many rows with anything in them stand above a sheet's first person. */
  public MarketReader withHeaderRows(String sheet, int rows) {
    if (rows < 0) {
      throw new IllegalArgumentException("the number of header rows must be 0 or more");
    }
    return with(changed -> changed.headerRows.add(new Hint<>(sheet, rows)));
  }

  /**
   * Reads by a stored reading and not by evidence, as {@code --reading} does. Whatever else this
   * reader is told makes exceptions to it.
   *
   * @param file holds what {@link MarketFile#readingAsJson} gave, in this release or an earlier one
   */
  public MarketReader withReading(Path file) {
    return with(changed -> changed.readingFile = Objects.requireNonNull(file, "file"));
  }

  /** Leaves out, with a warning, whoever is listed but has no entry: {@code --drop-unknown}. */
  public MarketReader withUnknownDropped() {
    return with(changed -> changed.dropsUnknown = true);
  }

  /** Takes the later of a person's two entries, with a warning: {@code --keep-last}. */
  public MarketReader withLastAnswerKept() {
    return with(changed -> changed.keepsLast = true);
  }

  /** Has a side's people accept all whom they do not list, tied in last place. Call it for each. */
  public MarketReader withUnrankedLast(Side side) {
    return with(changed -> changed.unrankedLast.add(side));
  }

  /**
   * Changes the admissions as they were read, as {@code --reserves} and {@code --strict-reserves}
   * do. A market with no categories is then a fault.
   */
  public MarketReader withPolicy(UnaryOperator<Admissions> policy) {
    return with(changed -> changed.policy = Objects.requireNonNull(policy, "policy"));
  }

  /** Has places close below the minimums in the input, which must have some: {@code --close}. */
  public MarketReader withClosing() {
    return with(changed -> changed.closes = true);
  }

  /**
   * Makes the market one {@linkplain ContractMarket#keeping keeping} the places of an earlier
   * result, as {@code --keep} does. People and places that have gone since get one warning.
   */
  public MarketReader withKept(Path result) {
    return with(changed -> changed.keptFile = Objects.requireNonNull(result, "result"));
  }

  /**
   * Has {@link MarketFile#carried} give a column, as {@code --carry} does. It may stand in any
   * sheet about the applicants or the places; if both have it, the applicants' is meant.
   *
   * @param sheet as {@link #withColumn} takes it
   */
  public MarketReader withCarried(String sheet, String heading) {
    if (heading.isBlank()) {
      throw new IllegalArgumentException("give the heading of the column to carry");
    }
    return with(changed -> changed.carried.add(new Hint<>(sheet, heading.strip())));
  }

  private MarketReader with(Consumer<Settings> change) {
    // A bad argument fails here, and not at the reading.
    change.accept(new Settings());
    return new MarketReader(Stream.concat(told.stream(), Stream.of(change)).toList());
  }

  private Settings settings() {
    Settings settings = new Settings();
    told.forEach(change -> change.accept(settings));
    return settings;
  }

  /**
   * Reads a market.
   *
   * @param files one file, which may be a workbook; or CSV files or workbooks for the sides and
   *     perhaps the capacities or the couples; or their folder
   */
  public MarketFile read(Path... files) throws MarketFileException {
    if (files.length == 0) {
      throw new IllegalArgumentException("name at least one file");
    }
    try {
      Settings settings = settings();
      MarketInput input = new MarketInput(List.of(files), settings);
      ContractMarket market = input.market.contractMarket;
      if (settings.keptFile != null) {
        // Another kind of market is refused before its result is read.
        ContractMarket plain = market.keeping(List.of());
        market =
            plain.keeping(
                new MatchingReader(
                        plain, settings.keptFile, settings.encoding, input.market.warnings)
                    .readEarlier());
      }
      return new MarketFile(input, market);
    } catch (IOException | IllegalArgumentException failure) {
      throw explain(failure);
    }
  }

  /**
   * Reads a matching of a market, in the CSV, JSON, workbook or page that the command line writes.
   */
  public MatchingFile readMatching(Market market, Path file) throws MarketFileException {
    return readMatching(ContractMarket.of(market), file);
  }

  /** Reads a matching of a market of any kind. */
  public MatchingFile readMatching(ContractMarket market, Path file) throws MarketFileException {
    try {
      List<String> warnings = new ArrayList<>();
      List<Pair> pairs = new MatchingReader(market, file, settings().encoding, warnings).read();
      return new MatchingFile(market.size(Side.LEFT), pairs, warnings);
    } catch (IOException | IllegalArgumentException failure) {
      throw explain(failure);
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
