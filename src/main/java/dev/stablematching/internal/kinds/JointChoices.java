package dev.stablematching.internal.kinds;

import dev.stablematching.internal.Effort;
import dev.stablematching.internal.Groups;
import dev.stablematching.internal.IntList;
import dev.stablematching.internal.clauses.Trail;
import dev.stablematching.internal.contracts.TwoSided;
import dev.stablematching.internal.lists.Lists;
import dev.stablematching.internal.pruning.Literals;
import dev.stablematching.internal.pruning.Logic;
import dev.stablematching.internal.pruning.Opening;
import dev.stablematching.internal.pruning.Terms;
import dev.stablematching.internal.pruning.Translation;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Couples as contracts. A couple is a further person, whose contracts are its choices; a choice
 * stands for a pair, or for none, for each member. Members' pairs do not block by themselves.
 */
final class JointChoices extends Translation {
  final int singles;

  /** The pair of each member, or -1, for each choice in turn. */
  private final int[] parts;

  JointChoices(TwoSided market, Terms terms, int singles, int[] parts, Lists joint) {
    super(market, terms);
    this.singles = singles;
    this.parts = parts;
    // Each member who is placed pays the choice's rank: the pair as much as it surely will.
    int[] least = contracts.leftCost;
    Arrays.fill(least, contracts.start(singles), market.pairs, 0);
    for (int choice = market.pairs; choice < contracts.count; choice++) {
      int entry = entryOf(choice);
      int cost = joint.rankAt(contracts.owner[entry] - market.sides, contracts.position[entry]) + 1;
      contracts.regret[choice] = cost;
      for (int pair : pairsOf(choice)) {
        least[pair] = least[pair] == 0 ? cost : least[pair];
        least[choice] += cost - least[pair];
      }
    }
  }

  /** The couples' entries come after the two sides', in the order of their contracts. */
  int entryOf(int choice) {
    return market.pairs + choice;
  }

  int part(int choice, int which) {
    return parts[2 * (choice - market.pairs) + which];
  }

  int[] pairsOf(int choice) {
    return IntStream.of(part(choice, 0), part(choice, 1)).filter(pair -> pair >= 0).toArray();
  }

  int member(int couple, int which) {
    return singles + 2 * (couple - market.sides) + which;
  }

  @Override
  protected void link(Logic logic) {
    IntList uses = new IntList();
    for (int choice = market.pairs; choice < contracts.count; choice++) {
      for (int which = 0; which < 2; which++) {
        int pair = part(choice, which);
        int member = member(contracts.owner[entryOf(choice)], which);
        logic.require(
            Trail.not(Literals.chosen(choice)),
            pair < 0 ? Trail.not(literals.full(member)) : Literals.chosen(pair));
        if (pair >= 0) {
          uses.add(pair);
          uses.add(Literals.chosen(choice));
        }
      }
    }
    for (int pair = contracts.start(singles); pair < market.pairs; pair++) {
      uses.add(pair);
      uses.add(Trail.not(Literals.chosen(pair)));
    }
    Groups clauses = Groups.of(market.pairs, uses);
    for (int pair = contracts.start(singles); pair < market.pairs; pair++) {
      logic.require(clauses.get(pair));
    }
  }

  @Override
  protected void threaten(Logic logic, Threats threats) {
    for (int pair = 0; pair < contracts.start(singles); pair++) {
      threatenWith(pair, threats);
    }
    int[] refusals = new int[market.pairs];
    for (int pair = contracts.start(singles); pair < market.pairs; pair++) {
      refusals[pair] = refusal(pair, logic);
    }
    for (int choice = market.pairs; choice < contracts.count; choice++) {
      int[] pairs = pairsOf(choice);
      int[] clause = {
        literals.contentAt(entryOf(choice)), refusals[pairs[0]], refusals[pairs[pairs.length - 1]]
      };
      if (isAtOneHospital(choice)) {
        int better = market.mate[pairs[0]] < market.mate[pairs[1]] ? 0 : 1;
        clause[1 + better] = leavesOnePlace(pairs[better], pairs[1 - better], logic);
      }
      threats.add(pairs, clause);
    }
  }

  boolean isAtOneHospital(int choice) {
    int first = part(choice, 0);
    int second = part(choice, 1);
    return first >= 0 && second >= 0 && market.partner(first) == market.partner(second);
  }

  /** A hospital refuses a member who is not there when it is full with people as good. */
  private int refusal(int pair, Logic logic) {
    int entry = market.mate[pair];
    int level = contracts.level[entry];
    return contracts.firstEntry[level + 1] - contracts.firstEntry[level] == 1
        ? literals.contentBefore(entry)
        : logic.and(literals.contentAt(entry), Trail.not(Literals.chosen(pair)));
  }

  /** It also refuses both when others as good as the better one hold all of its places but one. */
  private int leavesOnePlace(int better, int worse, Logic logic) {
    int hospital = market.partner(better);
    int[] others =
        IntStream.range(
                contracts.start(hospital),
                contracts.firstEntry[contracts.level[market.mate[better]] + 1])
            .map(entry -> contracts.contract[entry])
            .filter(pair -> pair != better && pair != worse)
            .map(Literals::chosen)
            .toArray();
    return logic.atLeast(contracts.capacity[hospital] - 1, others);
  }

  @Override
  public int[] complete(int[] pairs) {
    int[] pairOf = byOwner(pairs);
    IntPredicate isTaken =
        choice -> {
          int first = member(contracts.owner[entryOf(choice)], 0);
          return pairOf[first] == part(choice, 0) && pairOf[first + 1] == part(choice, 1);
        };
    return IntStream.concat(
            IntStream.of(pairs), IntStream.range(market.pairs, contracts.count).filter(isTaken))
        .toArray();
  }

  @Override
  public int companion(int pair) {
    int resident = contracts.owner[pair];
    return resident < singles ? resident : singles + ((resident - singles) ^ 1);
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

  @Override
  public Opening open(boolean forLeft, long seed, Effort effort) {
    return new Opening(complete(new Reapplying(this, seed).run(effort)), Opening.Finding.NOTHING);
  }
}
