package dev.stablematching;

import dev.stablematching.testing.Lcg;
import dev.stablematching.testing.Prerequisites;
import dev.stablematching.testing.Trials;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.chocosolver.solver.Model;

/** One way to reach the constraint: a backend, a strength, a kind of market, and LCG or not. */
record Setup(String name, Options options, boolean capacities, int share, boolean learns) {
  Setup(String name, Options options, boolean capacities, int share) {
    this(name, options, capacities, share, false);
  }

  /** Also, where Choco has it, clause learning, for which the strength should not matter. */
  static List<Setup> withLearning() {
    List<Setup> setups = all();
    if (Lcg.IS_AVAILABLE) {
      Options weak = Options.defaults().withConsistency(Consistency.MGS_LISTS);
      Options gpu = new JavaKernels().in(Options.defaults().withBackend(Backend.GPU));
      setups.add(new Setup("LCG", Options.defaults(), false, 2, true));
      setups.add(new Setup("LCG with capacities", weak, true, 2, true));
      setups.add(new Setup("LCG after the kernels' opening", gpu, false, 8, true));
    }
    return setups;
  }

  /** Every backend at every strength. The OpenCL ones are left out, with a notice, if need be. */
  static List<Setup> all() {
    List<Setup> setups = new ArrayList<>();
    for (Consistency consistency : Consistency.values()) {
      Options base = Options.defaults().withConsistency(consistency);
      Options gpu = base.withBackend(Backend.GPU);
      Options hybrid = base.withThresholds(new Thresholds(40, 2, 2, 0));
      setups.add(new Setup("serial", base.withBackend(Backend.SERIAL), false, 1));
      setups.add(new Setup("serial with capacities", base, true, 1));
      setups.add(new Setup("kernels in Java", new JavaKernels().in(gpu), false, 4));
      if (consistency != Consistency.DOMAIN) {
        Options hurried = new JavaKernels(8).in(gpu);
        setups.add(new Setup("kernels in Java, short of steps", hurried, false, 4));
        setups.add(new Setup("kernels in Java, short of steps, with capacities", hurried, true, 4));
      }
      if (hasOpenCl()) {
        setups.add(new Setup("kernels in OpenCL", gpu, false, 4));
        setups.add(new Setup("kernels in OpenCL with capacities", gpu, true, 8));
        setups.add(new Setup("hybrid", hybrid, false, 4));
      }
    }
    setups.removeIf(setup -> !setup.name.contains(System.getProperty("setups", "")));
    return setups;
  }

  static List<Setup> oneToOne() {
    return all().stream().filter(setup -> !setup.capacities).toList();
  }

  static boolean hasOpenCl() {
    return Prerequisites.has(!Device.all().isEmpty(), "an OpenCL device");
  }

  static void requireOpenCl() {
    Prerequisites.require(hasOpenCl(), "an OpenCL device");
  }

  Model model() {
    return learns ? Lcg.model() : new Model();
  }

  Instance instance(Random random) {
    return Instance.random(random, capacities);
  }

  /** Runs this setup's share of the trials. */
  void repeat(int trials, Consumer<Random> trial) {
    Trials.repeat(trials / share, trial);
  }

  @Override
  public String toString() {
    return name + ", " + options.consistency();
  }
}
