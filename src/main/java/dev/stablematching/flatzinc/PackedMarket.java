package dev.stablematching.flatzinc;

import dev.stablematching.Admissions;
import dev.stablematching.Aim;
import dev.stablematching.ContractConstraint;
import dev.stablematching.ContractMarket;
import dev.stablematching.Preferences;
import dev.stablematching.Rankings;
import dev.stablematching.Side;
import dev.stablematching.Stability;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.tools.ArrayUtils;
import org.jspecify.annotations.Nullable;

/** A market of any kind and its variables, as stable_matching_packing.mzn describes them. */
final class PackedMarket implements Measured {
  /** In the order of the numbers that the MiniZinc library gives them. */
  private enum Kind {
    TWO_SIDED,
    MANY_TO_MANY,
    SUPERVISED,
    COUPLES,
    ROOMMATES,
    TRIPLES,
    RESERVES,
    LIMITS,
    CLOSING
  }

  private final List<IntVar> choices;
  private final List<IntVar> positions;
  private final int[] packed;
  private final Kind kind;
  private final List<int[][]> tables = new ArrayList<>();
  private @Nullable JointTable joint;

  PackedMarket(Call call) {
    choices = List.of(call.variables(0));
    positions = call.name().equals("fzn_contract_market") ? List.of(call.variables(4)) : List.of();
    packed = call.integers(1);
    kind = Kind.values()[packed[0]];
    int start = 1;
    while (start < packed.length) {
      int rows = packed[start];
      int columns = packed[start + 1];
      int first = start + 2;
      if (Math.min(rows, columns) < 0 || (long) rows * columns > packed.length - first) {
        throw new InputException(
            "the market has no room for a table of %d by %d".formatted(rows, columns));
      }
      tables.add(
          IntStream.range(0, rows)
              .map(row -> first + row * columns)
              .mapToObj(from -> Arrays.copyOfRange(packed, from, from + columns))
              .toArray(int[][]::new));
      start = first + rows * columns;
    }
  }

  boolean isEmpty() {
    return choices.isEmpty();
  }

  /** Returns a number of groups that cannot be exceeded: the triples, or else the entries. */
  long mostBlocking() {
    return kind == Kind.TRIPLES
        ? tables.stream().mapToLong(table -> table.length).reduce(1, Math::multiplyExact)
        : packed.length;
  }

  /** Posts the library's constraint, which has variables of its own, and ties the choices to it. */
  ContractConstraint post(Model model, Stability stability, int allowedBlocking) {
    ContractMarket market = market();
    ContractConstraint constraint = market.post(model, stability, allowedBlocking);
    if (kind == Kind.MANY_TO_MANY) {
      int width = market.size(Side.RIGHT);
      for (int cell = 0; cell < choices.size(); cell++) {
        model.arithm(choices.get(cell), "=", constraint.pair(cell / width, cell % width)).post();
      }
    } else {
      int[] values = ArrayUtils.concat(new int[] {0}, columns(market));
      IntVar[] partners = constraint.partners();
      int[] choosers = choosers();
      for (int left = 0; left < partners.length; left++) {
        model.element(choices.get(choosers[left]), values, partners[left], -1).post();
      }
    }
    return constraint;
  }

  private ContractMarket market() {
    ContractMarket market =
        switch (kind) {
          case TWO_SIDED -> ContractMarket.of(preferences());
          case RESERVES, LIMITS, CLOSING ->
              ContractMarket.of(preferences()).withAdmissions(admissions());
          case MANY_TO_MANY -> ContractMarket.manyToMany(preferences(), row(3));
          case SUPERVISED ->
              ContractMarket.supervised(
                  rankings(0),
                  rankings(1),
                  IntStream.of(row(4)).map(supervisor -> supervisor - 1).toArray(),
                  row(2),
                  row(3));
          case COUPLES -> joint().market(tables.get(0), tables.get(1), row(2));
          case ROOMMATES -> ContractMarket.roommates(rankings(0));
          case TRIPLES -> ContractMarket.threeSided(rankings(0), rankings(1), rankings(2));
        };
    int needed = market.size(Side.LEFT) * (kind == Kind.MANY_TO_MANY ? market.size(Side.RIGHT) : 1);
    if (choices.size() != needed) {
      throw new InputException(
          "the market needs %d variables, and has %d".formatted(needed, choices.size()));
    }
    return market;
  }

  private Admissions admissions() {
    if (kind == Kind.CLOSING) {
      return Admissions.PLAIN.withClosing(row(3));
    }
    Admissions all =
        kind == Kind.LIMITS
            ? Admissions.PLAIN.withSizes(row(5))
            : Admissions.PLAIN.withReservesLast(row(5)[0] == 1).withStrictReserves(row(5)[1] == 1);
    for (int category = 0; category < tables.get(3).length; category++) {
      int column = category;
      String name = "category " + (category + 1);
      int[] isIn = tables.get(3)[category];
      int[] numbers = Arrays.stream(tables.get(4)).mapToInt(row -> row[column]).toArray();
      all =
          all.withCategory(
              name, IntStream.range(0, isIn.length).filter(id -> isIn[id] == 1).toArray());
      all = kind == Kind.LIMITS ? all.withCeilings(name, numbers) : all.withReserves(name, numbers);
    }
    return all;
  }

  /** Whether the costs on two sides' ranks are this market's, as they are not with teams. */
  private boolean hasPlainCosts() {
    return kind == Kind.LIMITS
        ? IntStream.of(row(5)).allMatch(size -> size == 1)
        : kind == Kind.TWO_SIDED || kind == Kind.RESERVES || kind == Kind.CLOSING;
  }

  private Preferences preferences() {
    RankTable left = new RankTable(tables.get(0));
    RankTable right = new RankTable(tables.get(1));
    return Preferences.of(left.lists, right.lists, row(2))
        .withTies(Side.LEFT, left.ties)
        .withTies(Side.RIGHT, right.ties);
  }

  private Rankings rankings(int table) {
    return new RankTable(tables.get(table)).rankings();
  }

  private int[] row(int table) {
    return tables.get(table)[0];
  }

  private JointTable joint() {
    if (joint == null) {
      joint = new JointTable(tables.get(3), tables.get(0).length);
    }
    return joint;
  }

  /** Returns the index in the choices of each of the library's left people. */
  private int[] choosers() {
    return kind == Kind.COUPLES ? joint().residents : IntStream.range(0, choices.size()).toArray();
  }

  /** Returns the value that stands for each of the library's right people. */
  private int[] columns(ContractMarket market) {
    return kind == Kind.TRIPLES
        ? tables.stream().flatMapToInt(side -> IntStream.rangeClosed(1, side.length)).toArray()
        : IntStream.rangeClosed(1, market.size(Side.RIGHT)).toArray();
  }

  @Override
  public boolean serves(Measured other) {
    if (other instanceof ListedMarket listed) {
      return hasPlainCosts()
          && Measured.areSame(positions, listed.ranks())
          && new RankTable(tables.get(0)).isSameAs(listed.left())
          && new RankTable(tables.get(1)).isSameAs(listed.right());
    }
    return other instanceof PackedMarket market
        && Arrays.equals(packed, market.packed)
        && Measured.areSame(choices, market.choices);
  }

  @Override
  public PlainCosts plainCosts(Aim aim) {
    PlainCosts costs = new PlainCosts(aim);
    ContractMarket market = market();
    int[] columns = columns(market);
    int[] choosers = choosers();
    for (int left = 0; left < market.size(Side.LEFT); left++) {
      int[] own = new int[columns.length];
      int[] theirs = new int[columns.length];
      for (int right = 0; right < columns.length; right++) {
        int given = market.choice(Side.LEFT, left, right);
        int returned = market.choice(Side.RIGHT, left, right);
        if (given > 0 && (returned > 0 || kind == Kind.TRIPLES)) {
          own[columns[right] - 1] = given;
          theirs[columns[right] - 1] = market.kind().hasTwoSides() ? returned : 0;
        }
      }
      if (kind == Kind.MANY_TO_MANY) {
        for (int right = 0; right < columns.length; right++) {
          IntVar matched = choices.get(left * columns.length + right);
          costs.add(matched, 1, new int[] {own[right]}, new int[] {theirs[right]});
        }
      } else if (market.otherMember(left).isEmpty()) {
        costs.add(choices.get(choosers[left]), 1, own, theirs);
      }
    }
    if (kind == Kind.COUPLES) {
      joint().charge(costs, market, choices);
    }
    return costs;
  }
}
