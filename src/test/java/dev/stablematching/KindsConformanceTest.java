package dev.stablematching;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stablematching.definitions.Definition;
import dev.stablematching.testing.Lcg;
import dev.stablematching.testing.Trials;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.Solution;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.IntVar;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** One harness for every kind of market, which gives only its definition. */
class KindsConformanceTest {
  private static final String KINDS = "dev.stablematching.definitions.Definition#families";

  /** A market, what is asked of it, and by brute force the matchings that meet that. */
  private static final class Trial {
    final Definition definition;
    final ContractMarket market;
    final Stability stability;
    final int allowed;
    final List<Rule> rules = new ArrayList<>();
    final List<Aim> aims = new ArrayList<>(List.of(Aim.FEWEST_BLOCKING, Aim.LARGEST));
    final List<List<Pair>> admitted;

    Trial(Function<Random, Definition> family, Random random) {
      definition = family.apply(random);
      market = definition.market();
      stability = pick(definition.stabilities(), random);
      allowed = pick(List.of(0, 0, 0, 1, 2), random);
      market.kind().objectives().forEach(objective -> aims.add(Aim.lowest(objective)));
      Predicate<List<Pair>> kept = pairs -> true;
      for (int count = pick(List.of(0, 0, 1, 2), random); count > 0; count--) {
        kept = kept.and(addRule(random));
      }
      admitted =
          definition.matchings().stream()
              .filter(kept)
              .filter(pairs -> definition.blocking(pairs, stability).size() <= allowed)
              .toList();
    }

    private Predicate<List<Pair>> addRule(Random random) {
      int one = random.nextInt(market.size(Side.LEFT));
      int other = (one + 1) % market.size(Side.LEFT);
      int right = random.nextInt(market.size(Side.RIGHT));
      int least = 1 + random.nextInt(2);
      int which = random.nextInt(market.kind().hasTwoSides() ? 5 : 2);
      rules.add(
          List.of(
                  Rule.force(one, right),
                  Rule.forbid(one, right),
                  Rule.together(one, other),
                  Rule.apart(one, other),
                  Rule.minimum(right, least))
              .get(which));
      return pairs ->
          switch (which) {
            case 0 -> pairs.contains(new Pair(one, right));
            case 1 -> !pairs.contains(new Pair(one, right));
            case 2 -> Definition.partnersOf(one, pairs).equals(Definition.partnersOf(other, pairs));
            case 3 ->
                Collections.disjoint(
                    Definition.partnersOf(one, pairs), Definition.partnersOf(other, pairs));
            default -> definition.load(right, pairs) >= least;
          };
    }

    ContractConstraint post(Model model) {
      ContractConstraint stable = market.post(model, stability, allowed);
      rules.forEach(stable::require);
      return stable;
    }

    long figure(List<Pair> pairs, Aim aim) {
      return definition.figure(pairs, aim, stability);
    }
  }

  private static <T> T pick(List<T> items, Random random) {
    return items.get(random.nextInt(items.size()));
  }

  private static List<Pair> sorted(Matching matching) {
    return matching.pairs().stream()
        .sorted(Comparator.comparing(Pair::left).thenComparing(Pair::right))
        .toList();
  }

  private static IntVar variable(ContractConstraint stable, Aim aim) {
    return aim.objective()
        .map(stable::cost)
        .orElseGet(() -> aim == Aim.LARGEST ? stable.size().neg().intVar() : stable.blocking());
  }

  @ParameterizedTest
  @MethodSource(KINDS)
  void eachMatchingIsOneSolutionInWhichEveryVariableHasItsMeaning(
      Function<Random, Definition> family) {
    Trials.repeat(
        60,
        random -> {
          Trial trial = new Trial(family, random);
          Model model = Lcg.orPlain(random);
          ContractConstraint stable = trial.post(model);
          Map<Aim, IntVar> figures = new HashMap<>();
          trial.aims.stream()
              .filter(aim -> random.nextBoolean())
              .filter(aim -> aim != Aim.FEWEST_BLOCKING || !trial.definition.hasSeatings())
              .forEach(aim -> figures.put(aim, variable(stable, aim)));
          IntVar load = stable.load(0);
          IntVar[] partners =
              trial.market.kind() == MarketKind.MANY_TO_MANY ? new IntVar[0] : stable.partners();
          Solver solver = model.getSolver();
          solver.setSearch(
              random.nextBoolean()
                  ? Solving.wrapped(stable.search(), random)
                  : Search.randomSearch(model.retrieveIntVars(true), random.nextLong()));
          List<List<Pair>> found = new ArrayList<>();
          while (solver.solve()) {
            Matching matching = stable.matching();
            List<Pair> pairs = sorted(matching);
            found.add(pairs);
            figures.forEach(
                (aim, figure) ->
                    assertThat(figure.getValue())
                        .as("%s", aim)
                        .isEqualTo(trial.figure(pairs, aim)));
            assertThat(load.getValue()).isEqualTo(trial.definition.load(0, pairs));
            assertThat(Solving.values(partners))
                .isEqualTo(
                    IntStream.of(matching.partners()).limit(partners.length).boxed().toList());
          }
          assertThat(trial.definition.hasSeatings() ? Set.copyOf(found) : found)
              .containsExactlyInAnyOrderElementsOf(trial.admitted);
        });
  }

  @ParameterizedTest
  @MethodSource(KINDS)
  void theReadySearchReachesEveryOptimum(Function<Random, Definition> family) {
    Trials.repeat(
        60,
        random -> {
          Trial trial = new Trial(family, random);
          Model model = Lcg.orPlain(random);
          ContractConstraint stable = trial.post(model);
          Aim aim = pick(trial.aims, random);
          IntVar objective = variable(stable, aim);
          model.getSolver().setSearch(stable.search(aim));
          Solution best = model.getSolver().findOptimalSolution(objective, Model.MINIMIZE);
          assertThat(
                  Optional.ofNullable(best)
                      .map(each -> trial.figure(sorted(stable.matching(each)), aim)))
              .isEqualTo(
                  trial.admitted.stream()
                      .map(pairs -> trial.figure(pairs, aim))
                      .min(Long::compare));
        });
  }

  @ParameterizedTest
  @MethodSource(KINDS)
  void theAllocatorProvesItsAimsAndCounts(Function<Random, Definition> family) {
    Trials.repeat(
        120,
        random -> {
          Trial trial = new Trial(family, random);
          Allocator allocator =
              Allocator.of(trial.market, trial.stability)
                  .withRules(trial.rules)
                  .withAllowedBlocking(trial.allowed)
                  .withAims(
                      Stream.generate(() -> pick(trial.aims, random))
                          .limit(random.nextInt(4))
                          .toList());
          assertThat(allocator.count()).contains(BigInteger.valueOf(trial.admitted.size()));
          Allocation result = allocator.solve();
          assertThat(result.isImpossible()).isEqualTo(trial.admitted.isEmpty());
          if (!result.isImpossible()) {
            Function<List<Pair>, long[]> score =
                pairs ->
                    result.aims().stream().mapToLong(aim -> trial.figure(pairs, aim)).toArray();
            List<Pair> found = sorted(result.matching().orElseThrow());
            assertThat(trial.admitted).contains(found);
            assertThat(score.apply(found))
                .isEqualTo(trial.admitted.stream().map(score).min(Arrays::compare).orElseThrow());
            assertThat(result.isProved()).isTrue();
            assertThat(result.bound())
                .isGreaterThanOrEqualTo(result.matching().orElseThrow().size());
          }
        });
  }

  @ParameterizedTest
  @MethodSource(KINDS)
  void anyMatchingIsJudgedByTheDefinition(Function<Random, Definition> family) {
    Trials.repeat(
        100,
        random -> {
          Definition definition = family.apply(random);
          ContractMarket market = definition.market();
          Stability stability = pick(definition.stabilities(), random);
          List<List<Pair>> all = definition.matchings();
          List<Pair> pairs = pick(all, random);
          Matching matching = market.matching(pairs);
          List<Set<Pair>> blocking =
              market.blocking(matching, stability).stream()
                  .map(each -> Set.copyOf(each.pairs()))
                  .toList();
          assertThat(blocking).hasSameSizeAs(definition.blocking(pairs, stability));
          if (!definition.hasSeatings()) {
            assertThat(blocking).hasSameElementsAs(definition.blocking(pairs, stability));
          }
          assertThat(-matching.size()).isEqualTo(definition.figure(pairs, Aim.LARGEST, stability));
          for (Objective objective : market.kind().objectives()) {
            assertThat(matching.cost(objective))
                .isEqualTo(definition.figure(pairs, Aim.lowest(objective), stability));
          }
          Set<Pair> more = new HashSet<>(pairs);
          more.add(
              new Pair(
                  random.nextInt(market.size(Side.LEFT)), random.nextInt(market.size(Side.RIGHT))));
          assertThat(market.faults(List.copyOf(more)).isEmpty())
              .isEqualTo(all.stream().anyMatch(each -> more.equals(Set.copyOf(each))));
        });
  }

  @ParameterizedTest
  @MethodSource(KINDS)
  void whatIsStableAfterATieBreakIsWeaklyStable(Function<Random, Definition> family) {
    Trials.repeat(
        40,
        random -> {
          Definition definition = family.apply(random);
          ContractMarket market = definition.market();
          ContractMarket strict =
              random.nextBoolean()
                  ? market.breakTiesAsListed()
                  : market.breakTiesByLottery(random.nextLong());
          assertThat(strict.hasTies()).isFalse();
          Allocator.of(strict, Stability.SUPER)
              .solve()
              .matching()
              .ifPresent(
                  found ->
                      assertThat(definition.blocking(found.pairs(), Stability.WEAK)).isEmpty());
        });
  }
}
