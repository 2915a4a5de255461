package dev.stablematching;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stablematching.internal.Families;
import dev.stablematching.testing.Trials;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** Strict markets are counted without listing their matchings. */
class CountingTest {
  private static Allocator allocator(int[][][] lists) {
    return Allocator.of(Preferences.of(lists[0], lists[1]), Stability.WEAK);
  }

  @Test
  void countsFarBeyondListing() {
    assertThat(allocator(Families.xor(32)).count()).contains(BigInteger.valueOf(104_310_534_400L));
    assertThat(allocator(Families.blocks(300)).count()).contains(BigInteger.TWO.pow(300));
  }

  /** People and rotations are held in 16 bits where they fit. */
  @Test
  void countsAroundSixteenBits() {
    for (int blocks : new int[] {16_383, 16_384, 32_769}) {
      Rule last = Rule.forbid(2 * blocks - 1, 2 * blocks - 1);
      assertThat(allocator(Families.blocks(blocks)).withRules(List.of(last)).count())
          .contains(BigInteger.TWO.pow(blocks - 1));
    }
  }

  @Test
  void countsUnderRulesEqualTheDefinition() {
    Trials.repeat(
        20,
        random -> {
          Instance market =
              random.nextBoolean()
                  ? Instance.opposed(random, 14, 6, 1, new int[] {2, 3, 1, 2, 4, 2})
                  : new Instance(Families.swapped(Families.xor(8), 4, random.nextLong()));
          List<List<Integer>> all = new Oracle(market).solutions();
          List<List<Integer>> left = all;
          List<Rule> rules = new ArrayList<>();
          Allocator allocator = Allocator.of(market.preferences(), Stability.WEAK);
          while (!left.isEmpty()) {
            int person = random.nextInt(market.left.length);
            int position = all.get(random.nextInt(all.size())).get(person);
            int partner = market.left[person][position];
            boolean forces = random.nextInt(6) == 0;
            rules.add(forces ? Rule.force(person, partner) : Rule.forbid(person, partner));
            left = left.stream().filter(each -> (each.get(person) == position) == forces).toList();
            assertThat(allocator.withRules(rules).count())
                .contains(BigInteger.valueOf(left.size()));
          }
        });
  }

  @Test
  void aLimitOrAStopEndsTheCount() {
    Allocator hard = allocator(Families.xor(256));
    AtomicInteger asked = new AtomicInteger();
    assertThat(hard.withStop(() -> asked.incrementAndGet() > 3).count()).isEmpty();
    assertThat(hard.withWork(0.005).count()).isEmpty();
    assertThat(hard.withTimeLimit(Duration.ZERO).count()).isEmpty();
  }
}
