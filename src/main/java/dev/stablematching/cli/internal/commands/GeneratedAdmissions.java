package dev.stablematching.cli.internal.commands;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import picocli.CommandLine.Option;

/** The categories, teams and minimums that a generated two-sided market may have. */
public final class GeneratedAdmissions {
  @Option(
      names = "--reserves",
      paramLabel = "N",
      description =
          "Make N overlapping categories, and reserve half of each place for them, in equal parts.")
  private int reserves;

  @Option(
      names = "--ceilings",
      paramLabel = "N",
      description =
          "Part the applicants into N categories and a rest, and let each category have at most its share of a place, rounded up.")
  private int ceilings;

  @Option(
      names = "--teams",
      paramLabel = "N",
      description = "Make each applicant a team of 1 to N, and the places as much larger.")
  private int largestTeam = 1;

  @Option(
      names = "--minimum",
      paramLabel = "N",
      description = "Give each place a minimum of N, for --close or --minimums.")
  private int minimum;

  void check() {
    if (reserves < 0 || ceilings < 0 || minimum < 0 || largestTeam < 1) {
      throw new IllegalArgumentException(
          "--reserves, --ceilings and --minimum must be 0 or more, and --teams 1 or more");
    }
    if (reserves > 0 && (ceilings > 0 || largestTeam > 1)) {
      throw new IllegalArgumentException(
          "stability is not defined for reserves with ceilings or teams; leave one out");
    }
  }

  boolean areWanted() {
    return reserves + ceilings + minimum > 0 || largestTeam > 1;
  }

  /** Returns the seats that so many applicants need on average. */
  long seats(int applicants) {
    return (applicants * (largestTeam + 1L) + 1) / 2;
  }

  /** Refuses a capacity for which what is asked makes no sense. */
  void check(int capacity) {
    if (minimum > capacity || reserves > capacity) {
      throw new IllegalArgumentException(
          "--minimum and --reserves must not be above the capacity, which is %d; raise --capacity, or lower --right"
              .formatted(capacity));
    }
  }

  void write(JsonGenerator json, int applicants, int places, int capacity, long seed)
      throws IOException {
    int count = reserves + ceilings;
    if (count > 0) {
      json.writeObjectFieldStart("categories");
      for (int category = 0; category < count; category++) {
        // For ceilings every category sees the same draws, and so has other members.
        Random random =
            new Random(~seed * 31 + (reserves > 0 ? category * 0x9E3779B97F4A7C15L : 0));
        json.writeArrayFieldStart(category(category));
        for (int id = 0; id < applicants; id++) {
          if (random.nextInt(count + 1) == category) {
            json.writeString(MarketWriter.name(0, id));
          }
        }
        json.writeEndArray();
      }
      json.writeEndObject();
      int seats = reserves > 0 ? Math.max(1, capacity / 2 / count) : capacity / (count + 1) + 1;
      json.writeObjectFieldStart(reserves > 0 ? "reserves" : "ceilings");
      for (int place = 0; place < places; place++) {
        json.writeObjectFieldStart(MarketWriter.name(1, place));
        for (int category = 0; category < count; category++) {
          json.writeNumberField(category(category), seats);
        }
        json.writeEndObject();
      }
      json.writeEndObject();
    }
    Random random = new Random(~seed * 37);
    if (largestTeam > 1) {
      writeNumbers(json, "sizes", 0, applicants, id -> 1 + random.nextInt(largestTeam));
    }
    if (minimum > 0) {
      writeNumbers(json, "minimums", 1, places, id -> minimum);
    }
  }

  private static String category(int number) {
    return "category" + (number + 1);
  }

  private static void writeNumbers(
      JsonGenerator json, String key, int group, int people, IntUnaryOperator numberOf)
      throws IOException {
    json.writeObjectFieldStart(key);
    for (int id = 0; id < people; id++) {
      json.writeNumberField(MarketWriter.name(group, id), numberOf.applyAsInt(id));
    }
    json.writeEndObject();
  }
}
