package dev.stablematching.io.internal.evidence.sides;

import static dev.stablematching.internal.market.Names.quote;

import dev.stablematching.internal.market.Names;
import dev.stablematching.io.internal.evidence.columns.Agreement;
import dev.stablematching.io.internal.evidence.columns.ChoiceColumns;
import dev.stablematching.io.internal.evidence.columns.ChoiceHeadings;
import dev.stablematching.io.internal.evidence.columns.ListHeader;
import dev.stablematching.io.internal.evidence.columns.SheetReading;
import dev.stablematching.io.internal.evidence.columns.SheetReading.Shape;
import dev.stablematching.io.internal.evidence.columns.SheetShape;
import dev.stablematching.io.internal.evidence.names.Samples;
import dev.stablematching.io.internal.evidence.names.SheetFlags;
import dev.stablematching.io.internal.evidence.names.SheetView;
import dev.stablematching.io.internal.evidence.names.SheetViews;
import dev.stablematching.io.internal.source.Sheet;
import dev.stablematching.io.internal.source.Sheet.Row;
import dev.stablematching.io.internal.vocabulary.Layout;
import dev.stablematching.io.internal.vocabulary.Numbers;
import dev.stablematching.io.internal.vocabulary.PlaceNames;
import dev.stablematching.io.internal.vocabulary.Role;
import dev.stablematching.io.internal.vocabulary.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Makes the sheet of places that a form's export lacks, from whatever its people choose. */
public final class ChosenPlaces {
  /** A form puts each option in brackets after the question, or behind a dash. */
  private static final Pattern OPTION = Pattern.compile(".*\\[(.+)]|.+? - (.+)");

  private final SheetReading form;
  private final SheetFlags flags;

  private ChosenPlaces(SheetView view, SheetFlags flags) {
    this.flags = flags;
    form = ListHeader.read(view, places(view.sheet, List.of("")), flags);
  }

  /** Returns the two sides, if one sheet has choices and the places' capacities are known. */
  public static Optional<SheetPair> find(
      List<Sheet> sheets, SheetViews views, SheetFlags flags, List<String> warnings) {
    List<ChosenPlaces> forms =
        sheets.stream()
            .map(sheet -> new ChosenPlaces(views.likeliest(sheet), flags))
            .filter(
                each ->
                    (flags.settings.capacity != null || each.hasCapacitiesOfChosen())
                        && !each.chosen().isEmpty())
            .toList();
    return forms.size() == 1 ? Optional.of(forms.get(0).pair(warnings)) : Optional.empty();
  }

  private SheetPair pair(List<String> warnings) {
    List<String> chosen = chosen();
    if (!form.view.isNumbered() && Samples.mostly(chosen, form.view.names()::contains)) {
      throw form.fault("these people list each other, as roommates do; leave out --capacity");
    }
    SheetView view = places(form.sheet, PlaceNames.announce(chosen, form.sheet.origin, warnings));
    SheetReading people = SheetShape.read(form.view, view, flags.settings.sheetFormat(0), flags);
    SheetReading places = ListHeader.part(view, 0, row -> true, flags);
    int column = people.shape == Shape.PAIRS ? people.columns(Role.CHOICE).get(0) : -1;
    if (column >= 0
        && !flags.fixesView(people.sheet)
        && Words.side(people.view.name(people.header)) >= 0
        && (people.size() <= places.size() || Words.side(people.heading(column)) < 0)) {
      people.doubt(
          "cannot tell who applies; pass %s if %s does, or %s if %s does",
          people.flag(people.view.column(), Role.NAME),
          quote(people.names().get(0)),
          people.flag(column, Role.NAME),
          quote(people.cells(column).get(0)));
    }
    return new SheetPair(
        people, places, Agreement.of(people, places), Agreement.of(places, people));
  }

  private static SheetView places(Sheet form, List<String> names) {
    List<Row> rows = names.stream().map(name -> new Row(form.origin, List.of(name))).toList();
    return new SheetView(
        new Sheet(Sheet.CHOSEN, form.origin, ',', rows, names, List.of()),
        List.of(0),
        SheetView.Standing.CONFIRMED);
  }

  private boolean hasCapacitiesOfChosen() {
    return form.has(Role.PARTNER_CAPACITY)
        || (isLong() && !form.headed(form.free(), Words::meansOnlyCapacity).isEmpty());
  }

  private boolean isLong() {
    return flags.has(form.sheet, Layout.PAIRS) || Samples.repeats(form.names());
  }

  private List<String> chosen() {
    List<Integer> numeric =
        Stream.concat(form.orders().stream(), form.free().stream())
            .filter(at -> form.mostly(at, Numbers::isNumber) || form.mostly(at, Numbers::isWorded))
            .toList();
    List<String> options = form.has(Role.CHOICE) ? List.of() : options(numeric);
    List<Integer> columns = form.has(Role.CHOICE) ? form.columns(Role.CHOICE) : choiceColumns();
    List<Integer> fractional =
        numeric.stream()
            .filter(at -> form.cells(at).stream().anyMatch(cell -> cell.matches("\\d*[.,]\\d+")))
            .toList();
    if (options.size() > 1) {
      return options;
    } else if (columns.isEmpty()
        || (columns.stream().anyMatch(fractional::contains)
            && !form.has(Role.CHOICE)
            && form.headed(columns, Words::headsChoice).isEmpty())) {
      List<Integer> given =
          form.orders().size() > 1
              ? form.orders()
              : fractional.size() > 1
                  ? fractional
                  : form.headed(
                      numeric,
                      text ->
                          !text.isEmpty() && !Words.meansRank(text) && !Words.meansPlaces(text));
      return given.size() > 1 && !isLong()
          ? (form.hasHeader() ? form.header : form.sheet.firstWideRow()).cells(given)
          : List.of();
    }
    boolean whole = columns.size() == 1 && !isLong();
    Function<List<Row>, List<String>> named =
        rows ->
            rows.stream()
                .flatMap(row -> row.cells(columns).stream())
                .distinct()
                .flatMap(cell -> names(cell, whole))
                .toList();
    // A first row that has no choice in common with the rest is a header in unknown words.
    List<String> later = named.apply(form.people.stream().skip(1).toList());
    boolean header =
        !form.hasHeader()
            && form.people.size() > 2
            && named.apply(form.people.subList(0, 1)).stream()
                .noneMatch(name -> !name.isEmpty() && later.contains(name));
    return header ? later : named.apply(form.people);
  }

  /** Returns the options of the first question that has several. */
  private List<String> options(List<Integer> numeric) {
    Map<String, List<String>> questions = new LinkedHashMap<>();
    for (int column = 0; column < form.sheet.width; column++) {
      Matcher option = OPTION.matcher(form.heading(column));
      if (option.matches() && (numeric.contains(column) || form.cells(column).isEmpty())) {
        int group = option.group(1) != null ? 1 : 2;
        questions
            .computeIfAbsent(
                form.heading(column).substring(0, option.start(group)), key -> new ArrayList<>())
            .add(option.group(group));
      }
    }
    return questions.values().stream()
        .filter(names -> names.size() > 1)
        .findFirst()
        .orElse(List.of());
  }

  /** Where no heading tells, the same names turn up at different positions. */
  private List<Integer> choiceColumns() {
    List<Integer> free = form.free();
    if (isLong()) {
      List<Integer> varying =
          free.stream()
              .filter(
                  at ->
                      form.varies(at)
                          && !form.mostly(
                              at, cell -> Numbers.isNumber(cell) || Numbers.isTime(cell)))
              .toList();
      List<Integer> called =
          form.headed(free, text -> Words.side(text) != 0 && Words.headsNames(text));
      return called.size() == 1 ? called : varying.size() == 1 ? varying : List.of();
    }
    List<Integer> series = new ChoiceHeadings(form).among(free, false);
    List<Integer> recurring = series.isEmpty() ? form.recurring() : List.of();
    if (!form.hasHeader() && !recurring.isEmpty()) {
      return ChoiceColumns.afterName(form, cell -> false);
    }
    return !series.isEmpty()
        ? series
        : recurring.stream().filter(at -> !form.mostly(at, Numbers::isNumber)).toList();
  }

  /** Commas may be part of a name, unless the cell is a {@code whole} list or a tie. */
  private static Stream<String> names(String cell, boolean whole) {
    boolean bracketed = cell.matches("\\(.*\\)|\\[.*]");
    String list = bracketed ? cell.substring(1, cell.length() - 1) : cell;
    String separator = list.matches(".*[;>|].*") ? "[;>|]" : ",";
    return !whole && !bracketed
        ? Stream.of(cell)
        : Stream.of(list.split(separator, -1))
            .map(Names::clean)
            .map(name -> name.replaceAll("^[(\\['\"]+|['\"\\]]+$", ""))
            .map(name -> name.contains("(") ? name : name.replaceAll("\\)$", ""));
  }
}
