package dev.stablematching.cli.internal;

/** What {@code --lottery} says: whether a person has one ticket, or one at each place. */
public enum LotteryScope {
  SINGLE,
  PER_PLACE;

  public static final String HELP =
      "single (the default): a person has one ticket for every list. per-place: each place holds a"
          + " draw of its own.";
}
