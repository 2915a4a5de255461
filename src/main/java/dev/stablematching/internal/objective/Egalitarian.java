package dev.stablematching.internal.objective;

import static dev.stablematching.internal.rotation.Undecided.END;

import dev.stablematching.internal.Groups;
import dev.stablematching.internal.IntList;
import dev.stablematching.internal.objective.Ledger.Cell;
import dev.stablematching.internal.rotation.ClosedSets;
import dev.stablematching.internal.rotation.Islands;
import dev.stablematching.internal.rotation.Links;
import dev.stablematching.internal.rotation.Poset;
import java.util.Arrays;

/**
 * The sum of both sides' costs. Its lower bound is a minimum cut, and is attained. The best closed
 * set stays the best on every island where nothing has gone against it, so only the others are cut
 * anew, and a dive that follows it costs one flow.
 */
final class Egalitarian implements Cost {
  final Weights weights;
  private final ClosedSets sets;
  private final Groups implied;
  private final Islands islands;
  private final MinCut cut;

  /** Each rotation's number within the island being cut. */
  private final int[] node;

  /** Rotations whose islands must be cut again. */
  private final IntList upset = new IntList();

  /** For each rotation, 1 if the best set takes it, plus twice what the other choice must cost. */
  private final Cell[] verdicts;

  private final Cell seen;
  private final Cell least;
  private final Cell most;

  // Among the undecided, no penalty is greater, and the best set takes no later rotation.
  private final Cell greatestPenalty;
  private final Cell lastTaken;

  Egalitarian(Ledger ledger) {
    this(ledger, 1);
  }

  /** Counts the left side's cost so many times. */
  Egalitarian(Ledger ledger, int left) {
    sets = ledger.sets;
    implied = sets.poset.implied;
    weights = new Weights(ledger, left, 1);
    islands = new Islands(sets);
    node = new int[sets.poset.rotations];
    cut = new MinCut(node.length);
    verdicts = new Cell[node.length];
    Arrays.setAll(verdicts, rotation -> ledger.cell(0));
    seen = ledger.cell(0);
    least = ledger.cell(weights.base());
    most = ledger.cell(weights.extreme(true));
    greatestPenalty = ledger.cell(0);
    lastTaken = ledger.cell(-1);
    for (int rotation = 0; rotation < node.length; rotation++) {
      solve(islands.around(rotation));
    }
  }

  @Override
  public long lower() {
    seen.catchUp(this::follow, this::checkLinks);
    islands.forget();
    while (!upset.isEmpty()) {
      solve(islands.around(upset.pop()));
    }
    return least.get();
  }

  private void follow(int literal) {
    int rotation = Poset.rotation(literal);
    if (!weights.isDearer(literal)) {
      most.add(-weights.stake(rotation));
    }
    if (literal != choice(rotation)) {
      judge(rotation, !takes(rotation), 0);
      int end = implied.start[Poset.out(rotation) + 1];
      for (int arc = implied.start[Poset.in(rotation)]; arc < end; arc++) {
        upset.add(Poset.rotation(implied.items[arc]));
      }
    }
  }

  private void checkLinks(int source) {
    Links links = sets.links;
    for (int link = links.first(source); link >= 0; link = links.next(link)) {
      if (takes(source) && !takes(links.target(link))) {
        upset.add(source);
      }
    }
  }

  private void solve(IntList island) {
    cut.clear(island.size());
    for (int index = 0; index < island.size(); index++) {
      node[island.get(index)] = index;
    }
    for (int index = 0; index < island.size(); index++) {
      addToCut(island.get(index));
    }
    cut.solve();
    for (int index = 0; index < island.size(); index++) {
      judge(island.get(index), cut.takes(index), cut.penalty(index));
    }
  }

  private void addToCut(int rotation) {
    cut.weigh(node[rotation], weights.ofRotation[rotation]);
    int literal = Poset.in(rotation);
    for (int arc = implied.start[literal]; arc < implied.start[literal + 1]; arc++) {
      implyIfFree(rotation, Poset.rotation(implied.items[arc]));
    }
    for (int link = sets.links.first(rotation); link >= 0; link = sets.links.next(link)) {
      implyIfFree(rotation, sets.links.target(link));
    }
  }

  private void implyIfFree(int rotation, int target) {
    if (sets.isFree(target)) {
      cut.imply(node[rotation], node[target]);
    }
  }

  private void judge(int rotation, boolean taken, long penalty) {
    if (taken != takes(rotation)) {
      least.add(taken ? weights.ofRotation[rotation] : -weights.ofRotation[rotation]);
    }
    verdicts[rotation].set(2 * penalty + (taken ? 1 : 0));
    greatestPenalty.raise(penalty);
    if (taken && sets.isFree(rotation)) {
      lastTaken.raise(rotation);
    }
  }

  private boolean takes(int rotation) {
    return (verdicts[rotation].get() & 1) != 0;
  }

  /** Returns what the best set does with a rotation. */
  int choice(int rotation) {
    return Poset.literal(rotation, takes(rotation));
  }

  @Override
  public long upper() {
    return most.get();
  }

  @Override
  public void enforce(long limit) {
    long slack = limit - least.get();
    if (slack >= greatestPenalty.get()) {
      return;
    }
    long greatestKept = 0;
    for (int rotation = sets.undecided.first();
        rotation != END;
        rotation = sets.undecided.next(rotation)) {
      long penalty = verdicts[rotation].get() >> 1;
      if (penalty > slack) {
        sets.decide(choice(rotation));
      } else {
        greatestKept = Math.max(greatestKept, penalty);
      }
    }
    greatestPenalty.set(greatestKept);
  }

  @Override
  public int suggest() {
    int rotation = lastTaken.descendTo(each -> takes(each) && sets.isFree(each));
    return rotation >= 0 ? Poset.in(rotation) : MonotoneSum.towardsEnd(sets, false);
  }
}
