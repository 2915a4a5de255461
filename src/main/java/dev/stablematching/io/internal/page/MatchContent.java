package dev.stablematching.io.internal.page;

import dev.stablematching.Allocation;
import dev.stablematching.Allocator;
import dev.stablematching.Coalition;
import dev.stablematching.Explanation;
import dev.stablematching.MarketKind;
import dev.stablematching.Matching;
import dev.stablematching.Pair;
import dev.stablematching.Side;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The page of one matching. */
public final class MatchContent implements Content {
  private final PageContext context;
  private final Allocator allocator;
  private final Allocation allocation;
  private final Matching matching;
  private final Explanation explanation;
  private final List<Coalition> blocking;
  private final Standing standing;
  private final Spread spread;
  private final Charts charts;
  private final ByPlace byPlace;
  private final @Nullable Comparison comparison;

  public MatchContent(PageContext context, Allocator allocator, Allocation allocation) {
    this.context = context;
    this.allocator = allocator;
    this.allocation = allocation;
    matching = allocation.matching().orElseThrow();
    explanation = allocator.explain(matching);
    List<Pair> pairs = matching.pairs();
    blocking = allocator.check(pairs).blocking().orElseThrow();
    standing = new Standing(context, pairs);
    spread = Spread.of(context, context.applicants(), standing);
    charts = new Charts(context);
    byPlace = new ByPlace(context, allocator.intakes(matching), charts.demand);
    comparison = context.other == null ? null : new Comparison(context, standing, context.other);
  }

  @Override
  public String title() {
    return "Result of the match";
  }

  @Override
  public String answer() {
    String template =
        context.market.kind() == MarketKind.MANY_TO_MANY
            ? "%s of the %s places asked for were given, and %s of them as a first choice."
            : context.hasPlaces()
                ? "%s of %s applicants got a place, and %s got their first choice."
                : "%s of %s people were matched, and %s got their first choice.";
    return template.formatted(
            Numerals.of(spread.placed()),
            Numerals.of((double) spread.wanted()),
            Numerals.of(spread.at(1)))
        + (comparison == null ? "" : " " + comparison.sentence());
  }

  @Override
  public List<Tile> tiles() {
    List<Tile> tiles = new ArrayList<>();
    tiles.add(new Tile(Numerals.percent(spread.share(spread.placed())), "placed"));
    tiles.add(new Tile(Numerals.percent(spread.share(spread.at(1))), "first choice"));
    tiles.add(new Tile(Numerals.of(spread.at(Spread.NOWHERE)), "unplaced"));
    if (context.hasPlaces()) {
      tiles.add(new Tile(Numerals.of((double) byPlace.freeSeats()), "seats left free"));
    }
    return tiles;
  }

  @Override
  public List<Claim> claims() {
    return new Claims(context).of(allocation, blocking.size());
  }

  @Override
  public List<String> terms() {
    return Stream.concat(
            allocator.terms(!context.isAnonymous).stream(),
            new Claims(context).admissions().stream())
        .toList();
  }

  @Override
  public List<Section> sections() {
    Map<String, Spread> spreads = new LinkedHashMap<>();
    spreads.put(comparison == null ? "People" : "This result", spread);
    if (comparison != null) {
      spreads.put(
          "In " + comparison.name, Spread.of(context, context.applicants(), comparison.other));
    }
    List<Section> sections = new ArrayList<>();
    sections.add(charts.choices("Who got which choice", spreads));
    sections.addAll(charts.demandAndCategories(standing));
    if (comparison != null) {
      sections.addAll(comparison.sections());
    }
    if (!context.isAnonymous) {
      sections.add(Section.table("Who blocks", "", List.of("Would rather have"), blockers()));
    }
    sections.addAll(byPlace.sections());
    return sections;
  }

  private List<List<String>> blockers() {
    return blocking.stream()
        .map(
            group ->
                group.pairs().stream()
                    .map(
                        pair ->
                            context.applicant(pair.left()) + " with " + context.place(pair.right()))
                    .collect(Collectors.joining(", and ")))
        .map(List::of)
        .toList();
  }

  @Override
  public String question() {
    return "Why not";
  }

  @Override
  public String measure() {
    return "Rank";
  }

  @Override
  public PersonCard applicant(int left) {
    List<String> facts = new ArrayList<>(List.of("Got " + standing.describe(left) + "."));
    matching.reserveOf(left).ifPresent(name -> facts.add("The seat is reserved for " + name + "."));
    if (comparison != null) {
      facts.add(comparison.fact(left));
    }
    BitSet listed = new BitSet();
    IntStream.of(context.choices.apply(left)).forEach(listed::set);
    if (listed.isEmpty()) {
      facts.add("Made no choice.");
    }
    List<Remark> remarks = new ArrayList<>();
    for (int right : explanation.missed(left)) {
      if (listed.get(right)) {
        String reason = explanation.reason(Side.LEFT, new Pair(left, right));
        remarks.add(new Remark(context.market.choice(Side.LEFT, left, right), right, reason));
      }
    }
    return new PersonCard(facts, remarks);
  }

  @Override
  public PlaceCard place(int right) {
    return byPlace.card(right);
  }

  @Override
  public Optional<Matching> matching() {
    return Optional.of(matching);
  }

  @Override
  public List<Roll> rolls() {
    List<Integer> unplaced =
        context.applicants().filter(left -> !standing.isPlaced(left)).boxed().toList();
    List<Roll> rolls = new ArrayList<>(List.of(new Roll("Unplaced", unplaced, List.of())));
    if (comparison != null) {
      rolls.addAll(comparison.rolls());
    }
    return rolls;
  }
}
