package dev.stablematching.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stablematching.Side;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One market, as people lay it out. */
class LayoutsTest extends Reading {
  static final String MARKET = "Ann>Oak>Elm Bob>Elm>Oak Cy>Oak | Oak*2>Bob>Ann>Cy Elm>Ann>Bob";
  static final String STUDENTS = "student,choice 1,choice 2/Ann,Oak,Elm/Bob,Elm,Oak/Cy,Oak";
  static final String PROJECTS =
      "project,capacity,choice 1,choice 2,choice 3/Oak,2,Bob,Ann,Cy/Elm,1,Ann,Bob";
  private static final String INDIFFERENT =
      "Ann>Oak>Elm Bob>Elm>Oak Cy>Oak | Oak*2>Ann=Bob=Cy Elm>Ann=Bob";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Name,Erstwunsch,Zweitwunsch,Vorjahr/Ann,Oak,Elm/Bob,Elm,Oak,Oak/Cy,Oak,,Elm",
        "Nom,Avant,Premier choix,Deuxième choix/Ann,Elm,Oak,Elm/Bob,,Elm,Oak/Cy,Elm,Oak",
        "Имя,Выбор 1,Выбор 2,Нельзя/Ann,Oak,Elm/Bob,Elm,Oak/Cy,Oak,,Elm",
        "Name,choice 1,Why choice 1,choice 2,Last year's choice/Ann,Oak,a,Elm/Bob,Elm,b,Oak/Cy,Oak,c,,Elm",
        "Name,Favourite,Backup/Ann,Oak,Elm/Bob,Elm,Oak/Cy,Oak",
        "Name,choice,choice.1/Ann,Oak,Elm/Bob,Elm,Oak/Cy,Oak,0",
        "Name,Choices/,1,2/Ann,Oak,Elm/Bob,Elm,Oak/Cy,Oak,-1",
        "Course:,Robotics/Term:,Spring/Name,1st,2nd/Ann,Oak,Elm/Bob,Elm,Oak/Cy,Oak",
        "Wahl 2,Wahl 1,Wer/Elm,Oak,Ann/Oak,Elm,Bob/,Oak,Cy",
        "id,list/Ann,\"['Oak', 'Elm']\"/Bob,\"[Elm,Oak]\"/Cy,[Oak]",
        "Nr,Beginn,Post,Wer,Reihung/1,9:00,a@x.org,Ann,Oak;Elm;/2,9:01,b@x.org,Bob,Elm > Oak/3,9:02,c@x.org,Cy,Oak",
        "Zeit,Wer,Ordnen [Oak],Ordnen [Elm]/9:00,Ann,1. Wahl,2. Wahl/9:01,Bob,2. Wahl,1. Wahl/9:02,Cy,1. Wahl",
        "Name,Rank [Oak],Rank [Elm]/Ann,First choice,Second choice/Bob,2nd,1st/Cy,First choice",
        "Nom,Oak,Elm/Ann,1er,2e/Bob,2e,1er/Cy,1er",
        "Start,Q1,Q2_1,Q2_2/Inicio,Quién,Ordena - Oak,Ordena - Elm/{a},{b},{c},{d}/9:00,Ann,1,2/9:00,Bob,2,1/9:00,Cy,1",
        "Name,Rank them/,Oak,Elm/Ann,1,2/Bob,2,1/Cy,1",
        "Name,choice 1,choice 2,Miles to Oak,Miles to Elm/Ann,Oak,Elm,3.5,1.2/Bob,Elm,Oak,1,4/Cy,Oak,,2,2",
        "Nom,Ordre,Projet/Ann,1,Oak/,2,Elm/Bob,1,Elm/,2,Oak/Cy,1,Oak",
        "student,project,score/Ann,Oak,90/Bob,Elm,70/Ann,Elm,20/Bob,Oak,60/Cy,Oak,10",
        "Ann,Bob,Cy/Oak,Elm,Oak/Elm,Oak",
        "Rang,Ann,Bob,Cy/1,Oak,Elm,Oak/2,Elm,Oak",
        "project,Ann,Bob,Cy/Oak,.9,.1,.5/Elm,.2,.3"
      })
  void findsTheChoices(String students) throws IOException {
    assertThat(read("1.csv", students, "2.csv", PROJECTS)).isEqualTo(MARKET);
    assertThat(read("2.csv", PROJECTS, "1.csv", students)).isEqualTo(MARKET);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "project,max,min,1,2,3/Oak,2,1,Bob,Ann,Cy/Elm,1,,Ann,Bob",
        "project,lower quota,upper quota,places taken,min GPA,1,2,3/Oak,1,2,0,3,Bob,Ann,Cy/Elm,0,1,0,3,Ann,Bob",
        "Tema,Máximo,Mínimo,Opción 1,Opción 2,Opción 3/Oak,2,1,Bob,Ann,Cy/Elm,1,0,Ann,Bob",
        "Nr,Thema,Raum,von,bis,Reihung/11,Oak,101,1,2,Bob;Ann;Cy/12,Elm,102,0,1,Ann;Bob",
        "project,Oak,Elm/min,1,0/capacity,2,1/choice 1,Bob,Ann/choice 2,Ann,Bob/choice 3,Cy",
        "Wer,Thema,Rang,min,max/Ann,Oak,2,1,2/Ann,Elm,1,0,1/Bob,Elm,2/Bob,Oak,1/Cy,Oak,3"
      })
  void takesTheMaximumAsTheCapacity(String projects) throws IOException {
    assertThat(read("1.csv", STUDENTS, "2.csv", projects)).isEqualTo(MARKET);
    assertThat(new int[] {file.minimum(0), file.minimum(1)}).containsExactly(1, 0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Wer,Rolle,Plätze,Wahl 1,Wahl 2,Wahl 3/Ann,Kind,,Oak,Elm/Oak,Betrieb,2,Bob,Ann,Cy/Bob,Kind,,Elm,Oak/Elm,Betrieb,1,Ann,Bob/Cy,kind,,Oak",
        "Name,Gender,Type,capacity,Mentor 1,Mentor 2,Mentees/Ann,f,a,,Oak,Elm/Bob,m,a,,Elm,Oak/Cy,m,a,,Oak/Oak,f,b,2,,,Bob;Ann;Cy/Elm,m,b,1,,,Ann;Bob",
        STUDENTS + "//" + PROJECTS
      })
  void partsBothSidesOfOneSheet(String both) throws IOException {
    assertThat(read("all.csv", both)).isEqualTo(MARKET);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "course,capacity/Oak,2/Elm,1",
        "Oak,2/Elm,1",
        "Kurs,Leitung,Raum,Plätze/Oak,Ott,101,2/Elm,Ey,102,1",
        "course,Oak,Elm/capacity,2,1"
      })
  void aSideWithOnlyCapacitiesIsIndifferent(String courses) throws IOException {
    assertThat(read("2.csv", courses, "1.csv", STUDENTS)).isEqualTo(INDIFFERENT);
    assertThat(file.isRightIndifferent()).isTrue();
    assertThat(warnings).anyMatch(warning -> warning.contains("indifferent"));
  }

  @Test
  void soIsOneInJsonButNotOneWhoseListsAreOnlyUnknown() throws IOException {
    String lists = "{'Ann': ['Oak', 'Elm'], 'Bob': ['Elm', 'Oak'], 'Cy': ['Oak']}";
    assertThat(read("m.json", "{'a': " + lists + ", 'capacities': {'Oak': 2, 'Elm': 1}}"))
        .isEqualTo(INDIFFERENT);
    String[] files = {"1.csv", STUDENTS, "2.csv", "Kurs,Plätze,Liste/Oak,2,s1;s2/Elm,1,s2;s3"};
    refuses("2.csv: nobody here lists.*--unranked last:right", files);
    refuses(
        "nobody here lists",
        "1.csv",
        STUDENTS,
        "2.csv",
        "Kurs,seats,Al,Bo,Di/Oak,2,.1,.2,.3/Elm,1,.3,.2,.1");
    reader = reader.withUnrankedLast(Side.RIGHT);
    assertThat(read(files)).isEqualTo(INDIFFERENT);
  }

  @Test
  void takesAsNamesWhatTheOtherSideLists() throws IOException {
    String students =
        "ID,First name,Last name,Email,1st/7,Ann,Ash,a@x.org,Oak/8,Bob,Bay,b@x.org,Oak";
    assertThat(read("1.csv", students, "2.csv", "Oak,Bob Bay,Ann Ash"))
        .endsWith("| Oak>Bob Bay>Ann Ash");
    assertThat(read("1.csv", students, "2.csv", "Oak,b@x.org,a@x.org")).startsWith("a@x.org>Oak");
    assertThat(read("1.csv", students, "2.csv", "id,1st,2nd/Oak,8,7")).startsWith("7>Oak");
  }

  @Test
  void tellsNumberedProjectsFromNumberedChoices() throws IOException {
    String projects = "project,choice 1/1,Ann/2,Ann/3,Ann";
    String rows = "/Ann,2,3,1/Bob,3,1,2";
    assertThat(
            read(
                "1.csv",
                "Wer,Ordnen [Projekt 1],Ordnen [Projekt 2],Ordnen [Projekt 3]" + rows,
                "2.csv",
                projects))
        .startsWith("Ann>3>1>2 ");
    assertThat(read("1.csv", "Wer,Wahl 1,Wahl 2,Wahl 3" + rows, "2.csv", projects))
        .startsWith("Ann>2>3>1 ");
    refuses(
        "--format ranks.* lists 3, 1, 2; .*--format lists.* 2, 3, 1",
        "1.csv",
        "Name,Project 1,Project 2,Project 3" + rows,
        "2.csv",
        projects);
  }

  @Test
  void listsAllThatWasIgnoredInOneWarning() throws IOException {
    read(
        "1.csv",
            "Answers of this spring/Timestamp,Name,1st,Cannot do/9:00,Ann,Oak,Elm/9:01,Bob,Elm",
        "2.csv", "project,1st,room/Oak,Ann,101/Elm,Bob,102/Total,2");
    assertThat(warnings)
        .singleElement()
        .asString()
        .containsSubsequence(
            "1.csv", "\"Timestamp\"", "\"Cannot do\"", "row 1", "2.csv", "\"room\"", "row 4");
  }
}
