package dev.stablematching.internal.market;

import static dev.stablematching.internal.market.Names.quote;

import dev.stablematching.internal.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;

/** One side's people while they are being read: {@link #begin}, their choices, {@link #end}. */
public final class SideDraft {
  private final Symbols own;
  private final Symbols others;
  private Supplier<Place> place = () -> new Place("the market", 0);
  private String source = "";

  // All indexed by id.
  private final List<String> names = new ArrayList<>();
  private final IntList symbols = new IntList();
  private final IntList lines = new IntList();

  /** Symbols of the other side; an entry tied with the one before it is complemented. */
  private final List<int[]> lists = new ArrayList<>();

  private final BitSet defined = new BitSet();
  private final IntList current = new IntList();

  SideDraft(Symbols own, Symbols others) {
    this.own = own;
    this.others = others;
  }

  /** Says how to learn where the reader stands, which is asked only for names that are new. */
  public void follow(Supplier<Place> place) {
    this.place = place;
  }

  public void begin(String name) {
    Place here = place.get();
    int symbol = own.of(name.toCharArray(), 0, name.length(), place);
    if (defined.get(symbol)) {
      int line = lines.get(names.indexOf(own.name(symbol)));
      throw here.fault(
          "%s is defined twice%s; remove or rename one",
          quote(own.name(symbol)), line > 0 ? ", here and on line " + line : "");
    }
    source = here.source();
    defined.set(symbol);
    names.add(own.name(symbol));
    symbols.add(symbol);
    lines.add(here.line());
    current.clear();
  }

  /** Adds a choice, which may be {@code tied} with the one before it. */
  public void choose(String name, boolean tied) {
    choose(name.toCharArray(), 0, name.length(), tied);
  }

  public void choose(char[] text, int from, int length, boolean tied) {
    int symbol = others.of(text, from, length, place);
    current.add(tied ? ~symbol : symbol);
  }

  public void end() {
    lists.add(current.toArray());
  }

  public List<String> names() {
    return names;
  }

  /** Uses up the lists. Of a repeated choice the first counts. */
  Roster resolve(SideDraft other, List<String> warnings) {
    others.forgetSpellings();
    // Side by side for each symbol: its id, and the last person who chose it.
    int[] known = new int[2 * others.size()];
    Arrays.fill(known, -1);
    for (int id = 0; id < other.names.size(); id++) {
      known[2 * other.symbols.get(id)] = id;
    }
    Roster roster = new Roster(names);
    IntList repeats = new IntList();
    for (int person = 0; person < names.size(); person++) {
      resolveList(person, known, other, roster, repeats);
    }
    if (!repeats.isEmpty()) {
      warnings.add(
          new Place(source, lines.get(repeats.get(0)))
              .say(
                  "%s lists %s more than once, and the first counts%s",
                  quote(names.get(repeats.get(0))),
                  quote(others.name(repeats.get(1))),
                  repeats.size() > 2 ? " (" + repeats.size() / 2 + " repeats in all)" : ""));
    }
    lists.clear();
    return roster;
  }

  private void resolveList(
      int person, int[] known, SideDraft other, Roster roster, IntList repeats) {
    int[] list = lists.get(person);
    int[] ranks = null;
    int kept = 0;
    boolean startsRank = true;
    for (int entry : list) {
      int symbol = entry < 0 ? ~entry : entry;
      startsRank |= entry >= 0;
      if (known[2 * symbol] < 0) {
        throw unknown(person, symbol, other);
      }
      if (known[2 * symbol + 1] == person) {
        repeats.add(person);
        repeats.add(symbol);
        continue;
      }
      known[2 * symbol + 1] = person;
      if (ranks == null && !startsRank) {
        ranks = new int[list.length];
        Arrays.setAll(ranks, position -> position);
      }
      if (ranks != null) {
        ranks[kept] = ranks[kept - 1] + (startsRank ? 1 : 0);
      }
      list[kept++] = known[2 * symbol];
      startsRank = false;
    }
    roster.lists[person] = kept == list.length ? list : Arrays.copyOf(list, kept);
    if (ranks != null) {
      roster.ranks[person] = Arrays.copyOf(ranks, kept);
    }
  }

  private IllegalArgumentException unknown(int person, int symbol, SideDraft other) {
    String name = others.name(symbol);
    return new Place(source, others.firstLine(symbol))
        .fault(
            "%s lists %s, who is %s; %s",
            quote(names.get(person)),
            quote(name),
            names.contains(name) ? "only on the same side" : "not on the other side",
            Names.suggest(name, other.names));
  }
}
