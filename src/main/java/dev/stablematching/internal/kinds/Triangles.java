package dev.stablematching.internal.kinds;

import dev.stablematching.internal.IntList;
import dev.stablematching.internal.clauses.Theory;
import dev.stablematching.internal.clauses.Trail;
import dev.stablematching.internal.contracts.Contracts;
import dev.stablematching.internal.contracts.TwoSided;
import dev.stablematching.internal.pruning.Literals;
import java.util.Arrays;

/**
 * The clauses of every triple, none of which is stored, as there are n³. Two chosen pairs in a row
 * need the one that closes them; and, unless blocking is allowed, one of the three is content.
 */
final class Triangles extends Theory {
  private final Triples triples;
  private final TwoSided market;
  private final Contracts contracts;
  private final Literals literals;

  /** The chosen pair that leads from each person, and then the one to each; or -1. */
  private final int[] chosenAt;

  /** For each deduced variable the second cause, the first being the hint. */
  private final int[] otherCause;

  private int otherCauseOfFailure;

  Triangles(Trail trail, Triples triples) {
    super(trail);
    this.triples = triples;
    market = triples.market;
    contracts = market.contracts;
    literals = triples.literals;
    chosenAt = new int[market.sides];
    Arrays.fill(chosenAt, -1);
    otherCause = new int[trail.variables()];
  }

  @Override
  protected boolean propagate() {
    boolean consistent = true;
    while (consistent && seen < trail.size()) {
      int literal = trail.get(seen++);
      int pair = literals.contractOf(literal);
      int level = literals.levelOf(literal);
      if (pair >= 0) {
        consistent = literal == Literals.chosen(pair) ? seeChosen(pair) : seeRefused(pair);
      } else if (level >= 0 && literal != literals.content(level) && triples.terms.isExact()) {
        int end = Math.min(contracts.firstEntry[level + 1], market.pairs);
        for (int entry = contracts.firstEntry[level]; consistent && entry < end; entry++) {
          consistent = seeWanted(entry, literal);
        }
      }
    }
    return consistent;
  }

  @Override
  protected void forget(int literal) {
    int pair = literals.contractOf(literal);
    if (pair >= 0 && literal == Literals.chosen(pair)) {
      chosenAt[contracts.owner[pair]] = -1;
      chosenAt[market.partner(pair)] = -1;
    }
  }

  /** Around a chosen pair, the other two of each triple are chosen together or not at all. */
  private boolean seeChosen(int pair) {
    chosenAt[contracts.owner[pair]] = pair;
    chosenAt[market.partner(pair)] = pair;
    int middle = triples.next(pair);
    int cause = Literals.chosen(pair);
    trail.effort.spend(6L * contracts.length(middle));
    boolean consistent = true;
    for (int second = contracts.start(middle);
        consistent && second < contracts.start(middle + 1);
        second++) {
      int own = Literals.chosen(second);
      int third = chosenOrFalse(triples.closing(pair, second));
      if (!trail.isOpen(third)) {
        int sign = trail.holds(third) ? 0 : 1;
        consistent = deduce(own ^ sign, cause, third ^ sign);
      } else if (!trail.isOpen(own)) {
        int sign = trail.holds(own) ? 0 : 1;
        consistent = deduce(third ^ sign, cause, own ^ sign);
      }
    }
    return consistent;
  }

  private boolean seeRefused(int pair) {
    int cause = Trail.not(Literals.chosen(pair));
    int before = chosenAt[market.left + contracts.owner[pair]];
    int after = chosenAt[triples.next(pair)];
    trail.effort.spend(6);
    return (before < 0
            || deduce(
                Trail.not(chosenOrFalse(triples.closing(before, pair))),
                cause,
                Literals.chosen(before)))
        && (after < 0
            || deduce(
                Trail.not(chosenOrFalse(triples.closing(pair, after))),
                cause,
                Literals.chosen(after)));
  }

  private static int chosenOrFalse(int pair) {
    return pair < 0 ? Trail.FALSE : Literals.chosen(pair);
  }

  /** The owner of a pair would gain by it, so in each of its triples one of the others must not. */
  private boolean seeWanted(int pair, int cause) {
    int middle = triples.next(pair);
    for (int second = contracts.start(middle); second < contracts.start(middle + 1); second++) {
      int own = literals.contentAt(second);
      if (trail.holds(own)) {
        // And so at every later level.
        break;
      }
      trail.effort.spend(5);
      int closing = triples.closing(pair, second);
      int third = closing < 0 ? Trail.TRUE : literals.contentAt(closing);
      if ((trail.fails(own) && !deduce(third, cause, Trail.not(own)))
          || (trail.fails(third) && !deduce(own, cause, Trail.not(third)))) {
        return false;
      }
    }
    return true;
  }

  private boolean deduce(int literal, int first, int second) {
    if (trail.isOpen(literal)) {
      otherCause[literal >> 1] = second;
    }
    otherCauseOfFailure = second;
    return trail.imply(literal, this, first);
  }

  @Override
  protected void explain(int literal, int hint, int before, IntList causes) {
    causes.add(hint);
    causes.add(trail.holds(literal) ? otherCause[literal >> 1] : otherCauseOfFailure);
  }
}
