package dev.stablematching.internal.lists;

/** Who blocks a matching when lists have ties; the public enum of stabilities says more. */
public enum Blocking {
  WEAK,
  STRONG,
  SUPER;

  /** Each argument is positive if that person gains, 0 if indifferent, and negative otherwise. */
  public boolean blocks(int first, int second) {
    return switch (this) {
      case WEAK -> first > 0 && second > 0;
      case STRONG -> first >= 0 && second >= 0 && (first > 0 || second > 0);
      case SUPER -> first >= 0 && second >= 0;
    };
  }
}
