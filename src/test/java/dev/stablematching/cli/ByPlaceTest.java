package dev.stablematching.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Cutoffs, waiting lists, carried columns and short lists, in the results that are no page. */
class ByPlaceTest {
  @TempDir Path folder;

  private static String json(Object market, Object... flags) {
    return Run.of("solve --output json " + market, flags)
        .success()
        .replaceAll("\\s+", " ")
        .replace("\"", "");
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  @Test
  void jsonHasACutoffForEachKindOfSeat() {
    assertThat(json("samples/data/reserves"))
        .contains(
            "Elm: { capacity: 5, taken: 5, listed: 8, first: 7, cutoff: Farid, cutoff_rank: 7,",
            "{ seat: low-income, capacity: 2, taken: 2, cutoff: Farid, cutoff_rank: 7 }",
            "{ seat: open, capacity: 3, taken: 3, cutoff: Dev, cutoff_rank: 4 }], waiting: [Eve, Gus]");
  }

  @Test
  void aCutoffHasTheScoreOfAGrid() {
    assertThat(json("samples/data/scores"))
        .contains(
            "cutoff: Chloé, cutoff_rank: 2, cutoff_score: 0.73",
            "cutoff: null, cutoff_rank: null, waiting");
  }

  @Test
  void aCutoffHasTheScoreOfAColumnButARankIsNoScore() throws IOException {
    write("students.csv", "name,exam,choice 1\nAda,71.5,Elm\nBen,88,Elm\nDev,60,Elm\n");
    write("schools.csv", "school,capacity\nElm,2\nOak,1\n");
    assertThat(json(folder, "--column", "exam=score"))
        .contains("cutoff: Ada, cutoff_rank: 2, cutoff_score: 71.5, waiting: [Dev]");
    assertThat(json(folder, "--column", "exam=rank"))
        .contains("cutoff: Ada, cutoff_rank: 2, waiting: [Ben]");
    assertThat(json(folder, "--column", "exam=score", "--unranked", "last"))
        .contains("Oak: { capacity: 1, taken: 1, listed: 0, first: 0,");
  }

  @Test
  void aCutoffHasTheScoreOfAnApplication() throws IOException {
    write(
        "applications.csv",
        "name,school,preference,points\nAda,Elm,1,5\nAda,Oak,2,7\nBen,Elm,1,9\nBen,Oak,2,3\n");
    write("schools.csv", "school,capacity\nElm,1\nOak,1\n");
    assertThat(json(folder, "--column", "points=partner-score"))
        .contains(
            "cutoff: Ben, cutoff_rank: 1, cutoff_score: 9.0",
            "cutoff: Ada, cutoff_rank: 1, cutoff_score: 7.0");
  }

  @Test
  void carriesColumnsOfEitherSideAndOfAFurtherSheet() throws IOException {
    write("students.csv", "name,class,choice 1\nAda,=6A,Elm\nBen,6B,Elm\n");
    write("schools.csv", "school,room,capacity,ranking\nElm,R1,1,Ada; Ben\n");
    write("contacts.csv", "email,student\nada@example.org,Ada\nben@example.org,Ben\n");
    String flags = "solve " + folder + " --carry Class --carry schools:room --carry email";
    Run csv = Run.of(flags + " --output csv");
    assertThat(csv.success().lines())
        .containsExactly(
            "name,partner,choice,partner_choice,class,room,email",
            "Ada,Elm,1,1,'=6A,R1,ada@example.org",
            "Ben,,,,6B,,ben@example.org");
    assertThat(csv.err()).doesNotContain("\"class\"", "ignored");
    assertThat(Run.of(flags).success())
        .contains("Ada   Elm      1       =6A    R1    ada@example.org\n");
    assertThat(json(folder, "--carry", "class"))
        .contains("carried: { class: { Ada: =6A, Ben: 6B } }");
    assertThat(Run.of("odds " + folder + " --carry room --output csv").success())
        .contains("Ada,Elm,1,1,R1\n");
    for (String name : new String[] {"result.json", "result.xlsx", "result.csv"}) {
      Path result = Files.createDirectories(folder.resolve("out")).resolve(name);
      Run.of(flags, "-o", result).success();
      assertThat(Run.of("check", folder, result).success()).startsWith("Stable: 1 of 2");
    }
  }

  @Test
  void refusesToCarryWhatIsNotThere() {
    Run.of("solve samples/data/town --carry clas").failsWith(2, "\"clas\"", "\"class\"");
    Run.of("solve --carry class", Run.HOSPITALS).failsWith(2, "only sheets have columns");
  }

  @Test
  void aTerminalGetsTwentyNamesAndAFileAll() throws IOException {
    write(
        "students.csv",
        IntStream.range(0, 26)
            .mapToObj(id -> "s" + id + ",Elm\n")
            .collect(Collectors.joining("", "name,choice 1\n", "")));
    write("schools.csv", "school,capacity\nElm,1\n");
    assertThat(Run.of("solve", folder).success().replaceAll("\\s+", " "))
        .contains("Unmatched (25): s1,", "s20, and 5 more, which -o FILE.txt");
    Run.of("solve", folder, "-o", folder.resolve("all.txt")).success();
    assertThat(folder.resolve("all.txt")).content().contains("s25.").doesNotContain("5 more");
  }
}
