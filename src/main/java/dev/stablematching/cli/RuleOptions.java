package dev.stablematching.cli;

import dev.stablematching.ContractMarket;
import dev.stablematching.MarketKind;
import dev.stablematching.Pair;
import dev.stablematching.Side;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The side constraints. Each may be repeated. */
final class RuleOptions {
  @Option(names = "--force", paramLabel = "A:B", description = "A must be matched with B.")
  private List<String> forced = new ArrayList<>();

  @Option(
      names = "--forbid",
      paramLabel = "A:B",
      description = "A must not be matched with B, though they can still block.")
  private List<String> forbidden = new ArrayList<>();

  @Option(
      names = "--together",
      paramLabel = "A:B",
      description = "A and B must have the same partner, or both none.")
  private List<String> together = new ArrayList<>();

  @Option(
      names = "--apart",
      paramLabel = "A:B",
      description = "A and B must not have the same partner.")
  private List<String> apart = new ArrayList<>();

  @Option(
      names = "--minimum",
      paramLabel = "PLACE:N",
      description = "PLACE must get at least N people. Every rule may be repeated.")
  private List<String> minimums = new ArrayList<>();

  @Option(names = "--minimums", description = "Make a rule of each minimum in the market's file.")
  private boolean takesMinimums;

  @Option(
      names = "--place",
      paramLabel = "A:B",
      description =
          "Give A a place at B by hand, whatever their lists say, and match the rest around that.")
  private List<String> placed = new ArrayList<>();

  @Option(
      names = "--allow-blocking",
      paramLabel = "N",
      description = "Admit matchings with up to N blocking pairs.")
  private @Nullable Integer allowed;

  Placed placed(ContractMarket market, TypedNames typed) {
    Map<Integer, Integer> partners = new TreeMap<>();
    for (String text : placed) {
      naming(
          "--place " + text,
          () -> {
            refuseUnless(market.kind().equals(MarketKind.TWO_SIDED), market);
            Pair pair = pair(text, market, typed);
            if (partners.put(pair.left(), pair.right()) != null) {
              throw new IllegalArgumentException("that person is placed twice; keep one");
            }
            int places = market.capacity(Side.RIGHT, pair.right());
            if (Collections.frequency(partners.values(), pair.right()) > places) {
              throw new IllegalArgumentException(
                  "that is more than the capacity of " + places + "; raise it in the file");
            }
          });
    }
    return new Placed(partners);
  }

  Rules rules(Problem problem, TypedNames typed) {
    if (allowed != null && allowed < 0) {
      throw new IllegalArgumentException("--allow-blocking must be 0 or more");
    }
    List<Rules.Given> rules = new ArrayList<>();
    for (Rules.Kind kind : Rules.Kind.values()) {
      List<String> texts =
          switch (kind) {
            case FORCE -> forced;
            case FORBID -> forbidden;
            case TOGETHER -> together;
            case APART -> apart;
            case MINIMUM -> allMinimums(problem);
          };
      texts.forEach(
          text ->
              naming(kind.flag() + " " + text, () -> rules.add(parse(kind, text, problem, typed))));
    }
    return new Rules(rules, allowed);
  }

  private List<String> allMinimums(Problem problem) {
    naming(
        "--minimums",
        () -> refuseUnless(!takesMinimums || problem.given.kind().hasTwoSides(), problem.given));
    List<String> all = new ArrayList<>(minimums);
    for (int right = 0; takesMinimums && right < problem.size(Side.RIGHT); right++) {
      if (problem.minimum(right) > 0) {
        all.add(problem.name(Side.RIGHT, right) + ":" + problem.minimum(right));
      }
    }
    if (takesMinimums && all.size() == minimums.size()) {
      throw new IllegalArgumentException(
          "--minimums: the market has none; name their column with --column HEADING=minimum");
    }
    return all;
  }

  private static void naming(String option, Runnable step) {
    try {
      step.run();
    } catch (IllegalArgumentException fault) {
      throw new IllegalArgumentException(option + ": " + fault.getMessage(), fault);
    }
  }

  private static void refuseUnless(boolean makesSense, ContractMarket market) {
    if (!makesSense) {
      throw new IllegalArgumentException(
          "this makes no sense for a %s market; use --force or --forbid".formatted(market.kind()));
    }
  }

  private static Rules.Given parse(
      Rules.Kind kind, String text, Problem problem, TypedNames typed) {
    ContractMarket market = problem.given;
    boolean isPair = kind == Rules.Kind.FORCE || kind == Rules.Kind.FORBID;
    refuseUnless(isPair || market.kind().hasTwoSides(), market);
    if (kind == Rules.Kind.MINIMUM) {
      int colon = text.lastIndexOf(':');
      if (colon < 0 || !text.substring(colon + 1).matches("\\d{1,9}")) {
        throw new IllegalArgumentException("write a place and a whole number, as in City:2");
      }
      int place = market.id(Side.RIGHT, typed.meant(text.substring(0, colon)));
      int rest = Integer.parseInt(text.substring(colon + 1)) - problem.placed.at(place);
      return new Rules.Given(kind, place, Math.max(0, rest), text);
    }
    Pair ids = isPair ? pair(text, market, typed) : twoOnTheLeft(text, market, typed);
    Set<Integer> byHand = problem.placed.partners().keySet();
    if (byHand.contains(ids.left()) || (!isPair && byHand.contains(ids.right()))) {
      throw new IllegalArgumentException(
          "--place has settled that person; use --force or --forbid on the other");
    }
    return new Rules.Given(kind, ids.left(), ids.right(), text);
  }

  /** The two may come in either order. */
  private static Pair pair(String text, ContractMarket market, TypedNames typed) {
    List<List<String>> splits = splits(text, typed);
    return Stream.concat(
            splits.stream().map(names -> market.find(names.get(0), names.get(1))),
            splits.stream().map(names -> market.find(names.get(1), names.get(0))))
        .flatMap(Optional::stream)
        .findFirst()
        .orElseThrow(() -> noPair(splits.get(0).get(0), splits.get(0).get(1), market));
  }

  /** Throws for a name that is unknown, and otherwise returns what is wrong with the two. */
  static IllegalArgumentException noPair(String left, String right, ContractMarket market) {
    for (String name :
        market.kind().equals(MarketKind.SUPERVISED) ? List.of(left, right) : List.<String>of()) {
      if (market.groups().get(2).contains(name)
          && !market.contains(Side.LEFT, name)
          && !market.contains(Side.RIGHT, name)) {
        return new IllegalArgumentException(name + " is a supervisor; name one of their projects");
      }
    }
    market.id(Side.LEFT, left);
    market.id(Side.RIGHT, right);
    return new IllegalArgumentException(
        "%s and %s are on one side; name people of two".formatted(left, right));
  }

  private static Pair twoOnTheLeft(String text, ContractMarket market, TypedNames typed) {
    List<List<String>> splits = splits(text, typed);
    List<String> names =
        splits.stream()
            .filter(both -> both.stream().allMatch(name -> market.contains(Side.LEFT, name)))
            .findFirst()
            .orElse(splits.get(0));
    Pair ids = new Pair(market.id(Side.LEFT, names.get(0)), market.id(Side.LEFT, names.get(1)));
    if (ids.left() == ids.right()) {
      throw new IllegalArgumentException("name two different people");
    }
    return ids;
  }

  /** Names may have colons in them. */
  private static List<List<String>> splits(String text, TypedNames typed) {
    if (text.indexOf(':') < 0) {
      throw new IllegalArgumentException("write two names, as in A:B");
    }
    return IntStream.range(0, text.length())
        .filter(at -> text.charAt(at) == ':')
        .mapToObj(
            at -> List.of(typed.meant(text.substring(0, at)), typed.meant(text.substring(at + 1))))
        .toList();
  }
}
