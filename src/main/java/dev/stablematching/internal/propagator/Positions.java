package dev.stablematching.internal.propagator;

import dev.stablematching.internal.Groups;
import dev.stablematching.internal.clauses.Trail;
import dev.stablematching.internal.contracts.Contracts;
import dev.stablematching.internal.pruning.Literals;
import dev.stablematching.internal.pruning.Pruning;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.chocosolver.solver.ICause;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;

/**
 * A variable for each person, whose value is the position of the last contract when the person is
 * full, and otherwise the length of the list.
 */
final class Positions extends RankPartnering implements Channel {
  private final Contracts contracts;
  private final Literals literals;
  private final Trail trail;
  private final TiedCandidates tied;

  Positions(Pruning pruning, TiedCandidates candidates, IntVar[] variables) {
    super(candidates, variables);
    contracts = pruning.contracts;
    literals = pruning.literals;
    trail = pruning.trail;
    tied = candidates;
  }

  @Override
  public IntVar[] variables() {
    return variables;
  }

  @Override
  public int deciding() {
    return candidates.people.left;
  }

  @Override
  public int firstPair(int person) {
    return contracts.start(person);
  }

  @Override
  public void concern(int literal, IntConsumer action) {
    int contract = literals.contractOf(literal);
    if (contract >= 0) {
      Groups members = contracts.members;
      for (int index = members.start[contract]; index < members.start[contract + 1]; index++) {
        name(contracts.owner[members.items[index]], action);
      }
    } else if (literals.levelOf(literal) >= 0) {
      name(contracts.ownerOf(literals.levelOf(literal)), action);
    }
  }

  private void name(int person, IntConsumer action) {
    if (person < variables.length) {
      action.accept(person);
    }
  }

  @Override
  public int[] valuesIn(int[] matching) {
    return tied.valuesIn(matching);
  }

  @Override
  public int[] pairs() {
    return IntStream.range(0, deciding())
        .map(person -> contracts.find(person, variables[person].getValue()))
        .filter(pair -> pair >= 0)
        .toArray();
  }

  @Override
  public ESat isAdmitted() {
    return Variables.areStable(variables, variables.length, candidates);
  }

  @Override
  public boolean read(int person) {
    IntVar variable = variables[person];
    int full = literals.full(person);
    boolean consistent = variable.contains(tied.length(person)) || trail.assume(full);
    boolean single = contracts.capacity[person] == 1;
    int least = variable.getLB();
    int most = variable.getUB();
    boolean passed = false;
    for (int entry = contracts.start(person); entry < contracts.start(person + 1); entry++) {
      int position = contracts.position[entry];
      if (single ? !variable.contains(position) : position > most) {
        consistent &= trail.assume(Trail.not(chosenAt(entry)));
      } else if (!passed && position >= least) {
        passed = true;
        consistent &= trail.assume(Trail.not(literals.contentBefore(entry)));
        consistent &= position != most || trail.assume(chosenAt(entry));
      }
    }
    return consistent && (passed || trail.assume(Trail.not(full)));
  }

  @Override
  public boolean write(int person, ICause cause) throws ContradictionException {
    IntVar variable = variables[person];
    int first = firstPossible(person);
    int end = contracts.start(person + 1);
    int length = tied.length(person);
    boolean mayHaveRoom = !trail.holds(literals.full(person));
    int last = end - 1;
    while (!mayHaveRoom && last > first && trail.fails(chosenAt(last))) {
      last--;
    }
    boolean changed =
        variable.updateBounds(
            first < end ? contracts.position[first] : length,
            mayHaveRoom ? length : contracts.position[last],
            cause);
    int entry = first;
    for (int value = variable.getLB(); value < length; value = variable.nextValue(value)) {
      while (entry < end && contracts.position[entry] < value) {
        entry++;
      }
      if (entry == end || contracts.position[entry] > value || trail.fails(chosenAt(entry))) {
        changed |= variable.removeValue(value, cause);
      }
    }
    return changed;
  }

  /** Returns the first entry that can be the last of a full person's, or else the list's end. */
  private int firstPossible(int person) {
    int end = contracts.start(person + 1);
    int first = end;
    int possible = 0;
    for (int entry = contracts.start(person); entry < end; entry++) {
      if (!trail.fails(chosenAt(entry))
          && ++possible >= contracts.capacity[person]
          && !trail.fails(literals.content(contracts.level[entry]))
          && (first == end || trail.holds(chosenAt(entry)))) {
        first = entry;
      }
    }
    return first;
  }

  @Override
  public void encode(Encoding encoding) {
    for (int person = 0; person < variables.length; person++) {
      IntVar variable = variables[person];
      int end = contracts.start(person + 1);
      int[] open =
          IntStream.range(contracts.start(person), end)
              .filter(entry -> !trail.fails(chosenAt(entry)))
              .toArray();
      IntStream positions = IntStream.of(open).map(entry -> contracts.position[entry]);
      encoding.restrict(
          variable, IntStream.concat(positions, IntStream.of(tied.length(person))).toArray());
      for (int index = 0; index < open.length; index++) {
        int entry = open[index];
        int position = contracts.position[entry];
        int here = encoding.is(variable, position);
        int implied = contracts.capacity[person] == 1 ? here : encoding.reaches(variable, position);
        encoding.require(Trail.not(here), chosenAt(entry));
        encoding.require(Trail.not(chosenAt(entry)), implied);
        boolean isLast = index + 1 == open.length;
        if (isLast || contracts.level[open[index + 1]] > contracts.level[entry]) {
          int next = isLast ? tied.length(person) : contracts.position[open[index + 1]];
          encoding.equate(Trail.not(literals.contentAt(entry)), encoding.reaches(variable, next));
        }
      }
    }
  }

  private int chosenAt(int entry) {
    return Literals.chosen(contracts.contract[entry]);
  }
}
