package dev.stablematching.peers;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads a strict market with couples for both contenders, so that neither relies on the other. */
final class CouplesFile {
  private CouplesFile() {}

  static CouplesPeer.Lists read(Path file) throws IOException {
    JsonNode market = new ObjectMapper().readTree(file.toFile());
    List<String> residents = keys(market.get("residents"));
    List<String> hospitals = keys(market.get("hospitals"));
    List<int[][]> couples = new ArrayList<>();
    for (JsonNode couple : market.get("couples")) {
      couple.get("members").forEach(member -> residents.add(member.asText()));
      couples.add(lists(couple.get("choices"), hospitals));
    }
    return new CouplesPeer.Lists(
        lists(market.get("residents"), hospitals),
        couples.toArray(int[][][]::new),
        lists(market.get("hospitals"), residents),
        hospitals.stream().mapToInt(name -> market.get("capacities").get(name).asInt()).toArray());
  }

  private static List<String> keys(JsonNode map) {
    List<String> keys = new ArrayList<>();
    map.fieldNames().forEachRemaining(keys::add);
    return keys;
  }

  /** A null is in no list of names, and so comes out as -1. */
  private static int[][] lists(JsonNode lists, List<String> names) {
    return lists
        .valueStream()
        .map(list -> list.valueStream().mapToInt(name -> names.indexOf(name.textValue())).toArray())
        .toArray(int[][]::new);
  }
}
