package dev.stablematching.io.internal.page;

import dev.stablematching.ContractMarket;
import dev.stablematching.Pair;
import dev.stablematching.Side;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** All that a ResultPage was told. Each writing has a copy of its own. */
public final class PageContext {
  /** A second result. */
  public record Other(String name, List<Pair> pairs) {}

  final ContractMarket market;

  /** The choices that each applicant really made. */
  public IntFunction<int[]> choices;

  public Function<Pair, OptionalDouble> scores = pair -> OptionalDouble.empty();

  // The carried columns, by their headings.
  public final Map<String, List<String>> ofApplicants = new LinkedHashMap<>();
  public final Map<String, List<String>> ofPlaces = new LinkedHashMap<>();

  public final List<String> notes = new ArrayList<>();
  public final Map<String, String> records = new LinkedHashMap<>();
  public final Set<Path> files = new LinkedHashSet<>();
  public @Nullable Other other;
  public boolean isAnonymous;

  public PageContext(ContractMarket market) {
    this.market = market;
    choices = market::choices;
  }

  boolean hasPlaces() {
    return market.kind().hasTwoSides();
  }

  IntStream applicants() {
    return IntStream.range(0, market.size(Side.LEFT));
  }

  IntStream places() {
    return IntStream.range(0, hasPlaces() ? market.size(Side.RIGHT) : 0);
  }

  String applicant(int left) {
    return market.names(Side.LEFT).get(left);
  }

  String place(int right) {
    return market.names(Side.RIGHT).get(right);
  }

  /** Returns how many people an applicant is. */
  int size(int left) {
    return market.admissions().size(left);
  }

  /** Returns the seats that an applicant asks for. */
  long wants(int left) {
    return (long) size(left) * market.capacity(Side.LEFT, left);
  }
}
