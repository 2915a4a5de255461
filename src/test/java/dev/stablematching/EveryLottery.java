package dev.stablematching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The exact odds of a small market, by going through every order of the tickets. */
final class EveryLottery {
  /** For each left person, the chance of each right person, and last of none. */
  final double[][] chance;

  final double[] filling;

  private final TiedMarket market;
  private final UnaryOperator<ContractMarket> admitting;
  private final int left;
  private final int right;

  EveryLottery(TiedMarket market, UnaryOperator<ContractMarket> admitting, boolean perPlace) {
    this.admitting = admitting;
    this.market = market;
    left = market.left();
    right = market.lists.right.length;
    chance = new double[left][right + 1];
    filling = new double[right];
    List<int[]> ofLeft = orders(left);
    List<int[]> ofRight = orders(right);
    int lotteries = (int) Math.pow(ofLeft.size(), perPlace ? right : 1);
    for (int[] turns : ofRight) {
      for (int lottery = 0; lottery < lotteries; lottery++) {
        int[][] tickets = new int[right][];
        for (int place = 0, rest = lottery; place < right; place++) {
          tickets[place] = ofLeft.get(rest % ofLeft.size());
          rest /= perPlace ? ofLeft.size() : 1;
        }
        add(turns, tickets, 1.0 / lotteries / ofRight.size());
      }
    }
  }

  static List<int[]> orders(int size) {
    if (size == 0) {
      return List.of(new int[0]);
    }
    List<int[]> orders = new ArrayList<>();
    for (int[] shorter : orders(size - 1)) {
      for (int at = 0; at < size; at++) {
        int[] order = Arrays.copyOf(shorter, size);
        order[size - 1] = order[at];
        order[at] = size - 1;
        orders.add(order);
      }
    }
    return orders;
  }

  private void add(int[] turns, int[][] tickets, double weight) {
    int[][] leftLists = new int[left][];
    int[][] rightLists = new int[right][];
    Arrays.setAll(leftLists, id -> broken(id, other -> turns[other]));
    Arrays.setAll(rightLists, id -> broken(left + id, other -> tickets[id][other]));
    int[] seats = IntStream.range(0, right).map(market.lists.preferences()::capacity).toArray();
    ContractMarket strict = ContractMarket.of(Preferences.of(leftLists, rightLists, seats));
    int[] partners = new Matching(admitting.apply(strict).blueprint.bestFor(true)).partners();
    for (int id = 0; id < left; id++) {
      chance[id][partners[id] < 0 ? right : partners[id]] += weight;
      if (partners[id] >= 0) {
        seats[partners[id]]--;
      }
    }
    Arrays.setAll(filling, id -> filling[id] + (seats[id] == 0 ? weight : 0));
  }

  private int[] broken(int person, IntUnaryOperator ticket) {
    int[] list = market.lists.list(person);
    return IntStream.range(0, list.length)
        .boxed()
        .sorted(
            Comparator.<Integer>comparingInt(at -> market.ranks[person][at])
                .thenComparingInt(at -> ticket.applyAsInt(list[at])))
        .mapToInt(at -> list[at])
        .toArray();
  }
}
