package dev.stablematching.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whether lower or higher numbers are better. */
class DirectionTest extends Reading {
  private static final String STUDENTS = "Name,Choice 1/Ida,Elm/Jon,Elm";
  private static final String PAIRS = "School,Student,%s/Elm,Ida,1.3/Elm,Jon,1.7";

  @ParameterizedTest
  @CsvSource({
    "Average rank, Ida>Jon",
    "Distance (km), Ida>Jon",
    "Penalty points, Ida>Jon",
    "Grade (1.0 = best), Ida>Jon",
    "Score (lower is better), Ida>Jon",
    "Score, Jon>Ida",
    "Percentile rank, Jon>Ida"
  })
  void followsTheHeading(String heading, String list) throws IOException {
    assertThat(read("students.csv", STUDENTS, "schools.csv", PAIRS.formatted(heading)))
        .endsWith("| Elm>" + list);
  }

  @ParameterizedTest
  @CsvSource({
    "Rank these, Elm>Oak",
    "Score these (1 is best), Elm>Oak",
    "Rank these (2 = best), Oak>Elm",
    "Rank from 1 (worst) to 2 (best), Oak>Elm",
    "Rank these (highest number = favourite), Oak>Elm",
    "Rank: give 2 to your favourite, Oak>Elm"
  })
  void followsAFormsScale(String question, String list) throws IOException {
    String form = "Name,%s [Elm],%1$s [Oak]/Ida,1,2/Jon,2,1".formatted(question);
    assertThat(read("students.csv", form, "schools.csv", "School,Seats/Elm,1/Oak,1"))
        .startsWith("Ida>" + list);
  }

  @Test
  void aScaleTellsAGridOfNumberedPlacesFromLists() throws IOException {
    String form = "Name,%s [1],%1$s [2],%1$s [3]/Ida,,3,/Jon,2,1,3".formatted("Order (1 = worst)");
    assertThat(read("students.csv", form, "schools.csv", "School,Seats/1,2/2,2/3,2"))
        .startsWith("Ida>2 Jon>3>1>2 |");
  }

  @Test
  void followsAGridsCorner() throws IOException {
    assertThat(read("students.csv", STUDENTS, "schools.csv", "Distance,Ida,Jon/Elm,0.4,1.7"))
        .endsWith("| Elm>Ida>Jon");
  }

  @Test
  void showsAGuessAndTheFlagThatTurnsIt() throws IOException {
    String[] files = {"students.csv", STUDENTS, "schools.csv", PAIRS.formatted("Note")};
    assertThat(read(files)).endsWith("| Elm>Jon>Ida");
    assertThat(warnings).singleElement().asString().contains("Elm's best is read as Jon, 1.7");
    reader = Advice.in(warnings.get(0)).get(0).reader();
    assertThat(read(files)).endsWith("| Elm>Ida>Jon");
    assertThat(warnings).isEmpty();
  }
}
