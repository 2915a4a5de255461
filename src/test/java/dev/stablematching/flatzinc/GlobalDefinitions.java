package dev.stablematching.flatzinc;

import dev.stablematching.flatzinc.Definition.Arguments;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.LongStream;

/** The global constraints that the solver's library declares, from the MiniZinc handbook. */
final class GlobalDefinitions {
  final List<Definition> all = new ArrayList<>();

  GlobalDefinitions() {
    addCounting();
    addOrders();
    addPacking();
    add("fzn_circuit", "1 i*", 2, it -> isOneCycle(it) && it.all(1, at -> it.at(1, at) != at + 1));
    add("fzn_subcircuit", "1 i*", 2, GlobalDefinitions::isOneCycle);
    add(
        "inverseChoco",
        "i* 1 i* 1",
        1,
        it -> it.all(0, at -> it.at(2, it.at(0, at) - 1) == at + 1));
    add("choco_fzn_table", "v* [ c* c* c* 1* 2* ]", 2, GlobalDefinitions::isARow);
    // The automaton counts the 2s, and has no move on a 3.
    add(
        "regularChoco",
        "i* 2 3 [1,2,0,2,1,0] 1 [2]",
        1,
        it -> it.stream(0).allMatch(each -> each <= 2) && it.count(0, 2) % 2 == 1);
  }

  private void addCounting() {
    add("fzn_all_different_int", "v*", 0, it -> isDistinct(it.stream(0)));
    add("fzn_alldifferent_except_0", "v*", 0, it -> isDistinct(it.stream(0).filter(v -> v != 0)));
    add("fzn_all_equal_int", "v*", 0, it -> it.stream(0).distinct().count() <= 1);
    add("nvalueChoco", "v v*", 1, it -> it.stream(1).distinct().count() == it.at(0));
    add("amongChoco", "c v* k*", 1, it -> it.sum(2, at -> it.count(1, it.at(2, at))) == it.at(0));
    add("fzn_count_eq", "v* v v", 0, it -> it.count(0, it.at(1)) == it.at(2));
    all.add(all.get(all.size() - 1).reified());
    add(
        "choco_fzn_global_cardinality",
        "v+ k* v* false",
        1,
        it -> it.all(1, at -> it.count(0, it.at(1, at)) == it.at(2, at)));
  }

  private void addOrders() {
    for (String type : List.of("int v*", "bool b*")) {
      String[] words = type.split(" ", 2);
      add("fzn_increasing_" + words[0], words[1], 0, it -> isSorted(it.stream(0)));
      add("fzn_decreasing_" + words[0], words[1], 0, it -> isSorted(it.stream(0).map(v -> -v)));
    }
    add("array_int_maximum", "v v*", 1, it -> it.stream(1).max().orElseThrow() == it.at(0));
    add("array_int_minimum", "v v*", 1, it -> it.stream(1).min().orElseThrow() == it.at(0));
    add("sortChoco", "v* v*", 1, it -> Arrays.equals(it.stream(0).sorted().toArray(), it.array(1)));
    add(
        "choco_fzn_lex_less",
        "v* v* t",
        1,
        it -> Arrays.compare(it.array(0), it.array(1)) < (it.is(2) ? 0 : 1));
    add("value_precede_chain_intChoco", "k* v+", 2, GlobalDefinitions::precedes);
  }

  private void addPacking() {
    add(
        "fzn_cumulative",
        "v* n* n* n",
        1,
        it -> it.stream(0).allMatch(start -> useAt(it, start) <= it.at(3)));
    add(
        "diffnChoco",
        "v* v* p* p*",
        1,
        it -> it.all(0, one -> it.all(0, other -> one <= other || areApart(it, one, other))));
    add(
        "knapsackChoco",
        "w* w* n* r r",
        1,
        it -> it.dot(0, 2) == it.at(3) && it.dot(1, 2) == it.at(4));
    add(
        "bin_packing_loadChoco",
        "r+ v* z*",
        1,
        it ->
            it.stream(1).allMatch(bin -> bin >= 1 && bin <= it.array(0).length)
                && it.all(
                    0,
                    bin ->
                        it.at(0, bin)
                            == it.sum(1, item -> it.at(1, item) == bin + 1 ? it.at(2, item) : 0)));
  }

  private static long useAt(Arguments it, long time) {
    return it.sum(
        0,
        task ->
            it.at(0, task) <= time && time < it.at(0, task) + it.at(1, task) ? it.at(2, task) : 0);
  }

  private static boolean areApart(Arguments it, int one, int other) {
    boolean apart = false;
    for (int axis = 0; axis < 2; axis++) {
      apart |= it.at(axis, one) + it.at(axis + 2, one) <= it.at(axis, other);
      apart |= it.at(axis, other) + it.at(axis + 2, other) <= it.at(axis, one);
    }
    return apart;
  }

  /** The nodes that are not their own successors lie on one cycle. */
  private static boolean isOneCycle(Arguments it) {
    long[] moved =
        LongStream.rangeClosed(1, it.array(1).length)
            .filter(node -> it.at(1, node - 1) != node)
            .toArray();
    return isDistinct(it.stream(1))
        && (moved.length == 0
            || isDistinct(
                LongStream.iterate(moved[0], node -> it.at(1, node - 1)).limit(moved.length)));
  }

  private static boolean isARow(Arguments it) {
    return it.values().stream().skip(1).anyMatch(row -> Arrays.equals(row, it.array(0)));
  }

  private static boolean precedes(Arguments it) {
    return it.all(
        0,
        at ->
            at == 0
                || it.stream(1)
                        .filter(each -> each == it.at(0, at - 1) || each == it.at(0, at))
                        .findFirst()
                        .orElse(it.at(0, at - 1))
                    == it.at(0, at - 1));
  }

  private static boolean isDistinct(LongStream values) {
    long[] array = values.toArray();
    return Arrays.stream(array).distinct().count() == array.length;
  }

  private static boolean isSorted(LongStream values) {
    long[] array = values.toArray();
    return Arrays.equals(Arrays.stream(array).sorted().toArray(), array);
  }

  private void add(String name, String signature, int shortest, Predicate<Arguments> holds) {
    all.add(new Definition(name, signature, shortest, holds));
  }
}
