package dev.stablematching.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stablematching.internal.Exit;
import dev.stablematching.testing.Prerequisites;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reserves, ceilings, teams, closing and second rounds, from files to results. */
class AdmissionsTest {
  private static final String RESERVES = "samples/data/reserves";
  private static final String CLOSING = "samples/data/closing.json";

  /** Elm has two seats and ranks all in order, and Cy alone is local. */
  private static final String ELM =
      "{'students': {'Ada': ['Elm'], 'Ben': ['Elm'], 'Cy': ['Elm']},"
          + " 'schools': {'Elm': ['Ada', 'Ben', 'Cy']}, 'capacities': {'Elm': 2}, %s}";

  private static final String LOCAL = "'categories': {'local': ['Cy']}, ";

  @TempDir private Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace('\'', '"').replace('/', '\n'));
  }

  private Path elm(String more) throws IOException {
    return write("market.json", ELM.formatted(more));
  }

  @ParameterizedTest
  @CsvSource({"1, --reserves none", "2, ''", "3, --reserves last", "4, --strict-reserves"})
  void magallanesIsPlacedAsPublished(int column, String flags) throws IOException {
    Path data = Prerequisites.publicData().resolve("magallanes");
    List<String> expected =
        Files.readAllLines(data.resolve("expected.csv")).stream()
            .skip(1)
            .map(row -> row.split(",", -1)[column])
            .toList();
    for (String input : List.of("sheets", "market.json")) {
      assertThat(Run.of(("solve --output csv " + flags).strip(), data.resolve(input)).partners())
          .hasSize(5113)
          .isEqualTo(expected);
    }
  }

  @Test
  void aResultSaysWhichSeatEachGotAndWhy() {
    assertThat(Run.of("solve --output csv", RESERVES).success())
        .startsWith("name,partner,choice,partner_choice,seat\n")
        .contains("Ada,Elm,1,1,open\n", "Farid,Elm,1,7,low-income\n", "Eve,,,,\n");
    assertThat(Run.of("solve --output json", RESERVES).success())
        .contains("\"Gus\": \"low-income\"");
    assertThat(Run.of("solve --reserves last", RESERVES).success())
        .containsPattern("Ben +Elm +1 +open");
    assertThat(Run.of("explain", RESERVES, "Eve", "Elm").success())
        .contains(
            "the 3 open seats went to better ranks, and the 2 reserved ones to low-income applicants");
    assertThat(Run.of("inspect", RESERVES).success())
        .contains("\"low-income\": 3 applicants; 3 seats reserved at 2 places");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "name,local,choice/Ada,no,Elm/Ben,,Elm/Cy,Yes,Elm | reserved: local | 1 | ''",
        "name,choice,Is Local?/Ada,Elm,0/Ben,Elm,0/Cy,Elm,1 | localReserve | 1 | ''",
        "name,group,choice/Ada,far,Elm/Ben,far,Elm/Cy,local; poor,Elm | Seats reserved for local | 1 | ''",
        "name,priority,choice/Ada,0,Elm/Ben,0,Elm/Cy,1,Elm | reserved priority | 1 | ''",
        "name,gender,choice/Ada,F,Elm/Ben,F,Elm/Cy,M,Elm | max F | 1 | ''",
        "name,far,choice/Ada,x,Elm/Ben,x,Elm/Cy,,Elm | ceiling: far | 1 | ''",
        "name,choice,size/Ada,Elm,1/Ben,Elm,2/Cy,Elm,1 | reserved rooms | 7 | ''",
        "name,vecino,choice/Ada,no,Elm/Ben,no,Elm/Cy,sí,Elm | cupos | 1 | --column cupos=reserve:vecino",
        "name,far,choice/Ada,y,Elm/Ben,y,Elm/Cy,n,Elm | far quota | 1 | --column schools:C=ceiling"
      })
  void sheetsSayItInManyWays(String students, String heading, int number, String flags)
      throws IOException {
    write("students.csv", students);
    write(
        "schools.csv", "school,capacity,%s,ranking/Elm,2,%d,Ada;Ben;Cy".formatted(heading, number));
    Path reading = folder.resolve("reading.json");
    Run.of(("inspect " + flags).strip(), folder, "-o", reading).success();
    for (Run run :
        List.of(
            Run.of(("solve --output csv " + flags).strip(), folder),
            Run.of("solve --output csv --reading", reading, folder))) {
      assertThat(run.partners()).containsExactly("Elm", "", "Elm");
    }
  }

  @Test
  void aCategoryChangesNothingUnlessAPlaceRefersToIt() throws IOException {
    write("students.csv", "name,local,choice/Ada,no,Elm/Ben,no,Elm/Cy,yes,Elm");
    String schools = "school,capacity,%s,ranking/Elm,2,1,Ada;Ben;Cy";
    write("schools.csv", schools.formatted("floor"));
    assertThat(Run.of("solve --output csv", folder).success())
        .doesNotContain("seat")
        .contains("Cy,,");
    write("schools.csv", schools.formatted("reserved: locl"));
    Run.of("solve", folder).failsWith(Exit.BAD_INPUT, "\"reserved: locl\"", "\"local\"");
    assertThat(Run.of("solve --output csv --column", "reserved: locl=ignore", folder).partners())
        .containsExactly("Elm", "Elm", "");
    write("schools.csv", schools.formatted("local quota"));
    Run.of("solve", folder).failsWith(Exit.BAD_INPUT, "schools:C=reserve", "schools:C=ceiling");
  }

  @Test
  void aSheetOfCategoriesMayHavePeopleWhoDidNotApply() throws IOException {
    write(
        "applications.csv",
        "student,school,preference,school rank/Ada,Elm,1,1/Ada,Oak,2,2/Ben,Elm,1,2/Ben,Oak,2,1/Cy,Elm,1,3");
    write("schools.csv", "school,capacity,reserved: local/Elm,2,1/Oak,1,0");
    write("students.csv", "student,local,email/Ada,no,a@x/Ben,no,b@x/Cy,yes,c@x/Di,yes,d@x");
    Run run = Run.of("solve --output csv", folder);
    assertThat(run.partners()).containsExactly("Elm", "Oak", "Elm", "");
    assertThat(run.err()).contains("made no choice: \"Di\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        LOCAL + "'reserves': {'Elm': {'locl': 1}} | \"locl\" is not among the categories",
        LOCAL + "'reserves': {'Elm': {'local': 3}} | Elm reserves 3 seats but has only 2",
        LOCAL
            + "'reserves': {'Elk': {'local': 1}} | \"Elk\" has a reserve for local but is no place",
        LOCAL + "'reserves': {'Elm': 1} | the reserves of \"Elm\" need a number for each category",
        LOCAL + "'ceilings': {'Elm': {'local': -1}} | the ceiling for local of \"Elm\" is \"-1\"",
        "'categories': {'local': ['Cyd']} | \"Cyd\" is in the category \"local\" but is no applicant",
        "'sizes': {'Ada': 0} | the size of \"Ada\" is 0",
        LOCAL + "'reserves': {'Elm': {'local': 1}}, 'sizes': {'Ada': 2} | reserves and teams"
      })
  void faultsAreNamed(String keys, String message) throws IOException {
    Run.of("solve", elm(keys)).failsWith(Exit.BAD_INPUT, message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"categories", "reserves", "ceilings", "sizes", "minimums"})
  void aSideMayBeCalledByOneOfTheWords(String word) throws IOException {
    for (String market :
        List.of(
                "{'%s': {'a': ['x']}, 'others': {'x': ['a']}}",
                "{'%s': {'a': ['x']}, 'capacities': {'x': 2}}",
                "{'first': {'a': ['x']}, 'second': {'x': ['p']}, '%s': {'p': ['a']}}",
                "{'students': {'a': ['x']}, '%s': {'x': 'p'}, 'supervisors': {'p': ['a']}}")
            .subList(0, word.equals("minimums") ? 3 : 4)) {
      assertThat(
              Run.of("solve --output csv", write("market.json", market.formatted(word))).partners())
          .containsExactly("x");
    }
  }

  /** Hundreds are alike at each place, and a search among people would try them all. */
  @Test
  void checksLargeTiesUnderReserves() throws IOException {
    Random random = new Random(1);
    StringBuilder students = new StringBuilder("name,priority,poor,local,choice 1,choice 2");
    for (int id = 0; id < 3000; id++) {
      students.append(
          "/s%d,%d,%b,%b,%s"
              .formatted(
                  id,
                  1 + random.nextInt(3),
                  random.nextInt(3) == 0,
                  random.nextInt(5) == 0,
                  random.nextInt(3) == 0 ? "Oak,Elm" : "Elm,Oak"));
    }
    write("students.csv", students.toString());
    write(
        "schools.csv",
        "school,capacity,reserved: poor,reserved: local/Elm,700,200,100/Oak,700,200,100");
    Path result = folder.resolve("result.json");
    Run.of("solve --ties lottery --seed 1 --reserves last", folder, "-o", result).success();
    assertThat(Run.of("check --reserves last", folder, result).success()).startsWith("Stable");
    write(
        "schools.csv",
        "school,capacity,reserved: poor,reserved: local/Elm,700,550,100/Oak,700,200,100");
    assertThat(Run.of("check", folder, result).out()).contains("Not stable");
  }

  @Test
  void aTeamCountsAsItsSize() throws IOException {
    Run run = Run.of("solve", elm("'sizes': {'Ada': 3, 'Ben': 2}"));
    assertThat(run.success())
        .contains("Placed: 2 of 6.", "Unmatched (2): Ada, Cy.", "Free places: none");
    assertThat(run.err()).contains("too large for every one of their choices", "\"Ada\" (3)");
  }

  @Test
  void placesCloseOnlyWhenAsked() throws IOException {
    assertThat(Run.of("solve", CLOSING).err()).contains("Latin has 1 of 3", "--close");
    assertThat(Run.of("solve --close", CLOSING).success())
        .contains("Closed (1): Latin.", "Free places (1): 1 at Drama.");
    assertThat(Run.of("solve --close --output json", CLOSING).success())
        .contains("\"closed\": [\"Latin\"]");
    assertThat(Run.of("explain --close", CLOSING, "Ada", "Latin").success())
        .contains("Latin is closed: it needs 3, and only 1 would rather be there.");
    Path few = write("few.csv", "name,partner/Ada,Chess/Chloe,Chess/Eve,Chess");
    assertThat(Run.of("check --close", CLOSING, few).out())
        .contains("Drama (closed) with Ben + Dev");
    assertThat(Run.of("check --close", CLOSING, write("one.csv", "name,partner/Ada,Latin")).out())
        .contains("Too few: Latin has 1 person, and needs 3 or none.");
    Run.of("solve --close", RESERVES).failsWith(Exit.BAD_INPUT, "--close needs");
    assertThat(Run.of("solve --close --ties super", CLOSING).err())
        .contains("--ties super is not defined for places that close");
  }

  @ParameterizedTest
  @ValueSource(strings = {"first.csv", "first.json", "first.xlsx", "first.txt", "first.html"})
  void aSecondRoundKeepsAnyResult(String name) throws IOException {
    Path first = folder.resolve(name);
    Run.of("solve", RESERVES, "-o", first).success();
    // Ada and Oak's other holder, Hana, have gone, and Zed ranks above everybody.
    Path market =
        write(
            "market.json",
            "{'students': {'Zed': ['Elm'], 'Gus': ['Elm', 'Oak'], 'Farid': [], 'Ben': ['Elm'], 'Chloe': ['Elm'], 'Dev': ['Elm']},"
                + " 'schools': {'Elm': ['Gus', 'Zed'], 'Oak': []}, 'capacities': {'Elm': 5, 'Oak': 1}}");
    Run run = Run.of("solve --output csv --keep", first, market);
    assertThat(run.partners()).containsExactly("", "Elm", "Elm", "Elm", "Elm", "Elm");
    assertThat(run.err())
        .containsOnlyOnce("no longer in the market")
        .contains("\"Ada\", \"Eve\", \"Hana\"", "Moved (1): Gus from Oak to Elm.");
    Run.of("solve --keep", first, write("small.json", Files.readString(market).replace("5", "3")))
        .failsWith(Exit.BAD_INPUT, "Elm has 4 people for 3 places");
  }

  @ParameterizedTest
  @CsvSource({
    "--reserves 2, ''",
    "--ceilings 2, ''",
    "--teams 3 --ceilings 1, ''",
    "--minimum 4, --close"
  })
  void whatIsGeneratedIsSolvedCountedAndChecked(String features, String flag) {
    Path market = folder.resolve("market.json");
    Path result = folder.resolve("result.csv");
    Run.of("generate 20 --right 4 --choices 3 --seed 2 " + features + " -o", market).success();
    Run.of(("solve " + flag).strip(), market, "-o", result).success();
    assertThat(Run.of(("check " + flag).strip(), market, result).success()).startsWith("Stable");
    String count = Run.of(("all --count " + flag).strip(), market).success().strip();
    assertThat(Run.of(("all " + flag).strip(), market).success())
        .contains("\n" + count + " stable matching");
  }
}
