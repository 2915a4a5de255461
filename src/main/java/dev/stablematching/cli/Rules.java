package dev.stablematching.cli;

import dev.stablematching.Pair;
import dev.stablematching.Side;
import java.util.ArrayList;
import java.util.List;

/** The pairs that a matching must have, and those that it must not. */
record Rules(List<Pair> forced, List<Pair> forbidden) {
  /** Says that they leave no stable matching, and why if that is plain. */
  int reportNoMatching(Problem problem, Terminal terminal) {
    List<String> sentences = new ArrayList<>();
    sentences.add("no stable matching remains under --force and --forbid.");
    for (Pair pair : forced) {
      Explanation.obstacle(problem, Side.LEFT, pair).ifPresent(sentences::add);
    }
    if (sentences.size() == 1 && !forbidden.isEmpty()) {
      sentences.add("A forbidden pair can still block; to rule that out, take it off their lists.");
    }
    sentences.addAll(problem.tieNote());
    terminal.say(String.join(" ", sentences));
    return Exit.NEGATIVE;
  }
}
