package dev.stablematching.internal.allocation;

import dev.stablematching.internal.Effort;
import dev.stablematching.internal.admissions.Blocks;
import dev.stablematching.internal.lists.Tables;
import dev.stablematching.internal.propagator.CostOverflow;
import dev.stablematching.internal.propagator.Enumeration;
import dev.stablematching.internal.search.Census;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Consumer;

/** The one place where a request is given to the method that suits it. */
public final class Methods {
  /** The share of the budget by which to give up on a stable matching, if blocking is allowed. */
  private static final double STABLE_SHARE = 0.3;

  private Methods() {}

  /** Finds the best matching, and tells a listener now and then how far it has come. */
  public static Findings solve(Request request, Budget budget, Consumer<Findings> listener) {
    Findings findings = new Findings(request);
    Runnable progress = () -> listener.accept(findings);
    boolean mayBlock = request.allowance() > 0;
    boolean wantsStable = !mayBlock || request.criteria().fewestBlocking();
    if (wantsStable) {
      untilExhausted(
          () -> {
            if (!solvesByRotations(request, findings, budget, progress)) {
              new Campaign(request.recast(), true, findings, budget, progress)
                  .run(mayBlock ? STABLE_SHARE : 1);
            }
          });
    }
    // Even with no work left, this one's opening may give a matching.
    if (mayBlock && !findings.hasMatching()) {
      untilExhausted(
          () -> new Campaign(request.recast(), false, findings, budget, progress).run(1));
    }
    return findings;
  }

  private static void untilExhausted(Runnable method) {
    try {
      method.run();
    } catch (Effort.Exhausted cutShort) {
      // What was shown until then stands.
    }
  }

  private static boolean solvesByRotations(
      Request request, Findings findings, Budget budget, Runnable progress) {
    try {
      return new StrictOptimum(request, findings, budget, progress).run();
    } catch (CostOverflow beyondChoco) {
      return false;
    }
  }

  /** Returns the search that lists the matchings, which may throw {@link Effort.Exhausted}. */
  public static Enumeration list(Request request, Budget budget) {
    return request.enumerate(request.allowance(), budget.effort);
  }

  /** Returns nothing if the budget runs out. */
  public static Optional<BigInteger> count(Request given, Budget budget) {
    Request request = given.recast();
    Optional<Tables> strict =
        request.market().strictTables().filter(any -> request.allowance() == 0);
    try {
      // With ties, a search of the blocks would count each seating of a matching.
      if (request.propagation().isDemanded()
          || (request.market() instanceof Blocks && request.market().hasTies())) {
        return countBySearch(request, budget);
      }
      return strict.isPresent() && StrictCensus.serves(request.rules())
          ? StrictCensus.count(
              strict.get(), request.market()::placeOf, request.rules(), budget.effort)
          : Census.count(
              request.market().translate(request.blocking(), request.allowance()),
              request.rules(),
              budget.effort);
    } catch (Effort.Exhausted cutShort) {
      return Optional.empty();
    }
  }

  private static Optional<BigInteger> countBySearch(Request request, Budget budget) {
    try (Enumeration search = list(request, budget)) {
      long count = 0;
      while (search.next()) {
        count++;
      }
      return Optional.of(BigInteger.valueOf(count)).filter(unused -> search.isComplete());
    }
  }
}
