package dev.stablematching.internal.propagator;

import static dev.stablematching.internal.clauses.Trail.not;

import dev.stablematching.internal.clauses.Trail;
import dev.stablematching.internal.contracts.Contracts;
import dev.stablematching.internal.pruning.Literals;
import dev.stablematching.internal.pruning.Translation;
import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.variables.IntVar;

/**
 * A {@link Translation} under clause learning: what probing has left open, as clauses and sums.
 * There are no flows here, so the size and the costs are bounded person by person.
 */
final class ContractClauses {
  final Encoding encoding;
  final Propagator<IntVar> demand;
  private final Translation translation;
  private final Contracts contracts;
  private final Literals literals;

  /** For each group that may block, the literal that it does. */
  private final int[] blocks;

  /** Takes what holds in every matching that is admitted, which means nothing if none exists. */
  ContractClauses(
      Model model, Translation translation, Channel channel, Trail known, boolean exists) {
    this.translation = translation;
    contracts = translation.contracts;
    literals = translation.literals;
    Verdict verdict = Verdict.post(model, channel.variables(), channel::isAdmitted);
    demand = verdict.demand;
    encoding = verdict.encoding;
    // These are the encoding's first literals, so it numbers them as the translation does.
    for (int literal = Literals.chosen(0); literal < literals.end(); literal += 2) {
      if (exists && known.isOpen(literal)) {
        encoding.newLiteral();
      } else {
        encoding.literal(model.boolVar(exists && known.holds(literal)));
      }
    }
    if (!exists) {
      encoding.require();
      blocks = new int[0];
      return;
    }
    IntStream.range(0, contracts.people).forEach(this::seat);
    channel.encode(encoding);
    blocks = translation.spellOut(encoding);
    encoding.require(not(encoding.atLeast(allowance() + 1, blocks)));
  }

  private int allowance() {
    return Math.min(translation.terms.allowance(), blocks.length);
  }

  /** A person is content at a level exactly when the contracts so far fill the places. */
  private void seat(int person) {
    int places = contracts.capacity[person];
    IntVar load = encoding.model.intVar(0);
    for (int level = contracts.firstLevel[person];
        level < contracts.firstLevel[person + 1];
        level++) {
      int content = literals.content(level);
      int before = literals.contentBefore(contracts.firstEntry[level]);
      int[] chosen = chosenAt(contracts.firstEntry[level], contracts.firstEntry[level + 1]);
      IntStream.of(chosen).forEach(each -> encoding.require(not(each), not(before)));
      if (places == 1) {
        encoding.define(
            content, IntStream.concat(IntStream.of(before), IntStream.of(chosen)).toArray());
        encoding.require(not(encoding.atLeast(2, chosen)));
      } else {
        WeightedSum sum = new WeightedSum(encoding).add(1, load);
        IntStream.of(chosen).forEach(each -> sum.add(1, each));
        load = sum.total(places);
        encoding.equate(content, encoding.reaches(load, places));
      }
    }
  }

  private int[] chosenAt(int firstEntry, int end) {
    return IntStream.range(firstEntry, end)
        .map(entry -> Literals.chosen(contracts.contract[entry]))
        .toArray();
  }

  /** Returns the sum of some weights over the chosen contracts. */
  WeightedSum sum(IntToLongFunction weight) {
    return sum(IntStream.range(0, contracts.people).filter(translation.market::chooses), weight);
  }

  /** Returns the sum of some weights over some people's chosen contracts. */
  WeightedSum sum(IntStream people, IntToLongFunction weight) {
    WeightedSum sum = new WeightedSum(encoding);
    people.forEach(person -> add(sum, person, weight));
    return sum;
  }

  /** Adds one person's share. With one place it is one term, whose least value is then known. */
  private void add(WeightedSum sum, int person, IntToLongFunction weight) {
    int[] chosen = chosenAt(contracts.start(person), contracts.start(person + 1));
    int[] weights = new int[chosen.length + 1];
    for (int index = 0; index < chosen.length; index++) {
      weights[index] = Math.toIntExact(weight.applyAsLong(literals.contractOf(chosen[index])));
    }
    if (contracts.capacity[person] == 1) {
      int[] options = Arrays.copyOf(chosen, weights.length);
      options[chosen.length] = not(literals.full(person));
      sum.add(1, encoding.choice(encoding.model.generateName(), options, weights));
    } else {
      IntStream.range(0, chosen.length).forEach(index -> sum.add(weights[index], chosen[index]));
    }
  }

  WeightedSum blocking() {
    WeightedSum sum = new WeightedSum(encoding);
    IntStream.of(blocks).forEach(block -> sum.add(1, block));
    return sum;
  }
}
