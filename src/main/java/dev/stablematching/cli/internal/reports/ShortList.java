package dev.stablematching.cli.internal.reports;

import java.util.ArrayList;
import java.util.List;

/** Keeps a list in a terminal from pushing the rest of a result off the screen. */
public final class ShortList {
  private static final int SHOWN = 20;

  private ShortList() {}

  /** Returns the first items, and then one that says where the rest are. */
  public static List<String> of(List<String> items) {
    return of(items, "which -o FILE.txt or --output json lists");
  }

  static List<String> of(List<String> items, String where) {
    if (items.size() <= SHOWN) {
      return items;
    }
    List<String> shown = new ArrayList<>(items.subList(0, SHOWN));
    shown.add("and %d more, %s".formatted(items.size() - SHOWN, where));
    return shown;
  }
}
