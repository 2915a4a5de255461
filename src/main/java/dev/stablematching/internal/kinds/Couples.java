package dev.stablematching.internal.kinds;

import dev.stablematching.internal.IntList;
import dev.stablematching.internal.contracts.PairDraft;
import dev.stablematching.internal.lists.Lists;
import dev.stablematching.internal.lists.Placements;
import dev.stablematching.internal.lists.Vocabulary;
import dev.stablematching.internal.pruning.Terms;
import dev.stablematching.internal.pruning.Translation;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Hospitals and residents, of whom some are couples with a joint list (McDermid and Manlove, 2010).
 * The members of couple k are the two residents after the singles and the couples before it. Each
 * member's own list holds, in one tie, the hospitals that the joint list could send them to.
 */
public final class Couples extends Blueprint {
  private static final Vocabulary SINGLES = new Vocabulary("resident", "residents", "singles");
  private static final Vocabulary HOSPITALS = new Vocabulary("hospital", "hospitals", "hospitals");

  public final int singles;

  /** For each couple and choice, a hospital or -1 for each member. */
  private final int[][][] choices;

  /** Each couple's list of its own choices, by their numbers. */
  private final Lists joint;

  private final Lists singleLists;
  private final Lists hospitals;

  public Couples(Lists singleLists, int[][][] choices, Lists joint, Lists hospitals, int[] places) {
    super(
        singleLists.then(memberLists(choices, hospitals.size())),
        hospitals,
        places,
        SINGLES,
        HOSPITALS);
    this.singleLists = singleLists;
    this.choices = choices;
    this.joint = joint;
    this.hospitals = hospitals;
    singles = singleLists.size();
  }

  private static Lists memberLists(int[][][] choices, int hospitals) {
    for (int couple = 0; couple < choices.length; couple++) {
      check(choices[couple], couple, hospitals);
    }
    Lists lists = Lists.strict(new int[2 * choices.length][]);
    for (int member = 0; member < lists.size(); member++) {
      int which = member % 2;
      lists.ids[member] =
          Arrays.stream(choices[member / 2])
              .mapToInt(choice -> choice[which])
              .filter(id -> id >= 0)
              .distinct()
              .toArray();
      lists.ranks[member] = new int[lists.ids[member].length];
    }
    return lists;
  }

  private static void check(int[][] list, int couple, int hospitals) {
    Set<List<Integer>> seen = new HashSet<>();
    for (int[] choice : list) {
      boolean valid =
          choice.length == 2
              && Math.min(choice[0], choice[1]) >= -1
              && Math.max(choice[0], choice[1]) >= 0
              && Math.max(choice[0], choice[1]) < hospitals;
      if (!valid || !seen.add(List.of(choice[0], choice[1]))) {
        throw new IllegalArgumentException(
            "choices[%d] has %s: list each choice once, as two of the hospitals 0..%d, of which one may be -1"
                .formatted(couple, Arrays.toString(choice), hospitals - 1));
      }
    }
  }

  @Override
  public boolean hasTies() {
    return singleLists.hasTies() || joint.hasTies() || hospitals.hasTies();
  }

  /** A couple's tie goes by the first member's hospital, and then by the second's. */
  @Override
  public Blueprint broken(IntFunction<IntUnaryOperator> turnsOfGroup) {
    IntUnaryOperator turns = turnsOfGroup.apply(1);
    int[][][] ordered = new int[choices.length][][];
    for (int couple = 0; couple < choices.length; couple++) {
      int[][] list = choices[couple];
      int own = couple;
      Comparator<Integer> order = Comparator.comparingInt(at -> joint.rankAt(own, at));
      for (int which : new int[] {0, 1}) {
        order = order.thenComparingInt(at -> turns.applyAsInt(list[at][which]));
      }
      ordered[couple] =
          IntStream.range(0, list.length)
              .boxed()
              .sorted(order)
              .map(at -> list[at])
              .toArray(int[][]::new);
    }
    return new Couples(
        singleLists.broken(turns),
        ordered,
        Lists.strict(joint.ids),
        hospitals.broken(turnsOfGroup.apply(0)),
        places(people.left, people.count));
  }

  /** A member's rank of a hospital is that of the couple's best choice which sends them there. */
  @Override
  public int rank(int person, int id) {
    if (person < singles || person >= people.left) {
      return super.rank(person, id);
    }
    int couple = (person - singles) / 2;
    return IntStream.range(0, choices[couple].length)
        .filter(at -> choices[couple][at][(person - singles) % 2] == id)
        .map(at -> joint.rankAt(couple, at))
        .findFirst()
        .orElse(-1);
  }

  private int positionOf(int couple, int first, int second) {
    int[] wanted = {first, second};
    return IntStream.range(0, choices[couple].length)
        .filter(at -> Arrays.equals(choices[couple][at], wanted))
        .findAny()
        .orElse(-1);
  }

  @Override
  void place(int left, int position, int[] partnerOf, Placements placed) {
    if (left < singles) {
      super.place(left, position, partnerOf, placed);
      return;
    }
    int couple = (left - singles) / 2;
    int at =
        positionOf(couple, partnerOf[singles + 2 * couple], partnerOf[singles + 2 * couple + 1]);
    int mirror = tables.mirror(left, position);
    placed.add(left, partnerOf[left], at, mirror);
    placed.rankLast(joint.rankAt(couple, at), hospitals.rankAt(partnerOf[left], mirror));
  }

  @Override
  public void findFaults(int[][] partners, List<String> names, List<String> faults) {
    super.findFaults(partners, names, faults);
    for (int first = singles; first < people.left; first += 2) {
      int[] got =
          Stream.of(partners[first], partners[first + 1])
              .mapToInt(ids -> ids.length == 0 ? -1 : ids[0])
              .toArray();
      if (Math.max(got[0], got[1]) >= 0 && positionOf((first - singles) / 2, got[0], got[1]) < 0) {
        faults.add(
            "Unlisted: what %s and %s have is not among their joint choices."
                .formatted(names.get(first), names.get(first + 1)));
      }
    }
  }

  @Override
  protected Translation translate(Terms terms) {
    requireWeak(terms, "couples");
    int[] all = Arrays.copyOf(capacities, people.count + choices.length);
    Arrays.fill(all, people.count, all.length, 1);
    PairDraft draft = draft(terms, all);
    IntList parts = new IntList();
    for (int couple = 0; couple < choices.length; couple++) {
      for (int at = 0; at < choices[couple].length; at++) {
        int[] pairs = new int[2];
        boolean acceptable = true;
        for (int which = 0; which < 2; which++) {
          int member = singles + 2 * couple + which;
          int hospital = choices[couple][at][which];
          pairs[which] =
              hospital < 0 ? -1 : draft.pairAt(member, tables.position(member, hospital));
          acceptable &= hospital < 0 || pairs[which] >= 0;
        }
        if (acceptable) {
          draft.builder.list(draft.builder.newContract(), at, joint.rankAt(couple, at));
          parts.add(pairs[0]);
          parts.add(pairs[1]);
        }
      }
      draft.builder.endList();
    }
    return new JointChoices(draft.finish(), terms, singles, parts.toArray(), joint);
  }
}
