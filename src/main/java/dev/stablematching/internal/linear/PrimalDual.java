package dev.stablematching.internal.linear;

import dev.stablematching.internal.Effort;
import java.util.Arrays;

/**
 * Moves towards the least of a linear cost within some {@link Inequalities}, by the primal-dual
 * hybrid gradient method with reflected Halpern steps. It needs nothing but products with the rows,
 * goes on from where it stands when bounds change, and is of use long before it converges: any
 * prices of the rows give a true bound.
 */
final class PrimalDual {
  /** A row is left out of a spell if it has no price and this much to spare. */
  private static final double SPARE = 0.2;

  private final Inequalities rows;
  private final Effort effort;
  final double[] cost;
  final double[] value;
  final double[] price;

  /** After {@link #bound}: what a unit of each variable adds to it. */
  final double[] reduced;

  /** How much further the prices move than the values. */
  private double balance = 1;

  // The rows of a spell, over the open variables alone.
  private final int[] number;
  private final int[] start;
  private final int[] column;
  private final double[] entry;
  private final double[] least;
  private final double[] rowStep;
  private final double[] floor;

  PrimalDual(Inequalities rows, int variables, Effort effort) {
    this.rows = rows;
    this.effort = effort;
    cost = new double[variables];
    value = new double[variables];
    reduced = new double[variables];
    price = new double[rows.size()];
    number = new int[price.length];
    start = new int[price.length + 1];
    least = new double[price.length];
    rowStep = new double[price.length];
    floor = new double[price.length];
    column = new int[rows.variable.size()];
    entry = new double[column.length];
  }

  /** Takes some steps, in which only the open variables change. */
  void run(int[] open, int steps) {
    int[] local = new int[value.length];
    Arrays.fill(local, -1);
    for (int index = 0; index < open.length; index++) {
      local[open[index]] = index;
    }
    double[] step = new double[open.length];
    int count = gather(local, step);
    Arrays.setAll(step, index -> 0.99 / balance / Math.max(1, step[index]));
    double[] costs = Arrays.stream(open).mapToDouble(each -> cost[each]).toArray();
    double[] firstValues = Arrays.stream(open).mapToDouble(each -> value[each]).toArray();
    double[] firstPrices = Arrays.stream(number, 0, count).mapToDouble(row -> price[row]).toArray();
    double[] values = firstValues.clone();
    double[] prices = firstPrices.clone();
    double[] ahead = new double[open.length];
    double[] slope = costs.clone();
    for (int row = 0; row < count; row++) {
      charge(row, prices[row], slope);
    }
    for (int done = 1; done <= steps; done++) {
      // The last step is a plain one, which ends within the bounds.
      double pull = done < steps ? 1.0 / (done + 1) : 0;
      double reach = done < steps ? 2 : 1;
      for (int index = 0; index < values.length; index++) {
        double old = values[index];
        double moved = old - step[index] * slope[index];
        moved = moved < 0 ? 0 : moved > 1 ? 1 : moved;
        ahead[index] = 2 * moved - old;
        values[index] = pull * firstValues[index] + (1 - pull) * (old + reach * (moved - old));
        slope[index] = costs[index];
      }
      for (int row = 0; row < count; row++) {
        double shortfall = least[row];
        for (int at = start[row], end = start[row + 1]; at < end; at++) {
          shortfall -= entry[at] * ahead[column[at]];
        }
        double old = prices[row];
        double moved = old + rowStep[row] * shortfall;
        moved = moved < floor[row] ? floor[row] : moved;
        prices[row] = pull * firstPrices[row] + (1 - pull) * (old + reach * (moved - old));
        charge(row, prices[row], slope);
      }
      effort.spend(start[count] + 2L * count + open.length);
    }
    double valuesMoved = 0;
    double pricesMoved = 0;
    for (int index = 0; index < open.length; index++) {
      value[open[index]] = values[index];
      valuesMoved += square(values[index] - firstValues[index]) / step[index] / balance;
    }
    for (int row = 0; row < count; row++) {
      price[number[row]] = prices[row];
      pricesMoved += square(prices[row] - firstPrices[row]) / rowStep[row] * balance;
    }
    if (valuesMoved > 1e-6 && pricesMoved > 1e-6) {
      double wanted = Math.sqrt(pricesMoved / valuesMoved);
      balance = Math.max(1e-2, Math.min(1e3, balance * Math.sqrt(Math.sqrt(wanted / balance))));
    }
  }

  private static double square(double number) {
    return number * number;
  }

  private void charge(int row, double paid, double[] slope) {
    for (int at = start[row], end = paid == 0 ? 0 : start[row + 1]; at < end; at++) {
      slope[column[at]] -= paid * entry[at];
    }
  }

  /** Copies out the rows that matter, adds up each column's weights, and returns their number. */
  private int gather(int[] local, double[] columnWeights) {
    int count = 0;
    for (int row = 0; row < price.length; row++) {
      int end = start[count];
      double needed = rows.least[row];
      double now = 0;
      double lowest = 0;
      double weights = 0;
      for (int at = rows.start.get(row); at < rows.start.get(row + 1); at++) {
        int variable = rows.variable.get(at);
        int weight = rows.weight.get(at);
        if (local[variable] < 0) {
          needed -= weight * value[variable];
        } else {
          column[end] = local[variable];
          entry[end++] = weight;
          now += weight * value[variable];
          lowest += Math.min(0, weight);
          weights += Math.abs(weight);
        }
      }
      boolean isEquation = rows.isEquation.get(row);
      if (weights == 0
          || (!isEquation && (lowest >= needed || (price[row] == 0 && now > needed + SPARE)))) {
        price[row] = 0;
        continue;
      }
      // A row of large weights counts for no more than any other.
      double scale = Math.max(1, weights / (end - start[count]));
      for (int at = start[count]; at < end; at++) {
        columnWeights[column[at]] += Math.abs(entry[at]) / scale;
      }
      number[count] = row;
      least[count] = needed;
      rowStep[count] = 0.99 * balance / weights / scale;
      floor[count] = isEquation ? Double.NEGATIVE_INFINITY : 0;
      start[++count] = end;
    }
    effort.spend(3L * column.length + 4L * value.length);
    return count;
  }

  /**
   * Returns a cost that no solution falls below, if the variables that are not open keep their
   * values. It allows for the rounding of its own arithmetic, so it is a proof.
   */
  double bound(int[] open) {
    System.arraycopy(cost, 0, reduced, 0, cost.length);
    double bound = 0;
    double magnitude = Arrays.stream(cost).map(Math::abs).sum();
    for (int row = 0; row < price.length; row++) {
      double paid = price[row];
      if (paid != 0) {
        bound += paid * rows.least[row];
        magnitude += Math.abs(paid * rows.least[row]);
        for (int at = rows.start.get(row); at < rows.start.get(row + 1); at++) {
          reduced[rows.variable.get(at)] -= paid * rows.weight.get(at);
          magnitude += Math.abs(paid * rows.weight.get(at));
        }
      }
    }
    for (int variable = 0, next = 0; variable < value.length; variable++) {
      boolean isOpen = next < open.length && open[next] == variable;
      next += isOpen ? 1 : 0;
      bound += isOpen ? Math.min(0, reduced[variable]) : reduced[variable] * value[variable];
    }
    effort.spend(column.length + 2L * value.length);
    return bound - 4 * Math.ulp(1.0) * (column.length + value.length) * (1 + magnitude);
  }
}
