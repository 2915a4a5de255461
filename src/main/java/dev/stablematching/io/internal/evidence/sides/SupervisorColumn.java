package dev.stablematching.io.internal.evidence.sides;

import dev.stablematching.io.internal.evidence.columns.Agreement;
import dev.stablematching.io.internal.evidence.columns.QuotaColumns;
import dev.stablematching.io.internal.evidence.columns.SheetReading;
import dev.stablematching.io.internal.evidence.columns.SheetReading.Shape;
import dev.stablematching.io.internal.evidence.columns.SheetShape;
import dev.stablematching.io.internal.evidence.names.SheetFlags;
import dev.stablematching.io.internal.vocabulary.ChoiceCells;
import dev.stablematching.io.internal.vocabulary.Layout;
import dev.stablematching.io.internal.vocabulary.Numbers;
import dev.stablematching.io.internal.vocabulary.Role;
import dev.stablematching.io.internal.vocabulary.Syntax;
import dev.stablematching.io.internal.vocabulary.Words;
import java.util.List;
import java.util.stream.Stream;

/**
 * Tells whether three sheets, of which each names the next, are of students, projects and
 * supervisors.
 */
public final class SupervisorColumn {
  private final SheetReading students;
  private final SheetReading projects;
  private final SheetReading supervisors;
  private final List<Agreement> fits;
  private final SheetFlags flags;

  public SupervisorColumn(CyclicSides.Found found, SheetFlags flags) {
    students = found.sides().get(0);
    projects = found.sides().get(1);
    supervisors = found.sides().get(2);
    fits = found.fits();
    this.flags = flags;
  }

  /** If they are, gives the column of supervisors its role. */
  public boolean settle() {
    boolean told = flags.settings.kind != null || projects.has(Role.SUPERVISOR);
    List<Integer> columns =
        projects.has(Role.SUPERVISOR) ? projects.columns(Role.SUPERVISOR) : columns();
    if (columns.size() != 1
        || !(told ? fits.get(0).score() > 0 : fits.get(0).firm() && areShown())) {
      return false;
    }
    projects.roles.values().removeIf(role -> role == Role.CHOICE);
    projects.roles.put(columns.get(0), Role.SUPERVISOR);

    return true;
  }

  /**
   * Returns the column with one supervisor in each row. If they are numbers, its heading must tell.
   */
  private List<Integer> columns() {
    boolean numbered = supervisors.view.isNumbered();
    if (projects.shape != Shape.LISTS
        || (numbered && (areHeadedAlike(students) || areHeadedAlike(supervisors)))) {
      return List.of();
    }
    ChoiceCells names = new ChoiceCells(supervisors.view.names());
    List<Integer> naming =
        Stream.concat(projects.columns(Role.CHOICE).stream(), projects.free().stream())
            .filter(at -> projects.cells(at).stream().anyMatch(names::namesAnybody))
            .toList();
    List<Integer> headed =
        projects.headed(
            naming,
            text ->
                Words.isLabel(text, supervisors.sheet.label)
                    || (!text.isEmpty() && text.equalsIgnoreCase(heading(supervisors))));
    if (numbered || headed.size() == 1) {
      return headed.stream().filter(at -> projects.mostly(at, names::isName)).toList();
    }
    // A third side too may make one choice each, but under a heading that says so, and with no
    // places.
    return naming.size() == 1
            && projects.cells(naming.get(0)).stream().allMatch(cell -> names.count(cell) < 2)
            && (flags.settings.kind != null
                || (projects.unheadedChoices && !hasBareWordsBeside(naming.get(0)))
                || !new QuotaColumns(projects).numeric().isEmpty())
        ? naming
        : List.of();
  }

  /** With no heading to say otherwise, they may be further choices, all with one slip. */
  private boolean hasBareWordsBeside(int column) {
    return !projects.hasHeader()
        && projects.columns(Role.CHOICE).stream()
            .filter(at -> at != column)
            .anyMatch(at -> projects.mostly(at, cell -> !Numbers.isNumber(cell)));
  }

  private static String heading(SheetReading reading) {
    return reading.view.name(reading.header);
  }

  /**
   * Whether the projects' names stand under the same word as another sheet's, and so are theirs.
   */
  private boolean areHeadedAlike(SheetReading other) {
    return Words.isLabel(heading(projects), other.sheet.label)
        || (heading(projects).equalsIgnoreCase(heading(other)) && Words.side(heading(other)) != 0);
  }

  /** Whether the sheets speak for supervisors. If they only hint at them, a doubt is recorded. */
  private boolean areShown() {
    boolean ranks = fits.get(2).firm() || (fits.get(2).score() > 0 && !students.view.isNumbered());
    boolean projectsRank =
        Agreement.of(SheetShape.read(projects.view, students.view, Syntax.CSV, flags), students)
            .firm();
    if (ranks && !projectsRank) {
      return true;
    }

    int order = Words.side(projects.sheet.label) - Words.side(students.sheet.label);
    projects.doubt(
        "cannot tell whether the people of %s supervise these and limit their places; pass --kind supervisors if they do, or %s",
        supervisors.sheet.origin.source(), SheetFlags.flag(supervisors.sheet, Layout.IGNORE));
    return (order != 0 ? order > 0 : projects.size() <= students.size())
        && (ranks
            || new QuotaColumns(supervisors).numeric().stream().anyMatch(this::mayHoldPlaces));
  }

  private boolean mayHoldPlaces(int column) {
    String heading = supervisors.heading(column);
    return Words.meansPlaces(heading)
        || ((supervisors.sheet.width == 2 || projects.header.cells().contains(heading))
            && new QuotaColumns(supervisors).isPlausible(column, students.size()));
  }
}
