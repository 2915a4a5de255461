package dev.stablematching.io.internal.market;

import dev.stablematching.Side;
import dev.stablematching.internal.market.Names;
import dev.stablematching.io.internal.evidence.columns.SheetReading;
import dev.stablematching.io.internal.evidence.names.Samples;
import dev.stablematching.io.internal.vocabulary.Numbers;
import dev.stablematching.io.internal.vocabulary.Words;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Tells a side that gives no preferences from one whose preferences were not recognised. */
public final class MissingChoices {
  private MissingChoices() {}

  public static IllegalArgumentException fault(SheetReading silent, Side side) {
    return silent.sheet.origin.fault(
        "nobody here lists anybody of the other sheet; add choices after each name, or the other side's names as a header over numbers; or pass --unranked last:%s if these people take anybody",
        Words.spell(side));
  }

  /** Whether a side's sheet, or an {@code unread} one about its people, seems to hold wishes. */
  public static boolean isSuspect(
      SheetReading silent, SheetReading other, List<SheetReading> unread) {
    for (SheetReading sheet : unread) {
      boolean pairs =
          sheet.people.size() > Math.max(silent.size(), other.size())
              && sheet.groups().size() < sheet.people.size();
      if (pairs
          || (Samples.mostly(sheet.names(), silent.view.names()::contains)
              && seemsToRank(sheet, other))) {
        return true;
      }
    }
    return seemsToRank(silent, other);
  }

  /** Whether the columns with no role look like lists or scores of people spelt otherwise. */
  private static boolean seemsToRank(SheetReading silent, SheetReading other) {
    List<Integer> columns = silent.free();
    long numeric = columns.stream().filter(at -> silent.mostly(at, Numbers::isNumber)).count();
    if (numeric >= Math.max(3, other.size() / 2) || (numeric > 1 && numeric >= other.size())) {
      return true;
    }
    // In lists the same names turn up at different positions.
    Map<String, String> positions = new HashMap<>();
    for (int column : columns) {
      for (String cell : silent.cells(column)) {
        List<String> items = Arrays.stream(cell.split("[,;>|]", -1)).map(Names::clean).toList();
        for (int index = 0; index < items.size(); index++) {
          String item = items.get(index).replaceAll("[\\[\\]{}'\"]", "");
          String position = column + ":" + index;
          boolean mayBeName =
              item.length() > 1 && !item.matches("(?i)[\\d.]{1,3}|yes|no|true|false");
          if (mayBeName && !positions.computeIfAbsent(item, key -> position).equals(position)) {
            return true;
          }
        }
      }
    }
    return false;
  }
}
