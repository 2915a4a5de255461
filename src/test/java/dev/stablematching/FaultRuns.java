package dev.stablematching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.jna.NativeLibrary;
import dev.stablematching.internal.Families;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.IntVar;

/** Searches under every fault of mock_driver.c, one after another in the process that has it. */
final class FaultRuns {
  private static final Instance MARKET = new Instance(Families.xor(4));
  private static final TiedMarket TIED = OddsRuns.city(new Random(1), 30, 3);
  private static final Options GPU = Options.defaults().withBackend(Backend.GPU);
  private static final Options AUTO =
      GPU.withBackend(Backend.AUTO)
          .withConsistency(Consistency.GS_LISTS)
          .withThresholds(new Thresholds(0, 0, 0, 0));

  private static final String NO_FAULT = "none none 0 0";
  private static final String LOST = "none lost 0 0";

  private static final List<String> IN_COMPILING =
      List.of(
          "clCreateContext error",
          "clGetDeviceInfo error",
          "clCreateProgramWithSource error",
          "clBuildProgram error",
          "clCreateKernel error",
          "clCreateCommandQueue error");

  private static final List<String> IN_A_SEARCH =
      List.of(
          "clCreateBuffer error",
          "clSetKernelArg error",
          "clEnqueueWriteBuffer error",
          "clEnqueueWriteBuffer skip",
          "clGetKernelWorkGroupInfo error",
          "clEnqueueNDRangeKernel error",
          "clEnqueueNDRangeKernel skip",
          "clEnqueueNDRangeKernel part",
          "clEnqueueReadBuffer error",
          "clEnqueueReadBuffer skip",
          "clEnqueueReadBuffer part",
          "clEnqueueReadBuffer garble",
          "clWaitForEvents error",
          "clWaitForEvents lost",
          "clGetEventInfo error",
          "clReleaseEvent error");

  private final NativeLibrary driver;
  private final List<List<Integer>> expected = BruteForce.solutions(MARKET);

  private FaultRuns(String library) {
    driver = NativeLibrary.getInstance(library);
  }

  /** The argument is the compiled mock. */
  public static void main(String[] arguments) {
    FaultRuns runs = new FaultRuns(arguments[0]);
    assertThat(Device.all()).isNotEmpty();
    // A kernel is compiled at its first use, and then kept. DOMAIN needs only the opening's.
    runs.whileCompiling();
    assertThat(runs.search(GPU.withConsistency(Consistency.DOMAIN), NO_FAULT)).isTrue();
    runs.whileCompiling();
    IN_A_SEARCH.forEach(runs::atEarlyAndLateCalls);
    runs.countsTheCallsOfAPropagation();
    runs.afterALossBetweenLaunches();
    // So that the draws take several launches.
    System.setProperty("stablematching.launchSteps", "200");
    IN_A_SEARCH.forEach(runs::amongTheDraws);
    System.out.println("survived");
  }

  private void whileCompiling() {
    for (String fault : IN_COMPILING) {
      // Two calls, since Aparapi makes no use of its first question about the device.
      assertThat(fails(fault, 1, 2)).as(fault).isTrue();
    }
  }

  /** A single fault may fall on an empty launch, and need not be noticed; a lasting one must. */
  private void atEarlyAndLateCalls(String fault) {
    assertThat(search(GPU, NO_FAULT)).as("the device works again before " + fault).isTrue();
    search(GPU, fault + " 99999 99999");
    int calls = calls();
    for (int call : new int[] {1, calls / 4, calls}) {
      fails(fault, call, call);
    }
    assertThat(fails(fault, calls / 2, Integer.MAX_VALUE)).as(fault).isTrue();
  }

  /** The last calls only free the buffers, so a lasting fault must begin before them. */
  private void amongTheDraws(String fault) {
    assertThat(draws(NO_FAULT)).as("the device draws again before " + fault).isTrue();
    draws(fault + " 99999 99999");
    int calls = calls();
    assertThat(draws(fault + " " + (calls + 2) / 3 + " 99999")).as(fault).isFalse();
  }

  /** Returns false after a {@link DeviceException}. */
  private boolean draws(String plan) {
    plan(plan);
    try {
      OddsRuns.compare(TIED, false, GPU, 40, () -> {});
      return true;
    } catch (DeviceException failure) {
      assertThat(failure).hasMessageContaining("serial backend");
      return false;
    }
  }

  /** What the driver itself sees of a small propagation, whatever the statistics claim. */
  private void countsTheCallsOfAPropagation() {
    plan(NO_FAULT);
    for (String call : List.of("WriteBuffer", "NDRangeKernel", "ReadBuffer")) {
      Model model = new Model();
      try (MatchingConstraint stable = MARKET.preferences().post(model, GPU)) {
        assertThat(model.getSolver().solve()).isTrue();
        long before = stable.statistics().propagations();
        plan("clEnqueue" + call + " none 0 0");
        assertThat(Solving.count(model)).isEqualTo(expected.size() - 1);
        assertThat((long) calls()).as(call).isEqualTo(stable.statistics().propagations() - before);
      }
    }
  }

  /** Nothing may try to free the buffers then: not closing, nor loading a kernel that was idle. */
  private void afterALossBetweenLaunches() {
    assertThat(search(GPU, NO_FAULT)).isTrue();
    Model model = new Model();
    MatchingConstraint stable = MARKET.preferences().post(model, GPU);
    assertThat(model.getSolver().solve()).isTrue();
    plan(LOST);
    stable.close();
    assertThat(search(GPU, LOST)).isFalse();
    assertThat(search(GPU, NO_FAULT)).isTrue();
  }

  /** Returns whether the GPU backend gave up; the auto backend never may. */
  private boolean fails(String fault, int first, int last) {
    String plan = fault + " " + first + " " + last;
    assertThat(search(AUTO, plan)).as(plan).isTrue();
    boolean finished = search(GPU, plan);
    assertThat(calls()).as("calls under " + plan).isGreaterThanOrEqualTo(first);
    // With an array left pinned, JDK 17 would not collect.
    WeakReference<Object> garbage = new WeakReference<>(new Object());
    System.gc();
    assertThat(garbage.get()).as("garbage after " + plan).isNull();
    return !finished;
  }

  /** Returns false after a {@link DeviceException}. No solution may be wrong, even before one. */
  private boolean search(Options options, String plan) {
    plan(plan);
    Model model = new Model();
    IntVar[] variables = MARKET.variables(model);
    model.getSolver().setSearch(Search.inputOrderLBSearch(variables));
    MatchingConstraint stable;
    try {
      stable = MARKET.constraint(variables, options);
    } catch (DeviceException failure) {
      assertThat(failure).hasMessageContaining("serial backend");
      return false;
    }
    stable.post();
    List<List<Integer>> found = new ArrayList<>();
    try {
      while (model.getSolver().solve()) {
        found.add(Arrays.stream(variables).map(IntVar::getValue).toList());
      }
      assertThat(found).as(plan).containsExactlyInAnyOrderElementsOf(expected);
      return true;
    } catch (DeviceException failure) {
      assertThat(found).as(plan).doesNotHaveDuplicates().isSubsetOf(expected);
      model.getSolver().getEngine().flush();
      model.getSolver().reset();
      assertThatThrownBy(model.getSolver()::solve).as("again").hasMessage(failure.getMessage());
      return false;
    } finally {
      stable.close();
    }
  }

  private void plan(String plan) {
    driver.getFunction("mock_plan").invokeVoid(new Object[] {plan});
  }

  private int calls() {
    return driver.getFunction("mock_calls").invokeInt(new Object[0]);
  }
}
