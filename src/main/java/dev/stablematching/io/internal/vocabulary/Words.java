package dev.stablematching.io.internal.vocabulary;

import dev.stablematching.internal.market.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** The words that people use in keys, headers and file names. */
public final class Words {
  private static final Set<String> LEFT =
      set(
          "left man men male boy guy suitor proposer resident doctor intern student pupil applicant candidate worker employee mentee");
  private static final Set<String> RIGHT =
      set(
          "right woman women female girl gal reviewer receiver acceptor hospital project school college university universities program programme course centre center firm company companies employer job mentor supervisor");
  private static final Set<String> NAME = set("name id code number no person full");
  private static final Set<String> CAPACITY =
      set("capacity capacities cap quota place seat slot vacancies");
  private static final Set<String> QUOTA = set("capacity capacities places quota seats");
  private static final Set<String> MOST = set("max maximum upper");
  private static final Set<String> LEAST = set("min minimum lower");
  private static final Set<String> COUNTING =
      set("of per total size team group people num bound limit");
  private static final Set<String> REFUSAL =
      set("cannot never avoid veto vetoes exclude excluded unacceptable conflict");
  private static final Set<String> ASIDE = set("not least previous year");
  private static final Set<String> CHOICE =
      set("choice pref preference option pick wish ranking first second third st nd rd th");
  private static final List<String> ORDINALS =
      List.of(" first second third fourth fifth sixth seventh eighth ninth tenth".split(" ", -1));
  private static final Set<String> BLANK =
      Set.of("", "-", "na", "n/a", "#n/a", "nan", "null", "none");
  private static final Pattern NUMBERING =
      Pattern.compile(
          "\\d+(?:\\.?\\p{IsLatin}{1,3}(?= |$))?|[\\p{Punct}°]|\\b(?:"
              + String.join("|", ORDINALS).substring(1)
              + ")\\b");
  private static final Pattern NOT_DIGITS = Pattern.compile("\\D+");

  private Words() {}

  /** Returns -1 if the first word that names a side names the left, 1 for the right, or else 0. */
  public static int side(String label) {
    for (String word : of(label)) {
      if (isIn(LEFT, word) || isIn(RIGHT, word)) {
        return isIn(LEFT, word) ? -1 : 1;
      }
    }
    return 0;
  }

  public static boolean areReversed(String first, String second) {
    return side(first) > side(second);
  }

  /** "Student ID" is the heading of a column of names, and "Student 7" is a name. */
  public static boolean headsNames(String cell) {
    List<String> words = of(cell);
    return !words.isEmpty()
        && !hasDigit(cell)
        && words.stream().allMatch(word -> isIn(NAME, word) || side(word) != 0);
  }

  public static boolean meansCapacity(String label) {
    List<String> words = of(label);
    return !hasDigit(label) && words.stream().anyMatch(word -> isIn(CAPACITY, word));
  }

  /** "Max students" and "upper quota" can be nothing else; "places taken" and "max grade" can. */
  public static boolean meansOnlyCapacity(String heading) {
    return (meansCapacity(heading) || hasAny(heading, MOST)) && countsPlaces(heading, MOST);
  }

  public static boolean meansMinimum(String heading) {
    return hasAny(heading, LEAST) && (meansCapacity(heading) || countsPlaces(heading, LEAST));
  }

  private static boolean countsPlaces(String heading, Set<String> bounds) {
    return !hasDigit(heading)
        && of(heading).stream()
            .allMatch(
                word ->
                    isIn(bounds, word)
                        || isIn(CAPACITY, word)
                        || isIn(COUNTING, word)
                        || headsNames(word));
  }

  public static boolean meansRefusal(String heading) {
    return hasAny(heading, REFUSAL);
  }

  /** Whether a heading may speak of choices other than those that people make now. */
  public static boolean meansOtherChoices(String heading) {
    return hasAny(heading, ASIDE);
  }

  /** Whether a heading is about a number of places, be it the most or the fewest. */
  public static boolean meansPlaces(String heading) {
    return meansCapacity(heading) || meansOnlyCapacity(heading) || meansMinimum(heading);
  }

  /** The stricter test for where names may stand too, as "Park Place" and "Max" do. */
  public static boolean isQuota(String label) {
    return QUOTA.contains(label.toLowerCase(Locale.ROOT))
        || (label.contains(" ")
            && !of(label).contains("place")
            && (meansOnlyCapacity(label) || meansMinimum(label)));
  }

  public static boolean meansRank(String heading) {
    return heading.matches("(?i)(?:rank|priority)(?: ?\\(.*\\))?");
  }

  /** By stems, as this only ever keeps numbers from being taken for ranks. */
  public static boolean meansScore(String text) {
    return of(text).stream()
        .anyMatch(word -> word.matches("(?:score|point|pun[kt]|pont|rating|star|weight).*|rate"));
  }

  public static boolean hasWord(String text, String word) {
    return hasAny(text, Set.of(word));
  }

  /** Whether a heading is a word of a sheet's name, but for an ending such as a plural's. */
  public static boolean isLabel(String heading, String label) {
    List<String> words = of(heading);
    if (words.size() != 1 || hasDigit(heading) || words.get(0).length() < 3) {
      return false;
    }
    String word = words.get(0);
    String stem = word.length() > 4 ? word.substring(0, word.length() - 1) : word;
    return of(label).stream()
        .anyMatch(each -> each.startsWith(stem) && each.length() - word.length() <= 2);
  }

  /** Whether two headings open or end alike, as "Erstwunsch" and "Zweitwunsch" do. */
  public static boolean areKin(String first, String second) {
    String one = Names.fold(first);
    String other = Names.fold(second);
    int shared = one.codePoints().anyMatch(Character::isIdeographic) ? 2 : 4;
    return one.regionMatches(0, other, 0, shared)
        || one.regionMatches(one.length() - shared, other, other.length() - shared, shared);
  }

  /** Returns what "1er choix" and "2e choix", or "first pick" and "2nd pick", have in common. */
  public static String withoutNumber(String heading) {
    return NUMBERING.matcher(Names.fold(heading)).replaceAll("").strip();
  }

  public static boolean headsChoice(String cell) {
    List<String> words = of(cell);
    boolean numbered = hasDigit(cell);
    return !words.contains("name")
        && words.stream()
            .anyMatch(
                word ->
                    (numbered && word.equals("rank"))
                        || (isIn(CHOICE, word) && (numbered || word.length() > 2)));
  }

  /** Returns 2 for "choice 2", "2nd" or "second choice", and -1 for a heading with no place. */
  public static int choiceNumber(String heading) {
    String digits = NOT_DIGITS.matcher(heading).replaceAll(" ").strip();
    if (!digits.isEmpty() && digits.length() <= 9 && !digits.contains(" ")) {
      return Integer.parseInt(digits);
    }
    return of(heading).stream().mapToInt(ORDINALS::indexOf).max().orElse(-1);
  }

  /** Whether a cell is empty, or says what programs write for an empty cell. */
  public static boolean isBlank(String cell) {
    return cell.length() <= 4
        && (cell.isEmpty() || "-#nN".indexOf(cell.charAt(0)) >= 0)
        && BLANK.contains(cell.toLowerCase(Locale.ROOT));
  }

  private static boolean hasAny(String text, Set<String> words) {
    return of(text).stream().anyMatch(word -> isIn(words, word));
  }

  /** Returns a constant as a flag spells it. */
  public static String spell(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static boolean hasDigit(String text) {
    return text.chars().anyMatch(Character::isDigit);
  }

  private static boolean isIn(Set<String> words, String word) {
    return words.contains(word)
        || (word.endsWith("s") && words.contains(word.substring(0, word.length() - 1)));
  }

  /** Splits at whatever is no letter, and where a capital follows a small letter. */
  private static List<String> of(String label) {
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int at = 0; at <= label.length(); at++) {
      boolean letter = at < label.length() && Character.isLetter(label.charAt(at));
      if (!letter
          || (at > start
              && Character.isUpperCase(label.charAt(at))
              && Character.isLowerCase(label.charAt(at - 1)))) {
        if (at > start) {
          words.add(label.substring(start, at).toLowerCase(Locale.ROOT));
        }
        start = letter ? at : at + 1;
      }
    }
    return words;
  }

  private static Set<String> set(String words) {
    return Set.of(words.split(" ", -1));
  }
}
