package dev.stablematching.internal.kinds;

import dev.stablematching.internal.Effort;
import dev.stablematching.internal.Groups;
import dev.stablematching.internal.IntList;
import dev.stablematching.internal.clauses.Trail;
import dev.stablematching.internal.contracts.PairDraft;
import dev.stablematching.internal.contracts.TwoSided;
import dev.stablematching.internal.lists.ListChecks;
import dev.stablematching.internal.lists.Lists;
import dev.stablematching.internal.lists.Vocabulary;
import dev.stablematching.internal.pruning.Literals;
import dev.stablematching.internal.pruning.Logic;
import dev.stablematching.internal.pruning.Opening;
import dev.stablematching.internal.pruning.Terms;
import dev.stablematching.internal.pruning.Translation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Students choose projects, whose supervisors rank the students and have places of their own
 * (Abraham, Irving and Manlove, 2007). A project's list is its supervisor's, cut to its applicants.
 */
public final class Supervised extends Blueprint {
  private static final Vocabulary STUDENTS = new Vocabulary("student", "students", "students");
  private static final Vocabulary PROJECTS = new Vocabulary("project", "projects", "projects");
  private static final Vocabulary SUPERVISORS =
      new Vocabulary("supervisor", "supervisors", "supervisors");

  public final int[] supervisorOf;
  public final int[] supervisorPlaces;
  private final Lists students;
  private final Lists supervisors;

  public Supervised(
      Lists students,
      Lists supervisors,
      int[] supervisorOf,
      int[] projectPlaces,
      int[] supervisorPlaces) {
    super(
        students,
        projectLists(students, supervisors, supervisorOf),
        projectPlaces,
        STUDENTS,
        PROJECTS);
    ListChecks.checkCapacities(supervisorPlaces, supervisors.size(), SUPERVISORS);
    this.students = students;
    this.supervisors = supervisors;
    this.supervisorOf = supervisorOf.clone();
    this.supervisorPlaces = supervisorPlaces.clone();
  }

  /** The ranks are the supervisor's, and so have gaps. */
  private static Lists projectLists(Lists students, Lists supervisors, int[] supervisorOf) {
    students.checked(supervisorOf.length, STUDENTS, PROJECTS);
    supervisors.checked(students.size(), SUPERVISORS, STUDENTS);
    IntList wishes = new IntList();
    for (int project = 0; project < supervisorOf.length; project++) {
      if (supervisorOf[project] < 0 || supervisorOf[project] >= supervisors.size()) {
        throw new IllegalArgumentException(
            "supervisorOf[%d] is %d, but the ids of the supervisors are 0..%d"
                .formatted(project, supervisorOf[project], supervisors.size() - 1));
      }
    }
    for (int supervisor = 0; supervisor < supervisors.size(); supervisor++) {
      for (int position = 0; position < supervisors.ids[supervisor].length; position++) {
        for (int project : students.ids[supervisors.ids[supervisor][position]]) {
          if (supervisorOf[project] == supervisor) {
            wishes.add(project);
            wishes.add(position);
          }
        }
      }
    }
    Groups positions = Groups.of(supervisorOf.length, wishes);
    Lists lists = Lists.strict(new int[supervisorOf.length][]);
    for (int project = 0; project < supervisorOf.length; project++) {
      int supervisor = supervisorOf[project];
      int[] at = positions.get(project);
      lists.ids[project] =
          IntStream.of(at).map(each -> supervisors.ids[supervisor][each]).toArray();
      lists.ranks[project] =
          IntStream.of(at).map(each -> supervisors.rankAt(supervisor, each)).toArray();
    }
    return lists;
  }

  @Override
  public int[] groups() {
    return new int[] {people.left, people.right(), supervisors.size()};
  }

  @Override
  public boolean hasTies() {
    return students.hasTies() || supervisors.hasTies();
  }

  @Override
  public Blueprint broken(IntFunction<IntUnaryOperator> turnsOfGroup) {
    return new Supervised(
        students.broken(turnsOfGroup.apply(1)),
        supervisors.broken(turnsOfGroup.apply(0)),
        supervisorOf,
        places(people.left, people.count),
        supervisorPlaces);
  }

  @Override
  public int rank(int person, int id) {
    if (person < people.left) {
      return super.rank(person, id);
    }
    int supervisor = supervisorOf[people.id(person)];
    int[] list = supervisors.ids[supervisor];
    return IntStream.range(0, list.length)
        .filter(at -> list[at] == id)
        .map(at -> supervisors.rankAt(supervisor, at))
        .findAny()
        .orElse(-1);
  }

  @Override
  Translation translate(Terms terms) {
    requireWeak(terms, "projects under supervisors");
    int[] all =
        IntStream.concat(IntStream.of(capacities), IntStream.of(supervisorPlaces)).toArray();
    for (int project = 0; project < supervisorOf.length; project++) {
      all[people.left + project] *= Integer.signum(supervisorPlaces[supervisorOf[project]]);
    }
    PairDraft draft = draft(terms, all);
    for (int supervisor = 0; supervisor < supervisors.size(); supervisor++) {
      for (int position = 0; position < supervisors.ids[supervisor].length; position++) {
        int student = supervisors.ids[supervisor][position];
        int[] list = students.ids[student];
        for (int at = 0; at < list.length; at++) {
          if (supervisorOf[list[at]] == supervisor && draft.pairAt(student, at) >= 0) {
            draft.builder.list(
                draft.pairAt(student, at), position, supervisors.rankAt(supervisor, position));
          }
        }
      }
      draft.builder.endList();
    }
    return new Shared(draft.finish(supervisorOf), terms);
  }

  @Override
  public void findFaults(int[][] partners, List<String> names, List<String> faults) {
    super.findFaults(partners, names, faults);
    int[] load = new int[supervisors.size()];
    Arrays.stream(partners)
        .flatMapToInt(IntStream::of)
        .forEach(project -> load[supervisorOf[project]]++);
    for (int supervisor = 0; supervisor < load.length; supervisor++) {
      checkLoad(
          names.get(people.count + supervisor),
          load[supervisor],
          supervisorPlaces[supervisor],
          faults);
    }
  }

  @Override
  String unacceptable(String student, String project) {
    return "Unacceptable pair: %s does not list %s, or its supervisor does not list %1$s."
        .formatted(student, project);
  }

  /** Each pair has its supervisor as a third member. */
  private static final class Shared extends Translation {
    Shared(TwoSided market, Terms terms) {
      super(market, terms);
    }

    /** A full supervisor does not stop a student from moving between two of their projects. */
    @Override
    protected void threaten(Logic logic, Threats threats) {
      for (int pair = 0; pair < market.pairs; pair++) {
        int student = literals.contentAt(pair);
        int project = literals.contentAt(market.mate[pair]);
        int entry = supervisorsEntry(pair);
        List<int[]> clauses = new ArrayList<>();
        clauses.add(new int[] {student, project, literals.contentAt(entry)});
        for (int worse = contracts.firstEntry[contracts.level[pair] + 1];
            worse < contracts.start(contracts.owner[pair] + 1);
            worse++) {
          if (contracts.owner[supervisorsEntry(worse)] == contracts.owner[entry]) {
            clauses.add(new int[] {Trail.not(Literals.chosen(worse)), project});
          }
        }
        threats.add(new int[] {pair}, clauses.toArray(int[][]::new));
      }
    }

    private int supervisorsEntry(int pair) {
      return contracts.members.items[contracts.members.start[pair] + 2];
    }

    @Override
    public boolean followsFlows() {
      return false;
    }

    @Override
    public boolean isPairwise() {
      return false;
    }

    @Override
    public Opening open(boolean forLeft, long seed, Effort effort) {
      Opening best = super.open(true, seed, effort);
      return forLeft || terms.tied() ? best : new Opening(best.matching, Opening.Finding.ONE_SIZE);
    }
  }
}
