package dev.stablematching.io;

import dev.stablematching.Allocation;
import dev.stablematching.Allocator;
import dev.stablematching.ContractMarket;
import dev.stablematching.Odds;
import dev.stablematching.Pair;
import dev.stablematching.Side;
import dev.stablematching.internal.Arguments;
import dev.stablematching.io.internal.page.Content;
import dev.stablematching.io.internal.page.MatchContent;
import dev.stablematching.io.internal.page.OddsContent;
import dev.stablematching.io.internal.page.PageContext;
import dev.stablematching.io.internal.page.PageWriter;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A result as one HTML file that needs no network. It needs the optional dependencies jmustache and
 * jackson-core. Its wording and markup may change. Immutable: each {@code with} method returns a
 * changed copy.
 *
 * <pre>{@code
 * try (Writer out = Files.newBufferedWriter(Path.of("result.html"))) {
 *   ResultPage.of(allocator, allocator.solve()).withInput(file).writeTo(out);
 * }
 * }</pre>
 */
public final class ResultPage {
  private final ContractMarket market;
  private final Function<PageContext, Content> content;
  private final boolean isOfMatching;
  private final List<Consumer<PageContext>> told;

  private ResultPage(
      ContractMarket market,
      Function<PageContext, Content> content,
      boolean isOfMatching,
      List<Consumer<PageContext>> told) {
    this.market = market;
    this.content = content;
    this.isOfMatching = isOfMatching;
    this.told = told;
  }

  /**
   * Returns the page of what an allocator found.
   *
   * @throws IllegalArgumentException if it found no matching
   */
  public static ResultPage of(Allocator allocator, Allocation allocation) {
    if (Arguments.given(allocation, "allocation").matching().isEmpty()) {
      throw new IllegalArgumentException("a page needs a matching, and there is " + allocation);
    }
    return new ResultPage(
        Arguments.given(allocator, "allocator").market(),
        context -> new MatchContent(context, allocator, allocation),
        true,
        List.of());
  }

  /** Returns the page of a market's odds. */
  public static ResultPage of(ContractMarket market, Odds odds) {
    Arguments.given(odds, "odds");
    return new ResultPage(
        Arguments.given(market, "market"),
        context -> new OddsContent(context, odds),
        false,
        List.of());
  }

  /**
   * Adds what the input had beyond the market: its scores, its carried columns, and which choices
   * people really made. The checksums are of its files as they are when the page is written.
   *
   * @throws IllegalArgumentException if it has other people than the page's market
   */
  public ResultPage withInput(MarketFile file) {
    if (!Arguments.given(file, "file").contractMarket().groups().equals(market.groups())) {
      throw new IllegalArgumentException(
          "the file is of another market: pass the one that was solved");
    }
    return with(
        context -> {
          context.choices = file::choices;
          context.scores = pair -> file.score(pair.left(), pair.right());
          context.files.addAll(file.paths);
          for (CarriedColumn column : file.carried()) {
            (column.side() == Side.LEFT ? context.ofApplicants : context.ofPlaces)
                .put(column.heading(), column.cells());
          }
          if (file.isRightIndifferent()) {
            context.notes.add("The places gave no preferences, and count everybody as equal.");
          }
        });
  }

  /**
   * Shows who gains and who loses against another result, by their own lists, as {@code --compare}
   * does. The other need not be stable, or even a matching.
   *
   * @param name what the page calls it
   * @throws IllegalArgumentException for an id that the market does not have
   * @throws IllegalStateException if this is a page of odds
   */
  public ResultPage withComparison(String name, List<Pair> other) {
    if (!isOfMatching) {
      throw new IllegalStateException("odds cannot be compared with a result: compare two results");
    }
    Arguments.given(name, "name");
    List<Pair> pairs = List.copyOf(Arguments.given(other, "other"));
    for (Pair pair : pairs) {
      market.capacity(Side.LEFT, pair.left());
      market.capacity(Side.RIGHT, pair.right());
    }
    return with(context -> context.other = new PageContext.Other(name, pairs));
  }

  /**
   * Leaves every applicant's name and row out of the file, as {@code --anonymous} does. Notes,
   * records and the names of files are written as they were given.
   */
  public ResultPage withoutApplicants() {
    return with(context -> context.isAnonymous = true);
  }

  /** Adds a sentence to the ties and rules. */
  public ResultPage withNote(String sentence) {
    Arguments.given(sentence, "sentence");
    return with(context -> context.notes.add(sentence));
  }

  /** Adds a line to what it takes to repeat the run, such as the seed. The version is there. */
  public ResultPage withRecord(String label, String text) {
    Arguments.given(label, "label");
    Arguments.given(text, "text");
    return with(context -> context.records.put(label, text));
  }

  /** Records the checksum of a further file. */
  public ResultPage withChecksumOf(Path file) {
    Arguments.given(file, "file");
    return with(context -> context.files.add(file));
  }

  private ResultPage with(Consumer<PageContext> change) {
    return new ResultPage(
        market, content, isOfMatching, Stream.concat(told.stream(), Stream.of(change)).toList());
  }

  /** Writes the page, which must be stored as UTF-8, and leaves the writer open. */
  public void writeTo(Writer out) throws IOException {
    PageContext context = new PageContext(market);
    told.forEach(change -> change.accept(context));
    PageWriter.write(context, content.apply(context), Arguments.given(out, "out"));
  }
}
