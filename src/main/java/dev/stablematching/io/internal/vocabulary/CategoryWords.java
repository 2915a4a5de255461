package dev.stablematching.io.internal.vocabulary;

import dev.stablematching.internal.market.Names;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The words by which sheets speak of categories, and of the places' numbers for them. */
public final class CategoryWords {
  private static final Pattern RESERVE = Pattern.compile("r[eé]serv\\p{L}*");
  private static final Pattern CEILING = Pattern.compile("ceilings?");
  private static final Pattern MOST = Pattern.compile("max|maximum|most|cap|limit");
  private static final Pattern EITHER =
      Pattern.compile("quotas?|seats?|places?|capacity|min|minimum");
  private static final Pattern FILLER =
      Pattern.compile("for|of|at|is|yes|no|y|n|number|students?|pupils?|applicants?");
  private static final Pattern YES = Pattern.compile("yes|y|true|t|1|x|ja|oui|s[ií]|sim|[✓✔]");
  private static final Pattern NO = Pattern.compile("no|n|false|f|0|nein|non|nee|n[aã]o");
  private static final Pattern BETWEEN_WORDS =
      Pattern.compile("[^\\p{L}\\p{M}\\d+]+|(?<=\\p{Ll})(?=\\p{Lu})");
  private static final Pattern BETWEEN_CATEGORIES = Pattern.compile("[,;|]");
  private static final Pattern SIZE =
      Pattern.compile("(?:(?:team|group|party) )?size|(?:team|group) members|number of members");

  private CategoryWords() {}

  /** Returns the role that a heading would have if it named a category. */
  public static Optional<Role> role(String heading) {
    return has(heading, RESERVE)
        ? Optional.of(Role.RESERVE)
        : Optional.of(Role.CEILING).filter(any -> has(heading, CEILING) || has(heading, MOST));
  }

  /** "Reserved" and "ceiling" have little other use, unlike "max". */
  public static boolean isPlain(String heading) {
    return has(heading, RESERVE) || has(heading, CEILING);
  }

  /** Whether a heading has a {@link #role}, or counts seats without saying which. */
  public static boolean isAboutSeats(String heading) {
    return role(heading).isPresent() || has(heading, EITHER);
  }

  public static boolean meansSize(String heading) {
    return SIZE.matcher(String.join(" ", words(heading))).matches();
  }

  /**
   * Returns what "Reserved: low-income", "max_low_income" and "Is low income?" have in common;
   * empty if a heading has no words of its own.
   */
  public static String subject(String heading) {
    return String.join(
        " ",
        words(heading).stream()
            .filter(
                word ->
                    Stream.of(RESERVE, CEILING, MOST, EITHER, FILLER)
                        .noneMatch(each -> each.matcher(word).matches()))
            .toList());
  }

  public static boolean isYes(String cell) {
    return YES.matcher(Names.fold(cell)).matches();
  }

  public static boolean isYesOrNo(String cell) {
    return Words.isBlank(cell) || isYes(cell) || NO.matcher(Names.fold(cell)).matches();
  }

  /** Returns the categories in a cell of words. */
  public static List<String> listed(String cell) {
    return BETWEEN_CATEGORIES
        .splitAsStream(cell)
        .map(String::strip)
        .filter(word -> !Words.isBlank(word))
        .toList();
  }

  private static boolean has(String heading, Pattern word) {
    return words(heading).stream().anyMatch(word.asMatchPredicate());
  }

  private static List<String> words(String text) {
    return BETWEEN_WORDS
        .splitAsStream(text)
        .filter(word -> !word.isEmpty())
        .map(Names::fold)
        .toList();
  }
}
