package dev.stablematching.internal.propagator;

import dev.stablematching.internal.IntList;
import dev.stablematching.internal.admissions.Blocks;
import dev.stablematching.internal.admissions.Recast;
import dev.stablematching.internal.kinds.Blueprint;
import dev.stablematching.internal.lists.People;
import dev.stablematching.internal.objective.Measure;
import dev.stablematching.internal.objective.Prices;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.extension.Tuples;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;

/** The constraint on a {@link Recast} market, which speaks of the original's people. */
final class PlaceFormulation implements Formulation, Partnering {
  private final Recast market;
  private final Formulation inner;
  private final Partnering partnering;
  private final Model model;

  private PlaceFormulation(Recast market, Formulation inner) {
    this.market = market;
    this.inner = inner;
    partnering = inner.partnering();
    model = inner.propagator().getModel();
    if (inner instanceof StrictRanks strict && market instanceof Blocks blocks) {
      strict.prices = blocks;
    }
  }

  /** Returns a market's constraint as its user knows the market. */
  static Formulation over(Blueprint market, Formulation inner) {
    return market instanceof Recast recast ? new PlaceFormulation(recast, inner) : inner;
  }

  @Override
  public People people() {
    return market.original.people;
  }

  private int place(int innerPerson) {
    return people().left + market.placeOf[innerPerson - market.people.left];
  }

  @Override
  public Partnering partnering() {
    return this;
  }

  @Override
  public int[] options(int left) {
    return IntStream.of(partnering.options(left)).map(this::place).distinct().toArray();
  }

  @Override
  public BoolVar pair(int left, int right) {
    BoolVar[] parts =
        IntStream.of(partnering.options(left))
            .filter(part -> place(part) == right)
            .mapToObj(part -> partnering.pair(left, part))
            .toArray(BoolVar[]::new);
    if (parts.length < 2) {
      return parts.length == 0 ? model.boolVar(false) : parts[0];
    }
    BoolVar any = FlagPartnering.flag(model, left, people().id(right));
    model.sum(parts, "=", any).post();
    return any;
  }

  @Override
  public IntVar partner(int person) {
    int[] parts =
        IntStream.concat(
                IntStream.of(-1), IntStream.of(partnering.options(person)).map(market.people::id))
            .toArray();
    int[] places = IntStream.of(parts).map(part -> part < 0 ? -1 : market.placeOf[part]).toArray();
    return mapped("place[" + person + "]", partnering.partner(person), parts, places);
  }

  /** Returns a variable that has, where another has one of some keys, the value beside it. */
  private IntVar mapped(String name, IntVar key, int[] keys, int[] values) {
    if (Learning.isLazy(model)) {
      Encoding encoding = new Encoding(model.boolVar(true));
      return encoding.choice(
          name, IntStream.of(keys).map(each -> encoding.is(key, each)).toArray(), values);
    }
    IntVar value = Variables.of(model, name, IntStream.of(values).distinct().toArray());
    Tuples rows = new Tuples(true);
    for (int index = 0; index < keys.length; index++) {
      rows.add(keys[index], values[index]);
    }
    model.table(new IntVar[] {key, value}, rows, "GAC3rm").post();
    return value;
  }

  @Override
  public IntList decode(ToIntFunction<IntVar> valueOf) {
    return partnering.decode(valueOf);
  }

  @Override
  public Propagator<IntVar> propagator() {
    return inner.propagator();
  }

  @Override
  public long propagations() {
    return inner.propagations();
  }

  @Override
  public IntVar size() {
    return inner.size();
  }

  @Override
  public IntVar blocking() {
    return inner.blocking();
  }

  @Override
  public IntVar load(int person) {
    IntVar[] parts =
        IntStream.range(market.people.left, market.people.count)
            .filter(part -> place(part) == person)
            .mapToObj(inner::load)
            .toArray(IntVar[]::new);
    if (parts.length == 1) {
      return parts[0];
    }
    int most = Arrays.stream(parts).mapToInt(IntVar::getUB).sum();
    IntVar load = model.intVar("load[" + people().id(person) + "]", 0, most, false);
    model.sum(parts, "=", load).post();
    return load;
  }

  /** At the places' prices the rotations bound sums alone, so the other costs are built here. */
  @Override
  public IntVar cost(Measure measure) {
    if (measure.isSum()
        || !(inner instanceof StrictRanks strict && market instanceof Prices prices)) {
      return inner.cost(measure);
    }
    IntVar[] parts =
        measure == Measure.MIN_REGRET
            ? IntStream.range(0, people().left)
                .mapToObj(left -> regret(left, strict, prices))
                .toArray(IntVar[]::new)
            : new IntVar[] {inner.cost(Measure.LEFT), inner.cost(Measure.RIGHT)};
    int most = Arrays.stream(parts).mapToInt(IntVar::getUB).max().orElse(0);
    IntVar cost = Variables.cost(model, measure, 0, most);
    if (measure == Measure.SEX_EQUAL) {
      Variables.postDistance(cost, parts[0], parts[1]);
    } else if (parts.length > 0) {
      model.max(cost, parts).post();
    }
    return cost;
  }

  private IntVar regret(int left, StrictRanks strict, Prices prices) {
    int[] positions = strict.candidates().values(left);
    int[] regrets =
        IntStream.of(positions)
            .map(
                at ->
                    at == market.tables.length(left)
                        ? 0
                        : Math.max(prices.left(left, at), prices.right(left, at)))
            .toArray();
    return regrets.length == 1
        ? model.intVar(regrets[0])
        : mapped("regret[" + left + "]", strict.variables()[left], positions, regrets);
  }

  @Override
  public AbstractStrategy<IntVar> search(boolean largest, List<Measure> measures) {
    boolean isGuided =
        !(inner instanceof StrictRanks) || measures.isEmpty() || measures.get(0).isSum();
    return inner.search(largest, isGuided ? measures : List.of(Measure.EGALITARIAN));
  }
}
