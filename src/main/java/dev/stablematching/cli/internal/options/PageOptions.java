package dev.stablematching.cli.internal.options;

import dev.stablematching.Side;
import dev.stablematching.cli.internal.Problem;
import dev.stablematching.cli.internal.Spelling;
import dev.stablematching.io.ResultPage;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What every page has: its form, and the record of the run. */
public final class PageOptions {
  private static final List<String> NAMING =
      List.of("--force", "--forbid", "--together", "--apart", "--place");

  @Option(
      names = "--anonymous",
      description = "Leave every applicant's name and row out of the page, -o FILE.html.")
  private boolean isAnonymous;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  /** Refuses to write names where the user asked for none. */
  public void check(boolean isPage) {
    require(isPage, isAnonymous, "--anonymous");
  }

  public static void require(boolean isPage, boolean isGiven, String flag) {
    if (isGiven && !isPage) {
      throw new IllegalArgumentException(
          flag + " is for the page alone; pass -o FILE.html, and no --output");
    }
  }

  public ResultPage on(ResultPage page, Problem problem) {
    return (isAnonymous ? page.withoutApplicants() : page)
        .withInput(problem.file())
        .withRecord("Command", commandLine(problem))
        .withRecord("Seed", Long.toString(problem.seed()));
  }

  private String commandLine(Problem problem) {
    StringJoiner line = new StringJoiner(" ").add("stable-matching");
    String before = "";
    for (String word : command.commandLine().getParseResult().originalArgs()) {
      String[] parts = word.split("=", 2);
      if (isWithheld(before, word, problem)) {
        line.add("[withheld]");
      } else if (parts.length == 2 && isWithheld(parts[0], parts[1], problem)) {
        line.add(parts[0] + "=[withheld]");
      } else {
        line.add(Spelling.forShell(word));
      }
      before = word;
    }
    return line.toString();
  }

  /** In a grid, the heading of a column may be an applicant. */
  private boolean isWithheld(String flag, String value, Problem problem) {
    return isAnonymous
        && (NAMING.contains(flag)
            || (flag.equals("--column")
                && Stream.of(value.split("[:=]|\\.\\.", -1))
                    .flatMap(part -> problem.market().spelling(part).stream())
                    .anyMatch(name -> problem.market().contains(Side.LEFT, name))));
  }
}
