package dev.stablematching.internal.market;

import static dev.stablematching.internal.market.Names.quote;

import dev.stablematching.internal.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;

/** One group's people while they are being read: {@link #begin}, their choices, {@link #end}. */
public final class SideDraft {
  static final int NOBODY = -1;
  private static final int[] EMPTY = {};

  /** What the input calls the group; empty if nothing. */
  public final String label;

  public final Quotas capacities;
  public final Quotas minimums;

  /** What else a name that comes twice may mean, as the end of a message. */
  public String ifRepeated = "";

  final Symbols symbols;
  private final Leniency leniency;
  private Supplier<Origin> origin = () -> new Origin("the market", 0);

  // All indexed by id.
  private final List<String> names = new ArrayList<>();
  private final List<String> sources = new ArrayList<>();
  private final IntList lines = new IntList();

  /** Symbols of those chosen; an entry tied with the one before it is complemented. */
  final List<int[]> lists = new ArrayList<>();

  /** For each symbol, the id of the person here whom it names, or {@link #NOBODY}. */
  private int[] ids = new int[0];

  /** The same for the group that this one lists, once slips in the names have been forgiven. */
  int[] chosen = new int[0];

  /** The symbols that anybody here lists, and for each the first line on which it is listed. */
  final BitSet mentioned = new BitSet();

  private int[] firstLines = new int[0];

  /** The people from this id on are in couples, and list whatever their joint choices name. */
  int firstMember = Integer.MAX_VALUE;

  /** The people whose earlier answers were replaced. */
  private final BitSet replaced = new BitSet();

  private final IntList current = new IntList();
  private int reading;

  SideDraft(String label, Symbols symbols, Leniency leniency) {
    this.label = label;
    this.symbols = symbols;
    this.leniency = leniency;
    capacities = new Quotas("capacity", leniency);
    minimums = new Quotas("minimum", leniency);
  }

  /** Says how to learn where the reader stands, which is asked only for names that are new. */
  public void follow(Supplier<Origin> origin) {
    this.origin = origin;
  }

  public void begin(String name) {
    Origin here = origin.get();
    int symbol = checked(name.toCharArray(), 0, name.length());
    if (symbol >= ids.length) {
      ids = ids(2 * symbol + 2);
    }
    reading = ids[symbol];
    if (reading == NOBODY) {
      reading = names.size();
      ids[symbol] = reading;
      names.add(symbols.name(symbol));
      sources.add(here.source());
      lines.add(here.line());
      lists.add(EMPTY);
    } else if (leniency.keepsLast()) {
      replaced.set(reading);
      sources.set(reading, here.source());
      lines.set(reading, here.line());
    } else {
      int line = lines.get(reading);
      throw here.fault(
          "%s is defined twice%s; remove or rename one%s%s",
          quote(symbols.name(symbol)),
          line > 0 ? ", here and on line " + line : "",
          leniency.typed() ? ", or pass --keep-last to take everybody's last answer" : "",
          ifRepeated);
    }
    current.clear();
  }

  public void addWithoutChoices(String name, Origin where) {
    follow(() -> where);
    begin(name);
    end();
  }

  /** Adds a choice, which may be {@code tied} with the one before it. */
  public void choose(String name, boolean tied) {
    choose(name.toCharArray(), 0, name.length(), tied);
  }

  public void choose(char[] text, int from, int length, boolean tied) {
    int symbol = mention(text, from, length);
    current.add(tied ? ~symbol : symbol);
  }

  /** Returns a number for a name that is listed, by which it is quicker to choose. */
  public int symbol(String name) {
    return mention(name.toCharArray(), 0, name.length());
  }

  private int mention(char[] text, int from, int length) {
    int symbol = checked(text, from, length);
    if (!mentioned.get(symbol)) {
      mentioned.set(symbol);
      if (symbol >= firstLines.length) {
        firstLines = Arrays.copyOf(firstLines, 2 * symbol + 2);
      }
      firstLines[symbol] = origin.get().line();
    }
    return symbol;
  }

  private int checked(char[] text, int from, int length) {
    if (length > Names.MAX_LENGTH) {
      String name = quote(new String(text, from, length));
      throw origin
          .get()
          .fault(
              "the name %s has %d characters, and the limit is %d", name, length, Names.MAX_LENGTH);
    }
    int symbol = symbols.of(text, from, length);
    if (symbol == Symbols.EMPTY) {
      throw origin.get().fault("a name is empty");
    }
    return symbol;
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

  /** Returns whether no list has more than one entry. */
  public boolean listsOneEach() {
    return lists.stream().allMatch(list -> list.length <= 1);
  }

  /** Returns whether most of those listed are of this group, and not just by their numbers. */
  public boolean listsItself() {
    return 2
            * listed().stream()
                .filter(name -> id(name) != NOBODY && !MarketDraft.isWholeNumber(name))
                .count()
        > listed().size();
  }

  /** Returns the names that anybody here lists, each once. */
  public List<String> listed() {
    return mentioned.stream().mapToObj(symbols::name).toList();
  }

  /** Returns whether a couple lists a name. */
  boolean isInJointChoice(int symbol) {
    return lists.stream()
        .skip(firstMember)
        .flatMapToInt(Arrays::stream)
        .anyMatch(entry -> entry == symbol);
  }

  /** Returns the person who bears a name, or {@link #NOBODY}. */
  int id(String name) {
    int symbol = symbols.find(name);
    return symbol >= 0 && symbol < ids.length ? ids[symbol] : NOBODY;
  }

  /** Returns the person whom each of so many symbols names. */
  int[] ids(int count) {
    int[] copy = Arrays.copyOf(ids, count);
    Arrays.fill(copy, Math.min(ids.length, count), count, NOBODY);
    return copy;
  }

  /** Returns where a person's list begins, or the later line on which it has a symbol. */
  Origin origin(int person, int symbol) {
    return new Origin(sources.get(person), Math.max(lines.get(person), firstLines[symbol]));
  }

  public Origin origin(int person) {
    return new Origin(sources.get(person), lines.get(person));
  }

  /** Uses up the lists. Of a repeated choice the first counts. */
  Roster resolve(List<String> warnings) {
    Roster roster = new Roster(label, names);
    IntList repeats = new IntList();
    int[] lastChooser = new int[Arrays.stream(chosen).max().orElse(0) + 1];
    Arrays.fill(lastChooser, NOBODY);
    for (int person = 0; person < names.size(); person++) {
      resolveList(person, lastChooser, roster, person < firstMember ? repeats : new IntList());
    }
    if (!replaced.isEmpty()) {
      int person = replaced.nextSetBit(0);
      warnings.add(
          origin(person)
              .say(
                  "of several answers the last is kept, for %s%s",
                  quote(names.get(person)), Names.andMore(replaced.cardinality())));
    }
    if (!repeats.isEmpty()) {
      warnings.add(
          origin(repeats.get(0))
              .say(
                  "%s lists %s more than once, and the first counts%s",
                  quote(names.get(repeats.get(0))),
                  quote(symbols.name(repeats.get(1))),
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
    roster.unanswered.set(person, kept == 0);
    roster.lists[person] = kept == list.length ? list : Arrays.copyOf(list, kept);
    if (ranks != null) {
      roster.ranks[person] = Arrays.copyOf(ranks, kept);
    }
  }
}
