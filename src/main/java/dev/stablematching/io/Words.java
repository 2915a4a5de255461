package dev.stablematching.io;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** The words that people use in keys, headers and file names. */
final class Words {
  private static final Set<String> LEFT =
      set(
          "left man men male boy guy suitor proposer resident doctor intern student pupil"
              + " applicant candidate worker employee mentee");
  private static final Set<String> RIGHT =
      set(
          "right woman women female girl gal reviewer receiver acceptor hospital project school"
              + " college university universities program programme course centre center firm"
              + " company companies employer job mentor supervisor");
  private static final Set<String> NAME = set("name id code number no person full");
  private static final Set<String> CAPACITY =
      set("capacity capacities cap quota place seat slot vacancies");
  private static final Set<String> CHOICE =
      set("choice pref preference option pick wish ranking first second third st nd rd th");
  private static final List<String> ORDINALS =
      List.of("", "first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth");
  private static final Set<String> BLANK =
      Set.of("", "-", "na", "n/a", "#n/a", "nan", "null", "none");
  private static final Pattern BETWEEN_WORDS = Pattern.compile("\\P{L}+|(?<=\\p{Ll})(?=\\p{Lu})");

  private Words() {}

  /** Returns -1 if the first word that names a side names the left, 1 for the right, or else 0. */
  static int side(String label) {
    for (String word : of(label)) {
      if (isIn(LEFT, word) || isIn(RIGHT, word)) {
        return isIn(LEFT, word) ? -1 : 1;
      }
    }
    return 0;
  }

  static boolean areReversed(String first, String second) {
    return side(first) > side(second);
  }

  /** "Student ID" is the heading of a column of names, and "Student 7" is a name. */
  static boolean headsNames(String cell) {
    List<String> words = of(cell);
    return !words.isEmpty()
        && !hasDigit(cell)
        && words.stream().allMatch(word -> isIn(NAME, word) || side(word) != 0);
  }

  static boolean meansCapacity(String label) {
    List<String> words = of(label);
    return !hasDigit(label) && words.stream().anyMatch(word -> isIn(CAPACITY, word));
  }

  static boolean headsChoice(String cell) {
    List<String> words = of(cell);
    boolean numbered = hasDigit(cell);
    return words.stream()
        .anyMatch(
            word ->
                (numbered && word.equals("rank"))
                    || (isIn(CHOICE, word) && (numbered || word.length() > 2)));
  }

  /** Returns 2 for "choice 2", "2nd" or "second choice", and -1 for a heading with no place. */
  static int choiceNumber(String heading) {
    String digits = heading.replaceAll("\\D+", " ").strip();
    if (digits.matches("\\d{1,9}")) {
      return Integer.parseInt(digits);
    }
    return of(heading).stream().mapToInt(ORDINALS::indexOf).max().orElse(-1);
  }

  /** Whether a cell is empty, or says what programs write for an empty cell. */
  static boolean isBlank(String cell) {
    return cell.length() <= 4 && BLANK.contains(cell.toLowerCase(Locale.ROOT));
  }

  private static boolean hasDigit(String text) {
    return text.chars().anyMatch(Character::isDigit);
  }

  private static boolean isIn(Set<String> words, String word) {
    return words.contains(word)
        || (word.endsWith("s") && words.contains(word.substring(0, word.length() - 1)));
  }

  private static List<String> of(String label) {
    return Arrays.stream(BETWEEN_WORDS.split(label, -1))
        .filter(word -> !word.isEmpty())
        .map(word -> word.toLowerCase(Locale.ROOT))
        .toList();
  }

  private static Set<String> set(String words) {
    return Set.of(words.split(" ", -1));
  }
}
