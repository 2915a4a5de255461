package dev.stablematching.cli.internal.commands;

import dev.stablematching.Allocation;
import dev.stablematching.Allocator;
import dev.stablematching.Matching;
import dev.stablematching.cli.internal.Spelling;
import dev.stablematching.cli.internal.Terminal;
import dev.stablematching.internal.Progress;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Runs an allocator while a person may be watching. */
public final class Status {
  private Status() {}

  static Allocation solve(Allocator allocator, Terminal terminal) throws IOException {
    AtomicReference<Allocation> sofar = new AtomicReference<>();
    return Progress.during(
        terminal, () -> status(sofar.get()), allocator.withListener(sofar::set)::solve);
  }

  private static String status(@Nullable Allocation sofar) {
    if (sofar == null || sofar.matching().isEmpty()) {
      return "searching";
    }
    Matching best = sofar.matching().get();
    String costs =
        sofar.aims().stream()
            .flatMap(aim -> aim.objective().stream())
            .map(objective -> ", " + Spelling.of(objective) + " " + best.cost(objective))
            .collect(Collectors.joining());
    return "searching, %d placed of at most %d%s".formatted(best.size(), sofar.bound(), costs);
  }
}
