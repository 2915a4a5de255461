package dev.stablematching.flatzinc;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.search.loop.monitors.IMonitorInitialize;
import org.chocosolver.solver.search.loop.monitors.IMonitorOpenNode;

/**
 * One run of the solver. All the work is on other threads than the caller's, so that a time limit
 * or a signal is obeyed even in the middle of reading or of a long propagation.
 *
 * <p>Under {@code -p} each thread searches the whole problem in its own way, and they share the
 * best objective. An enumeration stays on one thread, so that it repeats no solution.
 */
final class Run {
  /** How long threads get to stop and release their device before the run ends without them. */
  private static final long GRACE_MILLISECONDS = 300;

  private final Flags flags;
  private final Log log;
  private final SolutionStream stream;
  private final List<Thread> threads = new CopyOnWriteArrayList<>();
  private final List<FlatModel> models = new CopyOnWriteArrayList<>();

  /** Whether the search was complete. The first to know ends the run. */
  private final CompletableFuture<Boolean> outcome = new CompletableFuture<>();

  private volatile double initSeconds;

  Run(Flags flags, PrintWriter out, Log log) {
    this.flags = flags;
    this.log = log;
    stream = new SolutionStream(out, flags, log);
  }

  /** Solves a file, and throws with the cause if any thread fails. */
  void solve(Path file) throws ExecutionException, InterruptedException {
    if (flags.milliseconds > 0) {
      outcome.completeOnTimeout(false, flags.milliseconds, TimeUnit.MILLISECONDS);
    }
    start(() -> lead(file));
    try {
      outcome.get();
      finish();
    } finally {
      stream.close();
    }
  }

  /** Ends the run early, with the best solution so far. Returns false if it had failed. */
  boolean interrupt() {
    outcome.complete(false);
    if (outcome.isCompletedExceptionally()) {
      return false;
    }
    finish();
    return true;
  }

  private void finish() {
    try {
      for (Thread thread : threads) {
        thread.join(GRACE_MILLISECONDS / threads.size() + 1);
      }
    } catch (InterruptedException hurry) {
      Thread.currentThread().interrupt();
    }
    boolean complete = outcome.join();
    log.progress(complete ? "the search is complete" : "the search has stopped");
    double seconds = log.seconds();
    double init = models.isEmpty() ? seconds : initSeconds;
    stream.finish(
        complete, flags.statistics ? StatisticsBlock.of(models, stream, init, seconds - init) : "");
  }

  private void start(Runnable work) {
    Thread thread = new Thread(work, "flatzinc-" + threads.size());
    thread.setDaemon(true);
    thread.setUncaughtExceptionHandler((failed, cause) -> outcome.completeExceptionally(cause));
    threads.add(thread);
    thread.start();
  }

  private void lead(Path file) {
    List<Item> items;
    try (InputStream input = Files.newInputStream(file)) {
      items = ItemReader.read(input);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    log.progress("read " + items.size() + " items");
    FlatModel flat = build(items, 0);
    initSeconds = log.seconds();
    int wanted = Math.min(flags.threads, Math.max(2, Runtime.getRuntime().availableProcessors()));
    for (int index = 1; index < wanted && !enumerates(flat); index++) {
      int number = index;
      start(() -> search(build(items, number), SearchPlan.Style.RANDOM));
    }
    search(flat, flags.free ? SearchPlan.Style.FREE : SearchPlan.Style.ANNOTATED);
  }

  private FlatModel build(List<Item> items, int number) {
    FlatModel flat = new FlatModel(flags.device, log);
    flat.model.setSeed(flags.seed + number);
    ItemParser.parse(items, flat);
    log.progress(
        "built %d variables and %d constraints"
            .formatted(flat.model.getNbVars(), flat.model.getNbCstrs()));
    return flat;
  }

  private boolean enumerates(FlatModel flat) {
    return flat.objective() == null && flags.solutionLimit() > 1;
  }

  private void search(FlatModel flat, SearchPlan.Style style) {
    models.add(flat);
    SearchPlan plan = new SearchPlan(flat, style, enumerates(flat), log);
    Solver solver = flat.model.getSolver();
    solver.addStopCriterion(outcome::isDone);
    solver.plugMonitor(new Monitor(solver));
    try {
      boolean wanted = true;
      while (wanted && solver.solve()) {
        wanted = stream.offer(flat);
        if (enumerates(flat)) {
          plan.skipEquivalentSolutions();
        }
      }
      // If the stop criterion ended the search, the outcome is settled and this changes nothing.
      outcome.complete(wanted && !outcome.isDone() && isProof(flat));
    } finally {
      flat.matchings.close();
    }
  }

  private boolean isProof(FlatModel searched) {
    String doubt = searched.doubt(stream.best());
    if (doubt != null) {
      log.warn("nothing is proved, because " + doubt);
    }
    return doubt == null;
  }

  /** Brings the other threads' best objective to a solver, on that solver's own thread. */
  private final class Monitor implements IMonitorInitialize, IMonitorOpenNode {
    private final Solver solver;

    Monitor(Solver solver) {
      this.solver = solver;
    }

    @Override
    public void afterInitialize(boolean consistent) {
      log.progress("finished the first propagation");
    }

    @Override
    public void beforeOpenNode() {
      Integer best = stream.best();
      if (best != null) {
        solver.getObjectiveManager().updateBestSolution(best);
      }
    }
  }
}
