package dev.stablematching.io.internal.formats;

import dev.stablematching.internal.market.Names;
import dev.stablematching.internal.market.Origin;
import dev.stablematching.internal.market.SideDraft;
import java.util.ArrayList;
import java.util.List;

/** A line of one of the formats in which people are numbers. */
public record NumberedLine(Origin origin, String text) {
  /** Splits at spaces, commas and colons; a bracket is a token. */
  public List<String> tokens(int limit) {
    List<String> tokens = new ArrayList<>();
    int start = 0;
    for (int at = 0; at <= text.length() && tokens.size() < limit; at++) {
      char letter = at < text.length() ? text.charAt(at) : ' ';
      if (letter == ' ' || letter == ',' || letter == ':' || letter == '(' || letter == ')') {
        if (at > start) {
          tokens.add(Names.clean(text.substring(start, at)));
        }
        if (letter == '(' || letter == ')') {
          tokens.add(letter == '(' ? "(" : ")");
        }
        start = at + 1;
      }
    }
    return tokens;
  }

  public String id() {
    List<String> tokens = tokens(1);
    return tokens.isEmpty() ? text : tokens.get(0);
  }

  public List<String> entries() {
    List<String> tokens = tokens(Integer.MAX_VALUE);
    return tokens.subList(Math.min(1, tokens.size()), tokens.size());
  }

  /** Adds the person whose id opens the line, and perhaps a capacity after it. */
  public void addTo(SideDraft side, boolean hasCapacity) {
    List<String> entries = entries();
    addTo(
        side, id(), entries.subList(Math.min(hasCapacity ? 1 : 0, entries.size()), entries.size()));
    if (hasCapacity) {
      side.capacities.put(id(), entries.isEmpty() ? "" : entries.get(0), origin);
    }
  }

  public void addTo(SideDraft side, String name, List<String> entries) {
    side.follow(this::origin);
    side.begin(name);
    boolean inTie = false;
    boolean tied = false;
    for (String entry : entries) {
      if (!entry.equals("(") && !entry.equals(")")) {
        side.choose(entry, tied);
        tied = inTie;
      } else if (entry.equals("(") == inTie) {
        throw unbalanced();
      } else {
        inTie = !inTie;
        tied = false;
      }
    }
    if (inTie) {
      throw unbalanced();
    }
    side.end();
  }

  private IllegalArgumentException unbalanced() {
    return origin.fault("the brackets do not pair up; write a tie as (1 2), and never nest it");
  }
}
