package dev.stablematching.flatzinc;

import dev.stablematching.Aim;
import dev.stablematching.MarketKind;
import dev.stablematching.Objective;
import dev.stablematching.Pair;
import dev.stablematching.Side;
import dev.stablematching.Stability;
import dev.stablematching.definitions.Definition;
import dev.stablematching.definitions.TriplesDefinition;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A random market in MiniZinc, with what its definition expects. Its <em>choices</em> are the
 * partners counted from 1, with 0 for nobody.
 */
final class MarketText {
  private static final Map<Stability, String> PREFIXES =
      Map.of(Stability.WEAK, "", Stability.STRONG, "strongly_", Stability.SUPER, "super_");

  final Definition definition;
  final MarketArguments given;
  final List<Aim> aims;
  private final Stability stability;
  private final MarketKind kind;
  private final int number;

  /** The number tells its variables from those of other markets, and picks the stability. */
  MarketText(MarketKind kind, int number, Random random) {
    this.kind = kind;
    this.number = number;
    definition = Definition.random(kind, random);
    given = new MarketArguments(definition, number, random);
    stability = definition.stabilities().get(number % definition.stabilities().size());
    aims =
        Stream.concat(Stream.of(Aim.LARGEST), kind.objectives().stream().map(Aim::lowest)).toList();
  }

  /**
   * Declares the variables as {@code allN}, their {@code nobodyN}, and {@code measuresN} by aim.
   */
  String declarations() {
    List<String> measured = new ArrayList<>(given.arguments);
    if (kind == MarketKind.TWO_SIDED) {
      measured.remove(given.isMarriage() ? 1 : 3);
    }
    return given.declarations
        + "array [int] of var opt int: all%d = %s;\n"
            .formatted(number, String.join(" ++ ", given.variables))
        + "array [int] of int: nobody%d = %s;\n".formatted(number, given.nobody)
        + "array [int] of var int: measures%d = %s;\n"
            .formatted(
                number,
                aims.stream()
                    .map(
                        aim ->
                            "partner_%s(%s)".formatted(function(aim), String.join(", ", measured)))
                    .toList());
  }

  private static String function(Aim aim) {
    return aim.objective()
        .map(each -> each == Objective.MIN_REGRET ? "regret" : aim.toString().replace('-', '_'))
        .map(word -> word + "_cost")
        .orElse("matching_size");
  }

  /** Returns a call of the predicate, with any further arguments. */
  String call(String... further) {
    boolean needsWeakly =
        kind == MarketKind.TWO_SIDED
            && stability == Stability.WEAK
            && definition.market().hasTies();
    return (needsWeakly ? "weakly_" : PREFIXES.get(stability))
        + given.name
        + Stream.concat(given.arguments.stream(), Stream.of(further))
            .collect(Collectors.joining(", ", "(", ")"));
  }

  /** Returns a constraint that fixes the variables. */
  String fixedTo(List<Integer> choices) {
    boolean isOptional = !given.isPlain && kind != MarketKind.MANY_TO_MANY;
    return IntStream.range(0, choices.size())
        .mapToObj(
            index ->
                (isOptional && choices.get(index) == 0 ? "absent(all%d[%d])" : "all%d[%d] = %d")
                    .formatted(number, index + 1, given.nobody.get(index) + choices.get(index)))
        .collect(Collectors.joining(" /\\ "));
  }

  List<Integer> choices(List<Pair> pairs) {
    int width = definition.market().size(Side.RIGHT);
    if (kind == MarketKind.MANY_TO_MANY) {
      return IntStream.range(0, given.order.size() * width)
          .mapToObj(cell -> pairs.contains(new Pair(cell / width, cell % width)) ? 1 : 0)
          .toList();
    }
    Stream<List<Integer>> husbands =
        IntStream.range(0, given.isMarriage() ? width : 0)
            .mapToObj(id -> Definition.assignedTo(id, pairs));
    return Stream.concat(given.order.stream().map(id -> Definition.partnersOf(id, pairs)), husbands)
        .map(partners -> partners.isEmpty() ? 0 : 1 + withinSide(partners.get(0)))
        .toList();
  }

  private int withinSide(int id) {
    int rest = id;
    if (definition instanceof TriplesDefinition triples) {
      for (int side = 0; rest >= triples.sides.get(side).ranks.length; side++) {
        rest -= triples.sides.get(side).ranks.length;
      }
    }
    return rest;
  }

  int blocking(List<Pair> pairs) {
    return definition.blocking(pairs, stability).size();
  }

  List<Integer> measures(List<Pair> pairs) {
    return aims.stream()
        .map(aim -> (int) Math.abs(definition.figure(pairs, aim, stability)))
        .toList();
  }
}
