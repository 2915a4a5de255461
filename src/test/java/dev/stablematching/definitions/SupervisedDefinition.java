package dev.stablematching.definitions;

import dev.stablematching.ContractMarket;
import dev.stablematching.Pair;
import dev.stablematching.Stability;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/** Student-project allocation, as in Abraham, Irving and Manlove (2007). */
public final class SupervisedDefinition extends Definition {
  public final Table students;
  public final Table supervisors;
  public final int[] supervisorOf;
  public final int[] projectPlaces;
  public final int[] supervisorPlaces;

  SupervisedDefinition(double listed, double tied, Random random) {
    int count = 3 + random.nextInt(2);
    students = new Table(count, 4, listed, tied, random);
    supervisors = new Table(2, count, listed, tied, random);
    supervisorOf = random.ints(4, 0, 2).toArray();
    projectPlaces = random.ints(4, 0, 8).map(each -> (each + 4) / 5).toArray();
    supervisorPlaces = random.ints(2, 0, 9).map(each -> (each + 2) / 3).toArray();
  }

  SupervisedDefinition(int people, double choices, double tied, Random random) {
    int count = 2 * people / 3;
    int projects = people / 4;
    int staff = 1 + people / 12;
    students = new Table(count, projects, choices / projects, tied, random);
    supervisors = new Table(staff, count, 0.95, tied, random);
    supervisorOf = random.ints(projects, 0, staff).toArray();
    projectPlaces = random.ints(projects, 2, 6).toArray();
    supervisorPlaces = random.ints(staff, 6, 13).toArray();
  }

  @Override
  public ContractMarket market() {
    return ContractMarket.supervised(
        students.rankings(), supervisors.rankings(), supervisorOf, projectPlaces, supervisorPlaces);
  }

  @Override
  public List<Pair> acceptable() {
    return grid(
        students.ranks.length,
        projectPlaces.length,
        pair -> IntStream.of(costs(pair, List.of())).allMatch(rank -> rank > 0));
  }

  private List<Integer> supervisedBy(int supervisor, List<Pair> pairs) {
    return pairs.stream()
        .filter(pair -> supervisorOf[pair.right()] == supervisor)
        .map(Pair::left)
        .toList();
  }

  @Override
  boolean fits(List<Pair> pairs) {
    return lastFits(pairs, id -> 1, id -> projectPlaces[id])
        && IntStream.range(0, supervisorPlaces.length)
            .allMatch(each -> supervisedBy(each, pairs).size() <= supervisorPlaces[each]);
  }

  @Override
  public List<Set<Pair>> blocking(List<Pair> pairs, Stability stability) {
    return acceptable().stream()
        .filter(pair -> blocks(pair.left(), pair.right(), pairs))
        .map(Set::of)
        .toList();
  }

  private boolean blocks(int student, int project, List<Pair> pairs) {
    int supervisor = supervisorOf[project];
    List<Integer> onProject = assignedTo(project, pairs);
    List<Integer> theirs = supervisedBy(supervisor, pairs);
    if (students.gain(student, project, partnersOf(student, pairs), 1) <= 0) {
      return false;
    }
    if (onProject.size() == projectPlaces[project]) {
      return supervisors.gain(supervisor, student, onProject, onProject.size()) > 0;
    }
    return theirs.contains(student)
        || supervisors.gain(supervisor, student, theirs, supervisorPlaces[supervisor]) > 0;
  }

  @Override
  public int[] costs(Pair pair, List<Pair> pairs) {
    return new int[] {
      students.ranks[pair.left()][pair.right()],
      supervisors.ranks[supervisorOf[pair.right()]][pair.left()]
    };
  }
}
