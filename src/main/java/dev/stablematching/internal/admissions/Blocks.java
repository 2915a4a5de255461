package dev.stablematching.internal.admissions;

import dev.stablematching.internal.Effort;
import dev.stablematching.internal.IntList;
import dev.stablematching.internal.clauses.Trail;
import dev.stablematching.internal.contracts.Contracts;
import dev.stablematching.internal.contracts.TwoSided;
import dev.stablematching.internal.lists.Lists;
import dev.stablematching.internal.lists.Placements;
import dev.stablematching.internal.objective.Prices;
import dev.stablematching.internal.pruning.Literals;
import dev.stablematching.internal.pruning.Logic;
import dev.stablematching.internal.pruning.Opening;
import dev.stablematching.internal.pruning.Terms;
import dev.stablematching.internal.pruning.Translation;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A {@link Reserved} market as a plain one, whose right people are the blocks. In an applicant's
 * list that has ties, each block has the rank of its place, and a place's blocks stand in the order
 * in which they are tried. Costs are those of the places.
 */
public final class Blocks extends Recast implements Prices {
  private final Reserved reserved;
  private final boolean leftIsStrict;

  private Blocks(Reserved reserved, Lists left, Lists right) {
    super(reserved, left, right, reserved.blocks.seats, reserved.blocks.place);
    this.reserved = reserved;
    leftIsStrict = !left.hasTies();
  }

  static Blocks of(Reserved market) {
    Lists applicants = Lists.of(market.tables, market.ties, true);
    Lists places = Lists.of(market.tables, market.ties, false);
    Lists left = Lists.strict(new int[applicants.size()][]);
    Lists right = Lists.strict(new int[market.blocks.count()][]);
    IntStream.range(0, left.size()).forEach(id -> listBlocks(market, applicants, id, left));
    IntStream.range(0, right.size())
        .forEach(
            block ->
                places.sortInto(
                    market.blocks.place[block],
                    each -> market.tier(block, each),
                    Reserved.TIERS,
                    right,
                    block));
    return new Blocks(market, left, right);
  }

  private static void listBlocks(Reserved market, Lists applicants, int applicant, Lists left) {
    IntList list = new IntList();
    IntList ranks = new IntList();
    IntList order = new IntList();
    for (int position = 0; position < applicants.ids[applicant].length; position++) {
      market.blocksFor(applicant, applicants.ids[applicant][position], order);
      for (int index = 0; index < order.size(); index++) {
        list.add(order.get(index));
        ranks.add(applicants.rankAt(applicant, position));
      }
    }
    left.ids[applicant] = list.drain();
    left.ranks[applicant] = applicants.ranks[applicant] == null ? null : ranks.drain();
  }

  @Override
  protected boolean isPlain() {
    return true;
  }

  @Override
  public int left(int applicant, int position) {
    return original.ties.rankAt(applicant, originalPosition(applicant, position)) + 1;
  }

  @Override
  public int right(int applicant, int position) {
    return Provided.rankThere(original, applicant, placeOf[tables.lists[applicant][position]]) + 1;
  }

  @Override
  public Placements place(IntList pairs) {
    int[] blockOf = new int[people.left];
    Arrays.fill(blockOf, -1);
    for (int index = 0; index < pairs.size(); index += 2) {
      blockOf[pairs.get(index)] = tables.lists[pairs.get(index)][pairs.get(index + 1)];
    }
    return super.place(pairs).seated(each -> reserved.reserveOf(each, blockOf[each]));
  }

  @Override
  protected Translation translate(Terms terms) {
    original.requireWeak(terms);
    TwoSided market = draft(terms, capacities).finish().inBlocks(placeOf);
    Contracts contracts = market.contracts;
    for (int pair = 0; pair < market.pairs; pair++) {
      contracts.leftCost[pair] = left(contracts.owner[pair], contracts.position[pair]);
      contracts.rightCost[pair] = right(contracts.owner[pair], contracts.position[pair]);
      contracts.regret[pair] = Math.max(contracts.leftCost[pair], contracts.rightCost[pair]);
    }
    return new ByPlace(market, terms, leftIsStrict);
  }

  /**
   * Nobody sits in a block if an earlier one of the same place would take them, and a place blocks
   * with an applicant once, whichever of its blocks would. Plain stability says all that unless
   * some may block, or an applicant's ties hide the order of the blocks.
   */
  private static final class ByPlace extends Translation {
    private final boolean leftIsStrict;
    private final boolean isPlain;

    ByPlace(TwoSided market, Terms terms, boolean leftIsStrict) {
      super(market, terms);
      this.leftIsStrict = leftIsStrict;
      isPlain = leftIsStrict && terms.isExact();
    }

    /** Returns the first pair after one that has another applicant or another place. */
    private int end(int pair) {
      int end = pair;
      while (end < contracts.start(contracts.owner[pair] + 1)
          && market.place(end) == market.place(pair)) {
        end++;
      }
      return end;
    }

    @Override
    protected void link(Logic logic) {
      for (int pair = 0; !isPlain && pair < market.pairs; pair++) {
        for (int later = end(pair) - 1; later > pair; later--) {
          logic.require(Trail.not(Literals.chosen(later)), literals.contentAt(market.mate[pair]));
        }
      }
    }

    @Override
    protected void threaten(Logic logic, Threats threats) {
      if (isPlain) {
        super.threaten(logic, threats);
        return;
      }
      for (int first = 0; first < market.pairs; first = end(first)) {
        int content = literals.contentAt(end(first) - 1);
        threats.add(
            new int[] {first},
            IntStream.range(first, end(first))
                .mapToObj(pair -> new int[] {content, literals.contentAt(market.mate[pair])})
                .toArray(int[][]::new));
      }
    }

    @Override
    public boolean followsFlows() {
      return leftIsStrict;
    }

    @Override
    public boolean isPairwise() {
      return false;
    }

    @Override
    public Opening open(boolean forLeft, long seed, Effort effort) {
      Opening best = super.open(forLeft, seed, effort);
      return forLeft || terms.tied() ? best : new Opening(best.matching, Opening.Finding.ONE_SIZE);
    }
  }
}
