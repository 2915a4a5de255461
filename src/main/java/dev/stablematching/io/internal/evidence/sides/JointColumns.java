package dev.stablematching.io.internal.evidence.sides;

import static dev.stablematching.io.internal.vocabulary.Role.CHOICE;

import dev.stablematching.io.internal.evidence.columns.ChoiceHeadings;
import dev.stablematching.io.internal.evidence.columns.SheetReading;
import dev.stablematching.io.internal.evidence.columns.SheetReading.Shape;
import dev.stablematching.io.internal.evidence.names.Samples;
import dev.stablematching.io.internal.source.Sheet;
import dev.stablematching.io.internal.vocabulary.Numbers;
import dev.stablematching.io.internal.vocabulary.Role;
import dev.stablematching.io.internal.vocabulary.Words;
import java.util.List;
import java.util.stream.IntStream;

/** The columns of a couple's choices: one for each choice, or two, and perhaps one of ranks. */
public final class JointColumns {
  /** The columns that name the other side. */
  public final List<Integer> naming;

  private final SheetReading reading;
  public final JointCells cells;

  /** Whether a choice takes two columns. */
  public final boolean paired;

  public JointColumns(SheetReading reading, JointCells cells) {
    this.reading = reading;
    this.cells = cells;
    int lastMember = reading.columns(Role.MEMBER).stream().reduce(-1, Math::max);
    List<Integer> all =
        reading.headed(reading.free(), text -> !Words.meansRank(text)).stream()
            .filter(at -> reading.cells(at).stream().anyMatch(cells::namesAnybody))
            .toList();
    List<Integer> later = all.stream().filter(at -> at > lastMember).toList();
    List<Integer> named =
        reading.has(CHOICE) ? reading.columns(CHOICE) : later.isEmpty() ? all : later;
    List<Integer> joint =
        named.stream().filter(at -> reading.mostly(at, cells::holdsBoth)).toList();
    paired = joint.isEmpty();
    naming = paired || reading.has(CHOICE) ? named : joint;
  }

  /** Whether there is room for both members' places. */
  public boolean holdTwo() {
    return !paired || naming.size() > 1;
  }

  public boolean areSigned() {
    return naming.stream().anyMatch(at -> reading.mostly(at, cells::isSigned));
  }

  public void settle(List<String> warnings) {
    if (!reading.has(CHOICE)) {
      detect().forEach(at -> reading.roles.put(at, CHOICE));
      confirmPairs(warnings);
    }
    List<Integer> columns = reading.columns(CHOICE);
    if (paired && columns.size() % 2 == 1) {
      throw reading.fault(
          "a joint choice takes two columns, and %s is left over; add its fellow, or pass %s",
          reading.describe(columns.get(columns.size() - 1)),
          reading.flag(columns.get(columns.size() - 1), Role.IGNORE));
    }
    if (columns.size() == (paired ? 2 : 1)
        && reading.cells(columns.get(0)).stream().noneMatch(cells::holdsSeveral)) {
      reading.shape = Shape.PAIRS;
      settleOrder(warnings);
    }
  }

  /** A column of nothing but blanks or slips names nobody, and yet may belong to its neighbours. */
  private List<Integer> detect() {
    List<Integer> free = reading.free();
    int first = naming.get(0);
    int last = naming.get(naming.size() - 1);
    while (free.contains(last + 1)
        && isLike(last + 1, last)
        && !isNumeric(last + 1)
        && !reading.cells(last + 1).isEmpty()) {
      last++;
    }
    if (free.contains(first - 1) && isLike(first - 1, first) && !isNumeric(first - 1)) {
      first--;
    }
    if (paired
        && (last - first) % 2 == 0
        && (!reading.hasHeader() || isLike(last + 1, last))
        && !isNumeric(last + 1)) {
      last++;
    }
    int start = first;
    return IntStream.rangeClosed(first, last)
        .filter(
            at ->
                !reading.roles.containsKey(at)
                    && (paired || naming.contains(at) || isLike(at, start)))
        .boxed()
        .toList();
  }

  private boolean isLike(int column, int neighbour) {
    ChoiceHeadings series = new ChoiceHeadings(reading);
    return reading.heading(column).isEmpty()
        || series.stem(column).equals(series.stem(neighbour))
        || (reading.cells(column).isEmpty()
            && (Words.areKin(reading.heading(column), reading.heading(neighbour))
                || Sheet.column(reading.people, column).contains("-")));
  }

  private boolean isNumeric(int column) {
    return reading.mostly(column, Numbers::isNumber);
  }

  /** The columns might instead be all of one member's, and then all of the other's. */
  private void confirmPairs(List<String> warnings) {
    List<Integer> columns = reading.columns(CHOICE);
    ChoiceHeadings series = new ChoiceHeadings(reading);
    int half = columns.size() / 2;
    if (!paired
        || half < 2
        || columns.size() % 2 == 1
        || (series.number(columns.get(0)) == 1 && series.number(columns.get(1)) == 1)) {
      return;
    }
    List<Integer> across =
        IntStream.range(0, columns.size())
            .mapToObj(at -> columns.get(at / 2 + at % 2 * half))
            .toList();
    if (series.number(columns.get(0)) == 1 && series.number(columns.get(half)) == 1) {
      throw reading.fault(
          "cannot tell which columns go together; pass %s if the first choice is %s; or %s if it is %s",
          reading.flag(columns, CHOICE),
          reading.describe(columns.subList(0, 2)),
          reading.flag(across, CHOICE),
          reading.describe(across.subList(0, 2)));
    }
    warnings.add(
        reading.say(
            "the columns are taken two by two, so the first joint choice is %s; for another order give each as a choice with --column",
            reading.describe(columns.subList(0, 2))));
  }

  /** Of a row for each choice. With no numbers, a couple's rows go from best to worst. */
  private void settleOrder(List<String> warnings) {
    int member = reading.columns(Role.MEMBER).get(0);
    for (int column : reading.free()) {
      String heading = reading.heading(column);
      boolean varies =
          Samples.byKey(reading.people, row -> row.cell(member), column).stream()
              .anyMatch(numbers -> numbers.length > 1 && numbers[0] < numbers[numbers.length - 1]);
      boolean said = Words.meansRank(heading) || Words.meansScore(heading);
      if (reading.orders().isEmpty() && isNumeric(column) && (said || varies)) {
        reading.roles.put(column, Words.meansScore(heading) ? Role.SCORE : Role.RANK);
        if (!said) {
          warnings.add(
              reading.say(
                  "%s is taken as ranks, 1 the best; else pass %s, or =ignore",
                  reading.describe(column), reading.flag(column, Role.SCORE)));
        }
      }
    }
  }
}
