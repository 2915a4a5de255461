package dev.stablematching.flatzinc;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * What a FlatZinc constraint means, for {@link RandomModel}.
 *
 * @param signature a word for each argument: a literal, or a letter of {@link RandomModel#term}. A
 *     letter and {@code *} is an array of the constraint's length, and with {@code ?} of any
 *     length.
 * @param shortest the least length with which the solver's library makes the call
 */
record Definition(String name, String signature, int shortest, Predicate<Arguments> holds) {
  /** Values by position. A scalar is an array of one, and a set is its elements in order. */
  record Arguments(List<long[]> values) {
    long at(int position) {
      return values.get(position)[0];
    }

    long at(int position, long index) {
      return values.get(position)[(int) index];
    }

    boolean is(int position) {
      return at(position) == 1;
    }

    long[] array(int position) {
      return values.get(position);
    }

    LongStream stream(int position) {
      return Arrays.stream(values.get(position));
    }

    long count(int position, long value) {
      return stream(position).filter(each -> each == value).count();
    }

    boolean has(int position, long value) {
      return count(position, value) > 0;
    }

    /** Goes over the indices of the array at a position, as {@link #sum} does. */
    boolean all(int position, IntPredicate test) {
      return IntStream.range(0, values.get(position).length).allMatch(test);
    }

    long sum(int position, IntToLongFunction term) {
      BigInteger sum =
          IntStream.range(0, values.get(position).length)
              .mapToLong(term)
              .mapToObj(BigInteger::valueOf)
              .reduce(BigInteger.ZERO, BigInteger::add);
      return sum.bitLength() < Long.SIZE ? sum.longValue() : sum.signum() * Long.MAX_VALUE;
    }

    long dot(int first, int second) {
      return sum(first, index -> at(first, index) * at(second, index));
    }
  }

  Definition reified() {
    return new Definition(
        name + "_reif",
        signature + " b",
        shortest,
        given -> holds.test(given) == given.is(given.values.size() - 1));
  }

  @Override
  public String toString() {
    return name + "(" + signature + ")";
  }
}
