package dev.stablematching.cli.internal.reports;

import dev.stablematching.Aim;
import dev.stablematching.Allocation;
import dev.stablematching.cli.internal.Problem;
import dev.stablematching.cli.internal.Rules;
import dev.stablematching.cli.internal.Terminal;
import dev.stablematching.cli.internal.Treatment;
import dev.stablematching.internal.English;
import dev.stablematching.internal.Exit;
import java.util.ArrayList;
import java.util.List;

/**
 * The end of a search.
 *
 * @param aims those of the allocation that are worth a word
 */
public record Outcome(Problem problem, Allocation allocation, List<Aim> aims) {
  List<Aim> provedAims() {
    return aims.stream().filter(allocation.provedAims()::contains).toList();
  }

  public boolean isProved() {
    return provedAims().equals(aims);
  }

  public boolean allowsBlocking() {
    return problem.rules().allowBlocking(aims);
  }

  /** For an outcome that has no matching: says why, and returns the exit code. */
  public int reportNoMatching(Terminal terminal) {
    if (allocation.isImpossible()) {
      return reportImpossible(problem, allowsBlocking(), terminal);
    }
    terminal.say(
        "the search ended before it found a matching, or that there is none; allow more --work or a longer --time-limit"
            + (allowsBlocking()
                ? ""
                : ", or settle for a nearly stable one with --best fewest-blocking"));
    return Exit.CANNOT;
  }

  /** Says that no matching keeps the rules, and why if that is plain; returns the exit code. */
  public static int reportImpossible(Problem problem, boolean allowsBlocking, Terminal terminal) {
    Integer allowed = problem.rules().allowed();
    List<String> flags =
        problem.rules().typed().values().stream().map(Rules.Typed::flag).distinct().toList();
    String wanted =
        !allowsBlocking
            ? problem.stable() + " matching"
            : allowed == null
                ? "matching at all"
                : "matching with at most " + English.count(allowed, problem.blocker());
    List<String> sentences = new ArrayList<>();
    sentences.add(
        flags.isEmpty()
            ? "there is no " + wanted + "."
            : "no %s remains under %s.".formatted(wanted, String.join(" and ", flags)));
    boolean hopeless = sentences.addAll(problem.judge().obstacles());
    if (!hopeless && flags.contains("--forbid")) {
      sentences.add("A forbidden pair can still block; to rule that out, take it off their lists.");
    }
    if (!problem.isTied()) {
      sentences.addAll(problem.notes());
    } else if (problem.ties() != Treatment.WEAK) {
      sentences.add("--ties weak asks for less.");
    }
    if (!hopeless && (allowed != null || !allowsBlocking)) {
      sentences.add(
          "--allow-blocking N admits N %ss, and solve --best fewest-blocking finds the fewest."
              .formatted(problem.blocker()));
    }
    terminal.say(String.join(" ", sentences));
    return Exit.NEGATIVE;
  }
}
