package dev.stablematching.flatzinc;

import java.util.Arrays;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.nary.automata.FA.FiniteAutomaton;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;

/** The globals on which Choco would crash, err, or go through every value of a wide span. */
final class Globals {
  private Globals() {}

  /** Returns false for a constraint that is left to choco-parsers. */
  static boolean post(Call call) {
    Model model = call.model();
    String name = call.name();
    if (name.equals("fzn_all_equal_int")) {
      IntVar[] all = call.variables(0);
      Arrays.stream(all).skip(1).forEach(each -> model.arithm(each, "=", all[0]).post());
    } else if (name.equals("fzn_all_different_int") && Interval.isWide(call.variables(0))) {
      model.allDifferent(call.variables(0), "BC").post();
    } else if (name.equals("nvalueChoco") && Interval.isWide(call.variables(1))) {
      postWideValueCount(call.variable(0), call.variables(1));
    } else if (name.equals("choco_fzn_table") && Interval.isWide(call.variables(0))) {
      postWideTable(call.variables(0), call.integers(1));
    } else if (name.equals("value_precede_chain_intChoco")
        && !Arrays.stream(call.variables(1)).allMatch(IntVar::hasEnumeratedDomain)) {
      int[] chain = call.integers(0);
      for (int link = 1; link < chain.length; link++) {
        postWidePrecedence(chain[link - 1], chain[link], call.variables(1));
      }
    } else if (name.equals("regularChoco")) {
      postRegular(call);
    } else {
      return false;
    }
    return true;
  }

  /** Counts the variables that differ from all before them. */
  private static void postWideValueCount(IntVar count, IntVar[] variables) {
    Model model = count.getModel();
    BoolVar[] isNew = model.boolVarArray(variables.length);
    isNew[0].eq(1).post();
    for (int index = 1; index < variables.length; index++) {
      IntVar next = variables[index];
      BoolVar[] differs =
          Arrays.stream(variables, 0, index)
              .map(earlier -> model.arithm(earlier, "!=", next).reify())
              .toArray(BoolVar[]::new);
      model.addClausesBoolAndArrayEqVar(differs, isNew[index]);
    }
    model.sum(isNew, "=", count).post();
  }

  private static void postWideTable(IntVar[] variables, int[] entries) {
    Model model = variables[0].getModel();
    int[] column = new int[entries.length / variables.length];
    IntVar row = model.intVar(0, column.length - 1);
    for (int index = 0; index < variables.length; index++) {
      int first = index;
      Arrays.setAll(column, each -> entries[first + each * variables.length]);
      model.element(variables[index], column.clone(), row).post();
    }
  }

  /** Choco accepts wrong solutions where a domain cannot have holes. */
  private static void postWidePrecedence(int earlier, int later, IntVar[] variables) {
    Model model = variables[0].getModel();
    BoolVar wasSeen = model.boolVar(false);
    for (IntVar each : variables) {
      model.arithm(model.arithm(each, "=", later).reify(), "<=", wasSeen).post();
      BoolVar isSeen = model.boolVar();
      model.max(isSeen, new BoolVar[] {wasSeen, model.arithm(each, "=", earlier).reify()}).post();
      wasSeen = isSeen;
    }
  }

  /** choco-parsers decomposes it, and crashes where the automaton accepts no word that is left. */
  private static void postRegular(Call call) {
    int states = call.integer(1);
    int symbols = call.integer(2);
    int[] next = call.integers(3);
    FiniteAutomaton automaton = new FiniteAutomaton();
    for (int state = 0; state <= states; state++) {
      automaton.addState();
    }
    automaton.setInitialState(call.integer(4));
    automaton.setFinal(call.integers(5));
    for (int entry = 0; entry < next.length; entry++) {
      if (next[entry] > 0) {
        automaton.addTransition(entry / symbols + 1, next[entry], entry % symbols + 1);
      }
    }
    call.model().regular(call.variables(0), automaton).post();
  }
}
