package dev.stablematching.io.internal.market;

import static dev.stablematching.internal.market.Names.quote;

import dev.stablematching.Side;
import dev.stablematching.internal.market.Directory;
import dev.stablematching.io.internal.evidence.columns.SheetReading;
import dev.stablematching.io.internal.evidence.names.Samples;
import dev.stablematching.io.internal.vocabulary.Numbers;
import dev.stablematching.io.internal.vocabulary.Words;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Tells a side that gives no preferences from one whose preferences were not recognised. */
public final class MissingChoices {
  private MissingChoices() {}

  public static IllegalArgumentException fault(SheetReading silent, Side side) {
    return silent.sheet.origin.fault(
        "nobody here lists anybody of the other sheet; add choices after each name, or the other side's names as a header over numbers; or pass --unranked last:%s if these people take anybody",
        Words.spell(side));
  }

  /** Refuses a sheet of one column in which the words after the first open the other's rows. */
  public static void requireCells(SheetReading silent, SheetReading other) {
    Directory openings =
        Directory.of(other.names().stream().map(name -> name.replaceFirst(" .*", "")).toList());
    Predicate<String> lists =
        cell -> Stream.of(cell.split(" ", -1)).skip(1).anyMatch(openings::contains);
    if (silent.sheet.width == 1 && !other.hasChoices() && Samples.mostly(silent.names(), lists)) {
      throw silent.fault(
          "%s is one cell, as spaces part none; put commas between the names",
          quote(silent.names().get(0)));
    }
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
    return !silent.recurring().isEmpty();
  }
}
