package dev.stablematching.internal.propagator;

import dev.stablematching.internal.lists.People;
import dev.stablematching.internal.lists.Tables;
import dev.stablematching.internal.objective.Measure;
import dev.stablematching.internal.rotation.Poset;
import dev.stablematching.internal.rotation.StablePairs;
import java.util.Arrays;
import java.util.List;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;

/**
 * A constraint on strict lists with several places on both sides. The rotations work on the rows of
 * {@link StablePairs}, and each pair's Boolean is true when its row is at "made". A Boolean alone
 * could not say on which side of that a pair is, which is what the searches decide.
 */
final class PairFormulation implements Formulation {
  private final People people;
  private final Ranked rows;
  private final Partnering partnering;

  PairFormulation(Scope scope, Tables tables) {
    people = tables.people;
    StablePairs pairs = StablePairs.of(tables);
    Poset poset = pairs.poset;
    Model model = scope.model;
    IntVar[] variables = new IntVar[poset.people.count];
    Arrays.setAll(
        variables,
        person ->
            poset.start[person + 1] - poset.start[person] == 1
                ? model.intVar(poset.value(person, poset.start[person]))
                : Variables.of(model, "stage[" + person + "]", poset.values(person)));
    rows = StrictRanks.of(variables, poset);

    BoolVar[] flags = new BoolVar[poset.people.left];
    int[] partners = new int[flags.length];
    int[] positions = new int[flags.length];
    for (int left = 0; left < people.left; left++) {
      for (int row = pairs.firstRow[left]; row < pairs.firstRow[left + 1]; row++) {
        int right = poset.people.id(poset.partner(pairs.made(row)));
        partners[row] = people.left + right;
        positions[row] = poset.value(row, pairs.made(row));
        if (variables[row].isInstantiated()) {
          flags[row] = model.boolVar(true);
        } else {
          flags[row] = FlagPartnering.flag(model, left, right);
          model.reifyXeqC(variables[row], positions[row], flags[row]);
        }
      }
    }
    partnering = new FlagPartnering(model, pairs.firstRow, partners, positions, flags);
  }

  @Override
  public People people() {
    return people;
  }

  @Override
  public Partnering partnering() {
    return partnering;
  }

  @Override
  public Propagator<IntVar> propagator() {
    return rows.propagator();
  }

  @Override
  public long propagations() {
    return rows.propagations();
  }

  @Override
  public IntVar size() {
    return rows.size();
  }

  @Override
  public IntVar load(int person) {
    return rows.load(rows.people().left + people.id(person));
  }

  @Override
  public IntVar cost(Measure measure) {
    return rows.cost(measure);
  }

  @Override
  public AbstractStrategy<IntVar> search(boolean largest, List<Measure> measures) {
    return rows.search(largest, measures);
  }
}
