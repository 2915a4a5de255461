package dev.stablematching.io.internal.formats;

import dev.stablematching.MarketKind;
import dev.stablematching.internal.market.Directory;
import dev.stablematching.internal.market.MarketDraft;
import dev.stablematching.internal.market.Names;
import dev.stablematching.internal.market.Origin;
import dev.stablematching.internal.market.SideDraft;
import dev.stablematching.io.internal.source.Source;
import dev.stablematching.io.internal.vocabulary.ChoiceCells;
import dev.stablematching.io.internal.vocabulary.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads lines of {@code name [capacity]: a, (b, c)}, with a blank line between any sides. */
public final class TextReader {
  private static final Pattern CAPACITY = Pattern.compile("(.+?) ?\\[([^\\[\\]]*)]");

  private static final String WHICH_GAP =
      "cannot tell which blank line parts the sides; leave only that one";

  private record Person(
      Origin origin, String name, @Nullable String capacity, String list, boolean afterGap) {
    List<String> choices() {
      List<String> choices = new ArrayList<>();
      int start = 0;
      for (int at = 0; at <= list.length(); at++) {
        char letter = at < list.length() ? list.charAt(at) : ',';
        if (letter == ',' || letter == ';' || letter == '\t') {
          choices.add(Names.clean(list.substring(start, at).strip()));
          start = at + 1;
        }
      }
      return choices;
    }

    boolean isHeading() {
      return Names.clean(list).isEmpty() && Words.headsNames(name);
    }
  }

  private TextReader() {}

  public static Outline read(Source source, MarketDraft draft, @Nullable MarketKind told)
      throws IOException {
    List<Person> people = people(source, draft);
    if (draft.usualCapacity != null && people.stream().skip(1).noneMatch(Person::afterGap)) {
      SideDraft left = draft.addGroup("");
      add(people, List.of(), left);
      return left.listsItself()
          ? new Outline(MarketKind.ROOMMATES, List.of(left))
          : Outline.withIndifferentPlaces(
              left, draft.addGroup(""), List.of(), source.whole, draft, told);
    }
    List<List<Person>> blocks = blocks(source, people, told);
    int skipped = blocks.stream().allMatch(block -> block.get(0).isHeading()) ? 1 : 0;
    List<SideDraft> groups = new ArrayList<>();
    for (List<Person> block : blocks) {
      SideDraft group = draft.addGroup(skipped == 0 ? "" : block.get(0).name);
      List<Person> others = blocks.size() == 2 ? blocks.get(1 - groups.size()) : people;
      add(block.subList(skipped, block.size()), others, group);
      groups.add(group);
    }
    if (groups.size() == 3) {
      ThreeGroups cycle = new ThreeGroups(groups, draft, source.whole, told);
      if (cycle.flaw().isPresent()) {
        throw source.fault(
            WHICH_GAP + ", as three blocks must each list the next, but %s", cycle.flaw().get());
      }
      return cycle.outline(null);
    }
    return groups.size() == 1
        ? new Outline(MarketKind.ROOMMATES, groups)
        : Outline.of(groups.get(0), groups.get(1), draft, told);
  }

  private static List<Person> people(Source source, MarketDraft draft) throws IOException {
    List<Person> people = new ArrayList<>();
    boolean afterGap = false;
    int number = 0;
    for (String line : source.lines()) {
      Origin origin = source.at(++number);
      int colon = line.indexOf(':');
      String head =
          Names.clean(colon < 0 ? line.replaceAll("^[,;\\s]+", "") : line.substring(0, colon + 1));
      if (FormatDetection.isSkipped(head)) {
        afterGap |= head.isEmpty();
      } else if (colon >= 0) {
        String name = Names.clean(line.substring(0, colon));
        Matcher places = CAPACITY.matcher(name);
        boolean given = places.matches();
        people.add(
            new Person(
                origin,
                given ? Names.clean(places.group(1)) : name,
                given ? places.group(2) : null,
                line.substring(colon + 1),
                afterGap));
        afterGap = false;
      } else if (people.isEmpty()) {
        draft.warnings.add(origin.say("skipped as a title: %s", Names.quote(head)));
      } else {
        throw origin.fault(
            "expected \"name: a, b, c\", but %s has no colon; a comment begins with #",
            Names.quote(head));
      }
    }
    return people;
  }

  /** Of several blank lines, the one between the sides is the one that no choice contradicts. */
  private static List<List<Person>> blocks(
      Source source, List<Person> people, @Nullable MarketKind told) {
    List<Integer> gaps =
        IntStream.range(1, people.size()).filter(row -> people.get(row).afterGap).boxed().toList();
    if (people.size() > 1
        && (MarketKind.ROOMMATES.equals(told)
            || (gaps.isEmpty()
                && consistent(people, IntStream.range(1, people.size()).boxed().toList())
                    .isEmpty()))) {
      return List.of(people);
    }
    if (gaps.isEmpty()) {
      throw source.fault(
          "expected two sides of \"name: a, b, c\" lines, with a blank line between them; for roommates pass --kind roommates");
    }
    List<Integer> kept = gaps.size() > 1 ? consistent(people, gaps) : gaps;
    boolean three = MarketKind.THREE_SIDED.equals(told) || MarketKind.SUPERVISED.equals(told);
    if (gaps.size() == 2 && (three || kept.isEmpty())) {
      return List.of(
          people.subList(0, gaps.get(0)),
          people.subList(gaps.get(0), gaps.get(1)),
          people.subList(gaps.get(1), people.size()));
    }
    if (kept.size() != 1) {
      throw source.fault(WHICH_GAP + ", or pass --kind if there are not two sides");
    }
    return List.of(people.subList(0, kept.get(0)), people.subList(kept.get(0), people.size()));
  }

  /** Returns the gaps that lie between everybody and the people whom they choose. */
  private static List<Integer> consistent(List<Person> people, List<Integer> gaps) {
    Map<String, List<Integer>> rows = new HashMap<>();
    for (int row = 0; row < people.size(); row++) {
      rows.computeIfAbsent(people.get(row).name, name -> new ArrayList<>()).add(row);
    }
    int lastAbove = 0;
    int firstBelow = people.size();
    for (int row = 0; row < people.size(); row++) {
      for (String choice : people.get(row).choices()) {
        List<Integer> chosen = rows.getOrDefault(choice, List.of());
        if (!chosen.isEmpty()) {
          lastAbove = Math.max(lastAbove, Math.min(row, chosen.get(0)));
          firstBelow = Math.min(firstBelow, Math.max(row, chosen.get(chosen.size() - 1)));
        }
      }
    }
    int from = lastAbove;
    int to = firstBelow;
    return gaps.stream().filter(gap -> gap > from && gap <= to).toList();
  }

  private static void add(List<Person> people, List<Person> others, SideDraft side) {
    ChoiceCells choices = new ChoiceCells(Directory.of(others.stream().map(Person::name).toList()));
    for (Person person : people) {
      choices.addPerson(side, person.origin, person.name, person.choices());
      if (person.capacity != null) {
        side.capacities.put(person.name, person.capacity, person.origin);
      }
    }
  }
}
