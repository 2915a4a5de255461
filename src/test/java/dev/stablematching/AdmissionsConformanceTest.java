package dev.stablematching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.stablematching.definitions.AdmissionsDefinition;
import dev.stablematching.definitions.Definition;
import dev.stablematching.definitions.ReservesDefinition;
import dev.stablematching.internal.Families;
import dev.stablematching.testing.Trials;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What admissions add to {@link KindsConformanceTest}: seats, holders, reasons and refusals. */
class AdmissionsConformanceTest {
  private static final String FAMILIES = "dev.stablematching.definitions.Definition#admissions";

  private static final ContractMarket ELM =
      ContractMarket.of(
              Preferences.of(
                  new int[][] {{0}, {0}, {0}, {0}, {0}, {0}},
                  new int[][] {{0, 1, 2, 3, 4, 5}},
                  new int[] {5}))
          .withNames(List.of(List.of("Ada", "Ben", "Cy", "Di", "Eve", "Flo"), List.of("Elm")));
  private static final Admissions LOW = Admissions.PLAIN.withCategory("low-income", 4, 5);

  private static List<Matching> all(Allocator allocator) {
    List<Matching> found = new ArrayList<>();
    try (Listing listing = allocator.list()) {
      while (listing.next()) {
        found.add(listing.matching());
      }
    }
    return found;
  }

  @ParameterizedTest
  @MethodSource(FAMILIES)
  void eachIsListedOnceAndExplainedAndNoHolderLoses(Function<Random, AdmissionsDefinition> family) {
    Trials.repeat(
        30,
        random -> {
          AdmissionsDefinition definition = family.apply(random);
          Allocator allocator = Allocator.of(definition.market(), Stability.WEAK);
          if (definition.market().admissions().hasReserves() && !definition.market().hasTies()) {
            Consistency strength =
                List.of(Consistency.values()).get(random.nextInt(Consistency.values().length));
            allocator = allocator.withOptions(Options.defaults().withConsistency(strength));
          }
          List<Matching> found = all(allocator);
          assertThat(found.stream().map(Matching::pairs))
              .containsExactlyInAnyOrderElementsOf(
                  definition.matchings().stream()
                      .filter(pairs -> definition.blocking(pairs, Stability.WEAK).isEmpty())
                      .toList());
          for (Matching matching : found) {
            for (Pair held : definition.held()) {
              int[] ranks = definition.left.ranks[held.left()];
              assertThat(ranks[matching.partnerOf(held.left())])
                  .isLessThanOrEqualTo(ranks[held.right()]);
            }
            Explanation why = allocator.explain(matching);
            for (Pair pair : definition.acceptable()) {
              assertThat(why.reason(Side.LEFT, pair)).doesNotContain("blocking");
            }
          }
        });
  }

  @Test
  void eachSeatIsTheOneForWhichThePlaceChose() {
    Trials.repeat(
        50,
        random -> {
          ReservesDefinition definition = new ReservesDefinition(random);
          Allocator allocator = Allocator.of(definition.market(), Stability.WEAK);
          Matching best = allocator.solve().matching().orElseThrow();
          Matching listed = all(allocator).get(0);
          for (Matching matching :
              List.of(best, listed, definition.market().matching(best.pairs()))) {
            assertThat(definition.seats(0, matching.pairs()))
                .contains(
                    Definition.assignedTo(0, matching.pairs()).stream()
                        .collect(
                            Collectors.toMap(
                                id -> id, id -> matching.reserveOf(id).orElse("open"))));
          }
        });
  }

  @Test
  void withNoWorkTheFewestBlockingStillGivesAMatching() {
    int[][][] lists = Families.sparse(4000, 80, 6, 1);
    Random random = new Random(1);
    ContractMarket teams =
        ContractMarket.of(Preferences.of(lists[0], lists[1], random.ints(80, 95, 105).toArray()))
            .withAdmissions(Admissions.PLAIN.withSizes(random.ints(4000, 1, 4).toArray()));
    Allocator allocator =
        Allocator.of(teams, Stability.WEAK).withAims(List.of(Aim.FEWEST_BLOCKING));
    assertThat(allocator.withWork(1e-6).solve().matching()).isPresent();
  }

  private static String reason(Admissions admissions, int applicant) {
    Allocator allocator = Allocator.of(ELM.withAdmissions(admissions), Stability.WEAK);
    return allocator
        .explain(allocator.solve().matching().orElseThrow())
        .reason(Side.LEFT, new Pair(applicant, 0));
  }

  @Test
  void theReasonIsTheRealOne() {
    assertThat(reason(LOW.withReserves("low-income", 2), 3))
        .isEqualTo(
            "At Elm, the 3 open seats went to better ranks, and the 2 reserved ones to low-income applicants.");
    assertThat(reason(LOW.withCeilings("low-income", 0), 4))
        .isEqualTo("Elm takes nobody in low-income, as Eve is, so no matching pairs them.");
    assertThat(reason(Admissions.PLAIN.withCategory("local", 0, 1).withCeilings("local", 1), 1))
        .isEqualTo("Elm has at most 1 seat for local applicants, which went to better ranks.");
    assertThat(reason(LOW.withSizes(2, 2, 2, 1, 1, 1), 2))
        .isEqualTo("Elm has 5 seats, of which better ranks left only 1, and Cy needs 2.");
  }

  @Test
  void whoeverIsPlacedByHandUsesUpLimitsAndOpenSeats() {
    Function<Admissions, Allocation> withFlo =
        admissions ->
            Allocator.of(ELM.withAdmissions(admissions), Stability.WEAK)
                .withPlacements(List.of(new Pair(5, 0)))
                .solve();
    Allocation teams = withFlo.apply(LOW.withSizes(3, 1, 1, 1, 1, 3));
    assertThat(teams.matching().orElseThrow().assignedTo(0)).containsExactly(1, 2, 5);
    assertThat(Set.copyOf(List.of(teams.bound(), teams.matching().orElseThrow().size())))
        .containsExactly(5);
    Admissions local = Admissions.PLAIN.withCategory("local", 0, 5).withCeilings("local", 1);
    assertThat(withFlo.apply(local).matching().orElseThrow().assignedTo(0))
        .containsExactly(1, 2, 3, 4, 5);
    assertThat(
            withFlo.apply(LOW.withReserves("low-income", 1)).matching().orElseThrow().assignedTo(0))
        .containsExactly(0, 1, 2, 4, 5);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> withFlo.apply(LOW.withReserves("low-income", 5)))
        .withMessageContaining("open seat, and Elm has 0");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> withFlo.apply(LOW.withClosing(2)))
        .withMessageContaining("not defined for places that close");
  }

  private static void refuses(Runnable step, String message) {
    assertThatIllegalArgumentException().isThrownBy(step::run).withMessageContaining(message);
  }

  @Test
  void whatHasNoDefinitionIsRefusedByName() {
    refuses(() -> LOW.withReserves("low-incom", 1), "low-incom");
    refuses(() -> ELM.withAdmissions(LOW.withReserves("low-income", 6)), "Elm reserves 6 seats");
    refuses(() -> ELM.withAdmissions(LOW.withClosing(6)), "Elm has a minimum of 6");
    refuses(() -> ELM.withAdmissions(LOW.withSizes(2)), "1 sizes for 6 applicants");
    refuses(
        () -> ELM.withAdmissions(LOW.withReserves("low-income", 1).withSizes(2, 1, 1, 1, 1, 1)),
        "reserves and teams");
    refuses(
        () -> ELM.withAdmissions(LOW.withCeilings("low-income", 1).withClosing(2)),
        "ceilings and places that close");
    refuses(
        () ->
            ELM.withAdmissions(LOW.withCeilings("low-income", 1))
                .keeping(List.of(new Pair(4, 0), new Pair(5, 0))),
        "Elm has 2 people in low-income for a ceiling of 1");
    refuses(
        () -> ContractMarket.roommates(Rankings.of(new int[][] {{}})).withAdmissions(LOW),
        "roommates");
  }
}
