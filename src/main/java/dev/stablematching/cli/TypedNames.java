package dev.stablematching.cli;

import dev.stablematching.ContractMarket;
import dev.stablematching.Side;
import dev.stablematching.internal.market.NameIndex;
import dev.stablematching.internal.market.Names;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Forgives the letter case of names in arguments, where only one name fits, with one warning. */
final class TypedNames {
  private final ContractMarket market;
  private final Terminal terminal;
  private @Nullable NameIndex everybody;
  private boolean hasWarned;

  TypedNames(ContractMarket market, Terminal terminal) {
    this.market = market;
    this.terminal = terminal;
  }

  /** Returns the name that is meant, or else the text. */
  String meant(String text) {
    if (market.contains(Side.LEFT, text) || market.contains(Side.RIGHT, text)) {
      return text;
    }
    if (everybody == null) {
      everybody = new NameIndex(market.groups().stream().flatMap(List::stream).toList());
    }
    String name = everybody.find(Names.clean(text));
    if (name != null && !name.equals(text) && !hasWarned) {
      hasWarned = true;
      terminal.warn(
          "letter case is overlooked: %s is %s".formatted(Names.quote(text), Names.quote(name)));
    }
    return name == null ? text : name;
  }
}
