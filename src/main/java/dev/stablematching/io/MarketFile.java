package dev.stablematching.io;

import dev.stablematching.ContractMarket;
import dev.stablematching.Market;
import dev.stablematching.MarketKind;
import dev.stablematching.Side;
import dev.stablematching.io.internal.formats.ReadingFile;
import dev.stablematching.io.internal.market.AdmissionsAssembly;
import dev.stablematching.io.internal.market.MarketAssembly;
import dev.stablematching.io.internal.market.MarketInput;
import dev.stablematching.io.internal.market.SheetScores;
import dev.stablematching.io.internal.vocabulary.Settings;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A market as it was read, with what the reader has to say about it. */
public final class MarketFile {
  private final @Nullable Market market;
  private final ContractMarket contractMarket;
  private final String leftLabel;
  private final String rightLabel;
  private final int[] minimums;
  private final int[] choiceCounts;
  private final @Nullable SheetScores scores;
  private final List<CarriedColumn> carried;

  /** Every file that was read. */
  final List<Path> paths;

  private final boolean indifferentRight;
  private final List<String> reading;
  private final Settings settled;
  private final List<String> warnings;

  /** Takes the market with the places that are to be kept. */
  MarketFile(MarketInput input, ContractMarket whole) {
    MarketAssembly read = input.market;
    contractMarket = whole;
    boolean isPlain =
        contractMarket.admissions().features().isEmpty() && contractMarket.held().isEmpty();
    market = isPlain ? read.market : null;
    leftLabel = read.rosters.get(0).label;
    rightLabel = read.rosters.get(1 % read.rosters.size()).label;
    minimums = Arrays.copyOf(read.minimums, contractMarket.size(Side.RIGHT));
    choiceCounts = read.choiceCounts;
    scores = input.scores;
    carried =
        input.carried.stream()
            .map(each -> new CarriedColumn(each.heading(), each.side(), each.cells()))
            .toList();
    paths =
        Stream.concat(
                input.paths.stream(),
                Stream.of(input.settings.readingFile, input.settings.keptFile)
                    .filter(Objects::nonNull))
            .toList();
    indifferentRight = read.outline.indifferentRight;
    reading =
        Stream.concat(input.description.stream(), AdmissionsAssembly.describe(whole).stream())
            .toList();
    settled = input.settings;
    warnings = List.copyOf(read.warnings);
  }

  /**
   * Returns a two-sided market.
   *
   * @throws IllegalStateException if it is of another kind, or has reserves, ceilings, teams,
   *     places that close or places held; see {@link #contractMarket}
   */
  public Market market() {
    if (market == null) {
      throw new IllegalStateException(
          "this is a %s market%s: call contractMarket()"
              .formatted(
                  contractMarket.kind(),
                  contractMarket.kind() == MarketKind.TWO_SIDED
                      ? " with more to it than lists and capacities"
                      : ""));
    }
    return market;
  }

  /** Returns the market, whatever its kind. */
  public ContractMarket contractMarket() {
    return contractMarket;
  }

  /**
   * Returns what the input calls a side, such as a key or a sheet's name; empty if nothing.
   * Roommates have one label for both, and of three sides these are the first two.
   */
  public String label(Side side) {
    return side == Side.LEFT ? leftLabel : rightLabel;
  }

  /**
   * Returns the fewest people whom a right person should get, or 0 if the input gives no minimum.
   * It is no part of the market: a stable matching may fall short of it.
   */
  public int minimum(int right) {
    return minimums[right];
  }

  /**
   * Returns whether a left person listed anybody. One who did not has no first choice, even where
   * {@link MarketReader#withUnrankedLast} makes everybody acceptable.
   */
  public boolean hasAnswered(int left) {
    return choiceCounts[left] > 0;
  }

  /**
   * Returns those of a left person's {@linkplain ContractMarket#choices choices} that stand in the
   * input, without any that {@link MarketReader#withUnrankedLast} or a kept place has added.
   */
  public int[] choices(int left) {
    int[] all = contractMarket.choices(left);
    return all.length <= choiceCounts[left] ? all : Arrays.copyOf(all, choiceCounts[left]);
  }

  /**
   * Returns the score that a place, or its supervisor, gave an applicant, if a sheet had scores. Of
   * several columns it is the weightiest.
   */
  public OptionalDouble score(int left, int right) {
    OptionalInt supervisor = contractMarket.supervisorOf(right);
    String judge =
        supervisor.isPresent()
            ? contractMarket.groups().get(2).get(supervisor.getAsInt())
            : contractMarket.names(Side.RIGHT).get(right);
    String applicant = contractMarket.names(Side.LEFT).get(left);
    return scores == null ? OptionalDouble.empty() : scores.of(judge, applicant);
  }

  /** Returns the columns that {@link MarketReader#withCarried} asked for, in that order. */
  public List<CarriedColumn> carried() {
    return carried;
  }

  /**
   * Returns whether the right side gave no preferences. Each of its people then has one tie of all
   * who list that person.
   */
  public boolean isRightIndifferent() {
    return indifferentRight;
  }

  /**
   * Returns how the input was read, in lines for people: the format, or each sheet's layout and
   * each column's role; then each group's size and first lists. The wording may change.
   */
  public List<String> reading() {
    return reading;
  }

  /**
   * Returns how the input was read, as the text of a file for {@link MarketReader#withReading}. It
   * has the sheets' names and headings, and all that the reader was told or had to settle.
   */
  public String readingAsJson() {
    return ReadingFile.write(settled);
  }

  /** Returns what was ignored or assumed, a sentence each. Nothing has been printed. */
  public List<String> warnings() {
    return warnings;
  }
}
