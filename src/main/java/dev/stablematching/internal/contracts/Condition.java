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

  public boolean linksTwo() {
    return kind == Kind.TOGETHER || kind == Kind.APART;
  }

  /** Refuses an id that the market does not have. */
  public void check(People people) {
    check(first, kind != Kind.MINIMUM, people);
    if (kind != Kind.MINIMUM) {
      check(second, linksTwo(), people);
    }
  }

  private void check(int id, boolean isLeft, People people) {
    int size = isLeft ? people.left : people.right();
    if (id < 0 || id >= size) {
      throw new IllegalArgumentException(
          "%s: there is no id %d on the %s side, which has %d people"
              .formatted(this, id, isLeft ? "left" : "right", size));
    }
  }

  @Override
  public String toString() {
    return "%s(%d, %d)".formatted(kind.name().toLowerCase(Locale.ROOT), first, second);
  }
}
