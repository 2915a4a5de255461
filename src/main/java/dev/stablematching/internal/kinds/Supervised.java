package dev.stablematching.internal.kinds;

import dev.stablematching.internal.Effort;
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
  static final Vocabulary STUDENTS = new Vocabulary("student", "students", "students");
  static final Vocabulary PROJECTS = new Vocabulary("project", "projects", "projects");
  static final Vocabulary SUPERVISORS = new Vocabulary("supervisor", "supervisors", "supervisors");

  public final int[] supervisorOf;
  public final int[] supervisorPlaces;
  private final Lists students;
  private final Lists supervisors;

  /** As {@link Applications#ofSupervisor} has them. */
  private final int[][] applications;

  public Supervised(
      Lists students,
      Lists supervisors,
      int[] supervisorOf,
      int[] projectPlaces,
      int[] supervisorPlaces) {
    this(
        students,
        supervisors,
        supervisorOf,
        projectPlaces,
        supervisorPlaces,
        new Applications(students, supervisors, supervisorOf));
  }

  private Supervised(
      Lists students,
      Lists supervisors,
      int[] supervisorOf,
      int[] projectPlaces,
      int[] supervisorPlaces,
      Applications found) {
    super(students, found.projects, projectPlaces, STUDENTS, PROJECTS);
    ListChecks.checkCapacities(supervisorPlaces, supervisors.size(), SUPERVISORS);
    this.students = students;
    this.supervisors = supervisors;
    applications = found.ofSupervisor;
    this.supervisorOf = supervisorOf.clone();
    this.supervisorPlaces = supervisorPlaces.clone();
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
  protected Translation translate(Terms terms) {
    requireWeak(terms, "projects under supervisors");
    int[] all =
        IntStream.concat(IntStream.of(capacities), IntStream.of(supervisorPlaces)).toArray();
    for (int project = 0; project < supervisorOf.length; project++) {
      all[people.left + project] *= Integer.signum(supervisorPlaces[supervisorOf[project]]);
    }
    PairDraft draft = draft(terms, all);
    for (int supervisor = 0; supervisor < supervisors.size(); supervisor++) {
      list(supervisor, draft);
    }
    return new Shared(draft.finish(supervisorOf), terms);
  }

  private void list(int supervisor, PairDraft draft) {
    int[] own = applications[supervisor];
    for (int index = 0; index < own.length; index += 2) {
      int position = own[index];
      int pair = draft.pairAt(supervisors.ids[supervisor][position], own[index + 1]);
      if (pair >= 0) {
        draft.builder.list(pair, position, supervisors.rankAt(supervisor, position));
      }
    }
    draft.builder.endList();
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
