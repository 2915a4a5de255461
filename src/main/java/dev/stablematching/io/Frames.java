package dev.stablematching.io;

import dev.stablematching.io.Frame.Standing;
import dev.stablematching.io.Sheet.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The frames that are worth trying for a sheet: those whose names the other sheet mentions. */
final class Frames {
  private static final int TRIED = 3;

  private final Hints hints;
  private final Map<Sheet, List<Frame>> upright = new HashMap<>();
  private final Map<Sheet, List<Frame>> turned = new HashMap<>();
  private final Map<Frame, Set<String>> mentions = new HashMap<>();

  private final Map<List<Object>, Optional<Frame>> found = new HashMap<>();

  Frames(Hints hints) {
    this.hints = hints;
  }

  /** Returns the frame that the sheet suggests by itself. */
  Frame likeliest(Sheet sheet) {
    return own(sheet).get(0);
  }

  /** Returns all that the hints leave, likeliest first. */
  List<Frame> all(Sheet sheet) {
    boolean mayTurn =
        !hints.fixesFrame(sheet)
            && !hints.has(sheet, SheetLayout.PAIRS)
            && !hints.has(sheet, SheetLayout.MATRIX)
            && sheet.rows.size() > 1
            && !Columns.mostly(sheet.firstWideRow().filled(), Words::headsChoice);
    return Stream.concat(own(sheet).stream(), mayTurn ? turned(sheet).stream() : Stream.empty())
        .toList();
  }

  /**
   * Returns the frame whose people another sheet speaks of, if it does. Any but the likeliest must
   * have words for names, each once.
   */
  Optional<Frame> mentionedIn(Sheet speaker, Sheet subject) {
    return mentionedIn(likeliest(speaker), subject);
  }

  Optional<Frame> mentionedIn(Frame speaker, Sheet subject) {
    return found.computeIfAbsent(
        List.of(speaker, subject),
        key -> {
          Set<String> pieces = mentions.computeIfAbsent(speaker, Frames::mentions);
          Predicate<Frame> isMentioned =
              frame ->
                  pieces.stream()
                      .filter(frame.names()::contains)
                      .anyMatch(name -> !frame.isHeading(name));
          return Optional.of(likeliest(subject))
              .filter(isMentioned)
              .or(
                  () ->
                      Stream.concat(
                              own(subject).stream(), fullNames(likeliest(subject), pieces).stream())
                          .filter(frame -> !frame.isNumbered() && !Columns.repeats(frame.sample()))
                          .filter(isMentioned)
                          .findFirst());
        });
  }

  List<Frame> shortlist(Sheet sheet, Sheet other) {
    Set<String> mentioned = mentions.computeIfAbsent(likeliest(other), Frames::mentions);
    List<Frame> all = all(sheet);
    Map<Frame, Long> counts = new HashMap<>();
    all.forEach(
        frame -> counts.put(frame, mentioned.stream().filter(frame.names()::contains).count()));
    List<Frame> named =
        all.stream().skip(1).filter(frame -> counts.getOrDefault(frame, 0L) > 0).toList();
    return Stream.of(
            Stream.of(all.get(0)),
            named.stream().filter(frame -> !frame.sheet.isTurned()).limit(TRIED),
            named.stream()
                .max(Comparator.comparing(frame -> counts.getOrDefault(frame, 0L)))
                .stream(),
            fullNames(all.get(0), mentioned).stream(),
            all.stream().filter(frame -> frame.sheet.isTurned()).limit(TRIED))
        .flatMap(frames -> frames)
        .distinct()
        .toList();
  }

  private List<Frame> own(Sheet sheet) {
    if (hints.has(sheet, SheetLayout.MATRIX)) {
      return upright.computeIfAbsent(
          sheet, key -> List.of(new Frame(sheet, List.of(sheet.width - 1), Standing.CONFIRMED)));
    }
    return hints.has(sheet, SheetLayout.COLUMNS)
        ? turned(sheet)
        : upright.computeIfAbsent(sheet, key -> NameColumns.of(sheet, hints));
  }

  /** The header has the names, unless the user says more. Titles and footers are left behind. */
  private List<Frame> turned(Sheet sheet) {
    return turned.computeIfAbsent(
        sheet,
        key -> {
          Row header = sheet.firstWideRow();
          List<Row> footers = Footer.of(sheet.below(header));
          int end = footers.isEmpty() ? sheet.rows.size() : sheet.rows.lastIndexOf(footers.get(0));
          Sheet view = sheet.turn(sheet.rows.indexOf(header), end);
          List<Integer> given =
              hints.has(sheet, SheetLayout.COLUMNS)
                  ? hints.columns(view, ColumnRole.NAME)
                  : List.of();
          boolean form = Columns.mostly(header.filled(), Numbers::isTime);
          return form && given.isEmpty()
              ? NameColumns.of(view, hints)
              : List.of(new Frame(view, given.isEmpty() ? List.of(0) : given, Standing.LIKELIEST));
        });
  }

  /** Returns all that might be a name in the top left of a sheet, apart from its own names. */
  private static Set<String> mentions(Frame own) {
    Set<String> cells = new HashSet<>();
    Sheet.sample(own.sheet.rows).forEach(row -> cells.addAll(own.rest(row)));
    Set<String> pieces = new HashSet<>();
    cells.forEach(cell -> pieces.addAll(Choices.pieces(cell)));
    return pieces;
  }

  /** Returns the neighbouring columns, as of first and last names, that are mentioned as one. */
  private static List<Frame> fullNames(Frame likeliest, Set<String> mentioned) {
    List<Frame> frames = new ArrayList<>();
    Sheet sheet = likeliest.sheet;
    boolean possible =
        likeliest.standing != Standing.CONFIRMED
            && mentioned.stream().anyMatch(name -> name.contains(" "));
    int width = possible ? Math.min(sheet.width, Sheet.SAMPLE) : 0;
    for (int column = 1; column < width && frames.size() < TRIED; column++) {
      for (List<Integer> both : List.of(List.of(column - 1, column), List.of(column, column - 1))) {
        Frame joined = new Frame(sheet, both, Standing.POSSIBLE);
        if (Sheet.sample(sheet.rows).stream()
            .filter(row -> both.stream().noneMatch(at -> row.cell(at).isEmpty()))
            .anyMatch(row -> mentioned.contains(joined.name(row)))) {
          frames.add(joined);
        }
      }
    }
    return frames;
  }
}
