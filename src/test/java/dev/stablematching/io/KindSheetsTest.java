package dev.stablematching.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stablematching.MarketKind;
import dev.stablematching.Side;
import dev.stablematching.testing.Trials;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The other kinds of market in sheets, told by their names. */
class KindSheetsTest extends Reading {
  private static final String SINGLES = "Name,Wahl 1,Wahl 2/Sam,City,Mercy";
  private static final String HOSPITALS =
      "Klinik,Capacity,Wahl 1,Wahl 2,Wahl 3/City,2,Ada,Ben,Sam/Mercy,1,Ben,Sam";
  private static final String COUPLES =
      "couples | Sam>City>Mercy | Ada+Ben>City+Mercy>-+City | City[2]>Ada>Ben>Sam Mercy[1]>Ben>Sam";
  private static final String STUDENTS =
      "Name,Wahl 1,Wahl 2/Ada,Dams,Tides/Ben,Tides/Cy,Kites,Dams";
  private static final String PROJECTS =
      "Thema,Betreuer,Plätze/Dams,Okafor,2/Tides,Okafor,1/Kites,Varga,1";
  private static final String STAFF =
      "Dozent,Plätze,Wahl 1,Wahl 2,Wahl 3/Okafor,2,Ben,Cy,Ada/Varga,1,Cy";
  private static final String SUPERVISED =
      "supervisors | Ada>Dams>Tides Ben>Tides Cy>Kites>Dams | Dams[2]>Okafor Tides[1]>Okafor Kites[1]>Varga | Okafor[2]>Ben>Cy>Ada Varga[1]>Cy";

  private static String[] withCouples(String name, String couples) {
    return new String[] {name, couples, "h.csv", HOSPITALS, "r.csv", SINGLES};
  }

  @Test
  void neverReadsRoommatesAroundASlipInTheirNames() {
    Trials.repeat(
        60,
        random -> {
          int size = 3 + random.nextInt(5);
          int shift = 1 + random.nextInt(size - 1);
          String stem = List.of("", "Choice ", "Wahl ").get(random.nextInt(3));
          int slip = random.nextInt(size);
          List<String> names = List.of("Ada", "Ben", "Cy", "Dev", "Eli", "Fay", "Gus");
          List<String> rows = new ArrayList<>();
          for (int person = stem.isEmpty() ? 0 : -1; person < size; person++) {
            StringBuilder row =
                new StringBuilder(person < 0 ? "Name" : person == slip ? "Zed" : names.get(person));
            for (int choice = 1; choice < size; choice++) {
              int other = (person + 1 + (choice + shift) % (size - 1)) % size;
              row.append(',').append(person < 0 ? stem + choice : names.get(other));
            }
            rows.add(row.toString());
          }
          refuses(
              "(\"Zed\"|\"" + names.get(slip) + "\"|one side)", "m.csv", String.join("/", rows));
        });
  }

  @Test
  void neverTakesASlipForAnotherKindOfMarket() {
    refuses(
        "\"Dev\"",
        "m.csv",
        "Name,Wahl 1,Wahl 2,Wahl 3/Ada,Dev,Cy,Ben/Ben,Dev,Cy,Ada/Cy,Ada,Ben,Dev/Zed,Ada,Ben,Cy");
    refuses(
        "\"Ben\"",
        "a.csv",
        "Ada,Elm,Oak/Zed,Ash,Oak/Cy,Elm,Ash",
        "b.csv",
        "Oak,Pine,Orbit,Nord/Elm,Nord,Pine,Orbit/Ash,Pine,Orbit,Nord",
        "c.csv",
        "Nord,Ada,Ben/Orbit,Cy,Ben/Pine,Cy,Ben");
  }

  @Test
  void findsTheProjectsBehindTheirSupervisors() throws IOException {
    String projects = "Betreuer,Thema,Plätze/Okafor,Dams,2/Okafor,Tides,1/Varga,Kites,1";
    assertThat(read("a.csv", STUDENTS, "b.csv", projects, "c.csv", STAFF)).isEqualTo(SUPERVISED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Name,Wahl 1,Wahl 2/Ada,Ben,Cy/Ben,Cy,Ada/Cy,Ada,Ben",
        "Ada,Ben,Cy/Ben,Cy,Ada/Cy,Ada,Ben",
        "Zeit,Mail,Wer,Wünsche/2025-01-02 9:00,a@b.c,Ada,Ben > Cy/2025-01-02 9:01,b@b.c,Ben,Cy > Ada/2025-01-02 9:02,c@b.c,Cy,Ada > Ben",
        ",Ada,Ben,Cy/Ada,,0.9,0.2/Ben,0.1,,0.7/Cy,0.8,0.3,",
        "name,choice,rank/Ada,Cy,2/Ada,Ben,1/Ben,Cy,1/Ben,Ada,2/Cy,Ada,1/Cy,Ben,2",
        "Name,Year,Choice 1,Choice 2/Ada,new,Ben,Cy/Ben,new,Cy,Ada/Cy,old,Ada,Ben"
      })
  void readsRoommatesInAnyLayout(String sheet) throws IOException {
    assertThat(read("m.csv", sheet)).isEqualTo("roommates | Ada>Ben>Cy Ben>Cy>Ada Cy>Ada>Ben");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Wer,Mit,Wahl 1,Wahl 2/Ada,Ben,City + Mercy,- + City",
        "Ada,Ben,City & Mercy,+ City",
        "Wer,Mit,Wünsche/Ada,Ben,\"City + Mercy; - + City\"",
        "Wer,Mit,Wahl 1,Wahl 2/Ada,Ben,\"(City, Mercy)\",\"(-, City)\"",
        "Wer,Mit,Wahl 1 A,Wahl 1 B,Wahl 2 A,Wahl 2 B,Wahl 3 A,Wahl 3 B/Ada,Ben,City,Mercy,,City,,",
        "Ada,Ben,City,Mercy,-,City",
        "Nr,Wer,Mit,Klinik A,Klinik B/7,Ada,Ben,City,Mercy/7,Ada,Ben,-,City",
        "Wer,Mit,Klinik A,Klinik B/Ada,Ben,City,Mercy/,,,City",
        "Wer,Mit,Rang,Kliniken/Ada,Ben,2,- + City/Ada,Ben,1,City + Mercy"
      })
  void readsCouplesInAnyLayout(String sheet) throws IOException {
    assertThat(read(withCouples("p.csv", sheet))).isEqualTo(COUPLES);
  }

  @Test
  void neverPassesOverCouples() throws IOException {
    refuses("p.csv:1: .*two members", withCouples("p.csv", "Paar,Wahl 1/Ada + Ben,City + Mercy"));
    refuses(
        "p.csv:2: \"Ben\" lists \"Mercey\"",
        withCouples("p.csv", "A,B,Wahl 1,Wahl 2/Ada,Ben,City + City,City + Mercey"));
    refuses(
        "p.csv:2: .*places neither",
        withCouples("p.csv", "A,B,Wahl 1,Wahl 2/Ada,Ben,City + City,- + -"));
    refuses(
        "p.csv:2: \"Sam\" is both single.*r.csv:2",
        withCouples("p.csv", "A,B,X,Y/Ada,Sam,City,Mercy"));
    refuses(
        "which columns go together",
        withCouples("p.csv", "A,B,A 1,A 2,B 1,B 2/Ada,Ben,City,City,Mercy,City"));
    refuses("couples.csv: .*--layout couples=ignore", withCouples("couples.csv", "Ada,Ben"));
    reader = reader.withColumn("p", "A", ColumnRole.MEMBER).withColumn("p", "B", ColumnRole.MEMBER);
    assertThat(
            read(
                "p.csv",
                "a,b,x,y,rank/2,3,1,2,1/2,3,1,1,1",
                "residents.csv",
                "name,choice 1/1,2",
                "hospitals.csv",
                "name,capacity,choice 1,choice 2/1,2,2,3/2,1,3,1"))
        .isEqualTo("couples | 1>2 | 2+3>(1+2>1+1) | 1[2]>2>3 2[1]>3>1");
  }

  @Test
  void readsSupervisorsInAnyLanguageAndOrder() throws IOException {
    assertThat(read("a.csv", STAFF, "b.csv", STUDENTS, "c.csv", PROJECTS)).isEqualTo(SUPERVISED);
    UnaryOperator<String> bare = sheet -> sheet.substring(sheet.indexOf('/') + 1);
    assertThat(
            read(
                "a.csv",
                bare.apply(PROJECTS),
                "b.csv",
                bare.apply(STUDENTS),
                "c.csv",
                bare.apply(STAFF)))
        .isEqualTo(SUPERVISED);
    assertThat(
            read(
                "students.csv", "student,choice 1,choice 2/1,1,2/2,2",
                "projects.csv", "project,min,capacity,supervisor/1,1,2,2/2,0,1,1",
                "supervisors.csv", "supervisor,capacity,choice 1,choice 2/1,1,2,1/2,,1"))
        .isEqualTo("supervisors | 1>1>2 2>2 | 1[1to2]>2 2[1]>1 | 1[1]>2>1 2[2]>1");
    assertThat(file.minimum(0)).isOne();
    assertThat(file.label(Side.RIGHT)).isEqualTo("projects");
    refuses(
        "c.csv:3: the project \"Tides\" has no supervisor",
        "a.csv",
        STAFF,
        "b.csv",
        STUDENTS,
        "c.csv",
        PROJECTS.replace("Tides,Okafor", "Tides,"));
  }

  @Test
  void neverPassesOverSupervisors() throws IOException {
    String[] silent = {
      "a.csv", "Dozent,Plätze/Okafor,2/Varga,1", "b.csv", STUDENTS, "c.csv", PROJECTS
    };
    refuses("--kind supervisors.*--layout a=ignore", silent);
    String ranking =
        "project,tutor,capacity,choice 1,choice 2/Dams,Okafor,2,Cy,Ada/Tides,Okafor,1,Ada,Ben/Kites,Varga,1,Cy";
    refuses(
        "--kind supervisors.*--layout a=ignore",
        "a.csv",
        STAFF,
        "b.csv",
        STUDENTS,
        "c.csv",
        ranking);
    refuses(
        "supervisors.csv: .*=supervisor",
        "supervisors.csv",
        "Dozent,Plätze/Lee,2/Kim,1",
        "b.csv",
        STUDENTS,
        "c.csv",
        ranking);
    assertThat(
            read(
                "a.csv",
                "Dozent,Mail/Okafor,o@b.c/Varga,v@b.c",
                "b.csv",
                STUDENTS,
                "c.csv",
                ranking))
        .startsWith("Ada>Dams>Tides");
    reader = reader.withKind(MarketKind.SUPERVISED);
    assertThat(read(silent)).endsWith("| Okafor[2]>(Ada>Ben>Cy) Varga[1]>Cy");
    assertThat(read("a.csv", STAFF, "b.csv", STUDENTS, "c.csv", ranking)).isEqualTo(SUPERVISED);
    refuses("--kind supervisors needs", "b.csv", STUDENTS, "c.csv", ranking);
  }

  @Test
  void takesNoDecoyForTheLeftSidesCapacities() throws IOException {
    Function<String, String[]> headed =
        heading ->
            new String[] {
              "students.csv",
              "name," + heading + ",choice 1/a,2,x/b,1,x",
              "courses.csv",
              "name,capacity,choice 1,choice 2/x,2,a,b"
            };
    String many = "many-to-many | a[2]>x b[1]>x | x[2]>a>b";
    assertThat(read(headed.apply("Year"))).isEqualTo("a>x b>x | x*2>a>b");
    assertThat(read(headed.apply("Max courses"))).isEqualTo(many);
    refuses("--column students:B=capacity.*students:B=ignore", headed.apply("Seat"));
    reader = MarketReader.defaults().withColumn("", "Seat", ColumnRole.CAPACITY);
    assertThat(read(headed.apply("Seat"))).isEqualTo(many);
    reader = MarketReader.defaults().withKind(MarketKind.MANY_TO_MANY);
    assertThat(read(headed.apply("Anzahl"))).isEqualTo(many);
  }

  @Test
  void asksBeforeTakingNumberedSheetsForThreeSides() throws IOException {
    String sheet = "name,choice 1,choice 2/1,1,2/2,2,1";
    refuses("--kind", "a.csv", sheet, "b.csv", sheet, "c.csv", sheet);
    reader = reader.withKind(MarketKind.THREE_SIDED);
    assertThat(read("a.csv", sheet, "b.csv", sheet, "c.csv", sheet))
        .startsWith("three-sided | 1>1>2");
    assertThat(warnings).singleElement().asString().containsSubsequence("a.csv", "b.csv", "c.csv");
  }
}
