package dev.stablematching.io.internal.market;

import static dev.stablematching.internal.market.Names.quote;

import dev.stablematching.internal.market.AdmissionsDraft;
import dev.stablematching.internal.market.Names;
import dev.stablematching.internal.market.Origin;
import dev.stablematching.internal.market.Quotas;
import dev.stablematching.io.internal.evidence.columns.AdmissionColumns;
import dev.stablematching.io.internal.evidence.columns.SheetReading;
import dev.stablematching.io.internal.reading.MarketReading;
import dev.stablematching.io.internal.vocabulary.CategoryWords;
import dev.stablematching.io.internal.vocabulary.Role;
import dev.stablematching.io.internal.vocabulary.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads the columns of categories, reserves, ceilings and sizes. The categories come in the order
 * of the places' columns, and then those to which no place refers.
 */
final class CategoryCells {
  /** A category as one column has it. */
  private record Found(String name, String where, Map<String, Origin> members) {}

  private final MarketReading market;
  private final AdmissionsDraft draft;
  private final List<Found> found = new ArrayList<>();

  /** The category that each heading of reserves or ceilings was found to mean. */
  final Map<String, String> meanings = new LinkedHashMap<>();

  CategoryCells(MarketReading market, AdmissionsDraft draft) {
    this.market = market;
    this.draft = draft;
    for (SheetReading reading : market.all()) {
      reading.columns(Role.CATEGORY).stream().sorted().forEach(at -> readCategories(reading, at));
      reading.columns(Role.SIZE).forEach(at -> readNumbers(reading, at, draft.sizes));
    }
    for (SheetReading reading : market.all()) {
      reading.roles.keySet().stream()
          .filter(at -> reading.role(at).isForCategory())
          .sorted()
          .forEach(at -> readQuotas(reading, at));
    }
    found.stream()
        .filter(each -> !draft.categories.containsKey(each.name))
        .limit(AdmissionColumns.MOST_WORDS)
        .forEach(each -> draft.members(each.name).putAll(each.members));
  }

  private void readCategories(SheetReading reading, int column) {
    String where = reading.describe(column) + " of " + reading.sheet.origin.source();
    Map<String, Found> own = new LinkedHashMap<>();
    boolean isYesOrNo = AdmissionColumns.isOfYesAndNo(reading.cells(column));
    String heading =
        reading.heading(column).isEmpty() ? reading.sheet.key(column) : reading.heading(column);
    if (isYesOrNo) {
      own.put(Names.fold(heading), new Found(heading, where, new LinkedHashMap<>()));
    }
    Map<String, List<String>> meant = new HashMap<>();
    new PersonCells(reading)
        .inColumn(
            column,
            (person, text, origin) -> {
              if (!meant.containsKey(text) && isYesOrNo && !CategoryWords.isYesOrNo(text)) {
                throw origin.fault(
                    "%s has %s under %s; write yes or no",
                    quote(person), quote(text), quote(heading));
              }
              for (String name :
                  meant.computeIfAbsent(
                      text,
                      cell ->
                          !isYesOrNo
                              ? CategoryWords.listed(cell)
                              : CategoryWords.isYes(cell) ? List.of(heading) : List.of())) {
                own.computeIfAbsent(
                        Names.fold(name), key -> new Found(name, where, new LinkedHashMap<>()))
                    .members
                    .putIfAbsent(person, origin);
              }
            });
    found.addAll(own.values());
  }

  private void readQuotas(SheetReading reading, int column) {
    String heading = reading.heading(column);
    String wanted = market.flags.category(reading.sheet, column, heading);
    String subject = CategoryWords.subject(wanted);
    List<Found> exact = found.stream().filter(each -> each.name.equalsIgnoreCase(wanted)).toList();
    List<Found> fitting =
        !exact.isEmpty()
            ? exact
            : found.stream()
                .filter(
                    each -> subject.isEmpty() || CategoryWords.subject(each.name).equals(subject))
                .toList();
    Role role = reading.role(column);
    if (fitting.size() > 1 && !subject.isEmpty()) {
      throw reading.fault(
          "%s may mean %s in %s or %s in %s; spell a category in one way, and in one column",
          reading.describe(column),
          quote(fitting.get(0).name),
          fitting.get(0).where,
          quote(fitting.get(1).name),
          fitting.get(1).where);
    } else if (fitting.size() != 1) {
      throw reading.fault(
          "%s is a %s for an unknown category, which must head a column of yes or no, or be a word in a column%s; mend it, name the category as in --column %s, or pass %s",
          reading.describe(column),
          Words.spell(role),
          found.isEmpty()
              ? ""
              : " (" + Names.suggest(subject, found.stream().map(Found::name).toList()) + ")",
          "%s:%s=%s:CATEGORY"
              .formatted(reading.sheet.label, reading.sheet.key(column), Words.spell(role)),
          reading.flag(column, Role.IGNORE));
    }
    Found category = fitting.get(0);
    meanings.put(heading.isEmpty() ? reading.sheet.key(column) : heading, category.name);
    draft.members(category.name).putAll(category.members);
    readNumbers(reading, column, draft.quotas(role == Role.RESERVE, category.name));
  }

  private static void readNumbers(SheetReading reading, int column, Quotas quotas) {
    new PersonCells(reading)
        .inColumn(
            column,
            (name, text, origin) -> {
              // "None" may mean no seats or no ceiling.
              if (!Words.isBlank(text)
                  || (text.equalsIgnoreCase("none") && reading.role(column) == Role.CEILING)) {
                quotas.put(name, text, origin);
              }
            });
  }
}
