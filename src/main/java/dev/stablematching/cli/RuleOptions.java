package dev.stablematching.cli;

import dev.stablematching.Market;
import dev.stablematching.Side;
import java.util.ArrayList;
import java.util.List;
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

  Rules rules(Market market) {
    List<Rules.Given> rules = new ArrayList<>();
    for (Rules.Kind kind : Rules.Kind.values()) {
      List<String> texts =
          switch (kind) {
            case FORCE -> forced;
            case FORBID -> forbidden;
            case TOGETHER -> together;
            case APART -> apart;
            case MINIMUM -> minimums;
          };
      for (String text : texts) {
        try {
          rules.add(parse(kind, text, market));
        } catch (IllegalArgumentException fault) {
          throw new IllegalArgumentException(
              kind.flag() + " " + text + ": " + fault.getMessage(), fault);
        }
      }
    }
    return new Rules(rules);
  }

  private static Rules.Given parse(Rules.Kind kind, String text, Market market) {
    if (kind == Rules.Kind.MINIMUM) {
      int colon = text.lastIndexOf(':');
      if (colon < 0 || !text.substring(colon + 1).matches("\\d{1,9}")) {
        throw new IllegalArgumentException("write a place and a whole number, as in City:2");
      }
      int place = market.id(Side.RIGHT, text.substring(0, colon));
      return new Rules.Given(kind, place, Integer.parseInt(text.substring(colon + 1)), text);
    }
    boolean isPair = kind == Rules.Kind.FORCE || kind == Rules.Kind.FORBID;
    int[] ids = ids(text, market, isPair ? Side.RIGHT : Side.LEFT);
    if (!isPair && ids[0] == ids[1]) {
      throw new IllegalArgumentException("name two different people");
    }
    return new Rules.Given(kind, ids[0], ids[1], text);
  }

  /** Returns a left person and somebody of a side, in either order. Names may have colons. */
  static int[] ids(String text, Market market, Side other) {
    int first = text.indexOf(':');
    if (first < 0) {
      throw new IllegalArgumentException("write two names, as in A:B");
    }
    for (int leftAt = 0; leftAt < 2; leftAt++) {
      for (int colon = first; colon >= 0; colon = text.indexOf(':', colon + 1)) {
        String[] names = {text.substring(0, colon), text.substring(colon + 1)};
        if (market.contains(Side.LEFT, names[leftAt])
            && market.contains(other, names[1 - leftAt])) {
          return new int[] {
            market.id(Side.LEFT, names[leftAt]), market.id(other, names[1 - leftAt])
          };
        }
      }
    }
    return new int[] {
      market.id(Side.LEFT, text.substring(0, first)), market.id(other, text.substring(first + 1))
    };
  }
}
