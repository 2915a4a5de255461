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
  static final int NOBODY = -1;

  final Symbols others;
  private final Symbols own;
  private final Leniency leniency;
  private Supplier<Place> place = () -> new Place("the market", 0);
  private String source = "";

  // All indexed by id.
  private final List<String> names = new ArrayList<>();
  private final List<Integer> lines = new ArrayList<>();

  /** Symbols of the other side; an entry tied with the one before it is complemented. */
  final List<int[]> lists = new ArrayList<>();

  /** For each symbol of this side, the id of the person whom it names, or {@link #NOBODY}. */
  private int[] ids = new int[0];

  /** The same for the other side's symbols, once slips in them have been forgiven. */
  int[] chosen = new int[0];

  /** The people whose earlier answers were replaced. */
  private final BitSet replaced = new BitSet();

  private final IntList current = new IntList();
  private int reading;

  SideDraft(Symbols own, Symbols others, Leniency leniency) {
    this.own = own;
    this.others = others;
    this.leniency = leniency;
  }

  /** Says how to learn where the reader stands, which is asked only for names that are new. */
  public void follow(Supplier<Place> place) {
    this.place = place;
  }

  public void begin(String name) {
    Place here = place.get();
    int symbol = own.of(name.toCharArray(), 0, name.length(), place);
    if (symbol >= ids.length) {
      ids = ids(2 * symbol + 2);
    }
    reading = ids[symbol];
    if (reading == NOBODY) {
      reading = names.size();
      ids[symbol] = reading;
      names.add(own.name(symbol));
      lines.add(here.line());
      lists.add(new int[0]);
    } else if (leniency.keepsLast()) {
      replaced.set(reading);
      lines.set(reading, here.line());
    } else {
      int line = lines.get(reading);
      throw here.fault(
          "%s is defined twice%s; remove or rename one%s",
          quote(own.name(symbol)),
          line > 0 ? ", here and on line " + line : "",
          leniency.typed() ? ", or pass --keep-last to take everybody's last answer" : "");
    }
    source = here.source();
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

  /** Returns a number for a name of the other side, by which it is quicker to choose. */
  public int symbol(String name) {
    return others.of(name.toCharArray(), 0, name.length(), place);
  }

  public void choose(int symbol) {
    current.add(symbol);
  }

  public void end() {
    lists.set(reading, current.toArray());
  }

  public List<String> names() {
    return names;
  }

  /** Returns the person whom each of so many symbols names. */
  int[] ids(int symbols) {
    int[] copy = Arrays.copyOf(ids, symbols);
    Arrays.fill(copy, Math.min(ids.length, symbols), symbols, NOBODY);
    return copy;
  }

  /** Returns where a person's list begins, or the later line on which it has a symbol. */
  Place place(int person, int symbol) {
    return new Place(source, Math.max(lines.get(person), others.firstLine(symbol)));
  }

  Place place(int person) {
    return new Place(source, lines.get(person));
  }

  /** Uses up the lists. Of a repeated choice the first counts. */
  Roster resolve(List<String> warnings) {
    Roster roster = new Roster(names);
    IntList repeats = new IntList();
    int[] lastChooser = new int[Arrays.stream(chosen).max().orElse(0) + 1];
    Arrays.fill(lastChooser, NOBODY);
    for (int person = 0; person < names.size(); person++) {
      resolveList(person, lastChooser, roster, repeats);
    }
    if (!replaced.isEmpty()) {
      int person = replaced.nextSetBit(0);
      warnings.add(
          place(person)
              .say(
                  "of several answers the last is kept, for %s%s",
                  quote(names.get(person)), Names.andMore(replaced.cardinality())));
    }
    if (!repeats.isEmpty()) {
      warnings.add(
          place(repeats.get(0))
              .say(
                  "%s lists %s more than once, and the first counts%s",
                  quote(names.get(repeats.get(0))),
                  quote(others.name(repeats.get(1))),
                  repeats.size() > 2 ? " (" + repeats.size() / 2 + " repeats in all)" : ""));
    }
    lists.clear();
    return roster;
  }

  private void resolveList(int person, int[] lastChooser, Roster roster, IntList repeats) {
    int[] list = lists.get(person);
    int[] ranks = null;
    int kept = 0;
    boolean startsRank = true;
    for (int entry : list) {
      int symbol = entry < 0 ? ~entry : entry;
      startsRank |= entry >= 0;
      int id = chosen[symbol];
      if (id == NOBODY) {
        continue;
      }
      if (lastChooser[id] == person) {
        repeats.add(person);
        repeats.add(symbol);
        continue;
      }
      lastChooser[id] = person;
      if (ranks == null && !startsRank) {
        ranks = new int[list.length];
        Arrays.setAll(ranks, position -> position);
      }
      if (ranks != null) {
        ranks[kept] = ranks[kept - 1] + (startsRank ? 1 : 0);
      }
      list[kept++] = id;
      startsRank = false;
    }
    roster.lists[person] = kept == list.length ? list : Arrays.copyOf(list, kept);
    if (ranks != null) {
      roster.ranks[person] = Arrays.copyOf(ranks, kept);
    }
  }
}
