package dev.stablematching.cli.internal.options;

import dev.stablematching.Allocator;
import dev.stablematching.ContractMarket;
import dev.stablematching.MarketKind;
import dev.stablematching.Pair;
import dev.stablematching.Rule;
import dev.stablematching.Side;
import dev.stablematching.Stability;
import dev.stablematching.cli.internal.Rules;
import dev.stablematching.io.MarketFile;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The side constraints. Each may be repeated. */
public final class RuleOptions {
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

  Rules read(MarketFile file, TypedNames typed) {
    if (allowed != null && allowed < 0) {
      throw new IllegalArgumentException("--allow-blocking must be 0 or more");
    }
    ContractMarket market = file.contractMarket();
    Allocator plain = Allocator.of(market, Stability.WEAK);
    List<Pair> placements = new ArrayList<>();
    placed.forEach(
        text -> placements.add(naming("--place " + text, () -> pair(text, market, typed))));
    Allocator judge = naming("--place", () -> plain.withPlacements(placements));
    Map<Rule, Rules.Typed> rules = new LinkedHashMap<>();
    for (Rules.Typed each : all(file)) {
      naming(
          each.flag() + " " + each.text(),
          () -> {
            Rule rule = parse(each, market, typed);
            rules.put(rule, each);
            return judge.withRules(List.of(rule));
          });
    }
    return new Rules(rules, placements, allowed);
  }

  private List<Rules.Typed> all(MarketFile file) {
    List<Rules.Typed> all = new ArrayList<>();
    forced.forEach(text -> all.add(new Rules.Typed("--force", text)));
    forbidden.forEach(text -> all.add(new Rules.Typed("--forbid", text)));
    together.forEach(text -> all.add(new Rules.Typed("--together", text)));
    apart.forEach(text -> all.add(new Rules.Typed("--apart", text)));
    minimums.forEach(text -> all.add(new Rules.Typed("--minimum", text)));
    if (takesMinimums) {
      all.addAll(naming("--minimums", () -> minimumsOf(file)));
    }
    return all;
  }

  private static List<Rules.Typed> minimumsOf(MarketFile file) {
    requireTwoSides(file.contractMarket());
    List<String> names = file.contractMarket().names(Side.RIGHT);
    List<Rules.Typed> all =
        IntStream.range(0, names.size())
            .filter(right -> file.minimum(right) > 0)
            .mapToObj(
                right -> new Rules.Typed("--minimum", names.get(right) + ":" + file.minimum(right)))
            .toList();
    if (all.isEmpty()) {
      throw new IllegalArgumentException(
          "the market has none; name their column with --column HEADING=minimum");
    }
    return all;
  }

  private static <T> T naming(String option, Supplier<T> step) {
    try {
      return step.get();
    } catch (IllegalArgumentException fault) {
      throw new IllegalArgumentException(option + ": " + fault.getMessage(), fault);
    }
  }

  private static void requireTwoSides(ContractMarket market) {
    if (!market.kind().hasTwoSides()) {
      throw new IllegalArgumentException(
          "this makes no sense for a %s market; use --force or --forbid".formatted(market.kind()));
    }
  }

  private static Rule parse(Rules.Typed rule, ContractMarket market, TypedNames typed) {
    String text = rule.text();
    if (rule.flag().matches("--force|--forbid")) {
      Pair ids = pair(text, market, typed);
      return rule.flag().equals("--force")
          ? Rule.force(ids.left(), ids.right())
          : Rule.forbid(ids.left(), ids.right());
    }
    requireTwoSides(market);
    if (!rule.flag().equals("--minimum")) {
      Pair ids = twoOnTheLeft(text, market, typed);
      return rule.flag().equals("--apart")
          ? Rule.apart(ids.left(), ids.right())
          : Rule.together(ids.left(), ids.right());
    }
    int colon = text.lastIndexOf(':');
    if (colon < 0 || !text.substring(colon + 1).matches("\\d{1,9}")) {
      throw new IllegalArgumentException("write a place and a whole number, as in City:2");
    }
    int place = market.id(Side.RIGHT, typed.meant(text.substring(0, colon)));
    return Rule.minimum(place, Integer.parseInt(text.substring(colon + 1)));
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
  public static IllegalArgumentException noPair(String left, String right, ContractMarket market) {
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
