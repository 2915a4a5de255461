package dev.stablematching.peers;

import dev.stablematching.Aim;
import dev.stablematching.Allocator;
import dev.stablematching.ContractMarket;
import dev.stablematching.MarketKind;
import dev.stablematching.Matching;
import dev.stablematching.Pair;
import dev.stablematching.Rule;
import dev.stablematching.Side;
import dev.stablematching.Stability;
import dev.stablematching.definitions.Definition;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A random market with a stability, aims in order, rules and an allowance of blocking. */
final class Question {
  final Definition definition;
  final ContractMarket market;
  final Stability stability;
  final Allocator allocator;

  /** The most groups that may block. */
  final int allowance;

  private final List<Rule> rules = new ArrayList<>();
  private final List<Consumer<SatModel>> satRules = new ArrayList<>();
  private final List<Aim> aims;

  Question(MarketKind kind, int people, Random random) {
    definition = Definition.of(kind, people, random);
    market = definition.market();
    stability = random.nextInt(3) > 0 ? Stability.WEAK : pick(definition.stabilities(), random);
    List<Aim> all = new ArrayList<>(List.of(Aim.FEWEST_BLOCKING, Aim.FEWEST_BLOCKING, Aim.LARGEST));
    kind.objectives().forEach(objective -> all.add(Aim.lowest(objective)));
    aims = Stream.generate(() -> pick(all, random)).limit(random.nextInt(4)).toList();
    int allowed = pick(List.of(-1, -1, -1, 0, 1, 3, 10), random);
    allowance = allowed >= 0 ? allowed : aims.contains(Aim.FEWEST_BLOCKING) ? Integer.MAX_VALUE : 0;
    for (int count = pick(List.of(0, 0, 1, 2, 5), random); count > 0; count--) {
      addRule(random);
    }
    Allocator ruled =
        Allocator.of(market, stability)
            .withAims(aims)
            .withRules(rules)
            .withSeed(random.nextInt(1000));
    allocator = allowed < 0 ? ruled : ruled.withAllowedBlocking(allowed);
  }

  private static <T> T pick(List<T> items, Random random) {
    return items.get(random.nextInt(items.size()));
  }

  private void addRule(Random random) {
    Pair pair = pick(definition.acceptable(), random);
    int one = pair.left();
    int place = pair.right();
    int other = (one + 1 + random.nextInt(market.size(Side.LEFT) - 1)) % market.size(Side.LEFT);
    int least = 1 + random.nextInt(2);
    switch (random.nextInt(market.kind().hasTwoSides() ? 7 : 3)) {
      case 0 -> add(Rule.force(one, place), sat -> sat.model.addEquality(sat.has(one, place), 1));
      case 1, 2 ->
          add(Rule.forbid(one, place), sat -> sat.model.addEquality(sat.has(one, place), 0));
      case 3 ->
          add(
              Rule.together(one, other),
              sat ->
                  places()
                      .forEach(id -> sat.model.addEquality(sat.has(one, id), sat.has(other, id))));
      case 4, 5 ->
          add(
              Rule.apart(one, other),
              sat ->
                  places()
                      .forEach(
                          id ->
                              sat.model.addAtMostOne(
                                  List.of(sat.has(one, id), sat.has(other, id)))));
      default ->
          add(
              Rule.minimum(place, least),
              sat ->
                  sat.model.addGreaterOrEqual(
                      SatModel.sum(sat.where(each -> each.right() == place)), least));
    }
  }

  private IntStream places() {
    return IntStream.range(0, market.size(Side.RIGHT));
  }

  private void add(Rule rule, Consumer<SatModel> inSat) {
    rules.add(rule);
    satRules.add(inSat);
  }

  /** Returns the matchings that are admitted. */
  SatModel inSat() {
    SatModel sat = new SatModel(definition, stability);
    satRules.forEach(rule -> rule.accept(sat));
    sat.model.addLessOrEqual(sat.figure(Aim.FEWEST_BLOCKING), allowance);
    return sat;
  }

  long figure(Matching matching, Aim aim) {
    return definition.figure(matching.pairs(), aim, stability);
  }

  @Override
  public String toString() {
    return "%s of %d, %s, aims %s, rules %s, allowance %d"
        .formatted(
            market.kind(),
            market.size(Side.LEFT),
            market.hasTies() ? stability : "strict",
            aims,
            rules,
            allowance);
  }
}
