package dev.stablematching.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import dev.stablematching.Aim;
import dev.stablematching.Matching;
import dev.stablematching.Objective;
import dev.stablematching.Side;
import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import java.util.stream.Collectors;

/** Results for programs to read. */
final class JsonReport implements Report {
  private final Problem problem;
  private final JsonGenerator json;

  JsonReport(Problem problem, Writer out) throws IOException {
    this.problem = problem;
    json = generator(out);
    json.writeStartObject();
  }

  /** Returns a generator that gives each key a line, and keeps a list on one. */
  static JsonGenerator generator(Writer out) throws IOException {
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withArrayValueSpacing(Separators.Spacing.AFTER)
            .withObjectEmptySeparator("")
            .withArrayEmptySeparator("");
    return new JsonFactory()
        .createGenerator(out)
        .setPrettyPrinter(
            new DefaultPrettyPrinter(separators)
                .withObjectIndenter(new DefaultIndenter("  ", "\n"))
                .withArrayIndenter(null));
  }

  static void finish(JsonGenerator json) throws IOException {
    json.writeEndObject();
    json.writeRaw('\n');
    json.flush();
  }

  @Override
  public void best(Matching matching, Outcome outcome) throws IOException {
    json.writeStringField(
        "best", outcome.aims().stream().map(Aim::toString).collect(Collectors.joining(",")));
    json.writeBooleanField("proved", outcome.isProved());
    json.writeArrayFieldStart("proved_aims");
    for (Aim aim : outcome.aims().subList(0, outcome.proved())) {
      json.writeString(aim.toString());
    }
    json.writeEndArray();
    json.writeNumberField("placed", matching.size());
    json.writeNumberField("bound", outcome.bound());
    ties();
    matching(matching);
    Summary summary = new Summary(problem, matching);
    counts("choices", summary.choices);
    json.writeArrayFieldStart("unmatched");
    for (String name : summary.unmatched) {
      json.writeString(name);
    }
    json.writeEndArray();
    counts("free_places", summary.freePlaces);
    finish(json);
  }

  @Override
  public void listed(Matching matching, long number) throws IOException {
    if (number == 1) {
      ties();
      json.writeArrayFieldStart("matchings");
    }
    json.writeStartObject();
    matching(matching);
    json.writeEndObject();
  }

  @Override
  public void endList(long count) throws IOException {
    json.writeEndArray();
    json.writeNumberField("count", count);
    finish(json);
  }

  private void ties() throws IOException {
    boolean any = problem.market.hasTies();
    json.writeStringField("ties", any ? Spelling.of(problem.ties) : "none");
    if (any && problem.ties != TieOptions.Treatment.LISTED) {
      json.writeNumberField("seed", problem.seed);
    }
    for (String note : problem.tieNote()) {
      json.writeStringField("note", note);
    }
  }

  private void matching(Matching matching) throws IOException {
    json.writeObjectFieldStart("costs");
    for (Objective objective : Objective.values()) {
      json.writeNumberField(Spelling.of(objective), matching.cost(objective));
    }
    json.writeEndObject();
    json.writeObjectFieldStart("matching");
    for (int left = 0; left < problem.size(Side.LEFT); left++) {
      int right = matching.partnerOf(left);
      json.writeStringField(
          problem.name(Side.LEFT, left),
          right == Matching.UNMATCHED ? null : problem.name(Side.RIGHT, right));
    }
    json.writeEndObject();
  }

  private void counts(String key, Map<?, Integer> counts) throws IOException {
    json.writeObjectFieldStart(key);
    for (Map.Entry<?, Integer> entry : counts.entrySet()) {
      json.writeNumberField(entry.getKey().toString(), entry.getValue().intValue());
    }
    json.writeEndObject();
  }
}
