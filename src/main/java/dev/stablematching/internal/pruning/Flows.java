package dev.stablematching.internal.pruning;

import dev.stablematching.internal.IntList;
import dev.stablematching.internal.clauses.Theory;
import dev.stablematching.internal.clauses.Trail;
import dev.stablematching.internal.contracts.Contracts;
import dev.stablematching.internal.contracts.PairNetwork;
import dev.stablematching.internal.contracts.TwoSided;
import dev.stablematching.internal.flow.Network;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntToLongFunction;

/**
 * Some flow agrees with the literals, and keeps to limits on its size, its loads and its cost. That
 * a contract is chosen, or a person full, bounds one arc. It deduces nothing but failure, which a
 * cut or the prices explain.
 */
public final class Flows extends Theory {
  // The hints; any other is an arc whose bounds cross.
  private static final int SHORTAGE = -1;
  private static final int TOO_DEAR = -2;

  private final Contracts contracts;
  private final Literals literals;
  private final PairNetwork pairs;
  private final Network network;

  // Indexed by arc: its literal, its flow if that holds, and its bounds before any literal.
  private final int[] literalOf;
  private final int[] filled;
  private final int[] least;
  private final int[] most;

  private final IntList stale = new IntList();
  private final boolean[] isStale;
  private long budget = Long.MAX_VALUE;

  Flows(Trail trail, TwoSided market, Literals literals) {
    super(trail);
    this.literals = literals;
    contracts = market.contracts;
    pairs = new PairNetwork(market, trail.effort);
    network = pairs.network;
    literalOf = new int[network.arcs()];
    least = new int[literalOf.length];
    most = new int[literalOf.length];
    isStale = new boolean[literalOf.length];
    Arrays.setAll(most, network::upper);
    filled = most.clone();
    for (int literal = Literals.chosen(0); literal < literals.end(); literal += 2) {
      if (arcOf(literal) >= 0) {
        literalOf[arcOf(literal)] = literal;
      }
    }
  }

  private int arcOf(int literal) {
    int contract = literals.contractOf(literal);
    if (contract >= 0) {
      return pairs.contractArc(contract);
    }
    int level = literals.levelOf(literal);
    int person = level < 0 ? -1 : contracts.ownerOf(level);
    return person >= 0 && level + 1 == contracts.firstLevel[person + 1]
        ? pairs.personArc(person)
        : -1;
  }

  /** Limits the number of contracts. A limit that is loosened must not have been learnt from. */
  void limitSize(int atLeast, int atMost) {
    limit(Network.RETURN, atLeast, atMost);
  }

  void limitLoad(int person, int atLeast, int atMost) {
    limit(pairs.personArc(person), atLeast, atMost);
  }

  public void limitCost(long atMost) {
    budget = atMost;
  }

  private void limit(int arc, int atLeast, int atMost) {
    least[arc] = atLeast;
    most[arc] = Math.min(atMost, filled[arc]);
    spoil(arc);
  }

  void copyLimits(Flows other) {
    for (int arc = 0; arc < pairs.contractArc(0); arc++) {
      limit(arc, other.least[arc], other.most[arc]);
    }
  }

  void charge(IntToLongFunction costOfContract) {
    pairs.charge(costOfContract);
  }

  /** Returns the least cost of a flow, after a propagation. */
  public long leastCost() {
    return network.total();
  }

  /** Returns the size of the largest flow, after a propagation. */
  public int largest() {
    spoil(Network.RETURN);
    return network.maximise();
  }

  /**
   * Returns literals that hold in every largest flow: each of them that fails makes the largest one
   * less. Call it after a propagation with no limit on the size.
   */
  public int[] tight() {
    IntList tight = new IntList();
    network.bound(Network.RETURN, filled[Network.RETURN] + 1, filled[Network.RETURN] + 1);
    network.balance();
    network.explainShortage(
        half -> {
          int literal = literalOf[half >> 1];
          if (literal != 0 && trail.isOpen(literal)) {
            tight.add(literal ^ (half & 1));
          }
        });
    spoil(Network.RETURN);
    return tight.toArray();
  }

  /** Returns whether the flow uses a contract, after a propagation. */
  public boolean uses(int contract) {
    return network.flow(pairs.contractArc(contract)) > 0;
  }

  /** Makes the flow resemble a matching. */
  public void imitate(boolean[] truth) {
    for (int contract = 0; contract < contracts.count; contract++) {
      network.suggest(pairs.contractArc(contract), truth[Literals.chosen(contract)] ? 1 : 0);
    }
  }

  void retireDecided() {
    network.retire(arc -> arc >= pairs.contractArc(0) && !trail.isOpen(literalOf[arc]));
  }

  @Override
  protected void forget(int literal) {
    spoil(arcOf(literal));
  }

  private void spoil(int arc) {
    if (arc >= 0 && !isStale[arc]) {
      isStale[arc] = true;
      stale.add(arc);
    }
  }

  @Override
  protected boolean propagate() {
    while (seen < trail.size()) {
      spoil(arcOf(trail.get(seen++)));
    }
    trail.effort.spend(8L * stale.size());
    while (!stale.isEmpty()) {
      int arc = stale.last();
      int lower = raises(arc) ? filled[arc] : least[arc];
      int upper = lowers(arc) ? filled[arc] - 1 : most[arc];
      if (lower > upper || least[arc] > most[arc]) {
        return trail.imply(Trail.FALSE, this, arc);
      }
      network.bound(arc, lower, upper);
      isStale[stale.pop()] = false;
    }
    if (!network.balance()) {
      return trail.imply(Trail.FALSE, this, SHORTAGE);
    }
    return network.total() <= budget || trail.imply(Trail.FALSE, this, TOO_DEAR);
  }

  private boolean raises(int arc) {
    return literalOf[arc] != 0 && trail.holds(literalOf[arc]) && least[arc] < filled[arc];
  }

  private boolean lowers(int arc) {
    return literalOf[arc] != 0 && trail.fails(literalOf[arc]) && most[arc] == filled[arc];
  }

  @Override
  protected void explain(int literal, int hint, int before, IntList causes) {
    IntConsumer blame =
        half -> {
          int arc = half >> 1;
          if ((half & 1) == 1 && raises(arc)) {
            causes.add(literalOf[arc]);
          } else if ((half & 1) == 0 && lowers(arc)) {
            int cause = Trail.not(literalOf[arc]);
            causes.add(arc >= pairs.contractArc(0) ? trail.origin(cause) : cause);
          }
        };
    if (hint == SHORTAGE) {
      network.explainShortage(blame);
    } else if (hint == TOO_DEAR) {
      trail.effort.spend(4L * literalOf.length);
      network.explainTotal(blame);
    } else {
      blame.accept(2 * hint);
      blame.accept(2 * hint + 1);
    }
  }
}
