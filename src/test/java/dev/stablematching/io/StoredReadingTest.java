package dev.stablematching.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A reading of version 1, as it was first written: every later release must apply it. */
class StoredReadingTest extends Reading {
  private static final Path STORED =
      Path.of("src/test/resources/dev/stablematching/io/reading-1.json");
  private static final String STUDENTS =
      "Lottery,Order [Ash],Who,Order [Oak],GPA/2,1,Kit,2,3.5/1,2,Lea,1,3.5/3,,Moe,,3.9";
  private static final String SCHOOLS = "School,Room,Size/Oak,1,2/Ash,2,";
  private static final String MARKET =
      "Kit>Oak>Ash Lea>Ash>Oak Moe>Oak=Ash | Oak*2>Moe>Lea>Kit Ash*3>Moe>Lea>Kit";

  @BeforeEach
  void load() {
    reader = reader.withReading(STORED);
  }

  @Test
  void readsOtherPeopleAndMovedColumnsWithNoGuess() throws IOException {
    assertThat(read("students.csv", STUDENTS, "schools.csv", SCHOOLS)).isEqualTo(MARKET);
    assertThat(warnings).noneMatch(text -> text.contains("pass --"));
    assertThat(read("a.csv", SCHOOLS, "b.csv", STUDENTS)).isEqualTo(MARKET);
  }

  @Test
  void refusesAColumnThatIsGoneOrNew() {
    refuses("\"GPA\"", "students.csv", STUDENTS.replace("GPA", "Mean"), "schools.csv", SCHOOLS);
    String more = "School,Size,Seats/Oak,1,2/Ash,2,2";
    refuses("\"Seats\" is new", "students.csv", STUDENTS, "schools.csv", more);
  }

  @Test
  void refusesALaterVersionAndUnknownKeys() throws IOException {
    Path changed = folder.resolve("reading.json");
    reader = reader.withReading(changed);
    Files.writeString(
        changed, Files.readString(STORED).replace("\"version\": 1", "\"version\": 9"));
    refuses("has version 9", "students.csv", STUDENTS, "schools.csv", SCHOOLS);
    Files.writeString(changed, Files.readString(STORED).replace("keep-last", "keep"));
    refuses("no key \"keep\"", "students.csv", STUDENTS, "schools.csv", SCHOOLS);
  }
}
