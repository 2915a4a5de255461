package dev.stablematching.cli.internal.reports;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import dev.stablematching.Aim;
import dev.stablematching.Coalition;
import dev.stablematching.MarketKind;
import dev.stablematching.Objective;
import dev.stablematching.Pair;
import dev.stablematching.Side;
import dev.stablematching.cli.internal.LotteryScope;
import dev.stablematching.cli.internal.Problem;
import dev.stablematching.cli.internal.Spelling;
import dev.stablematching.cli.internal.Treatment;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Results for programs to read. */
public final class JsonReport implements Report {
  private final Problem problem;
  private final JsonGenerator json;

  JsonReport(Problem problem, Writer out) throws IOException {
    this.problem = problem;
    json = generator(out);
    json.writeStartObject();
  }

  /** Returns a generator that gives each key a line, and keeps a list on one. */
  public static JsonGenerator generator(Writer out) throws IOException {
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

  public static void finish(JsonGenerator json) throws IOException {
    json.writeEndObject();
    json.writeRaw('\n');
    json.flush();
  }

  @Override
  public void best(Seating seating, Outcome outcome) throws IOException {
    json.writeStringField(
        "best", outcome.aims().stream().map(Aim::toString).collect(Collectors.joining(",")));
    json.writeBooleanField("proved", outcome.isProved());
    json.writeFieldName("proved_aims");
    names(outcome.provedAims().stream().map(Aim::toString).toList());
    json.writeNumberField("placed", seating.matching().size());
    json.writeNumberField("bound", outcome.allocation().bound());
    ties();
    matching(seating);
    Summary summary = new Summary(seating);
    counts("choices", summary.choices);
    json.writeFieldName("unmatched");
    names(summary.unmatched);
    counts("free_places", summary.freePlaces);
    if (problem.market().kind().hasTwoSides()) {
      new Places(seating).write(json);
    }
    Carried.write(problem, json);
    finish(json);
  }

  @Override
  public void listed(Seating seating, long number) throws IOException {
    if (number == 1) {
      ties();
      json.writeArrayFieldStart("matchings");
    }
    json.writeStartObject();
    matching(seating);
    json.writeEndObject();
  }

  @Override
  public void endList(long count, boolean isComplete) throws IOException {
    json.writeEndArray();
    json.writeNumberField("count", count);
    json.writeBooleanField("complete", isComplete);
    Carried.write(problem, json);
    finish(json);
  }

  private void ties() throws IOException {
    boolean any = problem.market().hasTies();
    json.writeStringField("ties", any ? Spelling.of(problem.ties()) : "none");
    if (any && problem.ties() != Treatment.LISTED) {
      json.writeNumberField("seed", problem.seed());
    }
    if (any && problem.lottery() == LotteryScope.PER_PLACE) {
      json.writeStringField("lottery", Spelling.of(problem.lottery()));
    }
    if (!problem.notes().isEmpty()) {
      json.writeStringField("note", String.join(" ", problem.notes()));
    }
  }

  private void matching(Seating seating) throws IOException {
    json.writeObjectFieldStart("costs");
    for (Objective objective : problem.market().kind().objectives()) {
      json.writeNumberField(Spelling.of(objective), seating.matching().cost(objective));
    }
    json.writeEndObject();
    json.writeObjectFieldStart("matching");
    for (int left = 0; left < problem.rows(); left++) {
      json.writeFieldName(problem.name(Side.LEFT, left));
      int[] partners = seating.matching().partnersOf(left);
      if (problem.is(MarketKind.MANY_TO_MANY)) {
        rightNames(partners);
      } else if (partners.length == 0) {
        json.writeNull();
      } else if (problem.is(MarketKind.THREE_SIDED)) {
        rightNames(partners[0], seating.matching().partnerOf(partners[0]));
      } else {
        json.writeString(problem.name(Side.RIGHT, partners[0]));
      }
    }
    json.writeEndObject();
    admissions(seating);
    if (seating.blocking().isPresent()) {
      json.writeArrayFieldStart("blocking");
      for (Coalition group : seating.blocking().get()) {
        names(Blockers.names(problem, group));
      }
      json.writeEndArray();
    }
  }

  private void admissions(Seating seating) throws IOException {
    if (problem.market().admissions().hasReserves()) {
      json.writeObjectFieldStart("seats");
      for (Pair pair : seating.matching().pairs()) {
        json.writeStringField(problem.name(Side.LEFT, pair.left()), seating.seat(pair.left()));
      }
      json.writeEndObject();
    }
    Optional<List<String>> closed = Changes.closed(seating);
    if (closed.isPresent()) {
      json.writeFieldName("closed");
      names(closed.get());
    }
    Optional<List<Pair>> moved = Changes.moved(seating);
    if (moved.isPresent()) {
      json.writeObjectFieldStart("moved_from");
      for (Pair held : moved.get()) {
        json.writeStringField(
            problem.name(Side.LEFT, held.left()), problem.name(Side.RIGHT, held.right()));
      }
      json.writeEndObject();
    }
  }

  private void rightNames(int... ids) throws IOException {
    names(IntStream.of(ids).mapToObj(id -> problem.name(Side.RIGHT, id)).toList());
  }

  private void names(List<? extends @Nullable String> names) throws IOException {
    json.writeStartArray();
    for (String name : names) {
      json.writeString(name);
    }
    json.writeEndArray();
  }

  private void counts(String key, Map<?, Integer> counts) throws IOException {
    json.writeObjectFieldStart(key);
    for (Map.Entry<?, Integer> entry : counts.entrySet()) {
      json.writeNumberField(entry.getKey().toString(), entry.getValue().intValue());
    }
    json.writeEndObject();
  }
}
