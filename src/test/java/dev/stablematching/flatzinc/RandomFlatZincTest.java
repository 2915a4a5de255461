package dev.stablematching.flatzinc;

import static dev.stablematching.flatzinc.RandomVariable.Form.EXACT;
import static dev.stablematching.flatzinc.RandomVariable.Form.HIDDEN;
import static dev.stablematching.flatzinc.RandomVariable.Form.UNBOUNDED;
import static dev.stablematching.flatzinc.RandomVariable.Form.WIDE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stablematching.testing.Trials;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** Constraints against their definitions. -Dseed=N replays a trial, -Dtrials=K multiplies them. */
class RandomFlatZincTest {
  static final List<Definition> BUILTINS = new BuiltinDefinitions().all;
  static final List<Definition> ALL =
      Stream.concat(BUILTINS.stream(), new GlobalDefinitions().all.stream()).toList();

  @ParameterizedTest(name = "{0}")
  @FieldSource("ALL")
  void hasTheSolutionsOfBruteForce(Definition definition) throws IOException {
    for (long seed : seeds(BUILTINS.contains(definition) ? 6 : 20)) {
      check(model(definition, seed), seed, true);
    }
  }

  @ParameterizedTest(name = "{0}")
  @FieldSource("BUILTINS")
  void claimsNothingFalseOfUnboundedIntegers(Definition definition) throws IOException {
    for (long seed : seeds(definition.signature().contains("v") ? 5 : 0)) {
      RandomModel model = new RandomModel(random(definition, seed), List.of(EXACT, HIDDEN));
      model.add(definition);
      check(model, seed, false);
    }
  }

  static RandomModel model(Definition definition, long seed) {
    Random random = random(definition, seed);
    RandomModel model =
        new RandomModel(random, List.of(EXACT, EXACT, EXACT, EXACT, WIDE, UNBOUNDED));
    model.add(definition);
    if (random.nextInt(4) == 0) {
      model.add(random.nextBoolean() ? definition : ALL.get(random.nextInt(ALL.size())));
    }
    return model;
  }

  private static void check(RandomModel model, long seed, boolean mustProve) throws IOException {
    String text = model.flatZinc();
    Outcome outcome = Outcome.of(text, "-a");
    if (model.hasLargeNumbers() && outcome.err().contains("scale the model down")) {
      assertThat(outcome.out()).doesNotContain("==========", "UNSATISFIABLE");
      return;
    }
    String replay = "-Dseed=%d:%n%s%s".formatted(seed, text, outcome.err());
    assertThat(outcome.code()).as(replay).isZero();
    List<String> expected = model.solutions().stream().sorted().toList();
    List<String> found = outcome.solutions().stream().sorted().toList();
    boolean claims = mustProve || !outcome.err().contains("nothing is proved");
    if (claims || !model.hasLargeNumbers()) {
      assertThat(found).as(replay).isEqualTo(expected);
    } else {
      assertThat(found).as(replay).isSubsetOf(expected);
    }
    String ifNone = claims ? "=====UNSATISFIABLE=====" : "=====UNKNOWN=====";
    assertThat(outcome.status())
        .as(replay)
        .isEqualTo(found.isEmpty() ? ifNone : claims ? "==========" : "");
  }

  private static long[] seeds(int trials) {
    Long only = Long.getLong("seed");
    return only == null
        ? LongStream.range(0, (long) Math.ceil(trials * Trials.factor())).toArray()
        : new long[] {only};
  }

  private static Random random(Definition definition, long seed) {
    return new Random((seed + definition.toString().hashCode()) * 0x9E3779B97F4A7C15L);
  }
}
