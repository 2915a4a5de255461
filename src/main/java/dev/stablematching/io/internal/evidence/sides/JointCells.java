package dev.stablematching.io.internal.evidence.sides;

import static dev.stablematching.internal.market.Names.quote;

import dev.stablematching.internal.market.CoupleDraft.Joint;
import dev.stablematching.internal.market.Names;
import dev.stablematching.internal.market.Origin;
import dev.stablematching.io.internal.evidence.names.SheetView;
import dev.stablematching.io.internal.vocabulary.ChoiceCells;
import dev.stablematching.io.internal.vocabulary.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads a couple's choices from cells such as {@code City + Mercy}, with ties in round brackets.
 */
public final class JointCells {
  private static final String SEPARATORS = "+&/,;|";

  private static final Pattern NOWHERE =
      Pattern.compile("(?i)[\u2013\u2014]|no (?:match|place)|unmatched|nowhere");

  private final ChoiceCells places;

  public JointCells(SheetView other) {
    places = new ChoiceCells(other.names());
  }

  public static boolean hasSign(String cell) {
    return cell.contains("+") || cell.contains("&");
  }

  /** Whether a cell can be nothing but joint choices. */
  public boolean isSigned(String cell) {
    return hasSign(cell) && holdsBoth(cell);
  }

  /** Whether a cell joins two places, or one and nothing. */
  public boolean holdsBoth(String cell) {
    return !places.isName(cell)
        && items(cell).stream().anyMatch(item -> !String.join("", halves(item)).isEmpty());
  }

  public boolean holdsSeveral(String cell) {
    return !places.isName(cell) && items(cell).size() > 1;
  }

  public boolean namesAnybody(String cell) {
    return places.namesAnybody(cell) || holdsBoth(cell);
  }

  /** Returns a member's place, which is empty for a blank. */
  public String place(String text) {
    return (Words.isBlank(text) || NOWHERE.matcher(text).matches()) && !places.isName(text)
        ? ""
        : text;
  }

  /** Returns the choices in a cell: one, or several between commas or semicolons. */
  public List<Joint> read(String cell, Origin where) {
    List<Joint> choices = new ArrayList<>();
    boolean inTie = false;
    for (String item : Words.isBlank(cell) ? List.<String>of() : items(cell)) {
      List<String> both = halves(item);
      // What is left is reported as an unknown name.
      both =
          both.isEmpty()
              ? Stream.of(item.replaceAll("^\\(|\\)$", "").split("[+&]", -1))
                  .map(Names::clean)
                  .map(this::place)
                  .toList()
              : both;
      if (both.size() != 2) {
        throw where.fault(
            "%s is no joint choice; write a place for each member, as in City + Mercy, or City + - if one goes without",
            quote(item));
      }
      choices.add(new Joint(both, inTie));
      inTie = depth(item) + (inTie ? 1 : 0) > 0;
    }
    if (inTie) {
      throw where.fault(
          "the tie in %s has no closing bracket; keep a tie in one cell", quote(cell));
    }
    return choices;
  }

  private List<String> items(String cell) {
    return halves(cell).isEmpty()
        ? Stream.of(cell.split(cell.contains(";") ? ";" : "[,>]", -1))
            .map(Names::clean)
            .filter(item -> !item.isEmpty())
            .toList()
        : List.of(cell);
  }

  /** Names may hold separators and brackets, so each way to part an item is tried. */
  private List<String> halves(String item) {
    int from = item.startsWith("(") ? 1 : 0;
    int to = item.length() - (item.endsWith(")") ? 1 : 0);
    for (String text :
        List.of(item, item.substring(from), item.substring(0, to), item.substring(from, to))) {
      for (int at = 0; at < text.length(); at++) {
        if (SEPARATORS.indexOf(text.charAt(at)) >= 0) {
          List<String> both =
              List.of(
                  place(Names.clean(text.substring(0, at))),
                  place(Names.clean(text.substring(at + 1))));
          if (both.stream().allMatch(name -> name.isEmpty() || places.isName(name))) {
            return both;
          }
        }
      }
    }
    return List.of();
  }

  private static int depth(String item) {
    return item.chars().map(letter -> letter == '(' ? 1 : letter == ')' ? -1 : 0).sum();
  }
}
