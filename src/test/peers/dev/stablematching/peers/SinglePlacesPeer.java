package dev.stablematching.peers;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import dev.stablematching.ContractMarket;
import dev.stablematching.Pair;
import dev.stablematching.Side;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/** Roommates and three sides in CP-SAT: a literal for each choice, and one for "this or better". */
final class SinglePlacesPeer {
  private final CpModel model = new CpModel();
  private final ContractMarket market;
  private final Map<Pair, Literal> chosen = new LinkedHashMap<>();
  private final Map<Pair, Literal> content = new HashMap<>();

  private SinglePlacesPeer(ContractMarket market) {
    this.market = market;
    int size = market.size(Side.LEFT);
    for (int left = 0; left < size; left++) {
      int person = left;
      Literal sofar = model.falseLiteral();
      for (Pair pair :
          IntStream.range(0, size)
              .mapToObj(other -> new Pair(person, other))
              .filter(each -> rank(each) > 0)
              .sorted(Comparator.comparing(this::rank))
              .toList()) {
        Literal takes = model.newBoolVar("");
        Literal next = model.newBoolVar("");
        model.addExactlyOne(List.of(sofar, takes, next.not()));
        chosen.put(pair, takes);
        content.put(pair, next);
        sofar = next;
      }
    }
  }

  private int rank(Pair pair) {
    return market.choice(Side.LEFT, pair.left(), pair.right());
  }

  /** Returns the least sum of everybody's ranks. */
  static OptionalLong egalitarianRoommates(ContractMarket market) {
    SinglePlacesPeer peer = new SinglePlacesPeer(market);
    LinearExprBuilder cost = LinearExpr.newBuilder();
    peer.chosen.forEach(
        (pair, takes) -> {
          Pair back = new Pair(/* left= */ pair.right(), /* right= */ pair.left());
          peer.model.addEquality(takes, peer.chosen.getOrDefault(back, peer.model.falseLiteral()));
          if (peer.content.containsKey(back)) {
            peer.model.addBoolOr(List.of(peer.content.get(pair), peer.content.get(back)));
          }
          cost.addTerm(takes, peer.rank(pair));
        });
    peer.model.minimize(cost);
    return CpSatPeer.optimum(peer.model);
  }

  /** Returns the people in a stable matching of three equal sides with complete lists. */
  static OptionalLong threeSides(ContractMarket market) {
    SinglePlacesPeer peer = new SinglePlacesPeer(market);
    int size = market.size(Side.LEFT) / 3;
    Map<Integer, List<Literal>> suitors = new HashMap<>();
    Map<Integer, List<Literal>> choices = new HashMap<>();
    peer.chosen.forEach(
        (pair, takes) -> {
          choices.computeIfAbsent(pair.left(), key -> new ArrayList<>()).add(takes);
          suitors.computeIfAbsent(pair.right(), key -> new ArrayList<>()).add(takes);
        });
    choices.values().forEach(peer.model::addExactlyOne);
    suitors.values().forEach(peer.model::addExactlyOne);
    for (int first = 0; first < size; first++) {
      for (int second = size; second < 2 * size; second++) {
        for (int third = 2 * size; third < 3 * size; third++) {
          List<Pair> round =
              List.of(new Pair(first, second), new Pair(second, third), new Pair(third, first));
          List<Literal> takes = round.stream().map(peer.chosen::get).toList();
          peer.model.addBoolOr(List.of(takes.get(0).not(), takes.get(1).not(), takes.get(2)));
          peer.model.addBoolOr(round.stream().map(peer.content::get).toList());
        }
      }
    }
    return CpSatPeer.optimum(peer.model).isPresent()
        ? OptionalLong.of(3L * size)
        : OptionalLong.empty();
  }
}
