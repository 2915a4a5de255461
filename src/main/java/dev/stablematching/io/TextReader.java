package dev.stablematching.io;

import dev.stablematching.internal.market.Draft;
import dev.stablematching.internal.market.NameIndex;
import dev.stablematching.internal.market.Names;
import dev.stablematching.internal.market.Place;
import dev.stablematching.internal.market.SideDraft;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads lines of {@code name [capacity]: a, (b, c)}, with a blank line between the sides. */
final class TextReader {
  private static final Pattern CAPACITY = Pattern.compile("(.+?) ?\\[([^\\[\\]]*)]");

  private record Person(
      Place place, String name, @Nullable String capacity, String list, boolean afterGap) {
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

  static Layout read(Source source, Draft draft) throws IOException {
    List<Person> people = people(source, draft);
    int boundary = boundary(source, people);
    List<Person> first = people.subList(0, boundary);
    List<Person> second = people.subList(boundary, people.size());
    int skipped = first.get(0).isHeading() && second.get(0).isHeading() ? 1 : 0;
    add(first.subList(skipped, first.size()), second, draft.first, draft);
    add(second.subList(skipped, second.size()), first, draft.second, draft);
    boolean secondHasPlaces = second.stream().anyMatch(person -> person.capacity != null);
    if (secondHasPlaces && first.stream().anyMatch(person -> person.capacity != null)) {
      throw source.at(0).fault("both sides have capacities, and only one may");
    }
    String firstLabel = skipped == 0 ? "" : first.get(0).name;
    String secondLabel = skipped == 0 ? "" : second.get(0).name;
    boolean reversed =
        draft.namesWithCapacities().isEmpty()
            ? Words.areReversed(firstLabel, secondLabel)
            : !secondHasPlaces;
    return new Layout(firstLabel, secondLabel, reversed, false);
  }

  private static List<Person> people(Source source, Draft draft) throws IOException {
    List<Person> people = new ArrayList<>();
    boolean afterGap = false;
    int number = 0;
    for (String line : source.lines()) {
      Place place = source.at(++number);
      int colon = line.indexOf(':');
      String head =
          Names.clean(colon < 0 ? line.replaceAll("^[,;\\s]+", "") : line.substring(0, colon + 1));
      if (Detection.isSkipped(head)) {
        afterGap |= head.isEmpty();
      } else if (colon >= 0) {
        String name = Names.clean(line.substring(0, colon));
        Matcher places = CAPACITY.matcher(name);
        boolean given = places.matches();
        people.add(
            new Person(
                place,
                given ? Names.clean(places.group(1)) : name,
                given ? places.group(2) : null,
                line.substring(colon + 1),
                afterGap));
        afterGap = false;
      } else if (people.isEmpty()) {
        draft.warnings.add(place.say("skipped as a title: %s", Names.quote(head)));
      } else {
        throw place.fault(
            "expected \"name: a, b, c\", but %s has no colon; a comment begins with #",
            Names.quote(head));
      }
    }
    return people;
  }

  /** Of several blank lines, the one between the sides is the one that no choice contradicts. */
  private static int boundary(Source source, List<Person> people) {
    List<Integer> gaps = new ArrayList<>();
    for (int index = 1; index < people.size(); index++) {
      if (people.get(index).afterGap) {
        gaps.add(index);
      }
    }
    if (gaps.isEmpty()) {
      throw source
          .at(0)
          .fault("expected two sides of \"name: a, b, c\" lines, with a blank line between them");
    }
    if (gaps.size() > 1) {
      keepConsistent(people, gaps);
    }
    if (gaps.size() != 1) {
      throw source.at(0).fault("cannot tell which blank line parts the sides; leave only that one");
    }
    return gaps.get(0);
  }

  /** Keeps the gaps that lie between everybody and the people whom they choose. */
  private static void keepConsistent(List<Person> people, List<Integer> gaps) {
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
    gaps.removeIf(gap -> gap <= from || gap > to);
  }

  private static void add(List<Person> people, List<Person> others, SideDraft side, Draft draft) {
    Choices choices = new Choices(new NameIndex(others.stream().map(Person::name).toList()));
    for (Person person : people) {
      choices.addPerson(side, person.place, person.name, person.choices());
      if (person.capacity != null) {
        draft.capacity(person.name, person.capacity, person.place);
      }
    }
  }
}
