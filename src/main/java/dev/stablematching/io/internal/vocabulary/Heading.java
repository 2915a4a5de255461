package dev.stablematching.io.internal.vocabulary;

import dev.stablematching.internal.market.Directory;
import java.util.Optional;
import java.util.stream.IntStream;

/** A heading that has a name in it, as "Rank these [City]" has, or is nothing but a name. */
public record Heading(String before, String name, String after) {
  private static final int MAX_LENGTH = 400;

  /** Of several names it takes the one at the end, where forms put it, and then the longest. */
  public static Optional<Heading> of(String text, Directory known) {
    if (known.contains(text)) {
      return Optional.of(new Heading("", text, ""));
    }
    if (Numbers.isNumber(text)) {
      return Optional.empty();
    }
    int[] cuts =
        IntStream.rangeClosed(0, text.length())
            .filter(at -> !isInWord(text, at - 1) || !isInWord(text, at))
            .filter(at -> at >= text.length() - MAX_LENGTH)
            .toArray();
    for (int end = cuts.length - 1; end > 0; end--) {
      for (int start = 0; start < end; start++) {
        String name = text.substring(cuts[start], cuts[end]);
        if (known.contains(name)) {
          return Optional.of(
              new Heading(text.substring(0, cuts[start]), name, text.substring(cuts[end])));
        }
      }
    }
    return Optional.empty();
  }

  private static boolean isInWord(String text, int at) {
    return at >= 0 && at < text.length() && Character.isLetterOrDigit(text.charAt(at));
  }

  /** Returns the heading with a gap for the name: what the columns of one question share. */
  public String question() {
    return before + "\n" + after;
  }

  public boolean isPlain() {
    return before.isEmpty() && after.isEmpty();
  }

  /** Returns what another heading has in the gap, if it asks the same question. */
  public Optional<String> nameIn(String text) {
    return text.length() >= before.length() + after.length()
            && text.startsWith(before)
            && text.endsWith(after)
        ? Optional.of(text.substring(before.length(), text.length() - after.length()))
        : Optional.empty();
  }

  /** Whether the name is set off from the question, as forms do it. */
  public boolean isSetOff() {
    return before.contains("[") || before.contains(" - ");
  }

  /** Whether the name is only the number in "choice 2". */
  public boolean countsChoices() {
    return Numbers.isNumber(name) && Words.headsChoice(noun() + " 1");
  }

  /** Returns "Project" for "Rank these [Project 3]". */
  public String noun() {
    return (before.replaceFirst(".*(?:\\[| - )", "") + after).replaceAll("[^\\p{L} ]", "").strip();
  }
}
