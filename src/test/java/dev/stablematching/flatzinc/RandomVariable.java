package dev.stablematching.flatzinc;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** A variable or a literal of a {@link RandomModel}, and the value that brute force is trying. */
final class RandomVariable {
  enum Kind {
    INT,
    BOOL,
    SET
  }

  enum Form {
    EXACT,
    /** With so many values that Choco keeps only the bounds. */
    WIDE,
    UNBOUNDED,
    /** Unbounded, and kept to its domain by a constraint from which no bounds are inferred. */
    HIDDEN
  }

  final Kind kind;
  final List<long[]> domain;
  Form form = Form.EXACT;
  String name;
  long[] value;

  /** A literal, until it is declared. The domain of a set is the subsets of the numbers. */
  RandomVariable(Kind kind, long... numbers) {
    this.kind = kind;
    domain =
        kind == Kind.SET
            ? IntStream.range(0, 1 << numbers.length)
                .mapToObj(each -> subset(numbers, each))
                .toList()
            : Arrays.stream(numbers).mapToObj(number -> new long[] {number}).toList();
    value = domain.get(domain.size() - 1);
    name = printed();
  }

  String printed() {
    return switch (kind) {
      case INT -> "" + value[0];
      case BOOL -> "" + (value[0] == 1);
      case SET -> braces(Arrays.stream(value));
    };
  }

  /** Returns the declaration, and adds the constraints that then keep it to its domain. */
  String declare(String newName, Random random, List<String> constraints) {
    name = newName;
    String values = braces(domain.stream().flatMapToLong(Arrays::stream).distinct().sorted());
    String declared = kind == Kind.BOOL ? "bool" : kind == Kind.SET ? "set of " + values : values;
    if (form != Form.EXACT) {
      long low = domain.get(0)[0];
      long high = value[0];
      boolean hides = form == Form.HIDDEN;
      declared = form == Form.WIDE ? low - 40_000 + ".." + (high + 40_000) : "int";
      if (!hides || random.nextInt(3) == 0) {
        constraints.add("int_le(%d, %s)".formatted(low, name));
      }
      if (!hides || random.nextInt(3) == 0) {
        constraints.add("int_lin_le([1], [%s], %d)".formatted(name, high));
      }
      constraints.add("set_in_reif(%s, %s, true)".formatted(name, values));
    }
    return "var %s: %s :: output_var;\n".formatted(declared, name);
  }

  private static long[] subset(long[] numbers, int bits) {
    return IntStream.range(0, numbers.length)
        .filter(index -> (bits >> index & 1) == 1)
        .mapToLong(index -> numbers[index])
        .toArray();
  }

  private static String braces(LongStream numbers) {
    return numbers.mapToObj(Long::toString).collect(Collectors.joining(", ", "{", "}"));
  }
}
