package dev.stablematching.io.internal.vocabulary;

import dev.stablematching.internal.market.Directory;
import dev.stablematching.internal.market.Names;
import dev.stablematching.internal.market.Origin;
import dev.stablematching.internal.market.SideDraft;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads a person's choices from cells or items of text, with ties in round brackets. Whatever is a
 * name of the other side is taken whole, even if it has brackets, commas or spaces in it.
 */
public final class ChoiceCells {
  /** Commas come last, as names hold them most often. */
  private static final List<Pattern> SEPARATORS =
      Stream.of(";", ">", "\\|", "[,;]").map(Pattern::compile).toList();

  private static final Pattern ANY_SEPARATOR = Pattern.compile("[,;:>|/=&+~()\\[\\]'\"]| - ");

  private static final int PIECES = 100;

  private final Directory known;

  public ChoiceCells(Directory known) {
    this.known = known;
  }

  /** Returns a cell, and every piece of it that might be a name, without knowing any names. */
  public static List<String> pieces(String cell) {
    if (isOneWord(cell)) {
      return List.of(cell);
    }
    return Stream.of(
            new String[] {cell},
            cell.split(";", -1),
            cell.split(",", -1),
            ANY_SEPARATOR.split(cell, -1),
            cell.replaceAll("[()\\[\\]]", "").split(" ", -1))
        .flatMap(parts -> Arrays.stream(parts).limit(PIECES))
        .map(String::strip)
        .filter(piece -> !piece.isEmpty())
        .distinct()
        .toList();
  }

  /** Returns whether cells have a name each, none twice, and blanks or zeros only at the end. */
  public static boolean isList(List<String> cells, Directory known) {
    List<String> names = cells.stream().takeWhile(known::contains).toList();
    return new HashSet<>(names).size() == names.size()
        && cells.stream()
            .skip(names.size())
            .allMatch(cell -> Words.isBlank(cell) || cell.equals("0"));
  }

  /** Returns whether a cell names anybody of the other side, even if it cannot be read. */
  public boolean namesAnybody(String cell) {
    return count(cell) > 0 || known.isTie(cell);
  }

  /** Returns how many people a cell lists. */
  public int count(String cell) {
    return isName(cell)
        ? 1
        : (int)
            split(withoutBrackets(List.of(cell)).get(0)).stream()
                .filter(item -> isName(item) || isName(bare(item)))
                .count();
  }

  public void addPerson(SideDraft side, Origin origin, String name, List<String> cells) {
    side.follow(() -> origin);
    side.begin(name);
    boolean inTie = false;
    for (String cell : withoutBrackets(cells)) {
      if (known.containsExactly(cell)) {
        side.choose(cell, inTie);
        continue;
      }
      for (String item : Words.isBlank(cell) ? List.<String>of() : split(cell)) {
        if (isName(item)) {
          side.choose(item, inTie);
        } else if (!Words.isBlank(item)) {
          boolean opens = item.startsWith("(");
          if ((opens && inTie) || item.startsWith("((")) {
            throw origin.fault("the list of %s has a tie inside a tie", Names.quote(name));
          }
          String choice = opens || inTie ? bare(item) : plain(item);
          side.choose(choice, inTie);
          inTie = (opens || inTie) && closings(item) == closings(choice);
        }
      }
    }
    if (inTie) {
      throw origin.fault("the list of %s has a tie with no closing bracket", Names.quote(name));
    }
    side.end();
  }

  /** "NA" is an empty cell even where somebody is called Na. */
  public boolean isName(String text) {
    return known.containsExactly(text) || (!Words.isBlank(text) && known.contains(text));
  }

  /** Programs print a whole list in square brackets, and a tie as a list within it. */
  private List<String> withoutBrackets(List<String> cells) {
    if (cells.isEmpty() || !cells.get(0).startsWith("[") || isName(cells.get(0))) {
      return cells;
    }
    String all = String.join("\n", cells).strip();
    if (!all.endsWith("]")) {
      return cells;
    }
    String list = all.substring(1, all.length() - 1).replace('[', '(').replace(']', ')');
    return Arrays.stream(list.split("\n", -1)).map(Names::clean).toList();
  }

  /** Returns the names in a cell, which may hold several. */
  private List<String> split(String cell) {
    if (isName(cell) || isOneWord(cell)) {
      return List.of(cell);
    }
    List<String> best = List.of();
    long most = 0;
    for (Pattern separator : SEPARATORS) {
      List<String> parts = Arrays.stream(separator.split(cell, -1)).map(Names::clean).toList();
      long names = parts.stream().filter(part -> isName(part) || isName(bare(part))).count();
      if (parts.size() > 1 && names > most) {
        best = parts;
        most = names;
      }
    }
    return most > 0 ? best : splitAtSpaces(cell);
  }

  /** Lines within a cell have become spaces. Each name is the longest run of words that is one. */
  private List<String> splitAtSpaces(String cell) {
    List<String> words = List.of(cell.replace("( ", "(").replace(" )", ")").split(" ", -1));
    List<String> items = new ArrayList<>();
    int from = 0;
    while (from < words.size()) {
      int to = Math.min(words.size(), from + 12);
      while (to > from && !isName(bare(Names.clean(String.join(" ", words.subList(from, to)))))) {
        to--;
      }
      if (to == from) {
        return List.of(cell);
      }
      items.add(Names.clean(String.join(" ", words.subList(from, to))));
      from = to;
    }
    return items;
  }

  /** Returns an item without the brackets of a tie. */
  private String bare(String item) {
    String rest = item.startsWith("(") ? Names.clean(item.substring(1)) : item;
    return plain(
        rest.endsWith(")") && !isName(plain(rest))
            ? Names.clean(rest.substring(0, rest.length() - 1))
            : rest);
  }

  /** Returns an item without quotation marks. */
  private String plain(String item) {
    int last = item.length() - 1;
    boolean quoted =
        last > 1 && "'\"".indexOf(item.charAt(0)) >= 0 && item.charAt(last) == item.charAt(0);
    return quoted && !isName(item) ? Names.clean(item.substring(1, last)) : item;
  }

  private static boolean isOneWord(String cell) {
    for (int at = 0; at < cell.length(); at++) {
      char letter = cell.charAt(at);
      if (!Character.isLetterOrDigit(letter) && letter != '.' && letter != '@' && letter != '_') {
        return false;
      }
    }
    return true;
  }

  private static long closings(String text) {
    return text.chars().filter(letter -> letter == ')').count();
  }
}
