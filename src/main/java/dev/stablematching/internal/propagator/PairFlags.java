package dev.stablematching.internal.propagator;

import dev.stablematching.internal.clauses.Trail;
import dev.stablematching.internal.pruning.Literals;
import dev.stablematching.internal.pruning.Translation;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.chocosolver.solver.ICause;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;

/** Each pair's variable is its literal. */
final class PairFlags extends FlagPartnering implements Channel {
  private final Translation translation;
  private final Trail trail;

  PairFlags(Model model, Translation translation, Trail trail) {
    super(model, translation.market);
    this.translation = translation;
    this.trail = trail;
  }

  @Override
  public IntVar[] variables() {
    return Arrays.copyOf(flags, flags.length, IntVar[].class);
  }

  @Override
  public int deciding() {
    return flags.length;
  }

  @Override
  public int firstPair(int variable) {
    return variable;
  }

  @Override
  public void concern(int literal, IntConsumer action) {
    if (translation.literals.contractOf(literal) >= 0) {
      action.accept(translation.literals.contractOf(literal));
    }
  }

  @Override
  public boolean read(int pair) {
    return !flags[pair].isInstantiated()
        || trail.assume(Literals.chosen(pair) + 1 - flags[pair].getValue());
  }

  @Override
  public boolean write(int pair, ICause cause) throws ContradictionException {
    int chosen = Literals.chosen(pair);
    return !trail.isOpen(chosen) && flags[pair].instantiateTo(trail.holds(chosen) ? 1 : 0, cause);
  }

  @Override
  public int[] valuesIn(int[] matching) {
    int[] values = new int[flags.length];
    for (int pair : matching) {
      values[pair] = 1;
    }
    return values;
  }

  @Override
  public int[] pairs() {
    return IntStream.range(0, flags.length).filter(pair -> flags[pair].getValue() == 1).toArray();
  }

  @Override
  public ESat isAdmitted() {
    return Arrays.stream(flags).allMatch(IntVar::isInstantiated)
        ? ESat.eval(translation.admits(pairs()))
        : ESat.UNDEFINED;
  }

  @Override
  public void encode(Encoding encoding) {
    for (int pair = 0; pair < flags.length; pair++) {
      encoding.equate(Literals.chosen(pair), encoding.reaches(flags[pair], 1));
    }
  }
}
