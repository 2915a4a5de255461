package dev.stablematching.flatzinc;

import dev.stablematching.flatzinc.RandomVariable.Form;
import dev.stablematching.flatzinc.RandomVariable.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Small FlatZinc whose arguments are often literals or repeats, and its solutions by brute force.
 */
final class RandomModel {
  private static final int MOST_ASSIGNMENTS = 1500;

  /** Where squares, floats and sums of a few stop being exact in 32 bits. */
  private static final long[] LARGE = {
    46_340, 65_535, 1 << 24, 715_827_882, 1_073_600_000, 2_147_400_000
  };

  private final Random random;
  private final List<Form> forms;
  private final long large;
  private final List<RandomVariable> variables = new ArrayList<>();
  private final StringBuilder declarations = new StringBuilder();
  private final List<String> constraints = new ArrayList<>();
  private final List<BooleanSupplier> checks = new ArrayList<>();
  private int assignments = 1;

  RandomModel(Random random, List<Form> forms) {
    this.forms = forms;
    this.random = random;
    large = random.nextInt(4) == 0 ? LARGE[random.nextInt(LARGE.length)] : 0;
  }

  boolean hasLargeNumbers() {
    return large > 0;
  }

  void add(Definition definition) {
    int length =
        Math.max(definition.shortest(), random.nextInt(12) == 0 ? 0 : random.nextInt(1, 5));
    List<List<RandomVariable>> arguments = new ArrayList<>();
    List<String> texts = new ArrayList<>();
    // The words between two lone brackets make one array.
    boolean joins = false;
    for (String word : definition.signature().split(" ", -1)) {
      if (word.matches("[\\[\\]]")) {
        joins = !joins;
        texts.add(word);
        continue;
      }
      List<RandomVariable> terms = word.matches(".[*?+]|[a-z]") ? terms(word, length) : List.of();
      arguments.add(terms);
      String text = terms.stream().map(each -> each.name).collect(Collectors.joining(", "));
      texts.add(
          word.matches(".[*?+]") ? joins ? text : "[" + text + "]" : terms.isEmpty() ? word : text);
    }
    constraints.add(
        "%s(%s)%s"
            .formatted(
                definition.name(),
                String.join(", ", texts).replace("[, ", "[").replace(", ]", "]"),
                pick("", "", " :: domain", " :: bounds")));
    checks.add(
        () ->
            definition
                .holds()
                .test(
                    new Definition.Arguments(
                        arguments.stream().map(RandomModel::values).toList())));
  }

  String flatZinc() {
    List<String> order =
        variables.stream()
            .filter(each -> each.kind != Kind.SET)
            .map(each -> each.name)
            .collect(Collectors.toCollection(ArrayList::new));
    Collections.shuffle(order, random);
    Collections.shuffle(constraints, random);
    String value = "indomain_" + pick("min", "max", "split", "reverse_split", "median", "middle");
    return declarations
        + constraints.stream()
            .map(each -> "constraint " + each + ";\n")
            .collect(Collectors.joining())
        + pick(
            "solve", "solve :: int_search(%s, input_order, %s, complete)".formatted(order, value))
        + " satisfy;\n";
  }

  List<String> solutions() {
    List<String> solutions = new ArrayList<>();
    for (int number = 0; number < assignments; number++) {
      int rest = number;
      for (RandomVariable variable : variables) {
        variable.value = variable.domain.get(rest % variable.domain.size());
        rest /= variable.domain.size();
      }
      if (checks.stream().allMatch(BooleanSupplier::getAsBoolean)) {
        solutions.add(
            variables.stream()
                .map(each -> each.name + " = " + each.printed() + ";")
                .collect(Collectors.joining(" ")));
      }
    }
    return solutions;
  }

  private List<RandomVariable> terms(String word, int length) {
    int count =
        word.length() == 1
            ? 1
            : word.endsWith("*") ? length : random.nextInt(word.endsWith("+") ? 1 : 0, 4);
    if (word.startsWith("k")) {
      return LongStream.generate(() -> number(-1))
          .distinct()
          .limit(count)
          .mapToObj(value -> new RandomVariable(Kind.INT, value))
          .toList();
    }
    return IntStream.range(0, count).mapToObj(index -> term(word.charAt(0), length)).toList();
  }

  /**
   * Constants are {@code c} (any), {@code z} (from 0), {@code w} (from 1), {@code k} (distinct),
   * {@code t} (Boolean) or a digit. Variables are {@code v} (any), {@code n} (from 0), {@code p}
   * (from 1), {@code r} (of more values), {@code i} (an index), {@code b} (Boolean) or {@code s}.
   * Those with an upper limit are never declared wide: the library sees to that.
   */
  private RandomVariable term(char letter, int length) {
    return switch (letter) {
      case 'c' -> new RandomVariable(Kind.INT, number(-2));
      case 'z' -> new RandomVariable(Kind.INT, number(0));
      case 'w' -> new RandomVariable(Kind.INT, number(1));
      case 't' -> new RandomVariable(Kind.BOOL, random.nextInt(2));
      case 'v' -> variable(Kind.INT, Long.MIN_VALUE, Long.MAX_VALUE, around(number(-2), 4));
      case 'n' -> variable(Kind.INT, 0, Long.MAX_VALUE, around(number(0), 3));
      case 'p' -> variable(Kind.INT, 1, Long.MAX_VALUE, around(number(1), 2));
      case 'r' -> variable(Kind.INT, Long.MIN_VALUE, Long.MAX_VALUE, around(number(-2) - 4, 14));
      case 'i' -> variable(Kind.INT, 1, length, around(1, length));
      case 'b' -> variable(Kind.BOOL, 0, 1, 0, 1);
      case 's' -> variable(Kind.SET, -1, 3, around(random.nextInt(-1, 2), 3));
      default -> new RandomVariable(Kind.INT, letter - '0');
    };
  }

  private RandomVariable variable(Kind kind, long least, long most, long... numbers) {
    List<RandomVariable> usable =
        variables.stream()
            .filter(
                each -> each.kind == kind && (most == Long.MAX_VALUE || each.form == Form.EXACT))
            .filter(
                each ->
                    each.domain.stream()
                        .flatMapToLong(Arrays::stream)
                        .allMatch(value -> value >= least && value <= most))
            .toList();
    RandomVariable fresh = new RandomVariable(kind, numbers);
    boolean fits = assignments * fresh.domain.size() <= MOST_ASSIGNMENTS;
    if (!usable.isEmpty() && random.nextInt(fits ? 4 : 2) == 0) {
      return usable.get(random.nextInt(usable.size()));
    }
    if (!fits || random.nextInt(6) == 0) {
      fresh.value = fresh.domain.get(random.nextInt(fresh.domain.size()));
      fresh.name = fresh.printed();
      return fresh;
    }
    if (most == Long.MAX_VALUE) {
      fresh.form = forms.get(random.nextInt(forms.size()));
    }
    declarations.append(fresh.declare("x" + variables.size(), random, constraints));
    variables.add(fresh);
    assignments *= fresh.domain.size();
    return fresh;
  }

  /** Returns some of the numbers from the first on, and at least one. */
  private long[] around(long first, int count) {
    long kept = first + random.nextInt(count);
    return LongStream.range(first, first + count)
        .filter(each -> each == kept || random.nextInt(5) > 0)
        .toArray();
  }

  private long number(int least) {
    long offset = random.nextBoolean() ? 0 : least < 0 && random.nextInt(3) == 0 ? -large : large;
    return offset + random.nextInt(least, least < 0 ? 4 : least + 3);
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static long[] values(List<RandomVariable> terms) {
    return terms.stream().flatMapToLong(term -> Arrays.stream(term.value)).toArray();
  }
}
