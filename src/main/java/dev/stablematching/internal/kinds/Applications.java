package dev.stablematching.internal.kinds;

import static dev.stablematching.internal.kinds.Supervised.PROJECTS;
import static dev.stablematching.internal.kinds.Supervised.STUDENTS;
import static dev.stablematching.internal.kinds.Supervised.SUPERVISORS;

import dev.stablematching.internal.IntList;
import dev.stablematching.internal.lists.Cores;
import dev.stablematching.internal.lists.Lists;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The students' choices of projects whose supervisors list them, in the supervisors' order. */
final class Applications {
  /**
   * Two numbers for each application: where the supervisor lists the student, and where the student
   * lists the project.
   */
  final int[][] ofSupervisor;

  /** The applicants to each project. The ranks are the supervisor's, and so have gaps. */
  final Lists projects;

  private final Lists students;
  private final Lists supervisors;
  private final int[] supervisorOf;

  /** Where its supervisor lists each of a project's applicants. */
  private final IntList[] positions;

  Applications(Lists students, Lists supervisors, int[] supervisorOf) {
    this.students = students.checked(supervisorOf.length, STUDENTS, PROJECTS);
    this.supervisors = supervisors.checked(students.size(), SUPERVISORS, STUDENTS);
    this.supervisorOf = supervisorOf;
    positions = new IntList[supervisorOf.length];
    for (int project = 0; project < supervisorOf.length; project++) {
      positions[project] = new IntList();
      if (supervisorOf[project] < 0 || supervisorOf[project] >= supervisors.size()) {
        throw new IllegalArgumentException(
            "supervisorOf[%d] is %d, but the ids of the supervisors are 0..%d"
                .formatted(project, supervisorOf[project], supervisors.size() - 1));
      }
    }
    ofSupervisor = new int[supervisors.size()][];
    // Each project has one supervisor, so no two cores add to one list.
    int entries = Arrays.stream(supervisors.ids).mapToInt(list -> list.length).sum();
    Cores.forEach(entries, 0, supervisors.size(), id -> ofSupervisor[id] = find(id));
    projects = Lists.strict(new int[supervisorOf.length][]);
    IntStream.range(0, supervisorOf.length).forEach(this::listApplicants);
  }

  private int[] find(int supervisor) {
    IntList found = new IntList();
    for (int position = 0; position < supervisors.ids[supervisor].length; position++) {
      int[] list = students.ids[supervisors.ids[supervisor][position]];
      for (int at = 0; at < list.length; at++) {
        if (supervisorOf[list[at]] == supervisor) {
          positions[list[at]].add(position);
          found.add(position);
          found.add(at);
        }
      }
    }
    return found.toArray();
  }

  private void listApplicants(int project) {
    int supervisor = supervisorOf[project];
    int[] ids = new int[positions[project].size()];
    int[] ranks = new int[ids.length];
    for (int index = 0; index < ids.length; index++) {
      ids[index] = supervisors.ids[supervisor][positions[project].get(index)];
      ranks[index] = supervisors.rankAt(supervisor, positions[project].get(index));
    }
    projects.ids[project] = ids;
    projects.ranks[project] = ranks;
  }
}
