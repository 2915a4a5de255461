package dev.stablematching.internal.contracts;

import dev.stablematching.internal.lists.People;
import java.util.Locale;

/**
 * A rule of the user's, by ids.
 *
 * @param first a left person; for a minimum, a right one
 * @param second a right person, another left one, or the minimum
 */
public record Condition(Kind kind, int first, int second) {
  /** The kinds of rule. */
  public enum Kind {
    FORCE,
    FORBID,
    TOGETHER,
    APART,
    MINIMUM
  }

  public boolean isAboutPair() {
    return kind == Kind.FORCE || kind == Kind.FORBID;
  }

  public boolean linksTwo() {
    return kind == Kind.TOGETHER || kind == Kind.APART;
  }

  public int[] leftPeople() {
    return linksTwo() ? new int[] {first, second} : isAboutPair() ? new int[] {first} : new int[0];
  }

  /** Refuses an id that the market does not have. */
  public void check(People people) {
    people.person(kind != Kind.MINIMUM, first);
    if (kind != Kind.MINIMUM) {
      people.person(linksTwo(), second);
    }
  }

  @Override
  public String toString() {
    return "%s(%d, %d)".formatted(kind.name().toLowerCase(Locale.ROOT), first, second);
  }
}
