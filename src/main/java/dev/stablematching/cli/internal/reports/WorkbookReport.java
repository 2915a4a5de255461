package dev.stablematching.cli.internal.reports;

import dev.stablematching.Side;
import dev.stablematching.cli.internal.Problem;
import dev.stablematching.cli.internal.reports.WorkbookWriter.Tab;
import dev.stablematching.internal.English;
import dev.stablematching.internal.Groups;
import dev.stablematching.internal.IntList;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gathers a result as the tabs of a workbook: by person, by place, a summary, and the cutoffs. */
public final class WorkbookReport implements Report {
  private final Problem problem;
  private final List<List<?>> byPerson = new ArrayList<>();
  private final List<Tab> tabs = new ArrayList<>(List.of(new Tab("By person", byPerson)));

  public WorkbookReport(Problem problem) {
    this.problem = problem;
  }

  /** Returns whether a file begins as this class writes them. */
  public static boolean isResult(Path file) {
    return WorkbookWriter.opensWith(file, List.of("name", "partner", "choice"));
  }

  public void writeTo(OutputStream out) throws IOException {
    WorkbookWriter.write(tabs, out);
  }

  @Override
  public void best(Seating seating, Outcome outcome) throws IOException {
    byPerson.add(Seating.columns(problem));
    seating.forEachRow(byPerson::add);
    if (problem.market().kind().hasTwoSides()) {
      tabs.add(new Tab("By place", byPlace(seating)));
    }
    tabs.add(new Tab("Summary", summary(seating, outcome)));
    if (problem.market().kind().hasTwoSides()) {
      tabs.addAll(new Places(seating).tabs());
    }
  }

  @Override
  public void listed(Seating seating, long number) throws IOException {
    if (number == 1) {
      byPerson.add(followedBy(Seating.columns(problem), "matching"));
    }
    seating.forEachRow(cells -> byPerson.add(followedBy(cells, number)));
    WorkbookWriter.requireRoom(tabs.get(0));
  }

  @Override
  public void endList(long count, boolean isComplete) {
    List<List<?>> rows = new ArrayList<>();
    rows.add(List.of("summary", "number"));
    rows.add(List.of(isComplete ? "Matchings" : "Matchings found; there may be more", count));
    problem.notes().forEach(note -> rows.add(List.of(note)));
    tabs.add(new Tab("Summary", rows));
  }

  private static List<?> followedBy(List<?> cells, Object last) {
    return Stream.concat(cells.stream(), Stream.of(last)).toList();
  }

  /** A row for each pair, and for each place that has nobody. */
  private List<List<?>> byPlace(Seating seating) {
    IntList pairs = new IntList();
    for (int left = 0; left < problem.size(Side.LEFT); left++) {
      for (int right : seating.matching().partnersOf(left)) {
        pairs.add(right);
        pairs.add(left);
      }
    }
    Groups placed = Groups.of(problem.size(Side.RIGHT), pairs);
    List<List<?>> rows = new ArrayList<>();
    rows.add(
        Carried.after(
            List.of("place", "capacity", "taken", "person", "choice", "person_choice"),
            Carried.headings(problem)));
    for (int right = 0; right < problem.size(Side.RIGHT); right++) {
      int[] people = placed.get(right);
      String place = problem.name(Side.RIGHT, right);
      int capacity = problem.market().capacity(Side.RIGHT, right);
      int taken = IntStream.of(people).map(problem::people).sum();
      if (people.length == 0) {
        rows.add(List.of(place, capacity, 0));
      }
      for (int left : people) {
        rows.add(
            Carried.after(
                List.of(
                    place,
                    capacity,
                    taken,
                    problem.name(Side.LEFT, left),
                    Seating.cell(seating.matching().choice(Side.RIGHT, left, right)),
                    Seating.cell(seating.choice(left, right))),
                Carried.cells(problem, left, right)));
      }
    }
    return rows;
  }

  private List<List<?>> summary(Seating seating, Outcome outcome) {
    Summary summary = new Summary(seating);
    List<List<?>> rows = new ArrayList<>();
    rows.add(List.of("summary", "number"));
    rows.add(List.of("Placed", seating.matching().size()));
    rows.add(List.of("Unmatched", summary.unmatched.size()));
    if (problem.market().kind().hasTwoSides()) {
      rows.add(List.of("Free places", summary.allFreePlaces()));
    }
    summary.choices.forEach(
        (choice, count) ->
            rows.add(List.of("Got their " + English.ordinal(choice) + " choice", count)));
    Summary.headlines(seating, outcome).forEach(line -> rows.add(List.of(line)));
    Changes.lists(seating)
        .forEach(
            (heading, items) -> {
              rows.add(List.of(heading, items.size()));
              items.forEach(item -> rows.add(List.of(heading + ": " + item)));
            });
    Blockers.sentences(seating).forEach(line -> rows.add(List.of(line)));
    return rows;
  }
}
