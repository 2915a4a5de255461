package dev.stablematching.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Seeded markets of the kinds beyond two sides, as lists of 0-based ids. Many-to-many markets have
 * the lists of {@link Families}.
 */
public final class OtherFamilies {
  /**
   * Students who list projects, and supervisors who list all who apply to theirs.
   *
   * @param supervisorOf for each project
   */
  @SuppressWarnings("ArrayRecordComponent") // They are never compared.
  public record WithSupervisors(int[][] students, int[][] supervisors, int[] supervisorOf) {}

  /**
   * Residents and hospitals. The members of couple k are the two residents after the singles and
   * the couples before it.
   *
   * @param choices for each couple, best first: a hospital or -1 for each member
   */
  @SuppressWarnings("ArrayRecordComponent") // They are never compared.
  public record WithCouples(int[][] singles, int[][][] choices, int[][] hospitals) {}

  private OtherFamilies() {}

  /** Any two list each other by a chance that gives lists of so many choices on average. */
  public static int[][] roommates(int size, int choices, long seed) {
    Random random = new Random(seed);
    double miss = StrictMath.log1p(-Math.min(1, choices / (size - 1.0)));
    IntList pairs = new IntList();
    for (int person = 0; person < size && choices > 0; person++) {
      // Drawing the gaps between those chosen spares a draw for every pair.
      for (long other = person + gap(miss, random); other < size; other += gap(miss, random)) {
        pairs.add(person);
        pairs.add((int) other);
        pairs.add((int) other);
        pairs.add(person);
      }
    }
    return shuffled(Groups.of(size, pairs), size, random);
  }

  private static long gap(double miss, Random random) {
    return 1L + (int) (StrictMath.log1p(-random.nextDouble()) / miss);
  }

  /** The projects are dealt to the supervisors in turn. */
  public static WithSupervisors supervised(
      int students, int projects, int supervisors, int choices, long seed) {
    int[][] lists = Families.sparse(students, projects, choices, seed)[0];
    int[] supervisorOf = IntStream.range(0, projects).map(id -> id % supervisors).toArray();
    IntList applications = new IntList();
    for (int student = 0; student < students; student++) {
      for (int project : lists[student]) {
        applications.add(supervisorOf[project]);
        applications.add(student);
      }
    }
    Groups applicants = Groups.ofArcs(Math.max(supervisors, students), applications);
    return new WithSupervisors(
        lists, shuffled(applicants, supervisors, new Random(~seed)), supervisorOf);
  }

  /** Each of all the {@code residents} has a list, from which a couple makes its joint one. */
  public static WithCouples couples(
      int residents, int couples, int hospitals, int choices, long seed) {
    int[][][] lists = Families.sparse(residents, hospitals, choices, seed);
    int singles = residents - 2 * couples;
    int[][][] joint = new int[couples][][];
    Arrays.setAll(
        joint, couple -> joint(lists[0][singles + 2 * couple], lists[0][singles + 2 * couple + 1]));
    return new WithCouples(Arrays.copyOf(lists[0], singles), joint, lists[1]);
  }

  /**
   * The two go down their lists together, neither more than one choice ahead of the other. At the
   * last, one takes their first choice and the other goes without.
   */
  private static int[][] joint(int[] first, int[] second) {
    List<int[]> choices = new ArrayList<>();
    for (int at = 0; at < first.length; at++) {
      choices.add(new int[] {first[at], second[at]});
      if (at + 1 < first.length) {
        choices.add(new int[] {first[at], second[at + 1]});
        choices.add(new int[] {first[at + 1], second[at]});
      } else {
        choices.add(new int[] {first[0], -1});
        choices.add(new int[] {-1, second[0]});
      }
    }
    return choices.toArray(int[][]::new);
  }

  /** Each of three sides lists some of the next, in independent random orders. */
  public static int[][][] threeSided(int size, int choices, long seed) {
    return new Random(seed)
        .longs(3)
        .mapToObj(own -> Families.sparse(size, size, choices, own)[0])
        .toArray(int[][][]::new);
  }

  private static int[][] shuffled(Groups groups, int size, Random random) {
    int[][] lists = new int[size][];
    for (int id = 0; id < size; id++) {
      int[] list = groups.get(id);
      lists[id] = Families.shuffle(list, list.length, random);
    }
    return lists;
  }
}
