package dev.stablematching.io;

import static dev.stablematching.io.LayoutsTest.MARKET;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;

class WorkbooksTest extends Reading {
  /** The sample was saved by LibreOffice, and its capacities are formulas. */
  @Test
  void readsTheSampleAsItsCsvTwin() throws IOException {
    String csv = readFiles(Path.of("samples/data/projects"));
    assertThat(readFiles(Path.of("samples/data/projects.xlsx"))).isEqualTo(csv);
    assertThat(file.reading())
        .contains("samples/data/projects.xlsx[Projects]: a row for each person");
  }

  @Test
  void readsMergedCellsDatesAndNumbersAsNames() throws IOException {
    Path book =
        write(
            "market.xlsx",
            workbook -> {
              fill(workbook, "Notes", "Fill this in by Friday");
              Worksheet students =
                  fill(workbook, "Wünsche", "Wann,Nr,Wahl 1,Wahl 2/,7,Oak,Elm/,12,,Elm");
              students.range(1, 2, 2, 2).merge();
              students.style(1, 1).format("000").set();
              for (int row = 1; row <= 2; row++) {
                students.value(row, 0, LocalDateTime.of(2025, 1, 2, 9, row));
                students.style(row, 0).format("dd.mm.yyyy hh:mm").set();
              }
              Worksheet projects =
                  fill(workbook, "Themen", "project,seats,'007,12/Oak,2,0.3,0.3/Elm,,0.5");
              projects.value(1, 3, 0.1 + 0.2);
              projects.range(1, 1, 2, 1).merge();
              projects.range(2, 2, 2, 3).merge();
              fill(workbook, "Old", "7,Elm").setVisibilityState(VisibilityState.HIDDEN);
            });
    assertThat(readFiles(book)).isEqualTo("007>Oak>Elm 12>Oak>Elm | Oak*2>007=12 Elm*2>007=12");
    assertThat(String.join("\n", warnings))
        .contains("[Old]: ignored", "[Notes]: ignored", "\"Wann\"");
  }

  @Test
  void readsAFolderOfWorkbooksAndPassesOverAResult() throws IOException {
    write("students.xlsx", workbook -> fill(workbook, "Sheet1", LayoutsTest.STUDENTS));
    Files.writeString(folder.resolve("projects.csv"), LayoutsTest.PROJECTS.replace('/', '\n'));
    Files.writeString(folder.resolve("~$students.xlsx"), "a lock");
    Path result =
        write(
            "result.xlsx",
            workbook -> {
              fill(
                  workbook,
                  "By person",
                  "name,partner,choice,partner_choice/Ann,Elm,2,1/Bob,oak,2,1/Cy");
              fill(workbook, "By place", "place,1,2/Oak,Bob/Elm,Ann");
            });
    assertThat(readFiles(folder)).isEqualTo(MARKET);
    assertThat(warnings).singleElement().asString().contains("result.xlsx", "a matching");
    assertThat(reader.readMatching(file.market(), result).partners()).containsExactly(1, 0, -1);
  }

  @Test
  void refusesWhatCannotBeRead() throws IOException {
    Path formulas = write("f.xlsx", workbook -> fill(workbook, "Plan", "a,x").formula(0, 2, "B1"));
    refuses(formulas, "f.xlsx[Plan]:1: the formula in C1 has no stored value");
    refuses(
        write("e.xlsx", workbook -> workbook.newWorksheet("Plan")),
        "e.xlsx: the workbook is empty");
    byte[] whole = Files.readAllBytes(formulas);
    refuses(Files.write(formulas, Arrays.copyOf(whole, whole.length / 2)), "damaged");
    Path huge = folder.resolve("huge.xlsx");
    try (ZipOutputStream archive = new ZipOutputStream(Files.newOutputStream(huge))) {
      archive.setLevel(Deflater.BEST_SPEED);
      archive.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
      byte[] spaces = " ".repeat(1 << 20).getBytes(UTF_8);
      for (int mebibyte = 0; mebibyte <= 256; mebibyte++) {
        archive.write(spaces);
      }
    }
    refuses(huge, "limit of 256 MiB");
  }

  private void refuses(Path book, String message) {
    assertThatExceptionOfType(MarketFileException.class)
        .isThrownBy(() -> readFiles(book))
        .withMessageContaining(message);
  }

  private Path write(String name, Consumer<Workbook> contents) throws IOException {
    Path path = folder.resolve(name);
    try (OutputStream out = Files.newOutputStream(path);
        Workbook workbook = new Workbook(out, "test", null)) {
      contents.accept(workbook);
    }
    return path;
  }

  /** Takes rows as {@link #read} does. An apostrophe keeps digits as text. */
  private static Worksheet fill(Workbook workbook, String name, String text) {
    Worksheet sheet = workbook.newWorksheet(name);
    String[] rows = text.split("/", -1);
    for (int row = 0; row < rows.length; row++) {
      String[] cells = rows[row].split(",", -1);
      for (int column = 0; column < cells.length; column++) {
        if (cells[column].matches("[\\d.]+")) {
          sheet.value(row, column, Double.parseDouble(cells[column]));
        } else {
          sheet.value(row, column, cells[column].replace("'", ""));
        }
      }
    }
    return sheet;
  }
}
