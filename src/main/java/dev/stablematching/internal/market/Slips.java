package dev.stablematching.internal.market;

import static dev.stablematching.internal.market.Names.quote;
import static dev.stablematching.internal.market.SideDraft.NOBODY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the person behind each name that is listed, and gathers all slips for one report. */
final class Slips {
  /** Each unknown name that is explained costs a pass over the other side. */
  private static final int EXPLAINED = 20;

  private static final int NAMED = 200;

  private record Unknown(String name, Supplier<String> explanation) {}

  private final Leniency leniency;
  private final List<Unknown> unknown = new ArrayList<>();
  private final List<String> otherCase = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  Slips(Leniency leniency) {
    this.leniency = leniency;
  }

  /** Fills in {@link SideDraft#chosen}. */
  void identify(SideDraft side, SideDraft other) {
    side.others.forgetSpellings();
    side.chosen = other.ids(side.others.size());
    if (leniency.typed()) {
      noteNamesakes(side);
    }
    if (Arrays.stream(side.chosen).allMatch(id -> id != NOBODY)) {
      return;
    }
    NameIndex known = new NameIndex(other.names());
    Map<String, Integer> ids = new HashMap<>();
    other.names().forEach(name -> ids.put(name, ids.size()));
    BitSet reported = new BitSet();
    Place padded = null;
    for (int person = 0; person < side.lists.size(); person++) {
      int[] list = side.lists.get(person);
      int end = list.length;
      while (leniency.typed() && end > 0 && isPadding(side, list[end - 1])) {
        padded = padded == null ? side.place(person) : padded;
        end--;
      }
      for (int position = 0; position < end; position++) {
        int symbol = list[position] < 0 ? ~list[position] : list[position];
        if (side.chosen[symbol] == NOBODY && !reported.get(symbol)) {
          reported.set(symbol);
          side.chosen[symbol] = ids.getOrDefault(meant(side, person, symbol, other, known), NOBODY);
        }
      }
    }
    if (padded != null) {
      notes.add(padded.say("0 or -1 at the end of a list names nobody, and is taken as padding"));
    }
  }

  private static boolean isPadding(SideDraft side, int entry) {
    return entry >= 0 && side.chosen[entry] == NOBODY && side.others.name(entry).matches("0|-1");
  }

  private @Nullable String meant(
      SideDraft side, int person, int symbol, SideDraft other, NameIndex known) {
    String name = side.others.name(symbol);
    Place place = side.place(person, symbol);
    String chooser = quote(side.names().get(person));
    return forgive(
        name,
        known,
        place,
        () -> place.say("%s lists %s, %s", chooser, quote(name), advise(name, side, other, known)));
  }

  private static String advise(String name, SideDraft side, SideDraft other, NameIndex known) {
    if (known.isTie(name)) {
      return "which is no name; write a tie as (%s), or in JSON and YAML as a list in the list"
          .formatted(String.join(", ", NameIndex.tie(name)));
    }
    return "who is %s; %s"
        .formatted(
            side.names().contains(name) ? "only on the same side" : "not on the other side",
            Names.suggest(name, other.names()));
  }

  /** Respells the quotas' names, and removes those that nobody bears. */
  void identify(Quotas quotas, SideDraft first, SideDraft second) {
    List<String> waiting = new ArrayList<>(quotas.byName.keySet());
    Map<String, Quotas.Quota> strays = new HashMap<>(quotas.byName);
    for (SideDraft side : List.of(second, first)) {
      if (!strays.isEmpty()) {
        side.names().forEach(strays::remove);
      }
    }
    if (strays.isEmpty()) {
      return;
    }
    List<String> all = Stream.concat(second.names().stream(), first.names().stream()).toList();
    NameIndex known = new NameIndex(all);
    for (String name : waiting) {
      Quotas.Quota quota = strays.get(name);
      if (quota != null) {
        Place place = quota.place();
        String fault = place.say("%s has a %s but is on neither side; ", quote(name), quotas.word);
        String meant = forgive(name, known, place, () -> fault + Names.suggest(name, all));
        quotas.byName.remove(name);
        if (meant != null) {
          quotas.put(meant, String.valueOf(quota.places()), place, leniency.keepsLast());
        }
      }
    }
  }

  private @Nullable String forgive(
      String name, NameIndex known, Place place, Supplier<String> explanation) {
    String meant = leniency.typed() ? known.find(name) : null;
    if (meant == null) {
      unknown.add(new Unknown(name, explanation));
    } else {
      otherCase.add(place.say("letter case is overlooked: %s is %s", quote(name), quote(meant)));
    }
    return meant;
  }

  private void noteNamesakes(SideDraft side) {
    // Of two such names at least one has a capital, and large markets often have none.
    Map<String, String> capitalised = new HashMap<>();
    for (String name : side.names()) {
      String folded = Names.fold(name);
      if (!folded.equals(name)) {
        capitalised.putIfAbsent(folded, name);
      }
    }
    for (int person = 0; person < side.names().size() && !capitalised.isEmpty(); person++) {
      String name = side.names().get(person);
      String namesake = capitalised.getOrDefault(Names.fold(name), name);
      if (!namesake.equals(name)) {
        notes.add(
            side.place(person)
                .say(
                    "%s and %s differ only in letter case, and are taken as two people",
                    quote(namesake), quote(name)));
        return;
      }
    }
  }

  /** Throws if some name is unknown and may not be dropped. */
  void report(List<String> warnings) {
    if (!unknown.isEmpty() && !leniency.dropsUnknown()) {
      throw new IllegalArgumentException(
          unknown.stream()
                  .limit(EXPLAINED)
                  .map(each -> each.explanation.get())
                  .collect(Collectors.joining(". "))
              + (unknown.size() > EXPLAINED ? ". Also unknown: " + unknownFrom(EXPLAINED) : "")
              + (leniency.typed()
                  ? ". Mend the names, or pass --drop-unknown to leave out people who never answered"
                  : ""));
    }
    if (!unknown.isEmpty()) {
      warnings.add("dropped, for want of an entry of their own: " + unknownFrom(0));
    }
    if (!otherCase.isEmpty()) {
      warnings.add(otherCase.get(0) + Names.andMore(otherCase.size()));
    }
    warnings.addAll(notes);
  }

  private String unknownFrom(int first) {
    return unknown.stream()
            .skip(first)
            .limit(NAMED)
            .map(each -> quote(each.name))
            .collect(Collectors.joining(", "))
        + Names.andMore(unknown.size() - first - NAMED + 1);
  }
}
