package dev.stablematching.io.internal.evidence.names;

import dev.stablematching.io.internal.evidence.names.SheetView.Standing;
import dev.stablematching.io.internal.source.Sheet;
import dev.stablematching.io.internal.source.Sheet.Row;
import dev.stablematching.io.internal.vocabulary.ChoiceCells;
import dev.stablematching.io.internal.vocabulary.Layout;
import dev.stablematching.io.internal.vocabulary.Numbers;
import dev.stablematching.io.internal.vocabulary.Role;
import dev.stablematching.io.internal.vocabulary.Words;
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

/** The views that are worth trying for a sheet: those whose names the other sheet mentions. */
public final class SheetViews {
  private static final int TRIED = 3;

  private final SheetFlags flags;
  private final Map<Sheet, List<SheetView>> upright = new HashMap<>();
  private final Map<Sheet, List<SheetView>> turned = new HashMap<>();
  private final Map<SheetView, Set<String>> mentions = new HashMap<>();

  private final Map<List<Object>, Optional<SheetView>> found = new HashMap<>();

  public SheetViews(SheetFlags flags) {
    this.flags = flags;
  }

  /** Returns the view that the sheet suggests by itself. */
  public SheetView likeliest(Sheet sheet) {
    return own(sheet).get(0);
  }

  /** Returns all that the hints leave, likeliest first. */
  public List<SheetView> all(Sheet sheet) {
    boolean mayTurn =
        !flags.fixesView(sheet)
            && !flags.has(sheet, Layout.PAIRS)
            && !flags.has(sheet, Layout.MATRIX)
            && sheet.rows.size() > 1
            && !Samples.mostly(sheet.firstWideRow().filled(), Words::headsChoice);
    return Stream.concat(own(sheet).stream(), mayTurn ? turned(sheet).stream() : Stream.empty())
        .toList();
  }

  /**
   * Returns the view whose people another sheet speaks of, if it does. Any but the likeliest must
   * have words for names, each once.
   */
  public Optional<SheetView> mentionedIn(Sheet speaker, Sheet subject) {
    return mentionedIn(likeliest(speaker), subject);
  }

  public Optional<SheetView> mentionedIn(SheetView speaker, Sheet subject) {
    return found.computeIfAbsent(
        List.of(speaker, subject),
        key -> {
          Set<String> pieces = mentions.computeIfAbsent(speaker, SheetViews::mentions);
          Predicate<SheetView> isMentioned =
              view ->
                  pieces.stream()
                      .filter(view.names()::contains)
                      .anyMatch(name -> !view.isHeading(name));
          return Optional.of(likeliest(subject))
              .filter(isMentioned)
              .or(
                  () ->
                      Stream.concat(
                              own(subject).stream(), fullNames(likeliest(subject), pieces).stream())
                          .filter(view -> !view.isNumbered() && !Samples.repeats(view.sample()))
                          .filter(isMentioned)
                          .findFirst());
        });
  }

  public List<SheetView> shortlist(Sheet sheet, Sheet other) {
    Set<String> mentioned = mentions.computeIfAbsent(likeliest(other), SheetViews::mentions);
    List<SheetView> all = all(sheet);
    Map<SheetView, Long> counts = new HashMap<>();
    all.forEach(
        view -> counts.put(view, mentioned.stream().filter(view.names()::contains).count()));
    List<SheetView> named =
        all.stream().skip(1).filter(view -> counts.getOrDefault(view, 0L) > 0).toList();
    return Stream.of(
            Stream.of(all.get(0)),
            named.stream().filter(view -> !view.sheet.isTurned()).limit(TRIED),
            named.stream()
                .max(Comparator.comparing(view -> counts.getOrDefault(view, 0L)))
                .stream(),
            applicants(all),
            fullNames(all.get(0), mentioned).stream(),
            all.stream().filter(view -> view.sheet.isTurned()).limit(TRIED))
        .flatMap(views -> views)
        .distinct()
        .toList();
  }

  /** Applications may open with the place, and then nobody else need mention who applies. */
  private static Stream<SheetView> applicants(List<SheetView> all) {
    SheetView likeliest = all.get(0);
    boolean open = likeliest.standing != Standing.CONFIRMED && Samples.repeats(likeliest.sample());
    return all.stream()
        .filter(view -> open && !view.sheet.isTurned())
        .filter(view -> Words.side(view.name(view.sheet.firstWideRow())) < 0)
        .limit(1);
  }

  private List<SheetView> own(Sheet sheet) {
    if (flags.has(sheet, Layout.MATRIX)) {
      return upright.computeIfAbsent(
          sheet,
          key -> List.of(new SheetView(sheet, List.of(sheet.width - 1), Standing.CONFIRMED)));
    }
    return flags.has(sheet, Layout.COLUMNS)
        ? turned(sheet)
        : upright.computeIfAbsent(sheet, key -> NameColumns.of(sheet, flags));
  }

  /** The header has the names, unless the user says more. Titles and footers are left behind. */
  private List<SheetView> turned(Sheet sheet) {
    return turned.computeIfAbsent(
        sheet,
        key -> {
          Row header = sheet.firstWideRow();
          List<Row> footers = Footer.of(sheet.below(header));
          int end = footers.isEmpty() ? sheet.rows.size() : sheet.rows.lastIndexOf(footers.get(0));
          Sheet view = sheet.turn(sheet.rows.indexOf(header), end);
          List<Integer> given =
              flags.has(sheet, Layout.COLUMNS) ? flags.columns(view, Role.NAME) : List.of();
          boolean form = Samples.mostly(header.filled(), Numbers::isTime);
          return form && given.isEmpty()
              ? NameColumns.of(view, flags)
              : List.of(
                  new SheetView(view, given.isEmpty() ? List.of(0) : given, Standing.LIKELIEST));
        });
  }

  /** Returns all that might be a name in the top left of a sheet, apart from its own names. */
  private static Set<String> mentions(SheetView own) {
    Set<String> cells = new HashSet<>();
    Sheet.sample(own.sheet.rows).forEach(row -> cells.addAll(own.rest(row)));
    Set<String> pieces = new HashSet<>();
    cells.forEach(cell -> pieces.addAll(ChoiceCells.pieces(cell)));
    return pieces;
  }

  /** Returns the neighbouring columns, as of first and last names, that are mentioned as one. */
  private static List<SheetView> fullNames(SheetView likeliest, Set<String> mentioned) {
    List<SheetView> views = new ArrayList<>();
    Sheet sheet = likeliest.sheet;
    boolean possible =
        likeliest.standing != Standing.CONFIRMED
            && mentioned.stream().anyMatch(name -> name.contains(" "));
    int width = possible ? Math.min(sheet.width, Sheet.SAMPLE) : 0;
    for (int column = 1; column < width && views.size() < TRIED; column++) {
      for (List<Integer> both : List.of(List.of(column - 1, column), List.of(column, column - 1))) {
        SheetView joined = new SheetView(sheet, both, Standing.POSSIBLE);
        if (Sheet.sample(sheet.rows).stream()
            .filter(row -> both.stream().noneMatch(at -> row.cell(at).isEmpty()))
            .anyMatch(row -> mentioned.contains(joined.name(row)))) {
          views.add(joined);
        }
      }
    }
    return views;
  }
}
