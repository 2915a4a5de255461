package dev.stablematching.cli.internal;

import dev.stablematching.Stability;

/** What {@code --ties} does with ties. */
public enum Treatment {
  LISTED,
  LOTTERY,
  WEAK,
  STRONG,
  SUPER;

  public boolean keeps() {
    return this != LISTED && this != LOTTERY;
  }

  /** A matching of broken ties is weakly stable under the real ones. */
  public Stability stability() {
    return keeps() ? Stability.valueOf(name()) : Stability.WEAK;
  }
}
