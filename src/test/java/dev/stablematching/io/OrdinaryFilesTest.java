package dev.stablematching.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sheets as offices keep them, and the flags that go with those. */
class OrdinaryFilesTest extends Reading {
  private static final String SEATS = "School,Seats/Elm,1/Oak,2";
  private static final String CHOICES = "Name,Choice 1,Choice 2/Ida,Elm,Oak/Jon,Oak,Elm";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Student,School,Preference,Score/Ida,Elm,1,50/Ida,Oak,2,80/Jon,Oak,1,50/Jon,Elm,2,55",
        "School,Student,Score,Preference/Elm,Ida,50,1/Oak,Ida,80,2/Oak,Jon,50,1/Elm,Jon,55,2",
        "Score,Preference,School,Student/50,1,Elm,Ida/80,2,Oak,Ida/50,1,Oak,Jon/55,2,Elm,Jon",
        "Student,School,Rank,Distance/Ida,Elm,1,2.5/Ida,Oak,2,1.5/Jon,Oak,1,2.2/Jon,Elm,2,1.1"
      })
  void readsBothSidesNumbersFromApplications(String applications) throws IOException {
    assertThat(read("applications.csv", applications, "schools.csv", SEATS))
        .isEqualTo("Ida>Elm>Oak Jon>Oak>Elm | Elm>Jon>Ida Oak*2>Ida>Jon");
  }

  @Test
  void keepsAPlaceThatNobodyListsButNoMisspeltOne() throws IOException {
    String schools = "School,Choice 1/Elm,Ida/Oak,Jon";
    assertThat(read("1.csv", CHOICES, "2.csv", schools, "3.csv", SEATS + "/Ash,3"))
        .endsWith("| Elm>Ida Oak*2>Jon Ash*3");
    String slip = SEATS.replace("Oak", "Oaks");
    refuses("nearest name is \"Oak\"$", "1.csv", CHOICES, "2.csv", schools, "3.csv", slip);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Choice 1,Choice 2", "First choice,Second choice"})
  void asksWhichOfTwoBlocksIsMeant(String block) {
    refuses(
        "--column 1:B=choice --column 1:C=choice .*; or --column 1:D=choice --column 1:E=choice",
        "1.csv",
        "Name,%s,%1$s/Ida,Elm,Oak,Oak,Elm".formatted(block),
        "2.csv",
        SEATS);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        CHOICES + "/Kit,Elm,",
        "Ida,Elm,Oak/Jon,Oak,Elm/Kit,Elm",
        "Rank [Elm],Rank [Oak],Name/1,2,Ida/2,1,Jon/1,,Kit",
        "Name,Ranking/Ida,Elm;Oak/Jon,Oak;Elm/Kit,Elm",
        "Timestamp,Name,Rank [Elm],Rank [Oak]/9:00,Ida,1,2/9:01,Jon,2,1/9:02,Kit,1,",
        "Name,Rank [Elm],Rank [Oak]/Ida,1st choice,2nd choice/Jon,2nd choice,1st choice/Kit,1st choice,"
      })
  void takesTheMissingPlacesFromTheChoices(String form) throws IOException {
    refuses("--capacity N", "form.csv", form);
    reader = reader.withCapacity(2);
    assertThat(read("form.csv", form))
        .isEqualTo("Ida>Elm>Oak Jon>Oak>Elm Kit>Elm | Elm*2>Ida=Jon=Kit Oak*2>Ida=Jon");
  }

  @Test
  void aStudentCalledMaxLeavesTheCapacities() throws IOException {
    assertThat(read("1.csv", CHOICES.replace("Jon", "Max"), "2.csv", SEATS.replace("Seats", "Max")))
        .endsWith("| Elm>Ida=Max Oak*2>Ida=Max");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Timestamp,Name,Choice 1/9:00,Ada King,Elm/9:01,Max Weber,Elm",
        "First name,Last name,Choice 1/Ada,King,Elm/Max,Weber,Elm"
      })
  void aStudentCalledMaxIsNoCeiling(String students) throws IOException {
    reader = Advice.of("--format ranks").reader();
    assertThat(read("1.csv", students, "2.csv", "School,Capacity,Ada King,Max Weber/Elm,2,2,1"))
        .endsWith("| Elm*2>Max Weber>Ada King");
  }

  @Test
  void aPlaceThatOneAloneScoresOrThatLooksLikeAHeadingIsKept() throws IOException {
    reader = reader.withCapacity(2);
    assertThat(read("form.csv", "Name,Elm,Oak,Ash/Ida,0.5,0.7,/Jon,0.9,0.2,/Kit,,,0.4"))
        .startsWith("Ida>Oak>Elm Jon>Elm>Oak Kit>Ash |");
    assertThat(read("form.csv", "Ida,P2,P1/Jon,P2,P1/Kit,P1,P2/Lea,P2,"))
        .startsWith("Ida>P2>P1 Jon>P2>P1 Kit>P1>P2 Lea>P2 |");
  }

  @Test
  void whoeverAnsweredNothingLosesEveryTie() throws IOException {
    reader = Advice.of("--unranked last").reader();
    assertThat(read("1.csv", CHOICES.replace("/Ida", "/Abe,,/Ida"), "2.csv", SEATS))
        .endsWith("| Elm>Ida=Jon>Abe Oak*2>Ida=Jon>Abe");
    assertThat(file.hasAnswered(0)).isFalse();
    assertThat(file.hasAnswered(1)).isTrue();
  }

  @Test
  void ordersPeopleByOneColumnAfterAnother() throws IOException {
    String students = "Name,Lottery,Sibling,Choice 1/Ida,1,0,Elm/Jon,3,1,Elm/Kit,2,1,Elm";
    reader = Advice.of("--column Sibling=score --column Lottery=rank").reader();
    assertThat(read("1.csv", students, "2.csv", SEATS)).contains("| Elm>Kit>Jon>Ida ");
    reader = Advice.of("--column Lottery=rank --column Sibling=score").reader();
    assertThat(read("1.csv", students, "2.csv", SEATS)).contains("| Elm>Ida>Kit>Jon ");
  }

  @Test
  void takesARangeOfColumnsInEitherDirection() throws IOException {
    reader = Advice.of("--column 1:C..B=choice").reader();
    assertThat(read("1.csv", CHOICES, "2.csv", SEATS)).startsWith("Ida>Oak>Elm Jon>Elm>Oak |");
  }

  @ParameterizedTest
  @ValueSource(strings = {"rank", "side", "member", "supervisor", "partner-capacity"})
  void refusesARoleThatItCannotUse(String role) {
    reader = Advice.of("--column Room=" + role).reader();
    refuses("Room", "1.csv", CHOICES, "2.csv", "School,Seats,Room/Elm,1,5/Oak,2,3");
  }
}
