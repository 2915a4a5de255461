package dev.stablematching.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InspectTest {
  private static final String FORM = "samples/data/form";

  @TempDir Path folder;

  @Test
  void printsWhatTheManualShows() throws IOException {
    String output = Run.of("inspect", FORM).success();
    assertThat(output).contains("The right side (projects): 3 people with 5 places");
    assertThat(Files.readString(Path.of("docs/spreadsheets.md")))
        .contains(output.replaceAll("(?m)^(?=.)", "    "));
  }

  @Test
  void showsTiesAndCutsLongListsShort() throws IOException {
    Path market =
        Files.writeString(
            folder.resolve("m.json"),
            "{'a': {%s}, 'capacities': {'x': 3}}"
                .formatted("abcdefghijkl".replaceAll("[a-z]", "'$0': ['x'],")));
    assertThat(Run.of("inspect", market).success())
        .contains(
            "  and 7 more\n",
            "3 places, indifferent",
            "x [3]: (a, b, c, d, e, f, g, h, i, j, ...) and 2 more");
  }

  @Test
  void passesEachFlagToTheReader() throws IOException {
    assertThat(Run.of("inspect --column Min=ignore --column projects:B=capacity", FORM).success())
        .contains("\"Min\": ignored", "with 306 places");
    assertThat(Run.of("inspect --unranked last", FORM).success())
        .contains("Eli: Drones, (Bridges, Solar cells)");
    Path first = Files.writeString(folder.resolve("1.csv"), "e.g.,x\na,x\nb,x\na,y\n");
    Path second = Files.writeString(folder.resolve("2.csv"), "x,y\nb,a\nc\n");
    String flags = "inspect --header-rows 1=1 --layout 2=columns --keep-last --drop-unknown";
    assertThat(Run.of(flags, first, second).success()).contains("  a: y\n  b: x\n", "  x [1]: b\n");
  }

  @Test
  void storesTheFlagsWithTheReading() {
    Path reading = folder.resolve("reading.json");
    String shown =
        Run.of("inspect " + FORM + " --column projects:B=capacity -o", reading).success();
    assertThat(Run.of("inspect " + FORM + " --reading", reading).success())
        .endsWith(shown.substring(shown.indexOf("The left side")))
        .contains("with 306 places");
  }

  @Test
  void reportsNoChoiceForSomebodyWhoAnsweredNothing() throws IOException {
    Path market = Files.writeString(folder.resolve("m.txt"), "Abe:\nIda: x\n\nx [2]: Ida, Abe\n");
    assertThat(Run.of("solve --unranked last", market).success()).contains("1 got their 1st.");
    assertThat(Run.of("solve --unranked last --output csv", market).success()).contains("Abe,x,,2");
  }

  @Test
  void refusesFlagsThatMeanNothing() {
    Run.of("inspect --column Max", FORM).failsWith(2, "COLUMN=ROLE");
    Run.of("inspect --column Max=most", FORM).failsWith(2, "'most' is not one of name, choice");
    Run.of("inspect --column Most=capacity", FORM).failsWith(2, "no column is headed \"Most\"");
    Run.of("inspect --header-rows few", FORM).failsWith(2, "a number");
    Run.of("inspect --unranked first", FORM).failsWith(2, "last:left");
    Run.of("inspect --layout rows", Run.HOSPITALS).failsWith(2, "no sheets");
  }
}
