package dev.stablematching.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stablematching.Allocation;
import dev.stablematching.Allocator;
import dev.stablematching.ContractMarket;
import dev.stablematching.Objective;
import dev.stablematching.Rule;
import dev.stablematching.Side;
import dev.stablematching.Stability;
import dev.stablematching.io.MarketReader;
import dev.stablematching.testing.Prerequisites;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Combinations of aims, rules and allowed blocking, with values from CP-SAT or brute force. */
@Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class HardQuestionsTest {
  private static final Path OURS = Path.of("src/test/resources/dev/stablematching/cli/faults");

  private static String solve(Path file, String flags) {
    return Run.of("solve " + flags, file).success();
  }

  private static Path publicFile(String name) {
    Path file = Prerequisites.publicData().resolveSibling("faults/allocator").resolve(name);
    Prerequisites.require(Files.exists(file), file.toString());
    return file;
  }

  @Test
  void aSideIsNotProvedBestFromAMatchingThatBreaksARule() {
    assertThat(
            solve(
                OURS.resolve("fewest-then-side.json"), "--best fewest-blocking,right --forbid a:z"))
        .contains("right 6,")
        .doesNotContain("not proved");
  }

  @Test
  void aForcedPairWithAllowedBlockingEnds(@TempDir Path folder) {
    Path market = folder.resolve("market.json");
    Run.of("generate 600 --choices 6 --seed 1 -o", market).success();
    assertThat(solve(market, "--force a1:b597 --allow-blocking 10 --work 0.2"))
        .containsPattern("a1 +b597");
  }

  @Test
  void rulesWithFewestBlockingEnd() {
    String flags =
        "--best fewest-blocking,largest,left --ties weak --apart a12:a15 --forbid a10:h5"
            + " --apart a6:a12 --forbid a11:h13 --forbid a13:h15 --work 0.05 --seed 200029";
    assertThat(solve(OURS.resolve("hang-small.json"), flags)).contains("Costs: ");
  }

  @Test
  void aCostOfNothingIsProved() {
    assertThat(solve(publicFile("sex-equal-zero.txt"), "--ties weak --best sex-equal"))
        .contains("sex-equal 0,")
        .doesNotContain("not proved");
  }

  @Test
  void onePairBlocksAmongManyRoommates() {
    assertThat(solve(publicFile("roommates-150.txt"), "--format roommates --best fewest-blocking"))
        .contains("Blocking pairs (1): ")
        .doesNotContain("not proved");
  }

  @Test
  void provesTheSizeAndCostOfTiedRoommates() {
    assertThat(solve(OURS.resolve("roommates-297.json"), "--ties weak --best largest"))
        .contains("294 placed, and at most 294 can be: proved");
    assertThat(
            solve(
                OURS.resolve("roommates-161.json"),
                "--ties weak --best largest,egalitarian --allow-blocking 3"))
        .contains("146 placed", "egalitarian 368,")
        .doesNotContain("not proved");
  }

  /** The good matchings leave out the couples, and no small change leads to them. */
  @Test
  void findsACheapMatchingFarFromTheFirst() throws IOException {
    ContractMarket market =
        MarketReader.defaults().read(OURS.resolve("couples-77.json")).contractMarket();
    List<String> names = market.names(Side.LEFT);
    AtomicLong cost = new AtomicLong(Long.MAX_VALUE);
    Allocation best =
        Allocator.of(market, Stability.WEAK)
            .withRules(
                List.of(
                    Rule.together(names.indexOf("a51"), names.indexOf("a54")),
                    Rule.together(names.indexOf("a47"), names.indexOf("a10")),
                    Rule.apart(names.indexOf("a32"), names.indexOf("a44"))))
            .withAllowedBlocking(3)
            .withListener(
                sofar ->
                    sofar
                        .matching()
                        .filter(each -> each.size() == 61)
                        .ifPresent(each -> cost.set(each.cost(Objective.LEFT))))
            .withStop(() -> cost.get() <= 136)
            .solve();
    assertThat(best.matching().orElseThrow().size()).isEqualTo(61);
    assertThat(best.matching().orElseThrow().cost(Objective.LEFT)).isLessThanOrEqualTo(136);
  }
}
