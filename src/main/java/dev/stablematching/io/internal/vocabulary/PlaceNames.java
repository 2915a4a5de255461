package dev.stablematching.io.internal.vocabulary;

import dev.stablematching.internal.market.Names;
import dev.stablematching.internal.market.Origin;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The places of a market whose input has only choices. Any slip of the pen becomes one too. */
public final class PlaceNames {
  private static final int SHOWN = 30;

  private PlaceNames() {}

  /** Returns each place once, whatever its letter case, and warns with their names. */
  public static List<String> announce(List<String> chosen, Origin origin, List<String> warnings) {
    Set<String> seen = new HashSet<>(List.of("0", "-1"));
    List<String> places =
        chosen.stream().filter(name -> !Words.isBlank(name) && seen.add(Names.fold(name))).toList();
    if (!places.isEmpty()) {
      warnings.add(
          origin.say(
              "the places are taken from the choices, so look for slips among these %s: %s%s",
              places.size(),
              places.stream()
                  .sorted()
                  .limit(SHOWN)
                  .map(Names::quote)
                  .collect(Collectors.joining(", ")),
              Names.andMore(places.size() - SHOWN + 1)));
    }
    return places;
  }
}
