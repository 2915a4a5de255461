package dev.stablematching.internal.propagator;

import dev.stablematching.internal.clauses.Trail;
import dev.stablematching.internal.contracts.Contracts;
import dev.stablematching.internal.objective.Measure;
import dev.stablematching.internal.pruning.Flows;
import dev.stablematching.internal.pruning.Literals;
import dev.stablematching.internal.pruning.Pruning;
import dev.stablematching.internal.pruning.Translation;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.chocosolver.memory.IStateInt;
import org.chocosolver.memory.IStateLong;
import org.chocosolver.solver.variables.IntVar;

/** The gauges of a constraint on contracts. Each is made while the trail is at depth 0. */
final class Gauges {
  private Gauges() {}

  /** The number of pairs, or their cost: a sum of weights, none negative, over chosen contracts. */
  private abstract static class Sum extends Gauge {
    final Pruning pruning;
    private final IntToLongFunction weight;
    private final IStateLong chosen;
    private final IStateLong possible;

    Sum(IntVar variable, Pruning pruning, IntToLongFunction weight) {
      super(variable);
      this.pruning = pruning;
      this.weight = weight;
      long sure = 0;
      long total = 0;
      for (int contract = 0; contract < pruning.contracts.count; contract++) {
        int literal = Literals.chosen(contract);
        sure += pruning.trail.holds(literal) ? weight.applyAsLong(contract) : 0;
        total += pruning.trail.fails(literal) ? 0 : weight.applyAsLong(contract);
      }
      chosen = variable.getEnvironment().makeLong(sure);
      possible = variable.getEnvironment().makeLong(total);
    }

    @Override
    void see(int literal) {
      int contract = pruning.literals.contractOf(literal);
      if (contract >= 0 && literal == Literals.chosen(contract)) {
        chosen.set(chosen.get() + weight.applyAsLong(contract));
      } else if (contract >= 0) {
        possible.set(possible.get() - weight.applyAsLong(contract));
      }
    }

    @Override
    long least() {
      return chosen.get();
    }

    @Override
    long most() {
      return possible.get();
    }

    @Override
    long valueIn(int[] matching) {
      return Arrays.stream(matching).mapToLong(weight).sum();
    }

    @Override
    void encode(ContractClauses clauses) {
      clauses.sum(weight).equate(variable);
    }
  }

  static final class Size extends Sum {
    Size(IntVar variable, Pruning pruning, int pairs) {
      super(variable, pruning, contract -> contract < pairs ? 1 : 0);
    }

    @Override
    boolean read() {
      pruning.limitSize(variable.getLB(), variable.getUB());
      return true;
    }
  }

  /** A measure that is a sum. Its lower bound is that of the cheapest flow. */
  static final class Total extends Sum {
    private final Flows flows;

    Total(IntVar variable, Pruning pruning, Measure measure) {
      super(variable, pruning, contract -> pruning.contracts.cost(contract, measure));
      flows = pruning.addFlows(contract -> pruning.contracts.cost(contract, measure));
    }

    @Override
    boolean read() {
      return true;
    }

    @Override
    long least() {
      return flows.leastCost();
    }
  }

  /** The number of one person's contracts. */
  static final class Load extends Gauge {
    private final Pruning pruning;
    private final Contracts contracts;
    private final int person;

    Load(IntVar variable, Pruning pruning, int person) {
      super(variable);
      this.pruning = pruning;
      this.person = person;
      contracts = pruning.contracts;
    }

    @Override
    boolean read() {
      pruning.limitLoad(person, variable.getLB(), variable.getUB());
      int full = pruning.literals.full(person);
      int places = contracts.capacity[person];
      return places == 0
          || ((variable.getLB() < places || pruning.trail.assume(full))
              && (variable.getUB() >= places || pruning.trail.assume(Trail.not(full))));
    }

    @Override
    long least() {
      return pruning.trail.holds(pruning.literals.full(person))
          ? contracts.capacity[person]
          : count(0);
    }

    @Override
    long most() {
      return (long) contracts.length(person) - count(1);
    }

    /** Counts the contracts that are chosen, or with a sign of 1 refused. */
    private int count(int sign) {
      int count = 0;
      for (int entry = contracts.start(person); entry < contracts.start(person + 1); entry++) {
        count += pruning.trail.holds(Literals.chosen(contracts.contract[entry]) ^ sign) ? 1 : 0;
      }
      return count;
    }

    @Override
    long valueIn(int[] matching) {
      return contracts.loads(matching)[person];
    }

    @Override
    void encode(ContractClauses clauses) {
      clauses.sum(IntStream.of(person), contract -> 1).equate(variable);
    }
  }

  /** The number of groups that block. */
  static final class Blockers extends Gauge {
    private final Pruning pruning;
    private final Translation translation;

    Blockers(IntVar variable, Pruning pruning, Translation translation) {
      super(variable);
      this.pruning = pruning;
      this.translation = translation;
    }

    @Override
    boolean read() {
      pruning.limitBlocking(variable.getUB());
      return true;
    }

    @Override
    long least() {
      return pruning.blocking(true);
    }

    @Override
    long most() {
      return pruning.blocking(false);
    }

    @Override
    long valueIn(int[] matching) {
      return translation.blockers(matching).size();
    }

    @Override
    void encode(ContractClauses clauses) {
      clauses.blocking().equate(variable);
    }
  }

  /** The worst rank of anybody. */
  static final class Regret extends Gauge {
    private final Pruning pruning;
    private final Contracts contracts;

    /** The contracts, the worst first; those before {@link #refused} are. */
    private final int[] worstFirst;

    private final IStateInt refused;
    private final IStateInt worstChosen;

    Regret(IntVar variable, Pruning pruning) {
      super(variable);
      this.pruning = pruning;
      contracts = pruning.contracts;
      worstFirst =
          IntStream.range(0, contracts.count)
              .boxed()
              .sorted(Comparator.comparingInt(contract -> -contracts.regret[contract]))
              .mapToInt(Integer::intValue)
              .toArray();
      refused = variable.getEnvironment().makeInt(0);
      worstChosen = variable.getEnvironment().makeInt((int) valueIn(pruning.matching()));
    }

    @Override
    boolean read() {
      while (most() > variable.getUB()) {
        if (!pruning.trail.assume(Trail.not(Literals.chosen(worstFirst[refused.get()])))) {
          return false;
        }
      }
      return true;
    }

    @Override
    void see(int literal) {
      int contract = pruning.literals.contractOf(literal);
      if (contract >= 0 && literal == Literals.chosen(contract)) {
        worstChosen.set(Math.max(worstChosen.get(), contracts.regret[contract]));
      }
    }

    @Override
    long least() {
      return worstChosen.get();
    }

    @Override
    long most() {
      int index = refused.get();
      while (index < worstFirst.length && pruning.trail.fails(Literals.chosen(worstFirst[index]))) {
        index++;
      }
      refused.set(index);
      return index < worstFirst.length ? contracts.regret[worstFirst[index]] : 0;
    }

    @Override
    long valueIn(int[] matching) {
      return contracts.measure(matching, Measure.MIN_REGRET);
    }

    @Override
    void encode(ContractClauses clauses) {
      int[] chosen = IntStream.range(0, contracts.count).map(Literals::chosen).toArray();
      clauses.encoding.maximum(variable, 0, chosen, contracts.regret);
    }
  }
}
