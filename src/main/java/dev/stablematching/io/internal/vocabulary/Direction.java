package dev.stablematching.io.internal.vocabulary;

import dev.stablematching.internal.market.Names;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the words over some numbers say of which end is the better one. */
public final class Direction {
  private static final Pattern MEASURE =
      words("distan\\p{L}*|entfernung|km|miles?|minutes|travel|commute|costs?|price|penalty|距離");
  private static final Pattern RANK =
      words("rank(?:s|ed|ings?)?|rang|position|posici[oó]n|pozycja|順位");
  private static final Pattern SCORE =
      words(
          "scores?|points?|marks?|gpa|merit|percentile|utility|punkte|punt(?:os|aje|eggio)|pontos");

  private static final String BEST =
      "best|better|beste[nr]?|liebsten|meilleure?|mejor|migliore|melhor|closest|nearest";
  private static final String WORST = "worst|worse|schlechteste[nr]?|pire|peor|peggiore|pior";
  private static final Pattern PLAIN = words(BEST + "|" + WORST);
  private static final Pattern GOOD =
      words(BEST + "|most|high(?:est)?|top|first|favou?rite|preferred|excellent|love");
  private static final Pattern BAD =
      words(
          WORST
              + "|least|low(?:est)?|last|bottom|poor|bad|not?|dislike\\p{L}*|hate|un(?:acc|want)\\p{L}*");

  /** As in "5 = best", "1 (least)" and "3 is the best"; but not in "top 3 for" or "1-5: best". */
  private static final Pattern NUMBER_FIRST =
      Pattern.compile(
          "(?<!\\d|top |best |up to )(?:(\\d{1,3}) ?[=(]|(?<![-–]|[-–] |to )(\\d{1,3}) ?(?:[-–:]|(?:is|being|for|as|means|to(?= your| the)) ))([\\p{L} ']+|\\s?1st)(?![\\p{L} ']*=)");

  private static final Pattern WORD_FIRST =
      Pattern.compile("(?<![\\p{L} =]) ?([\\p{L} ]+?) ?(?:=| is )\\s?(\\d{1,3})(?! ?[=\\d])");
  private static final Pattern COMPARISON =
      Pattern.compile(
          "\\b(?:(low|small|fewer|less)|high|large|big|great|more)\\p{L}*[ =:]+(?:(?:numbers?|values?|scores?|ranks?|points|is|are|means?|the)[ =:]+)*(better|best|worse|worst|(?:more |most )?preferred|(?:your )?favou?rite)");

  private Direction() {}

  private static Pattern words(String choices) {
    return Pattern.compile("(?iu)(?<!\\p{IsLatin})(?:" + choices + ")(?!\\p{IsLatin})");
  }

  /** Returns RANK or SCORE for a word such as "distance" or "points", unless it has both kinds. */
  public static Optional<Role> named(String text) {
    String plain = text.replaceAll("(?i)(?<=penalty) points?|(?<=percentile) rank", "");
    boolean lower = isMeasure(plain) || RANK.matcher(plain).find();
    return lower == SCORE.matcher(plain).find()
        ? Optional.empty()
        : Optional.of(lower ? Role.RANK : Role.SCORE);
  }

  /** Whether the numbers are amounts of which less is better, and 0 the best of all. */
  public static boolean isMeasure(String text) {
    return MEASURE.matcher(text).find();
  }

  /** Returns what a scale such as "3 = best" makes of numbers that lie around a {@code middle}. */
  public static Optional<Role> stated(String text, double middle) {
    String folded = Names.fold(text);
    Map<Integer, Boolean> ends = ends(folded);
    Set<Boolean> lowerIsBetter = new HashSet<>();
    double pivot =
        ends.containsValue(true) && ends.containsValue(false)
            ? ends.keySet().stream().mapToInt(number -> number).average().orElseThrow()
            : middle;
    ends.forEach(
        (number, good) ->
            lowerIsBetter.add(good == (number < pivot || (number == pivot && number <= 1))));
    for (Matcher found = COMPARISON.matcher(folded); found.find(); ) {
      lowerIsBetter.add((found.group(1) != null) != found.group(2).startsWith("wors"));
    }
    return lowerIsBetter.size() != 1
        ? Optional.empty()
        : Optional.of(lowerIsBetter.contains(true) ? Role.RANK : Role.SCORE);
  }

  /** Whether a heading says that 0 is the best number, or has no need to. */
  public static boolean startsAtZero(String text) {
    return isMeasure(text) || ends(Names.fold(text)).getOrDefault(0, false);
  }

  /** Returns the numbers that a text calls good or bad. */
  private static Map<Integer, Boolean> ends(String text) {
    Map<Integer, Boolean> ends = new HashMap<>();
    for (Matcher found = NUMBER_FIRST.matcher(text); found.find(); ) {
      judge(Objects.requireNonNullElse(found.group(1), found.group(2)), found.group(3), text, ends);
    }
    boolean unstated = ends.isEmpty();
    for (Matcher found = WORD_FIRST.matcher(text); unstated && found.find(); ) {
      judge(found.group(2), found.group(1), text, ends);
    }
    return ends;
  }

  private static void judge(String number, String words, String text, Map<Integer, Boolean> ends) {
    // "Best first" and "best to worst" are about no one number, and the highest cost is not good.
    boolean aside =
        words.matches(".*(?:st|ed|te) first *|.*\\p{L} to \\p{L}.*| *|.* is *")
            || (isMeasure(text) && !PLAIN.matcher(words).find());
    boolean bad = BAD.matcher(words).find();
    if (!aside && (bad || GOOD.matcher(words).find() || words.endsWith("1st"))) {
      ends.put(Integer.parseInt(number), !bad);
    }
  }
}
