package dev.stablematching.internal.allocation;

import dev.stablematching.internal.search.BranchAndBound;
import dev.stablematching.internal.search.Criteria;
import dev.stablematching.internal.search.NeighbourhoodSearch;
import dev.stablematching.internal.search.Proof;
import dev.stablematching.internal.search.Scored;
import dev.stablematching.internal.search.Seeker;
import dev.stablematching.internal.search.Stage;
import dev.stablematching.internal.walk.Walk;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Shares the work on one stage among the searches that suit it. In each round every search is given
 * a turn's work times its weight, and more if it has lately improved the matching or the bound. A
 * search is built once it has been given enough to make that worth while.
 */
final class Turns {
  // The work of a turn for each contract at first, and of any turn at most.
  private static final long FIRST_TURN = 100;
  private static final long LONGEST_TURN = 100_000_000;

  /**
   * What a search that is dear to build, and may not be needed, waits for: work for each contract.
   */
  private static final long WAIT = 1000;

  // A turn that shows something doubles a search's favour, up to a limit, and any other lowers it.
  private static final double MOST_FAVOUR = 8;
  private static final double FADING = 0.7;

  /** The widest gap between a size and its bound that plain search has been seen to close. */
  private static final double WIDEST_GAP = 10;

  private final Stage stage;
  private final int aim;
  private final Leaders leaders;
  private final Findings findings;
  private final long seed;
  private final List<Entrant> entrants = new ArrayList<>();
  private final double mostFavour;
  private long length;
  private @Nullable Scored walked;
  private @Nullable Proof proof;
  private @Nullable BranchAndBound tree;
  private @Nullable NeighbourhoodSearch descent;

  /** Works until a mark, or until it has something to show. */
  private interface Search {
    void run(long until);
  }

  private final class Entrant {
    final DoubleSupplier weight;
    final double mostFavour;
    final Supplier<Search> maker;
    @Nullable Search search;
    double favour = 1;
    long credit;

    Entrant(DoubleSupplier weight, double mostFavour, long debt, Supplier<Search> maker) {
      this.mostFavour = mostFavour;
      this.weight = weight;
      this.maker = maker;
      credit = -debt;
    }

    double claim() {
      return favour * weight.getAsDouble();
    }

    void takeTurn(double turn) {
      credit += (long) (turn * claim());
      if (credit <= 0) {
        return;
      }
      Search running = search != null ? search : maker.get();
      search = running;
      List<Long> before = standing();
      long until = stage.effort.after(credit);
      while (isOpen() && weight.getAsDouble() > 0 && stage.effort.isBefore(until)) {
        running.run(until);
      }
      credit = Math.min(0, until - stage.effort.spent());
      favour = Math.max(1, Math.min(mostFavour, favour * (standing().equals(before) ? FADING : 2)));
    }
  }

  Turns(Stage stage, Leaders leaders, Findings findings, @Nullable Walk walk, long seed) {
    this.stage = stage;
    this.leaders = leaders;
    this.findings = findings;
    this.seed = seed;
    aim = stage.earlier.length;
    long contracts = stage.translation.contracts.count + 100L;
    length = FIRST_TURN * contracts;
    boolean isExact = stage.translation.terms.isExact();
    boolean isCost = aim > Criteria.SIZE;
    // Where a walk can reach every matching, the general searches seldom do better.
    double general = walk == null || !isExact ? 1 : isCost ? 0.3 : 0.1;
    mostFavour = general < 1 ? 2 : MOST_FAVOUR;
    if (walk != null) {
      enter(
          () -> leaders.bestStable == null && findings.least(Criteria.BLOCKING) == 0 ? 1 : 0,
          0,
          this::seeker);
      // A walk gains in nearly every early turn, which is no reason to put off the proof.
      entrants.add(
          new Entrant(
              () -> leaders.bestStable != null ? 1 : 0, 1, 0, () -> until -> walkOn(walk, until)));
    }
    if (aim == Criteria.BLOCKING && !isExact) {
      stage
          .translation
          .almostStable(seed, stage.effort)
          .ifPresent(source -> enter(() -> 2, 0, () -> until -> leaders.offer(source.get())));
    }
    enter(
        () -> leaders.best != null || !isExact ? general : 0,
        general < 1 ? WAIT * contracts : 0,
        this::neighbourhoods);
    // Clauses prove counts sooner than the relaxation does, and costs later.
    if (walk == null || IntStream.range(0, aim).allMatch(findings::isMet)) {
      enter(() -> isCost ? 0.5 : walk == null ? 2 : promise(), 0, this::proof);
    }
    double relaxed = general * (isCost ? 1.5 : 0.5);
    // Where a first matching takes bets, the relaxation is too weak to lead to one.
    boolean bets = stage.translation.bets();
    enter(() -> bets && leaders.best == null ? 0 : relaxed, WAIT * contracts, this::branchAndBound);
    enter(() -> tree != null ? relaxed : 0, WAIT * contracts, () -> this::descend);
  }

  /** Returns the proof's weight beside a walk, which makes better use of a hopeless one's work. */
  private double promise() {
    if (aim != Criteria.SIZE || proof == null || proof.mayLowerBound()) {
      return 1;
    }
    double gap = (double) (leaders.target(aim) + 1 - findings.least(aim));
    return Math.max(0.1, Math.min(1, Math.pow(WIDEST_GAP / gap, 2)));
  }

  private void enter(DoubleSupplier weight, long debt, Supplier<Search> maker) {
    entrants.add(new Entrant(weight, mostFavour, debt, maker));
  }

  /** Returns whether there is work left at this stage, which ends if an earlier aim improves. */
  boolean isOpen() {
    return leaders.isOpen(aim)
        && stage.effort.remains()
        && Arrays.equals(stage.earlier, findings.limitsBefore(aim));
  }

  /** Plays a round, with shorter turns if it would go far beyond a mark. */
  void takeOneEach(long end) {
    double claims = entrants.stream().mapToDouble(Entrant::claim).sum();
    double room = (double) (end - stage.effort.spent()) / claims;
    double turn = Math.min((double) length, Math.max(length / 8.0, room));
    for (Entrant entrant : entrants) {
      if (isOpen()) {
        entrant.takeTurn(turn);
      }
    }
    length = length < LONGEST_TURN ? length + length / 2 : length;
  }

  private List<Long> standing() {
    Scored best = leaders.best;
    return List.of(best == null ? Long.MAX_VALUE : best.score[aim], findings.least(aim));
  }

  private Search seeker() {
    Seeker seeker = new Seeker(stage.translation, stage.demands, leaders.hint, seed, stage.effort);
    return until -> seeker.run(until).ifPresent(leaders::offer);
  }

  private void walkOn(Walk walk, long until) {
    Scored start = Objects.requireNonNull(leaders.bestStable);
    if (walked == null || Arrays.compare(start.score, 0, aim + 1, walked.score, 0, aim + 1) < 0) {
      walk.start(start.matching, stage.demands, stage.criteria.goal(), aim);
    }
    walked = leaders.offer(walk.run(until, findings.largestSize()));
  }

  private Search neighbourhoods() {
    NeighbourhoodSearch search = new NeighbourhoodSearch(stage, leaders.near(), seed);
    return until -> {
      if (leaders.best != null) {
        search.offer(leaders.best);
      }
      leaders.take(search.move());
    };
  }

  /** Descends from where the relaxation points, which may be far from the best, again and again. */
  private void descend(long until) {
    if (descent == null || descent.hasStalled()) {
      descent = new NeighbourhoodSearch(stage, leaders.hint, seed + stage.effort.spent());
      descent.startNear(Objects.requireNonNull(tree).likely());
    }
    leaders.take(descent.move());
  }

  private Search proof() {
    Proof search = new Proof(stage, leaders.near());
    proof = search;
    return until -> {
      if (leaders.best == null) {
        leaders.take(search.bet(seed, stage.effort.after((until - stage.effort.spent()) / 2)));
      }
      if (isOpen()) {
        leaders.take(search.seek(leaders.target(aim), until));
      }
    };
  }

  private Search branchAndBound() {
    BranchAndBound search = new BranchAndBound(stage);
    tree = search;
    return until -> leaders.take(search.seek(leaders.target(aim), until));
  }
}
