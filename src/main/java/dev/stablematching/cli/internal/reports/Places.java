package dev.stablematching.cli.internal.reports;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.stablematching.Demand;
import dev.stablematching.Intake;
import dev.stablematching.Side;
import dev.stablematching.cli.internal.Problem;
import dev.stablematching.cli.internal.reports.WorkbookWriter.Tab;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** A result by place: its figures, its cutoffs and its waiting list. */
final class Places {
  private static final List<String> FIGURES = List.of("capacity", "taken", "listed", "first");
  private static final List<String> SEATS = List.of("seat", "capacity", "taken");
  private static final List<String> CUTOFF = List.of("cutoff", "cutoff_rank", "cutoff_score");

  /** The rows of a tab of waiting lists, of which there may be more than a tab can hold. */
  private static final int TAB_ROWS = 1_000_000;

  private final Problem problem;
  private final List<Intake> intakes;
  private final List<Demand> demand;

  Places(Seating seating) {
    problem = seating.problem();
    intakes = seating.allocator().intakes(seating.matching());
    demand = Demand.of(problem.market(), problem.file()::choices);
  }

  private List<Object> figures(Intake intake) {
    Demand asked = demand.get(intake.place());
    return List.of(intake.capacity(), intake.taken(), asked.listed(), asked.first());
  }

  private static List<Object> figures(Intake.Seats seats) {
    return List.of(seats.category().orElse("open"), seats.capacity(), seats.taken());
  }

  /** Has no last cell where there is no score. */
  private List<Object> cutoff(Intake intake, Optional<Intake.Cutoff> cutoff) {
    if (cutoff.isEmpty()) {
      return List.of("", "");
    }
    int left = cutoff.get().applicant();
    OptionalDouble score = problem.file().score(left, intake.place());
    List<Object> cells = new ArrayList<>(List.of(name(left), cutoff.get().rank()));
    score.ifPresent(cells::add);
    return cells;
  }

  private String name(int left) {
    return problem.name(Side.LEFT, left);
  }

  void write(JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("places");
    for (Intake intake : intakes) {
      json.writeObjectFieldStart(problem.name(Side.RIGHT, intake.place()));
      fields(json, FIGURES, figures(intake));
      fields(json, CUTOFF, cutoff(intake, intake.cutoff()));
      if (problem.market().admissions().hasReserves()) {
        json.writeArrayFieldStart("seats");
        for (Intake.Seats seats : intake.seats()) {
          json.writeStartObject();
          fields(json, SEATS, figures(seats));
          fields(json, CUTOFF, cutoff(intake, seats.cutoff()));
          json.writeEndObject();
        }
        json.writeEndArray();
      }
      json.writeArrayFieldStart("waiting");
      for (int left : intake.waiting()) {
        json.writeString(name(left));
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    json.writeEndObject();
  }

  private static void fields(JsonGenerator json, List<String> keys, List<Object> cells)
      throws IOException {
    for (int index = 0; index < cells.size(); index++) {
      json.writeObjectField(keys.get(index), cells.get(index).equals("") ? null : cells.get(index));
    }
  }

  List<Tab> tabs() {
    List<List<?>> places = new ArrayList<>(List.of(row("place", FIGURES, CUTOFF)));
    List<List<?>> kinds = new ArrayList<>(List.of(row("place", SEATS, CUTOFF)));
    List<List<?>> waiting = new ArrayList<>();
    for (Intake intake : intakes) {
      int right = intake.place();
      String place = problem.name(Side.RIGHT, right);
      places.add(row(place, figures(intake), cutoff(intake, intake.cutoff())));
      for (Intake.Seats seats : intake.seats()) {
        kinds.add(row(place, figures(seats), cutoff(intake, seats.cutoff())));
      }
      int position = 0;
      for (int left : intake.waiting()) {
        int rank = problem.market().choice(Side.RIGHT, left, right);
        waiting.add(
            row(place, List.of(++position, name(left), rank), Carried.cells(problem, left, right)));
      }
    }
    List<Tab> tabs = new ArrayList<>(List.of(new Tab("Cutoffs", places)));
    if (kinds.size() > 1) {
      tabs.add(new Tab("Cutoffs by seat", kinds));
    }
    for (int from = 0; from == 0 || from < waiting.size(); from += TAB_ROWS) {
      List<List<?>> rows = new ArrayList<>();
      rows.add(row("place", List.of("position", "person", "rank"), Carried.headings(problem)));
      rows.addAll(waiting.subList(from, Math.min(waiting.size(), from + TAB_ROWS)));
      tabs.add(new Tab(from == 0 ? "Waiting" : "Waiting " + (from / TAB_ROWS + 1), rows));
    }
    return tabs;
  }

  private static List<?> row(String place, List<?> cells, List<?> more) {
    return Stream.of(List.of(place), cells, more).flatMap(List::stream).toList();
  }
}
