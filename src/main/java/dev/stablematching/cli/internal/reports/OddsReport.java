package dev.stablematching.cli.internal.reports;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.stablematching.Odds;
import dev.stablematching.Side;
import dev.stablematching.cli.internal.Problem;
import dev.stablematching.cli.internal.Spelling;
import dev.stablematching.cli.internal.reports.WorkbookWriter.Tab;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Writes odds as a table, CSV, JSON or a workbook. */
public final class OddsReport {
  private static final int CHOICE_WIDTH = "choice".length();
  private static final int CHANCE_WIDTH = "0.123456".length();

  private final Forecast forecast;
  private final Problem problem;
  private final Odds odds;

  public OddsReport(Forecast forecast) {
    this.forecast = forecast;
    problem = forecast.problem;
    odds = forecast.odds;
  }

  public void write(Report.Style style, Writer out) throws IOException {
    switch (style) {
      case TABLE -> table(out);
      case CSV -> csv(out);
      case JSON -> json(JsonReport.generator(out));
    }
  }

  private void table(Writer out) throws IOException {
    IntStream own =
        IntStream.of(
            TableReport.width(problem, Side.LEFT, "name"),
            TableReport.width(problem, Side.RIGHT, "partner"),
            CHOICE_WIDTH,
            CHANCE_WIDTH);
    int[] widths = IntStream.concat(own, IntStream.of(Carried.widths(problem))).toArray();
    out.write(TableReport.row(forecast.columns(), widths));
    for (int left = 0; left < problem.size(Side.LEFT); left++) {
      for (List<Object> cells : forecast.rows(left)) {
        out.write(TableReport.row(cells, widths));
      }
    }
    out.write("\n" + String.join("\n", forecast.sentences()) + "\n");
  }

  private void csv(Writer out) throws IOException {
    out.write(CsvReport.header(forecast.columns()) + "\n");
    StringBuilder text = new StringBuilder();
    for (int left = 0; left < problem.size(Side.LEFT); left++) {
      for (List<Object> cells : forecast.rows(left)) {
        CsvReport.append(cells, text);
        text.append('\n');
      }
      out.append(text);
      text.setLength(0);
    }
  }

  private void json(JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeNumberField("draws", odds.draws());
    json.writeBooleanField("complete", !forecast.wasStopped);
    json.writeNumberField("seed", problem.seed());
    json.writeStringField("lottery", Spelling.of(problem.lottery()));
    json.writeStringField("note", String.join(" ", forecast.notes()));
    json.writeNumberField("margin_of_error", forecast.decimal(odds.marginOfError()));
    json.writeNumberField("expected_placed", forecast.decimal(odds.expectedPlaced()));
    json.writeObjectFieldStart("most_at_risk");
    for (int left : forecast.mostAtRisk()) {
      json.writeNumberField(problem.name(Side.LEFT, left), forecast.risk(left));
    }
    json.writeEndObject();
    json.writeObjectFieldStart("applicants");
    for (int left = 0; left < problem.size(Side.LEFT); left++) {
      applicant(json, left);
    }
    json.writeEndObject();
    json.writeObjectFieldStart("places");
    for (int right = 0; right < problem.size(Side.RIGHT); right++) {
      place(json, right);
    }
    json.writeEndObject();
    Carried.write(problem, json);
    JsonReport.finish(json);
  }

  private void applicant(JsonGenerator json, int left) throws IOException {
    json.writeArrayFieldStart(problem.name(Side.LEFT, left));
    for (List<Object> cells : forecast.rows(left)) {
      json.writeStartObject();
      for (int column = 1; column < Forecast.COLUMNS.size(); column++) {
        Object cell = cells.get(column);
        json.writeObjectField(Forecast.COLUMNS.get(column), cell.equals("") ? null : cell);
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void place(JsonGenerator json, int right) throws IOException {
    json.writeObjectFieldStart(problem.name(Side.RIGHT, right));
    json.writeNumberField("capacity", problem.market().capacity(Side.RIGHT, right));
    json.writeNumberField("chance_of_filling", forecast.decimal(odds.chanceOfFilling(right)));
    json.writeObjectFieldStart("cutoff");
    for (int percentile : Forecast.PERCENTILES) {
      Optional<Odds.Cutoff> cutoff = forecast.cutoff(right, percentile);
      if (cutoff.isPresent()) {
        json.writeObjectFieldStart("p" + percentile);
        json.writeNumberField("choice", cutoff.get().choice());
        json.writeNumberField("ticket", forecast.decimal(cutoff.get().ticket()));
        json.writeEndObject();
      }
    }
    json.writeEndObject();
    json.writeEndObject();
  }

  public void workbook(OutputStream out) throws IOException {
    List<List<?>> byPerson = new ArrayList<>(List.of(forecast.columns()));
    for (int left = 0; left < problem.size(Side.LEFT); left++) {
      byPerson.addAll(forecast.rows(left));
    }
    List<List<?>> atRisk = new ArrayList<>(List.of(List.of("at risk", "chance_of_no_place")));
    for (int left : forecast.atRisk) {
      atRisk.add(List.of(problem.name(Side.LEFT, left), forecast.risk(left)));
    }
    List<List<?>> summary = new ArrayList<>(List.of(List.of("summary", "number")));
    summary.add(List.of("Draws", odds.draws()));
    summary.add(List.of("Expected to be placed", forecast.decimal(odds.expectedPlaced())));
    summary.add(List.of("Margin of error", forecast.decimal(odds.marginOfError())));
    forecast.notes().forEach(note -> summary.add(List.of(note)));
    WorkbookWriter.write(
        List.of(
            new Tab("By person", byPerson),
            new Tab("By place", byPlace()),
            new Tab("At risk", atRisk),
            new Tab("Summary", summary)),
        out);
  }

  private List<List<?>> byPlace() {
    List<Object> header = new ArrayList<>(List.of("place", "capacity", "chance_of_filling"));
    for (int percentile : Forecast.PERCENTILES) {
      header.add("cutoff_choice_p" + percentile);
      header.add("cutoff_ticket_p" + percentile);
    }
    List<List<?>> rows = new ArrayList<>(List.of(header));
    for (int right = 0; right < problem.size(Side.RIGHT); right++) {
      List<Object> cells = new ArrayList<>();
      cells.add(problem.name(Side.RIGHT, right));
      cells.add(problem.market().capacity(Side.RIGHT, right));
      cells.add(forecast.decimal(odds.chanceOfFilling(right)));
      for (int percentile : Forecast.PERCENTILES) {
        forecast
            .cutoff(right, percentile)
            .ifPresent(cutoff -> cells.addAll(List.of(cutoff.choice(), cutoff.ticket())));
      }
      rows.add(cells);
    }
    return rows;
  }
}
