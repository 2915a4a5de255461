package dev.stablematching.peers;

import com.google.ortools.Loader;
import dev.stablematching.Aim;
import dev.stablematching.Allocation;
import dev.stablematching.Allocator;
import dev.stablematching.ContractMarket;
import dev.stablematching.MarketKind;
import dev.stablematching.Matching;
import dev.stablematching.Objective;
import dev.stablematching.Rankings;
import dev.stablematching.Stability;
import dev.stablematching.internal.OtherFamilies;
import dev.stablematching.io.MarketReader;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;

/**
 * Couples, roommates and three sides beside CP-SAT, model building included. The arguments take the
 * place of the generated markets: JSON files with couples, and text files of roommates.
 */
public final class KindsBenchmark {
  /** An answer is -1 if there is no matching, and empty if the time ran out before a proof. */
  private record Run(OptionalLong answer, double seconds) {
    static Run of(Supplier<OptionalLong> solver) {
      long start = System.nanoTime();
      return new Run(solver.get(), (System.nanoTime() - start) / 1e9);
    }

    @Override
    public String toString() {
      return answer.isEmpty()
          ? "over " + PeersBenchmark.LIMIT_SECONDS + " s"
          : String.format(Locale.ROOT, "%.2f s", seconds);
    }
  }

  private KindsBenchmark() {}

  public static void main(String[] files) throws IOException {
    Loader.loadNativeLibraries();
    System.out.println("| Market | Answer | Ours | CP-SAT |\n|---|---|---|---|");
    for (int seed = 1; seed <= 2; seed++) {
      compareCouples("warm-up", couples(-seed));
    }
    for (String file : files) {
      Path path = Path.of(file);
      if (file.endsWith(".json")) {
        compareCouples(path.getFileName().toString(), CouplesFile.read(path));
      } else {
        MarketReader reader = MarketReader.defaults().withKind(MarketKind.ROOMMATES);
        compareRoommates(path.getFileName().toString(), reader.read(path).contractMarket());
      }
    }
    if (files.length == 0) {
      compareGenerated();
    }
  }

  private static void compareGenerated() {
    for (int seed = 1; seed <= 6; seed++) {
      compareCouples("100 residents, 20 couples, seed " + seed, couples(seed));
    }
    compareRoommates(
        "200 roommates",
        ContractMarket.roommates(Rankings.of(OtherFamilies.roommates(200, 199, 1))));
    boolean peerGoesOn = true;
    for (int size : new int[] {20, 30, 40, 60, 100, 150, 200, 300, 400}) {
      int[][][] lists = OtherFamilies.threeSided(size, size, 1);
      ContractMarket market =
          ContractMarket.threeSided(
              Rankings.of(lists[0]), Rankings.of(lists[1]), Rankings.of(lists[2]));
      Run ours = Run.of(() -> prove(allocator(market).withAims(List.of()), Matching::size));
      Run peer = peerGoesOn ? Run.of(() -> SinglePlacesPeer.threeSides(market)) : null;
      print("three sides of " + size, ours, peer);
      peerGoesOn = peer != null && peer.answer.isPresent();
      if (ours.answer.isEmpty()) {
        break;
      }
    }
  }

  private static CouplesPeer.Lists couples(long seed) {
    OtherFamilies.WithCouples market = OtherFamilies.couples(100, 20, 10, 4, seed);
    int[] places = new int[10];
    Arrays.fill(places, 10);
    return new CouplesPeer.Lists(market.singles(), market.choices(), market.hospitals(), places);
  }

  private static void compareCouples(String name, CouplesPeer.Lists lists) {
    Supplier<OptionalLong> ours =
        () -> {
          ContractMarket market =
              ContractMarket.couples(
                  Rankings.of(lists.singles()),
                  lists.couples(),
                  null,
                  Rankings.of(lists.hospitals()),
                  lists.places());
          return prove(
              allocator(market).withAims(List.of(Aim.LARGEST)).withAllowedBlocking(1),
              Matching::size);
        };
    print(name, Run.of(ours), Run.of(() -> CouplesPeer.largest(lists)));
  }

  private static void compareRoommates(String name, ContractMarket market) {
    print(
        name,
        Run.of(() -> prove(allocator(market), best -> best.cost(Objective.EGALITARIAN))),
        Run.of(() -> SinglePlacesPeer.egalitarianRoommates(market)));
  }

  private static Allocator allocator(ContractMarket market) {
    return Allocator.of(market, Stability.WEAK)
        .withTimeLimit(Duration.ofSeconds(PeersBenchmark.LIMIT_SECONDS));
  }

  private static OptionalLong prove(Allocator allocator, ToLongFunction<Matching> value) {
    Allocation best = allocator.solve();
    return best.isProved()
        ? OptionalLong.of(value.applyAsLong(best.matching().orElseThrow()))
        : best.isImpossible() ? OptionalLong.of(-1) : OptionalLong.empty();
  }

  /** The peer's run is null if it was not tried. */
  private static void print(String name, Run ours, Run peer) {
    OptionalLong theirs = peer == null ? OptionalLong.empty() : peer.answer;
    if (ours.answer.isPresent() && theirs.isPresent() && !ours.answer.equals(theirs)) {
      throw new AssertionError(name + ": ours is " + ours.answer + ", and the peer's " + theirs);
    }
    OptionalLong known = ours.answer.isPresent() ? ours.answer : theirs;
    String answer = known.isEmpty() ? "" : known.getAsLong() < 0 ? "none" : "" + known.getAsLong();
    System.out.printf("| %s | %s | %s | %s |%n", name, answer, ours, peer == null ? "" : peer);
  }
}
