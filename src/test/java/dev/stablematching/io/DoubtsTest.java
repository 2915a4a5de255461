package dev.stablematching.io;

import static dev.stablematching.io.LayoutsTest.MARKET;
import static dev.stablematching.io.LayoutsTest.PROJECTS;
import static dev.stablematching.io.LayoutsTest.STUDENTS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stablematching.Side;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** What people type, and what cannot be settled without them. */
class DoubtsTest extends Reading {
  @Test
  void forgivesCaseWhereOneNameFits() throws IOException {
    assertThat(read("m.txt", "Ann: oak, ELM/Bob: (elm, Oak)//Oak [2]: ann, Bob/Elm: Ann, Bob"))
        .isEqualTo("Ann>Oak>Elm Bob>Elm=Oak | Oak*2>Ann>Bob Elm>Ann>Bob");
    assertThat(warnings).singleElement().asString().contains("\"oak\" is \"Oak\" and 3 more");
    assertThat(read("m.yaml", "a: {Weiß: [x]}/b: {x: [WEISS]}/capacities: {X: 2}"))
        .isEqualTo("Weiß>x | x*2>Weiß");
    assertThat(read("m.txt", "Ann: x/ann: x//x: ann, Ann")).isEqualTo("Ann>x ann>x | x>ann>Ann");
    assertThat(warnings).singleElement().asString().contains("m.txt:2", "two people");
    refuses("\"ANN\"", "m.txt", "Ann: x/ann: x//x: ANN");
  }

  @Test
  void reportsEveryUnknownNameAndSuggestsOnlyWhatIsNear() {
    refuses(
        ":1: .*\"Oka\".*nearest name is \"Oak\".*:2: .*\"Zebra\".*no name there is like it"
            + ".*:4: .*\"Cy\".*--drop-unknown",
        "m.txt",
        "Ann: Oka/Bob: Zebra//Oak: Ann, Cy");
    for (String tie : new String[] {"Oak = Elm", "Oak or Elm", "Oak oder Elm"}) {
      refuses(
          "write a tie as \\(Oak, Elm\\)",
          "1.csv",
          "id,wish/Ann," + tie,
          "2.csv",
          "Oak,Ann/Elm,Ann");
    }
    refuses("lists \"0\"", "m.txt", "a: 0, 1//1: a");
  }

  @Test
  void neverTakesAFirstPersonWithSlipsForAHeader() {
    refuses("\"Dot\" lists \"Oka\"", "1.csv", "Dot,Oka/Ann,Oak/Bob,Elm/Cy,Oak", "2.csv", PROJECTS);
    refuses(
        "\"Dot\" lists \"Mars\"",
        "1.csv",
        STUDENTS.replace("/Ann", "/Dot,Mars/Ann"),
        "2.csv",
        PROJECTS);
  }

  @Test
  void doubtsChoicesWhoseHeadingsAreOnlyAlike() throws IOException {
    String header = "Name,Erste Wahl,Zweite Wahl,Keine Wahl";
    String rest = "/Bob,Elm,Oak/Cy,Oak";
    assertThat(read("1.csv", header + "/Ann,Oak,Elm" + rest, "2.csv", PROJECTS)).isEqualTo(MARKET);
    assertThat(warnings).anyMatch(text -> text.contains("\"Zweite Wahl\"; to leave one out"));
    refuses(
        "1.csv:2: .*\"Keine Wahl\".*--column 1:D=ignore",
        "1.csv",
        header + "/Ann,Oak,,Elm" + rest,
        "2.csv",
        PROJECTS);
  }

  @Test
  void keepsAHeaderWhoseFirstWordIsInTheOtherHeader() throws IOException {
    String students =
        "élève,premier choix,second choix,projet impossible/Ann,Oak,Elm/Bob,Elm,Oak/Cy,Oak,,Elm";
    String projects = "projet;places;vœu 1;vœu 2;vœu 3/Oak;2;Bob;Ann;Cy/Elm;1;Ann;Bob";
    assertThat(read("1.csv", students, "2.csv", projects)).isEqualTo(MARKET);
  }

  @Test
  void refusesAGridOfWordsThatItCannotOrder() {
    String grid = "Projekt,Plätze,Wer [Ann],Wer [Bob],Wer [Cy]/Oak,2,gut,toll,na/Elm,1,toll,gut,";
    refuses("\"Wer \\[Ann]\".*\"gut\" is no rank", "1.csv", STUDENTS, "2.csv", grid);
  }

  @Test
  void dropsThoseWhoNeverAnsweredAndKeepsTheLastAnswerWhenTold() throws IOException {
    String[] absent = {"1.csv", "Ann,Oak,Elm/Bob,Elm,Oak", "2.csv", PROJECTS};
    String[] twice = {
      "1.csv", STUDENTS.replace("Ann,Oak,Elm", "Ann,Mars") + "/Ann,Oak,Elm", "2.csv", PROJECTS
    };
    refuses("\"Cy\".*--drop-unknown", absent);
    refuses("1.csv:5: \"Ann\".*line 2.*--keep-last", twice);
    reader = reader.withLastAnswerKept();
    assertThat(read(twice)).isEqualTo(MARKET);
    assertThat(warnings).singleElement().asString().contains("\"Ann\"");
    reader = reader.withUnknownDropped();
    assertThat(read(absent)).endsWith("| Oak*2>Bob>Ann Elm>Ann>Bob");
    assertThat(warnings).singleElement().asString().contains("\"Cy\"");
  }

  @Test
  void tiesTheUnrankedInLastPlace() throws IOException {
    String text = "a: x/b: (y, z)/c://x: b/y: a, b/z: a";
    reader = MarketReader.defaults().withUnrankedLast(Side.LEFT);
    assertThat(read("m.txt", text)).isEqualTo("a>x>y=z b>y=z>x c | x>b y>a>b z>a");
    reader = reader.withUnrankedLast(Side.RIGHT);
    assertThat(read("m.txt", text)).isEqualTo("a>x>y=z b>y=z>x c>x=y=z | x>b>a>c y>a>b>c z>a>b>c");
  }

  @Test
  void takesUnknownNumbersAsCapacitiesOnlyIfPlausibleAndAlone() throws IOException {
    assertThat(read("1.csv", STUDENTS, "2.csv", PROJECTS.replace("capacity", "Plätze")))
        .isEqualTo(MARKET);
    assertThat(warnings).singleElement().asString().contains("\"Plätze\"", "--column 2:B=ignore");
    String[] rooms = {"1.csv", STUDENTS, "2.csv", "project,Raum,1,2/Oak,101,Ann,Cy/Elm,102,Bob"};
    refuses("--column 2:B=capacity .*101.*--column 2:B=ignore", rooms);
    String[] two = {
      "1.csv", STUDENTS, "2.csv", "project,Jahr,Zahl,1,2,3/Oak,1,2,Bob,Ann,Cy/Elm,2,1,Ann,Bob"
    };
    refuses("--column 2:B=capacity .*--column 2:C=capacity", two);
    refuses(
        "caps.csv.*expected a name",
        "1.csv",
        STUDENTS,
        "2.csv",
        "Oak,Ann,Cy/Elm,Bob",
        "caps.csv",
        "2/1");
    refuses(
        "minimum of \"Oak\" is 3, above", "1.csv", "a,Oak", "2.csv", "id,min,max,1st/Oak,3,2,a");
    reader = MarketReader.defaults().withColumn("2", "B", ColumnRole.IGNORE);
    assertThat(read(rooms)).endsWith("| Oak>Ann>Cy Elm>Bob");
    reader = MarketReader.defaults().withColumn("", "zahl", ColumnRole.CAPACITY);
    assertThat(read(two)).isEqualTo(MARKET);
    refuses("no column is headed \"zahl\"", rooms);
    reader = MarketReader.defaults().withLayout("3.csv", SheetLayout.ROWS);
    refuses("no sheet .* \"3.csv\"; there are \"1\", \"2\"", rooms);
  }

  @Test
  void asksWhichColumnsAreChoicesOrRanks() throws IOException {
    String[] files = {
      "1.csv", "Wer,Liste,Ausschluss/Ann,Oak;Elm/Bob,Elm;Oak/Cy,Oak,Elm", "2.csv", PROJECTS
    };
    refuses("--column 1:B=choice .*--column 1:C=choice", files);
    refuses("--column 1:B=choice", "1.csv", "Wer,Thema,Rang/a,2,1/b,2,1", "2.csv", "1,a/2,a,b");
    String[] grids = {
      "1.csv",
      "Wer,Mag [Oak],Mag [Elm],Kann [Oak],Kann [Elm]/Ann,2,1,1,2/Bob,1,2,1,2/Cy,1,,1,2",
      "2.csv",
      PROJECTS
    };
    refuses("--column 1:B=rank .*--column 1:D=rank", grids);
    refuses(
        "--format scores",
        "1.csv",
        "Wer,Rating [Oak],Rating [Elm]/Ann,2,1/Bob,1,2/Cy,1",
        "2.csv",
        PROJECTS);
    reader = MarketReader.defaults().withColumn("1", "B", ColumnRole.CHOICE);
    assertThat(read(files)).isEqualTo(MARKET);
    reader = MarketReader.defaults().withColumn("1", "B", ColumnRole.SCORE);
    assertThat(read(grids)).isEqualTo(MARKET);
  }

  @Test
  void asksWhetherRepeatedRowsAreChoicesOrAnswers() throws IOException {
    String[] files = {
      "1.csv", "student,project/Ann,Oak/Ann,Elm/Bob,Elm/Bob,Oak/Cy,Oak", "2.csv", PROJECTS
    };
    refuses("\"Ann\".*--layout 1=pairs.*--keep-last", files);
    read(
        "1.csv",
        "id,project,rank/Ann,Oak,1/Ann,Elm/Bob,Elm,1/Bob,Oak,2/Cy,Oak,1",
        "2.csv",
        PROJECTS);
    assertThat(warnings).anyMatch(warning -> warning.contains("1.csv:3: a choice with no number"));
    reader = MarketReader.defaults().withLayout("1", SheetLayout.PAIRS);
    assertThat(read(files)).isEqualTo(MARKET);
    reader = MarketReader.defaults().withLastAnswerKept();
    assertThat(read(files)).startsWith("Ann>Elm Bob>Oak Cy>Oak |");
  }

  @Test
  void readsBareMatricesOnlyWhenTold() throws IOException {
    String[] files = {"m.csv", "2,3,1/1,2,3/3,1,2", "w.csv", "1,3,2/2,1,3/3,2,1"};
    refuses("--layout rows.*--layout matrix", files);
    MarketReader bare = MarketReader.defaults().withLayout("", SheetLayout.MATRIX);
    reader = bare;
    refuses("--format ranks.*--format lists", files);
    reader = bare.withFormat(Format.LISTS);
    assertThat(read(files)).isEqualTo("1>2>3>1 2>1>2>3 3>3>1>2 | 1>1>3>2 2>2>1>3 3>3>2>1");
    assertThat(read("m.csv", "0,1/1,0/1", "w.csv", "2,0,1/0,1"))
        .isEqualTo("0>0>1 1>1>0 2>1 | 0>2>0>1 1>0>1");
    reader = bare.withFormat(Format.RANKS);
    assertThat(read(files)).isEqualTo("1>3>1>2 2>1>2>3 3>2>3>1 | 1>1>3>2 2>2>1>3 3>3>2>1");
    reader = bare.withLayout("w", SheetLayout.COLUMNS);
    assertThat(read("m.csv", ".1,.2/.4,.3/.5,.6", "w.csv", ".1,.6/.3,.5/.2,.4"))
        .isEqualTo("1>2>1 2>1>2 3>2>1 | 1>2>3>1 2>1>2>3");
  }

  @Test
  void asksWhoseWishesAGridHolds() throws IOException {
    String[] files = {
      "men.csv", ",m1,m2/w1,.9,.1/w2,.2,.8", "women.csv", ",w1,w2/m1,.3,.7/m2,.6,.1"
    };
    refuses("--layout rows .*\"w1\".*--layout columns .*\"m1\"", files);
    reader = reader.withLayout("", SheetLayout.COLUMNS);
    assertThat(read(files)).isEqualTo("m1>w1>w2 m2>w2>w1 | w1>m2>m1 w2>m1>m2");
  }

  @Test
  void letsTheUserCountHeaderRowsAndRankByAnyColumn() throws IOException {
    reader =
        reader
            .withHeaderRows("1", 2)
            .withColumn("1", "Schnitt", ColumnRole.SCORE)
            .withLayout("old", SheetLayout.IGNORE);
    assertThat(
            read(
                "1.csv",
                "Wer,Schnitt,Wahl 1/Muster,1,Oak/Ann,2.5,Oak/Bob,3,Oak",
                "2.csv",
                "Oak,2",
                "old.csv",
                "Ann,Oak"))
        .isEqualTo("Ann>Oak Bob>Oak | Oak*2>Bob>Ann");
  }
}
