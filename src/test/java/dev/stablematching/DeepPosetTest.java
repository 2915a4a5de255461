package dev.stablematching;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stablematching.internal.Families;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import org.junit.jupiter.api.Test;

/** Nothing recurses on the depth of the poset, and nothing is built for each pair of people. */
class DeepPosetTest {
  /** Markets of two men and two women, linked so that their rotations form one chain. */
  private static Preferences chain(int links) {
    int[][] men = new int[2 * links][];
    int[][] women = new int[2 * links][];
    for (int link = 0; link < links; link++) {
      int first = 2 * link;
      int second = first + 1;
      // The first man passes a woman of the link before, who refuses him only after her rotation.
      men[first] = link == 0 ? new int[] {first, second} : new int[] {first, first - 2, second};
      men[second] = new int[] {second, first};
      women[first] =
          link == links - 1 ? new int[] {second, first} : new int[] {second, first + 2, first};
      women[second] = new int[] {first, second};
    }
    return Preferences.of(men, women);
  }

  @Test
  void chainOfTwentyThousandRotationsOnASmallStack() throws Exception {
    int links = 20_000;
    FutureTask<Long> task =
        new FutureTask<>(
            () -> {
              Preferences preferences = chain(links);
              assertThat(preferences.rotations().get(links - 1).predecessors())
                  .containsExactly(links - 2);
              Model model = new Model();
              MatchingConstraint stable = preferences.post(model);
              IntVar[] men = stable.ranks(Side.LEFT);
              IntVar cost = stable.cost(Objective.EGALITARIAN);
              model.arithm(men[2 * links - 1], "=", 1).post();
              model.getSolver().propagate();
              assertThat(IntStream.range(0, men.length)).allMatch(id -> men[id].getLB() > 0);
              assertThat(cost.getValue())
                  .isEqualTo(preferences.bestFor(Side.RIGHT).cost(Objective.EGALITARIAN));
              return Solving.count(model);
            });
    new Thread(null, task, "small stack", 200_000).start();
    assertThat(task.get()).isEqualTo(1);
  }

  /** With more than 65,535 people the poset's cells are wide. */
  @Test
  void partnersOfBothSidesInAVeryLongChain() throws Exception {
    Preferences preferences = chain(17_000);
    Model model = new Model();
    MatchingConstraint stable = preferences.post(model);
    IntVar[] wives = stable.partners(Side.LEFT);
    IntVar[] husbands = stable.partners(Side.RIGHT);
    model.arithm(husbands[20_000], "=", 20_001).post();
    model.arithm(husbands[20_002], "=", 20_002).post();
    model.getSolver().propagate();
    assertThat(IntStream.range(0, wives.length))
        .allMatch(id -> wives[id].isInstantiatedTo(id < 20_002 ? id ^ 1 : id))
        .allMatch(id -> husbands[id].isInstantiatedTo(id < 20_002 ? id ^ 1 : id));
  }

  @Test
  void holesThatMergeALongChainOnASmallStack() throws Exception {
    int size = 1500;
    FutureTask<Integer> task =
        new FutureTask<>(
            () -> {
              Model model = new Model();
              IntVar[] men =
                  new Instance(Families.cyclic(size)).preferences().post(model).ranks(Side.LEFT);
              model.notMember(men[0], 2, size - 2).post();
              model.getSolver().propagate();
              return men[7].getDomainSize();
            });
    new Thread(null, task, "small stack", 200_000).start();
    assertThat(task.get()).isEqualTo(3);
  }
}
