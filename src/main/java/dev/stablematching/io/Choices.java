package dev.stablematching.io;

import dev.stablematching.internal.market.Names;
import dev.stablematching.internal.market.Place;
import dev.stablematching.internal.market.SideDraft;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Reads a person's choices from cells or items of text, with ties in round brackets. Whatever is a
 * name of the other side is taken whole, even if it has brackets, commas or spaces in it.
 */
final class Choices {
  private static final Pattern SEPARATOR = Pattern.compile("[,;]");

  private final Set<String> known;

  Choices(Set<String> known) {
    this.known = known;
  }

  /** Returns whether a cell names anybody of the other side. */
  boolean namesAnybody(String cell) {
    return known.contains(cell) || split(cell).stream().map(this::bare).anyMatch(known::contains);
  }

  void addPerson(SideDraft side, Place place, String name, List<String> cells) {
    side.follow(() -> place);
    side.begin(name);
    boolean inTie = false;
    for (String cell : cells) {
      if (known.contains(cell)) {
        side.choose(cell, inTie);
        continue;
      }
      for (String item : split(cell)) {
        if (known.contains(item)) {
          side.choose(item, inTie);
        } else if (!Words.isBlank(item)) {
          boolean opens = item.startsWith("(");
          if ((opens && inTie) || item.startsWith("((")) {
            throw place.fault("the list of %s has a tie inside a tie", Names.quote(name));
          }
          String choice = opens || inTie ? bare(item) : item;
          side.choose(choice, inTie);
          inTie = (opens || inTie) && closings(item) == closings(choice);
        }
      }
    }
    if (inTie) {
      throw place.fault("the list of %s has a tie with no closing bracket", Names.quote(name));
    }
    side.end();
  }

  /** Returns the names in a cell, which may hold several. */
  private List<String> split(String cell) {
    if (known.contains(cell)) {
      return List.of(cell);
    }
    List<String> parts = Arrays.stream(SEPARATOR.split(cell, -1)).map(Names::clean).toList();
    if (parts.size() > 1 && parts.stream().map(this::bare).anyMatch(known::contains)) {
      return parts;
    }
    List<String> words = new ArrayList<>();
    for (String word : cell.replace("( ", "(").replace(" )", ")").split(" ", -1)) {
      words.add(Names.clean(word));
    }
    return words.stream().map(this::bare).allMatch(known::contains) ? words : List.of(cell);
  }

  /** Returns an item without the brackets of a tie. */
  private String bare(String item) {
    String rest = item.startsWith("(") ? Names.clean(item.substring(1)) : item;
    return rest.endsWith(")") && !known.contains(rest)
        ? Names.clean(rest.substring(0, rest.length() - 1))
        : rest;
  }

  private static long closings(String text) {
    return text.chars().filter(letter -> letter == ')').count();
  }
}
