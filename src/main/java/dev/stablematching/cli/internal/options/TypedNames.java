package dev.stablematching.cli.internal.options;

import dev.stablematching.ContractMarket;
import dev.stablematching.Side;
import dev.stablematching.cli.internal.Terminal;

/** Forgives the letter case of names in arguments, where only one name fits, with one warning. */
public final class TypedNames {
  private final ContractMarket market;
  private final Terminal terminal;
  private boolean hasWarned;

  TypedNames(ContractMarket market, Terminal terminal) {
    this.market = market;
    this.terminal = terminal;
  }

  /** Returns the name that is meant, or else the text. */
  public String meant(String text) {
    if (market.contains(Side.LEFT, text) || market.contains(Side.RIGHT, text)) {
      return text;
    }
    String name = market.spelling(text).orElse(text);
    if (!name.equals(text) && !hasWarned) {
      hasWarned = true;
      terminal.warn("letter case is overlooked: \"%s\" is \"%s\"".formatted(text, name));
    }
    return name;
  }
}
