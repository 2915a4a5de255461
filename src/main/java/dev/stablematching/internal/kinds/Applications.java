package dev.stablematching.internal.kinds;

import static dev.stablematching.internal.kinds.Supervised.PROJECTS;
import static dev.stablematching.internal.kinds.Supervised.STUDENTS;
import static dev.stablematching.internal.kinds.Supervised.SUPERVISORS;

import dev.stablematching.internal.IntList;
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
    ofSupervisor = gather();
    int[] firstOfStudent = new int[students.size()];
    Arrays.setAll(ofSupervisor, id -> find(id, ofSupervisor[id], firstOfStudent));
    projects = Lists.strict(new int[supervisorOf.length][]);
    IntStream.range(0, supervisorOf.length).forEach(this::listApplicants);
  }

  /**
   * Returns the student, the position and the project of each choice of a supervisor's projects.
   */
  private int[][] gather() {
    int[] ends = new int[supervisors.size()];
    for (int[] list : students.ids) {
      for (int project : list) {
        ends[supervisorOf[project]] += 3;
      }
    }
    int[][] choices = Arrays.stream(ends).mapToObj(int[]::new).toArray(int[][]::new);
    for (int student = students.size() - 1; student >= 0; student--) {
      for (int at = students.ids[student].length - 1; at >= 0; at--) {
        int project = students.ids[student][at];
        int[] own = choices[supervisorOf[project]];
        int index = ends[supervisorOf[project]] -= 3;
        own[index] = student;
        own[index + 1] = at;
        own[index + 2] = project;
      }
    }
    return choices;
  }

  private int[] find(int supervisor, int[] choices, int[] firstOfStudent) {
    for (int index = choices.length - 3; index >= 0; index -= 3) {
      firstOfStudent[choices[index]] = index;
    }
    IntList found = new IntList(choices.length / 3 * 2);
    for (int position = 0; position < supervisors.ids[supervisor].length; position++) {
      int student = supervisors.ids[supervisor][position];
      // For a student who chose nothing here, the index is left over and names somebody else.
      for (int index = firstOfStudent[student];
          index < choices.length && choices[index] == student;
          index += 3) {
        positions[choices[index + 2]].add(position);
        found.add(position);
        found.add(choices[index + 1]);
      }
    }
    return found.drain();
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
