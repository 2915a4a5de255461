package dev.stablematching.internal.search;

import dev.stablematching.internal.Dice;
import dev.stablematching.internal.IntList;
import dev.stablematching.internal.clauses.Answer;
import dev.stablematching.internal.clauses.Trail;
import dev.stablematching.internal.contracts.Contracts;
import dev.stablematching.internal.objective.Measure;
import dev.stablematching.internal.pruning.Literals;
import dev.stablematching.internal.pruning.Pruning;
import dev.stablematching.internal.pruning.Translation;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Improves a matching of any kind of market. A <em>move</em> frees a {@link Neighbourhood}, keeps
 * something of the matching outside it, and gives the prover a short time for the rest. What the
 * prover learns serves all later moves.
 *
 * <p>Most aims change in rare, large steps, so a move mends one <em>defect</em> (a blocking group,
 * a free place, a pair of the worst rank) and may make another. A sum must fall with each move
 * until that stalls, and from then on any pair counts as a defect.
 */
public final class NeighbourhoodSearch {
  /** The work of a move, for each variable. */
  private static final long MOVE = 100;

  /** The work without a gain, for each contract, after which a sum need no longer fall. */
  private static final long PATIENCE = 20_000;

  private static final double FIRST_SIZE = 10;

  /** A neighbourhood grows by this when it holds nothing, and shrinks twice when time runs out. */
  private static final double GROWTH = 1.05;

  /** What the people outside a neighbourhood keep. */
  private enum Kept {
    PAIRS,
    /** They may only gain. */
    LEVELS,
    /** They may go anywhere, but none of them blocks who did not. */
    STABILITY
  }

  private final Stage stage;
  private final Translation translation;
  private final Contracts contracts;
  private final Dice dice;
  private Prover prover;
  private boolean mustGain;
  private final Map<Kept, Double> sizes = new EnumMap<>(Kept.class);

  private int[] wanted = {};

  // Its work in all, and since its last gain.
  private long spent;
  private long idle;

  /** The matching's score at the stage's aim. */
  private long level = Long.MAX_VALUE;

  private int[] matching = {};
  private boolean[] holds = {};

  // Literals whose failure is a defect: those that hold, and the others, with a left person each.
  private final IntList sound = new IntList();
  private final IntList defects = new IntList();
  private final IntList sufferers = new IntList();

  /** A left person of each group that blocks. */
  private final IntList blockers = new IntList();

  public NeighbourhoodSearch(Stage stage, int[] near, long seed) {
    this.stage = stage;
    translation = stage.translation;
    contracts = translation.contracts;
    dice = new Dice(seed);
    mustGain = isSum();
    prover = prover(near);
  }

  private Prover prover(int[] near) {
    Prover made = stage.prover(near);
    // A prover puts off its limit on the size, and this one never gets as far.
    if (stage.aim > Criteria.SIZE) {
      stage.limit(made.pruning, Criteria.SIZE, stage.earlier[Criteria.SIZE]);
    }
    return made;
  }

  /** Goes on from a matching that keeps to the stage's limits, if it is better than its own. */
  public void offer(Scored other) {
    if (other.score[stage.aim] < level) {
      standOn(other.matching);
    }
  }

  private void standOn(int[] other) {
    prover.prefer(other);
    boolean[] truth = translation.literals.truth(other);
    int[] all =
        IntStream.range(0, contracts.count)
            .map(Literals::chosen)
            .map(chosen -> truth[chosen] ? chosen : Trail.not(chosen))
            .toArray();
    if (prover.solve(all, Long.MAX_VALUE) == Answer.FOUND) {
      adopt();
    }
  }

  /** Has the search for a first matching keep as many of some literals as it easily can. */
  public void startNear(int[] literals) {
    wanted = literals;
  }

  /**
   * Returns whether it has gone without a gain for longer than it took to get here, and a while.
   */
  public boolean hasStalled() {
    return idle > spent - idle + 2 * PATIENCE * contracts.count;
  }

  /** Makes one move, or looks for a first matching. */
  public Shown move() {
    long start = stage.effort.spent();
    long before = level;
    if (mustGain && level < Long.MAX_VALUE && idle > PATIENCE * contracts.count) {
      // A prover cannot loosen a limit.
      mustGain = false;
      prover = prover(matching);
      standOn(matching);
    }
    Answer answer = level == Long.MAX_VALUE ? start() : change();
    if (answer == Answer.FOUND) {
      adopt();
    }
    spent += stage.effort.spent() - start;
    idle = level < before ? 0 : idle + stage.effort.spent() - start;
    return answer == Answer.FOUND ? Shown.matching(matching) : Shown.NOTHING;
  }

  private Answer solve(int[] assumptions) {
    return prover.solve(
        assumptions, stage.effort.after(MOVE * (prover.pruning.trail.variables() + 1000L)));
  }

  private Answer start() {
    Answer answer = solve(wanted);
    if (answer == Answer.IMPOSSIBLE) {
      BitSet core = new BitSet();
      IntStream.of(prover.core()).forEach(core::set);
      wanted = IntStream.of(wanted).filter(literal -> !core.get(literal)).toArray();
    }
    return answer;
  }

  private Answer change() {
    Kept kept = Kept.values()[dice.below(translation.terms.isExact() ? 2 : 3)];
    int[] assumptions = draw(kept);
    prover.prefer(matching);
    Answer answer = solve(assumptions);
    if (answer != Answer.FOUND) {
      double change = answer == Answer.UNKNOWN ? 1 / (GROWTH * GROWTH) : GROWTH;
      sizes.put(kept, Math.max(2, Math.min(translation.market.left, size(kept) * change)));
    }
    return answer;
  }

  private double size(Kept kept) {
    return sizes.getOrDefault(kept, FIRST_SIZE);
  }

  private boolean isSum() {
    return stage.aim > Criteria.SIZE && stage.criteria.measure(stage.aim) != Measure.MIN_REGRET;
  }

  /** Stands on the matching that the prover has just found. */
  private void adopt() {
    Pruning pruning = prover.pruning;
    matching = prover.found();
    holds = new boolean[2 * pruning.trail.variables()];
    for (int index = 0; index < pruning.trail.size(); index++) {
      holds[pruning.trail.get(index)] = true;
    }
    prover.rewind();
    level =
        stage.aim == Criteria.BLOCKING
            ? IntStream.of(pruning.blocks.toArray()).filter(literal -> holds[literal]).count()
            : stage.aim == Criteria.SIZE
                ? -translation.market.size(matching)
                : contracts.measure(matching, stage.criteria.measure(stage.aim));
    stage.limit(pruning, stage.aim, mustGain ? level - 1 : level);
    Stream.of(sound, defects, sufferers, blockers).forEach(IntList::clear);
    for (int group = 0; group < pruning.blocks.size(); group++) {
      if (stage.aim == Criteria.BLOCKING) {
        wish(Trail.not(pruning.blocks.get(group)), firstOf(group));
      } else if (holds[pruning.blocks.get(group)]) {
        blockers.add(firstOf(group));
      }
    }
    if (stage.aim == Criteria.SIZE) {
      for (int person = 0; person < translation.market.left; person++) {
        wish(translation.literals.full(person), person);
      }
    } else if (stage.aim > Criteria.SIZE && !mustGain) {
      for (int contract = 0; contract < contracts.count; contract++) {
        if (isSum() ? holds[Literals.chosen(contract)] : contracts.regret[contract] == level) {
          int person = contract < translation.market.pairs ? contracts.owner[contract] : anybody();
          wish(Trail.not(Literals.chosen(contract)), person);
        }
      }
    }
    stage.effort.spend(30L * contracts.count);
  }

  private int firstOf(int group) {
    return contracts.owner[prover.pruning.blockPairs.get(group)];
  }

  private int anybody() {
    return dice.below(translation.market.left);
  }

  private void wish(int literal, int person) {
    if (holds[literal]) {
      sound.add(literal);
    } else if (!prover.pruning.trail.fails(literal)) {
      defects.add(literal);
      sufferers.add(person);
    }
  }

  /** Returns the assumptions of a move. */
  private int[] draw(Kept kept) {
    IntList assumed = new IntList();
    Neighbourhood free = new Neighbourhood(translation, holds);
    if (defects.isEmpty()) {
      free.add(anybody());
    } else {
      int defect = dice.below(defects.size());
      assumed.add(defects.get(defect));
      free.add(sufferers.get(defect));
      if (dice.below(2) == 0) {
        assumed.addAll(sound);
      }
    }
    // A group that stops blocking lets another start.
    if (!blockers.isEmpty() && dice.below(2) == 0) {
      free.add(blockers.get(dice.below(blockers.size())));
    }
    free.grow(size(kept), dice, stage.effort);
    outside(free, kept).filter(literal -> holds[literal]).forEach(assumed::add);
    stage.effort.spend(contracts.people + 2L * assumed.size());
    return assumed.toArray();
  }

  /** Returns the literals that are kept if they hold. */
  private IntStream outside(Neighbourhood free, Kept kept) {
    IntStream pairs = IntStream.of(matching).filter(each -> each < translation.market.pairs);
    return switch (kept) {
      case PAIRS ->
          pairs.filter(pair -> !free.contains(contracts.owner[pair])).map(Literals::chosen);
      case LEVELS ->
          pairs
              .flatMap(pair -> IntStream.of(contracts.members.get(pair)))
              .filter(entry -> !free.contains(contracts.owner[entry]))
              .map(translation.literals::contentAt);
      case STABILITY ->
          IntStream.range(0, prover.pruning.blocks.size())
              .filter(group -> !free.contains(firstOf(group)))
              .map(group -> Trail.not(prover.pruning.blocks.get(group)));
    };
  }
}
