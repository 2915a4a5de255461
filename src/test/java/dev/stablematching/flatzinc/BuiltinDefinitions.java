package dev.stablematching.flatzinc;

import dev.stablematching.flatzinc.Definition.Arguments;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.LongStream;

/** The built-in constraints, from the FlatZinc specification. */
final class BuiltinDefinitions {
  final List<Definition> all = new ArrayList<>();

  BuiltinDefinitions() {
    addIntegers();
    addBooleans();
    addSets();
  }

  private void addIntegers() {
    reifiable("int_eq", "v v", it -> it.at(0) == it.at(1));
    reifiable("int_ne", "v v", it -> it.at(0) != it.at(1));
    reifiable("int_le", "v v", it -> it.at(0) <= it.at(1));
    reifiable("int_lt", "v v", it -> it.at(0) < it.at(1));
    reifiable("int_lin_eq", "c* v* c", it -> it.dot(0, 1) == it.at(2));
    reifiable("int_lin_ne", "c* v* c", it -> it.dot(0, 1) != it.at(2));
    reifiable("int_lin_le", "c* v* c", it -> it.dot(0, 1) <= it.at(2));
    add("int_abs", "v v", it -> Math.abs(it.at(0)) == it.at(1));
    add("int_plus", "v v v", it -> it.at(0) + it.at(1) == it.at(2));
    add("int_times", "v v r", it -> it.at(0) * it.at(1) == it.at(2));
    add("int_div", "v v r", it -> it.at(1) != 0 && it.at(0) / it.at(1) == it.at(2));
    add("int_mod", "v v r", it -> it.at(1) != 0 && it.at(0) % it.at(1) == it.at(2));
    add("int_pow", "v v r", it -> isPower(it.at(0), it.at(1), it.at(2)));
    add("int_pow_fixed", "v c r", it -> isPower(it.at(0), it.at(1), it.at(2)));
    add("int_min", "v v v", it -> Math.min(it.at(0), it.at(1)) == it.at(2));
    add("int_max", "v v v", it -> Math.max(it.at(0), it.at(1)) == it.at(2));
    add("array_int_element", "v c* v", BuiltinDefinitions::isElement);
    add("array_var_int_element", "v v* v", BuiltinDefinitions::isElement);
  }

  private void addBooleans() {
    reifiable("bool_eq", "b b", it -> it.at(0) == it.at(1));
    reifiable("bool_le", "b b", it -> it.at(0) <= it.at(1));
    reifiable("bool_lt", "b b", it -> it.at(0) < it.at(1));
    reifiable("bool_clause", "b? b?", it -> it.has(0, 1) || it.has(1, 0));
    add("bool_not", "b b", it -> it.is(0) != it.is(1));
    add("bool_xor", "b b", it -> it.is(0) != it.is(1));
    add("bool_xor", "b b b", it -> (it.is(0) != it.is(1)) == it.is(2));
    add("bool_and", "b b b", it -> (it.is(0) && it.is(1)) == it.is(2));
    add("bool_or", "b b b", it -> (it.is(0) || it.is(1)) == it.is(2));
    add("bool2int", "b v", it -> it.at(0) == it.at(1));
    add("bool_lin_eq", "c* b* v", it -> it.dot(0, 1) == it.at(2));
    add("bool_lin_le", "c* b* c", it -> it.dot(0, 1) <= it.at(2));
    add("array_bool_and", "b* b", it -> it.has(0, 0) != it.is(1));
    add("array_bool_or", "b* b", it -> it.has(0, 1) == it.is(1));
    add("array_bool_xor", "b*", it -> it.count(0, 1) % 2 == 1);
    add("array_bool_element", "v t* b", BuiltinDefinitions::isElement);
    add("array_var_bool_element", "v b* b", BuiltinDefinitions::isElement);
  }

  private void addSets() {
    reifiable("set_in", "v s", it -> it.has(1, it.at(0)));
    reifiable("set_eq", "s s", it -> Arrays.equals(it.array(0), it.array(1)));
    reifiable("set_ne", "s s", it -> !Arrays.equals(it.array(0), it.array(1)));
    reifiable("set_le", "s s", it -> Arrays.compare(it.array(0), it.array(1)) <= 0);
    reifiable("set_lt", "s s", it -> Arrays.compare(it.array(0), it.array(1)) < 0);
    reifiable("set_subset", "s s", it -> it.stream(0).allMatch(each -> it.has(1, each)));
    reifiable("set_superset", "s s", it -> it.stream(1).allMatch(each -> it.has(0, each)));
    add("set_card", "s v", it -> it.array(0).length == it.at(1));
    combination("set_union", (first, second) -> first || second);
    combination("set_intersect", (first, second) -> first && second);
    combination("set_diff", (first, second) -> first && !second);
    combination("set_symdiff", (first, second) -> first ^ second);
    add(
        "array_var_set_element",
        "v [ s s ] s",
        it ->
            (it.at(0) == 1 || it.at(0) == 2)
                && Arrays.equals(it.array((int) it.at(0)), it.array(3)));
  }

  private static boolean isElement(Arguments it) {
    return it.at(0) >= 1 && it.at(0) <= it.array(1).length && it.at(1, it.at(0) - 1) == it.at(2);
  }

  /** A negative exponent means {@code 1 div pow(base, -exponent)}. */
  private static boolean isPower(long base, long exponent, long result) {
    // Beyond 64 only the parity can matter.
    long size = Math.min(Math.abs(exponent), 64 + (exponent & 1));
    BigInteger power = BigInteger.valueOf(base).pow((int) size);
    return (exponent >= 0 || base != 0)
        && (exponent < 0 ? BigInteger.ONE.divide(power) : power).equals(BigInteger.valueOf(result));
  }

  private void combination(String name, BiPredicate<Boolean, Boolean> keeps) {
    add(
        name,
        "s s s",
        it ->
            LongStream.rangeClosed(-1, 3)
                .allMatch(each -> keeps.test(it.has(0, each), it.has(1, each)) == it.has(2, each)));
  }

  private void reifiable(String name, String signature, Predicate<Arguments> holds) {
    add(name, signature, holds);
    all.add(all.get(all.size() - 1).reified());
  }

  private void add(String name, String signature, Predicate<Arguments> holds) {
    all.add(new Definition(name, signature, 0, holds));
  }
}
