package dev.stablematching.internal.market;

import static dev.stablematching.internal.market.Names.quote;
import static dev.stablematching.internal.market.SideDraft.NOBODY;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the person behind each name that is listed, and gathers all slips for one report. */
final class UnknownNames {
  /** Each unknown name that is explained costs a pass over the other side. */
  private static final int EXPLAINED = 20;

  private static final int NAMED = 200;

  /**
   * It is {@code absent} if it may be somebody who never answered, so that dropping it is right.
   */
  private record Unknown(String name, boolean absent, Supplier<String> explanation) {}

  private final Leniency leniency;
  private final List<SideDraft> cycle;
  private final List<Unknown> unknown = new ArrayList<>();
  private final List<String> otherCase = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  UnknownNames(Leniency leniency, List<SideDraft> cycle) {
    this.leniency = leniency;
    this.cycle = cycle;
  }

  /** Fills in {@link SideDraft#chosen}. */
  void identify(SideDraft side) {
    SideDraft other = cycle.get((cycle.indexOf(side) + 1) % cycle.size());
    side.chosen = other.ids(side.symbols.texts().size());
    if (leniency.typed()) {
      noteNamesakes(side);
    }
    if (side.mentioned.stream().allMatch(symbol -> side.chosen[symbol] != NOBODY)) {
      return;
    }
    Directory known = Directory.of(other.names());

    BitSet reported = new BitSet();
    Origin padded = null;
    for (int person = 0; person < side.lists.size(); person++) {
      int[] list = side.lists.get(person);
      int end = list.length;
      boolean mayBePadded = leniency.typed() && person < side.firstMember;
      while (mayBePadded && end > 0 && isPadding(side, list[end - 1])) {
        padded = padded == null ? side.origin(person) : padded;
        end--;
      }
      for (int position = 0; position < end; position++) {
        int symbol = list[position] < 0 ? ~list[position] : list[position];
        if (side.chosen[symbol] == NOBODY && !reported.get(symbol)) {
          reported.set(symbol);
          String meant = meant(side, person, symbol, other, known);
          side.chosen[symbol] = meant == null ? NOBODY : other.id(meant);
        }
      }
    }
    if (padded != null) {
      notes.add(padded.say("0 or -1 at the end of a list names nobody, and is taken as padding"));
    }
  }

  private static boolean isPadding(SideDraft side, int entry) {
    return entry >= 0 && side.chosen[entry] == NOBODY && side.symbols.name(entry).matches("0|-1");
  }

  private @Nullable String meant(
      SideDraft side, int person, int symbol, SideDraft other, Directory known) {
    String name = side.symbols.name(symbol);
    Origin origin = side.origin(person, symbol);
    String chooser = quote(side.names().get(person));
    boolean joint = side.isInJointChoice(symbol);
    String remedy =
        joint ? "; for a member who goes without, write \"-\", or null in JSON and YAML" : "";
    return forgive(
        new Unknown(
            name,
            !joint && !known.isTie(name),
            () ->
                origin.say(
                    "%s lists %s, %s%s",
                    chooser, quote(name), advise(name, side, other, known), remedy)),
        known,
        origin);
  }

  private String advise(String name, SideDraft side, SideDraft other, Directory known) {
    if (known.isTie(name)) {
      return "which is no name; write a tie as (%s), or in JSON and YAML as a list in the list"
          .formatted(String.join(", ", Names.tie(name)));
    }
    String where =
        cycle.size() == 1
            ? "not among these people"
            : side.id(name) != NOBODY
                ? "only on the same side"
                : cycle.size() == 2
                    ? "not on the other side"
                    : other.label.isEmpty()
                        ? "not on the next side"
                        : "not in " + quote(other.label);
    return "who is %s; %s".formatted(where, Names.suggest(name, other.names()));
  }

  /** Respells the quotas' names, and removes those that nobody in some groups bears. */
  void identify(Quotas quotas, List<SideDraft> groups) {
    List<String> strays = new ArrayList<>(quotas.byName.keySet());
    groups.forEach(group -> strays.removeIf(name -> group.id(name) != NOBODY));
    if (strays.isEmpty()) {
      return;
    }
    List<String> all = groups.stream().flatMap(group -> group.names().stream()).toList();
    Directory known = Directory.of(all);
    String where =
        switch (groups.size()) {
          case 1 -> "not in " + quote(groups.get(0).label);
          case 2 -> "on neither side";
          default -> "in no group";
        };
    for (String name : strays) {
      Quotas.Quota quota = Objects.requireNonNull(quotas.byName.remove(name));
      String fault = quota.origin().say("%s has a %s but is %s; ", quote(name), quotas.word, where);
      // To drop a misspelt name would leave its bearer without the number.
      String meant =
          forgive(
              new Unknown(name, !known.resembles(name), () -> fault + Names.suggest(name, all)),
              known,
              quota.origin());
      if (meant != null) {
        quotas.put(meant, quota);
      }
    }
  }

  private @Nullable String forgive(Unknown stray, Directory known, Origin origin) {
    String name = stray.name;
    String meant = leniency.typed() ? known.meant(name) : null;
    if (meant == null) {
      unknown.add(stray);
    } else {
      otherCase.add(origin.say("letter case is overlooked: %s is %s", quote(name), quote(meant)));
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
            side.origin(person)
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
      // Where so many are unknown, more likely the wrong cells were taken for names.
      boolean few = unknown.size() <= cycle.stream().mapToInt(side -> side.names().size()).sum();
      throw new IllegalArgumentException(
          unknown.stream()
                  .limit(EXPLAINED)
                  .map(each -> each.explanation.get())
                  .collect(Collectors.joining(". "))
              + (unknown.size() > EXPLAINED ? ". Also unknown: " + unknownFrom(EXPLAINED) : "")
              + (leniency.typed() && few && unknown.stream().allMatch(Unknown::absent)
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
