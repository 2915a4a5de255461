package dev.stablematching.internal.market;

import dev.stablematching.internal.Printable;
import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** When two spellings are one name, and which name a misspelling was meant to be. */
public final class Names {
  public static final int MAX_LENGTH = 1000;

  private static final Pattern INVISIBLE =
      Pattern.compile("[\\uFEFF\\u200B\\u00AD" + Printable.DIRECTION_MARKS + "]");
  private static final Pattern SPACES = Pattern.compile("[\\p{Z}\\p{Cc}]+");

  /** Exactly three zeros are left alone: 1.000 may be a thousand. */
  private static final Pattern WHOLE = Pattern.compile("(-?\\d+)[.,](?!000$)0+");

  private static final Pattern BETWEEN_EQUALS = Pattern.compile(" ?[/=&+~] ?| \\p{L}{1,4} ");
  private static final int COMPARED_LENGTH = 60;

  private Names() {}

  /** Drops stray spaces and invisible marks, composes accents, and writes 1.0 as 1. */
  public static String clean(String text) {
    if (isPlain(text)) {
      return text;
    }
    String visible = INVISIBLE.matcher(text).replaceAll("");
    String spaced = SPACES.matcher(visible).replaceAll(" ").strip();
    Matcher whole = WHOLE.matcher(spaced);
    return whole.matches() ? whole.group(1) : Normalizer.normalize(spaced, Normalizer.Form.NFC);
  }

  private static boolean isPlain(String text) {
    int last = text.length() - 1;
    for (int index = 0; index <= last; index++) {
      char letter = text.charAt(index);
      boolean plain =
          switch (letter) {
            case ' ' -> index > 0 && index < last && text.charAt(index - 1) != ' ';
            case '.', ',' -> text.charAt(last) != '0';
            default -> letter > ' ' && letter <= '~';
          };
      if (!plain) {
        return false;
      }
    }
    return true;
  }

  /** Returns text in quotes, cut short if it would swamp a message. */
  public static String quote(String text) {
    return '"'
        + (text.length() > COMPARED_LENGTH ? text.substring(0, COMPARED_LENGTH) + "..." : text)
        + '"';
  }

  /** Returns what follows the first of so many things in a message. */
  public static String andMore(int count) {
    return count > 1 ? " and " + (count - 1) + " more" : "";
  }

  /** Returns one spelling for all that differ only in letter case. */
  public static String fold(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    // Some letters, such as the German sharp s, meet their equals only as capitals.
    return isPlain(lower) ? lower : lower.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
  }

  /** Returns what stands around each sign or short word, as in "Oak or Elm". */
  static List<String> tie(String text) {
    return List.of(BETWEEN_EQUALS.split(text, -1));
  }

  /** Returns the end of a message about an unknown name. */
  public static String suggest(String unknown, Collection<String> names) {
    String nearest = nearest(unknown, names);
    return nearest == null ? "no name there is like it" : "the nearest name is " + quote(nearest);
  }

  /** A name is near if at most a third of the letters differ, or if one begins the other. */
  static @Nullable String nearest(String unknown, Collection<String> names) {
    String wanted = comparable(unknown);
    String nearest = null;
    int least = Integer.MAX_VALUE;
    for (String name : names) {
      String candidate = comparable(name);
      int longer = Math.max(candidate.length(), wanted.length());
      int gap = Math.abs(candidate.length() - wanted.length());
      boolean begins = candidate.startsWith(wanted) || wanted.startsWith(candidate);
      int allowed = begins && (longer - gap >= 3 || 2 * gap <= longer) ? gap : longer / 3;
      if (gap <= allowed && gap < least) {
        int distance = distance(wanted, candidate);
        if (distance <= allowed && distance < least) {
          least = distance;
          nearest = name;
        }
      }
    }
    return nearest;
  }

  private static String comparable(String name) {
    return fold(name.substring(0, Math.min(name.length(), COMPARED_LENGTH)));
  }

  /** The edit distance, with an exchange of neighbours as one edit. */
  private static int distance(String first, String second) {
    int[][] edits = new int[first.length() + 1][second.length() + 1];
    for (int row = 0; row <= first.length(); row++) {
      for (int column = 0; column <= second.length(); column++) {
        if (row == 0 || column == 0) {
          edits[row][column] = row + column;
          continue;
        }
        int change = first.charAt(row - 1) == second.charAt(column - 1) ? 0 : 1;
        int best = Math.min(edits[row - 1][column], edits[row][column - 1]) + 1;
        if (row > 1
            && column > 1
            && first.charAt(row - 1) == second.charAt(column - 2)
            && first.charAt(row - 2) == second.charAt(column - 1)) {
          best = Math.min(best, edits[row - 2][column - 2] + 1);
        }
        edits[row][column] = Math.min(best, edits[row - 1][column - 1] + change);
      }
    }
    return edits[first.length()][second.length()];
  }
}
