package dev.stablematching.internal.market;

import static dev.stablematching.internal.market.Names.quote;

import dev.stablematching.internal.IntList;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The couples of a market while it is being read, and then their joint choices by id. */
public final class CoupleDraft {
  /**
   * A place for each member, which is empty for one who goes without.
   *
   * @param tied with the choice before it
   */
  public record Joint(List<String> places, boolean tied) {}

  private record Couple(Origin origin, List<String> members, List<Joint> choices) {}

  /** For each couple and choice, an id or -1 for each member; filled in with the rosters. */
  public final List<int[][]> choices = new ArrayList<>();

  /** The rank of each of these choices, tied ones sharing one. */
  public final List<int[]> ranks = new ArrayList<>();

  private final Leniency leniency;
  private final Map<Set<String>, Couple> couples = new LinkedHashMap<>();
  private final List<Couple> shortened = new ArrayList<>();
  private final List<Couple> replacing = new ArrayList<>();

  CoupleDraft(Leniency leniency) {
    this.leniency = leniency;
  }

  /** The names must be clean. */
  public void add(Origin origin, List<String> members, List<Joint> list) {
    if (members.size() != 2 || members.contains("") || members.get(0).equals(members.get(1))) {
      throw origin.fault(
          "a couple needs the names of two different members, but this has %s",
          members.isEmpty() ? "none" : both(members));
    }
    if (list.stream().anyMatch(joint -> joint.places.equals(List.of("", "")))) {
      throw origin.fault(
          "a choice of %s places neither; remove it, as that is always their last resort",
          both(members));
    }
    Couple couple = new Couple(origin, members, list);
    Couple earlier = couples.put(Set.copyOf(members), couple);
    if (earlier != null && !leniency.keepsLast()) {
      throw origin.fault(
          "the couple %s is defined twice, here and on line %d; remove one, or pass --keep-last to take everybody's last answer",
          both(members), earlier.origin.line());
    } else if (earlier != null) {
      replacing.add(couple);
    }
  }

  private static String both(List<String> names) {
    return names.stream().map(Names::quote).collect(Collectors.joining(" and "));
  }

  public boolean isEmpty() {
    return couples.isEmpty();
  }

  /** Returns the names in the joint choices, each once. */
  public List<String> listed() {
    Set<String> names = new HashSet<>();
    couples.values().forEach(couple -> couple.choices.forEach(joint -> names.addAll(joint.places)));
    names.remove("");
    return List.copyOf(names);
  }

  /** Puts the members behind the singles, so that their names are checked as everybody's are. */
  void join(SideDraft residents) {
    residents.firstMember = residents.names().size();
    for (Couple couple : couples.values()) {
      residents.follow(couple::origin);
      for (int which = 0; which < 2; which++) {
        requireNew(couple, couple.members.get(which), residents);
        residents.begin(couple.members.get(which));
        for (Joint joint : couple.choices) {
          if (!joint.places.get(which).isEmpty()) {
            residents.choose(joint.places.get(which), false);
          }
        }
        residents.end();
      }
    }
  }

  private static void requireNew(Couple couple, String member, SideDraft residents) {
    int id = residents.id(member);
    if (id != SideDraft.NOBODY) {
      throw couple.origin.fault(
          "%s is %s; remove one entry (%s",
          quote(member),
          id < residents.firstMember ? "both single and in a couple" : "in two couples",
          residents.origin(id).say("the other)"));
    }
  }

  void resolve(SideDraft residents, List<String> warnings) {
    List<Couple> repeating = new ArrayList<>();
    couples.values().forEach(couple -> resolve(couple, residents, repeating));
    warn(replacing, "of several answers the last is kept, for the couple %s%s", warnings);
    warn(
        shortened,
        "a joint choice with an unknown name is dropped whole, for the couple %s%s; for a member who goes without, write \"-\"",
        warnings);
    warn(repeating, "of a repeated joint choice the first counts, for the couple %s%s", warnings);
  }

  /** A choice goes whole if one of its places was dropped as unknown. */
  private void resolve(Couple couple, SideDraft residents, List<Couple> repeating) {
    Set<List<Integer>> kept = new LinkedHashSet<>();
    IntList levels = new IntList();
    boolean startsRank = true;
    for (Joint joint : couple.choices) {
      startsRank |= !joint.tied;
      List<Integer> ids = new ArrayList<>(2);
      boolean known = true;
      for (String name : joint.places) {
        int id = name.isEmpty() ? SideDraft.NOBODY : residents.chosen[residents.symbol(name)];
        known &= name.isEmpty() || id != SideDraft.NOBODY;
        ids.add(id);
      }
      if (known && kept.add(ids)) {
        levels.add(levels.isEmpty() ? 0 : levels.last() + (startsRank ? 1 : 0));
        startsRank = false;
      } else if (known) {
        repeating.add(couple);
      } else {
        shortened.add(couple);
      }
    }
    choices.add(kept.stream().map(ids -> new int[] {ids.get(0), ids.get(1)}).toArray(int[][]::new));
    ranks.add(levels.toArray());
  }

  private static void warn(List<Couple> concerned, String template, List<String> warnings) {
    if (!concerned.isEmpty()) {
      Couple first = concerned.get(0);
      warnings.add(
          first.origin.say(
              template, both(first.members), Names.andMore(Set.copyOf(concerned).size())));
    }
  }
}
