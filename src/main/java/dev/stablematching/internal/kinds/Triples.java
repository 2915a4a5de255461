package dev.stablematching.internal.kinds;

import dev.stablematching.internal.Dice;
import dev.stablematching.internal.Effort;
import dev.stablematching.internal.IntList;
import dev.stablematching.internal.clauses.Trail;
import dev.stablematching.internal.contracts.PairNetwork;
import dev.stablematching.internal.contracts.TwoSided;
import dev.stablematching.internal.pruning.Literals;
import dev.stablematching.internal.pruning.Logic;
import dev.stablematching.internal.pruning.Opening;
import dev.stablematching.internal.pruning.Terms;
import dev.stablematching.internal.pruning.Translation;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Three sides as contracts. A triple blocks when all three would gain. */
final class Triples extends Translation {
  /** Each triple that may block, or is spelt out, costs four clauses. */
  private static final long MOST_STORED = 4_000_000;

  /** A pair in so few triples has a clause that names them. */
  private static final int FEW = 8;

  /**
   * Each person's pairs, and -1 elsewhere. A long list has a cell for each id of the next side, and
   * a short one a hash table by that id, so memory follows the lists.
   */
  private final int[][] pairWith;

  private final boolean[] isHashed;

  /** Each person's id within their own side. */
  private final int[] idOf;

  private final int[] firstOfSide;

  Triples(TwoSided market, Terms terms, int[] sizes) {
    super(market, terms);
    firstOfSide = new int[] {0, sizes[0], sizes[0] + sizes[1], market.left};
    Arrays.fill(contracts.rightCost, 0);
    pairWith = new int[market.left][];
    isHashed = new boolean[market.left];
    idOf = IntStream.of(sizes).flatMap(size -> IntStream.range(0, size)).toArray();
    for (int side = 0, person = 0; side < 3; side++) {
      for (int id = 0; id < sizes[side]; id++) {
        int cells = 4 * Integer.highestOneBit(1 + contracts.length(person));
        isHashed[person] = 2 * cells < sizes[(side + 1) % 3];
        pairWith[person] = new int[isHashed[person] ? cells : sizes[(side + 1) % 3]];
        Arrays.fill(pairWith[person++], -1);
      }
    }
    for (int pair = 0; pair < market.pairs; pair++) {
      pairWith[contracts.owner[pair]][cell(contracts.owner[pair], next(pair))] = pair;
    }
    if (!terms.isExact()) {
      requireFew("blocking can be allowed among");
    }
  }

  private void requireFew(String purpose) {
    long triples = 0;
    for (int pair = 0; pair < contracts.start(firstOfSide[1]) && triples <= MOST_STORED; pair++) {
      triples += followers(pair).count();
    }
    if (triples > MOST_STORED) {
      throw new IllegalArgumentException(
          "%s %d triples at most, and there are more: shorten the lists"
              .formatted(purpose, MOST_STORED));
    }
  }

  /** Returns whom a pair leads to, as a left person. */
  int next(int pair) {
    return market.partner(pair) - market.left;
  }

  /** Returns the pair that closes the triple of two in a row, or -1. */
  int closing(int first, int second) {
    return pairWith[next(second)][cell(next(second), contracts.owner[first])];
  }

  /** Returns where a person's pair with another is, or would be. */
  private int cell(int person, int other) {
    if (!isHashed[person]) {
      return idOf[other];
    }
    int[] cells = pairWith[person];
    int cell = ((other * 0x9E3779B9) >>> 8) & (cells.length - 1);
    while (cells[cell] >= 0 && next(cells[cell]) != other) {
      cell = (cell + 1) & (cells.length - 1);
    }
    return cell;
  }

  /** Returns the pairs that follow one in some triple. */
  private IntStream followers(int pair) {
    return IntStream.range(contracts.start(next(pair)), contracts.start(next(pair) + 1))
        .filter(second -> closing(pair, second) >= 0);
  }

  @Override
  protected void link(Logic logic) {
    for (int person = 0; person < market.left; person++) {
      logic.equate(literals.full(person), literals.full(market.left + person));
    }
    // This follows from the triangles, but only once a pair is chosen.
    for (int pair = 0; pair < market.pairs; pair++) {
      int[] few = followers(pair).limit(FEW + 1).map(Literals::chosen).toArray();
      if (few.length <= FEW) {
        logic.require(
            IntStream.concat(IntStream.of(Trail.not(Literals.chosen(pair))), IntStream.of(few))
                .toArray());
      }
    }
  }

  @Override
  protected boolean addTheory(Trail trail) {
    new Triangles(trail, this);
    return terms.isExact();
  }

  @Override
  protected void spellOutTheory(Logic logic) {
    requireFew("clause learning (LCG) can take");
    for (int first = 0; first < market.pairs; first++) {
      for (int second = contracts.start(next(first));
          second < contracts.start(next(first) + 1);
          second++) {
        int third = closing(first, second);
        logic.require(
            Trail.not(Literals.chosen(first)),
            Trail.not(Literals.chosen(second)),
            third < 0 ? Trail.FALSE : Literals.chosen(third));
      }
    }
  }

  @Override
  protected void threaten(Logic logic, Threats threats) {
    for (int first = 0; first < contracts.start(firstOfSide[1]); first++) {
      int end = logic.holds(literals.contentAt(first)) ? 0 : contracts.start(next(first) + 1);
      for (int second = contracts.start(next(first)); second < end; second++) {
        int third = closing(first, second);
        if (third >= 0 && !logic.holds(literals.contentAt(second))) {
          int[] pairs = {first, second, third};
          threats.add(pairs, IntStream.of(pairs).map(literals::contentAt).toArray());
        }
      }
    }
  }

  @Override
  public boolean isMatching(int[] chosen) {
    int[] pairOf = byOwner(chosen);
    return super.isMatching(chosen)
        && IntStream.of(chosen)
            .allMatch(
                pair -> closing(pair, pairOf[next(pair)]) == pairOf[next(pairOf[next(pair)])]);
  }

  @Override
  public boolean followsFlows() {
    return false;
  }

  @Override
  public boolean isPairwise() {
    return false;
  }

  @Override
  public boolean hasOneSize() {
    return false;
  }

  /**
   * Gives two sides in a row their cheapest assignments, keeps the triples that close, and bets on
   * the first of the two. Few of the next side are then wanted by anybody, so few triples can
   * block, and on long lists the rest can nearly always be arranged to suit.
   */
  @Override
  public Opening open(boolean forLeft, long seed, Effort effort) {
    Dice dice = new Dice(seed);
    PairNetwork flow = new PairNetwork(market, effort);
    flow.charge(pair -> 4L * contracts.leftCost[pair] + dice.below(4));
    flow.network.balance();
    flow.network.maximise();
    int[] pairOf = byOwner(flow.matching());
    IntList matching = new IntList();
    int side = dice.below(3);
    for (int first : Arrays.copyOfRange(pairOf, firstOfSide[side], firstOfSide[side + 1])) {
      int second = first < 0 ? -1 : pairOf[next(first)];
      if (second >= 0 && closing(first, second) >= 0) {
        matching.add(first);
        matching.add(second);
        matching.add(closing(first, second));
      }
    }
    int[] bet =
        IntStream.range(0, matching.size() / 3).map(triple -> matching.get(3 * triple)).toArray();
    return new Opening(matching.toArray(), Opening.Finding.NOTHING, bet);
  }

  @Override
  public int twin(int person) {
    return (person + market.left) % market.sides;
  }

  @Override
  public int sizeStep() {
    return 3;
  }

  @Override
  public boolean bets() {
    return true;
  }
}
