package dev.stablematching.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SheetsTest extends Reading {
  private static final String MARKET = "a>x=y b>y>x c | x*2>b>a y>a>b";
  private static final String STUDENTS = "a,\"(x, y)\"/b,y,x/c";
  private static final String PROJECTS = "x,2,b,a/y,1,a,b";
  private static final String CAPACITIES = "project,capacity/x,2/y,1";
  private static final String WISHES = "student,x,y/a,0.5,0.5/b,0.25,1/c,0,";

  @ParameterizedTest
  @ValueSource(
      strings = {
        PROJECTS,
        "project,capacity,choice 1,choice 2/x,2,b,a/y,1,a,b",
        "Spring round, 2025;;;//name;Max places;1st;2nd;;/x;2,0;b;a;;/;;;/ y ;1; a ;\"b\"//",
        "sep=|/Projekt|Plätze|Wahl 1|Wahl 2/x|2.0|b|a/y|1|a|b",
        "code\tsupervisor\tfirst\tsecond\tquota/x\tP\tb\ta\t2/y\tQ\ta\tb\t1/Total\t\t\t\t3",
        ",name,capacity,0,1,2/0,x,2,b,a,NA/1,y,1,a,,b",
        "Timestamp,Your project,Seats,Ranking/9:15,x,2,b;a;/9:20,y,1,\"a, b\"",
        "capacity,choice 2,project,choice 1/2,a,x,b/1,b,y,a",
        "# exported/,x,2,b,a/,y,1,a,b"
      })
  void readsListsAsPeopleSaveThem(String projects) throws IOException {
    assertThat(read("one.csv", STUDENTS, "two.csv", projects)).isEqualTo(MARKET);
    assertThat(read("two.csv", projects, "one.csv", STUDENTS)).isEqualTo(MARKET);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "student,x,y/a,0.1,0.9/b,0.7,0.2/c,0,0",
        "x,y,student,remarks/0.1,0.9,a,seen/0.7,0.2,b/0,0,c",
        "project,a,b,c/x,0.1,0.7,/y,0.9,0.2,",
        "Marks;;//student;x;y/a;0,1;0,9/b;0,7;0,2/c;0;-",
        "student,x,y/a,10%,90%/b,7e-1,0.2/c,NA,0/Total,0.8,1.1",
        "project,choice 1,choice 2/x,b,a/y,a,b"
      })
  void readsScoresEitherWayRound(String marks) throws IOException {
    assertThat(read("students.csv", WISHES, "projects.csv", marks, "c.csv", CAPACITIES))
        .isEqualTo(MARKET);
    Files.writeString(folder.resolve("emails.csv"), "student,email\na,a@example.org");
    Files.writeString(folder.resolve("result.csv"), "name,partner\na,x");
    assertThat(readFiles(folder)).isEqualTo(MARKET);
    assertThat(warnings).anyMatch(warning -> warning.contains("emails.csv: ignored"));
  }

  @Test
  void takesCapacitiesFromAGridOrABareSheet() throws IOException {
    assertThat(read("1.csv", WISHES, "2.csv", "student,x,y/capacity,2,1/a,.1,.9/b,.7,.2/c,0,0"))
        .isEqualTo(MARKET);
    assertThat(read("1.csv", WISHES, "2.csv", "project,capacity,a,b/x,2,.1,.7/y,1,.9,.2"))
        .isEqualTo(MARKET);
    assertThat(read("3.csv", "x,2/y,1", "1.csv", STUDENTS, "2.csv", "x,b,a/y,a,b"))
        .isEqualTo(MARKET);
  }

  @Test
  void asksWhatWholeNumbersMean() throws IOException {
    String[] files = {"m.csv", "id,1,2,3/1,2,3,1", "w.csv", "id,1/1,1/2,1/3,1"};
    refuses("m.csv:1: .*--format ranks.*--format scores.*--format lists", files);
    reader = reader.withFormat(Format.RANKS);
    assertThat(read(files)).startsWith("1>3>1>2 |");
    reader = reader.withFormat(Format.SCORES);
    assertThat(read(files)).startsWith("1>2>1>3 |");
    reader = reader.withFormat(Format.LISTS);
    assertThat(read(files)).startsWith("1>2>3>1 |");
    reader = reader.withFormat(Format.RANKS, Format.SCORES);
    assertThat(
            read(
                "1.csv",
                ",x,y/a,1,1/b,2,1/c,,",
                "2.csv",
                ",x,y/a,10,90/b,70,20/c,0,0",
                "3.csv",
                CAPACITIES))
        .isEqualTo(MARKET);
  }

  @Test
  void tellsNumberedChoicesFromCapacities() throws IOException {
    String left = "1,1,2/2,2,1";
    assertThat(read("l.csv", left, "r.csv", "1,2,1/2,1,2")).isEqualTo("1>1>2 2>2>1 | 1>2>1 2>1>2");
    assertThat(read("l.csv", left, "r.csv", "1,2,2,1/2,1,1,2")).endsWith("| 1*2>2>1 2>1>2");
    String header = "id,choice 1,choice 2/";
    assertThat(read("l.csv", header + left, "r.csv", header + "1,2,1/2,1,2"))
        .endsWith("| 1>2>1 2>1>2");
    refuses("r.csv:1: .*--capacity-column", "l.csv", "1,1,2/2,1/3,2", "r.csv", "1,1,2/2,2,1,3");
  }

  @Test
  void tellsSquareGridsApartByTheirCorners() throws IOException {
    reader = reader.withFormat(Format.RANKS);
    String men = "men,1,2/1,1,2/2,2,1";
    assertThat(read("m.csv", men, "w.csv", "women,1,2/1,2,1/2,3,4")).endsWith("| 1>2>1 2>1>2");
    assertThat(read("m.csv", men, "w.csv", "men,1,2/1,2,3/2,1,4")).endsWith("| 1>2>1 2>1>2");
  }

  @Test
  void letsOneRankingServeAWholeSide() throws IOException {
    assertThat(read("students.csv", "name,rank,0,1/a,1,x,y/b,0,y,", "projects.csv", CAPACITIES))
        .isEqualTo("a>x>y b>y | x*2>b>a y>b>a");
    refuses("projects.csv: nobody here lists", "students.csv", STUDENTS, "projects.csv", "x/y");
  }

  @Test
  void keepsAFirstPersonWhoSoundsLikeAHeading() throws IOException {
    assertThat(read("1.csv", "a,University Hospital", "2.csv", "University Hospital,a"))
        .isEqualTo("a>University Hospital | University Hospital>a");
    assertThat(read("1.csv", "student,project/a,x", "2.csv", "project,student/x,a"))
        .isEqualTo("a>x | x>a");
  }

  @Test
  void keepsAFirstPersonWithAnEmptyList() throws IOException {
    assertThat(read("1.csv", "c/a,x", "2.csv", "x,a")).isEqualTo("c a>x | x>a");
  }

  @Test
  void givesTheFileTheLineAndTheRemedy() {
    refuses("nearest name is \"xx?\"", "1.csv", WISHES, "2.csv", "s,xx,y/a,.1,.2/b,1,1/c,1,1");
    refuses("other side's sheet", "1.csv", STUDENTS);
    refuses("1.csv:3: \"b\" lists \"yy\".*\"y\"", "1.csv", "a,x//b,yy", "2.csv", PROJECTS);
    refuses("1.csv:1: \"a\" lists \"xx\"", "1.csv", "a,xx/b,y", "2.csv", PROJECTS);
    refuses("2.csv:2: the capacity of \"y\" is \"-1\"", "1.csv", STUDENTS, "2.csv", "x,2,a/y,-1,a");
    refuses("2.csv:2: the capacity of \"y\" is \"-\"", "1.csv", STUDENTS, "2.csv", "x,2,a/y,-,a");
    refuses("1.csv:2: a quotation mark", "1.csv", "a,x/b,\"y/c", "2.csv", PROJECTS);
    refuses(
        "2.csv:3: \"a\" is defined twice", "1.csv", WISHES, "2.csv", "s,x,y/a,.1,.2/a,.1,.2/b,1,1");
    refuses("2.csv:3: \"good\"", "1.csv", WISHES, "2.csv", "s,x,y/a,.1,.2/b,good,.2/c,1,1");
    refuses("2.csv:2: .*thousands", "1.csv", WISHES, "2.csv", "s,x,y/a,\"1,234\",.2/b,1,1/c,1,1");
    refuses(
        "3.csv:2: .*\"1,000\"",
        "1.csv",
        STUDENTS,
        "2.csv",
        "x,a/y,a",
        "3.csv",
        "name,capacity/x,\"1,000\"/y,1");
  }
}
