package dev.stablematching.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.stablematching.cli.internal.reports.WorkbookWriter;
import dev.stablematching.cli.internal.reports.WorkbookWriter.Tab;
import dev.stablematching.internal.AtomicFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookWriterTest {
  private static final List<Tab> TABS =
      List.of(
          new Tab(
              "By person",
              List.of(
                  List.of("name", "partner", "choice", "partner_choice"),
                  List.of("007", "=A1 & <b>", 1, 1),
                  List.of("'=x", "", "", ""))),
          new Tab("Summary", List.of(List.of("placed", 1))));

  @TempDir Path folder;

  @Test
  void writesNamesAsTextThatCheckReadsBack() throws IOException {
    Path result = write("result.xlsx", TABS);
    try (ReadableWorkbook book = new ReadableWorkbook(result.toFile())) {
      assertThat(book.getSheets().map(sheet -> sheet.getName()))
          .containsExactly("By person", "Summary");
      assertThat(book.getFirstSheet().read().get(1).stream().map(Cell::getType))
          .containsExactly(CellType.STRING, CellType.STRING, CellType.NUMBER, CellType.NUMBER);
    }
    Path market =
        Files.writeString(folder.resolve("market.txt"), "007: =A1 & <b>\n'=x:\n\n=A1 & <b>: 007");
    assertThat(Run.of("check", market, result).success()).startsWith("Stable: 1 of 2");
    List<String> headings = List.of("name", "partner", "choice");
    assertThat(Stream.of(result, market, Path.of("samples/data/projects.xlsx")))
        .filteredOn(file -> WorkbookWriter.opensWith(file, headings))
        .containsExactly(result);
  }

  @Test
  void writesWhatLooksLikeAnEscapeSoThatItReadsBack() throws IOException {
    List<String> pair = List.of("a_x0041_x0042_", "_x005F_");
    Path result =
        write(
            "result.xlsx",
            List.of(new Tab("By person", List.of(List.of("name", "partner"), pair))));
    try (ZipFile archive = new ZipFile(result.toFile())) {
      assertThat(archive.getInputStream(archive.getEntry("xl/sharedStrings.xml")))
          .asString(UTF_8)
          .contains(">a_x005F_x0041_x005F_x0042_<");
    }
    Path market =
        Files.writeString(
            folder.resolve("m.txt"),
            String.format("%s: %s\n\n%2$s: %1$s", pair.get(0), pair.get(1)));
    assertThat(Run.of("check", market, result).success()).startsWith("Stable: 1 of 1");
  }

  @Test
  void leavesNoTraceOfTheTime() throws IOException {
    Path result = write("result.xlsx", TABS);
    assertThat(result).hasSameBinaryContentAs(write("again.xlsx", TABS));
    try (ZipFile archive = new ZipFile(result.toFile())) {
      for (ZipEntry part : Collections.list(archive.entries())) {
        assertThat(part.getTimeLocal().getYear()).isEqualTo(2000);
        assertThat(new String(archive.getInputStream(part).readAllBytes(), UTF_8))
            .doesNotContain(Year.now(ZoneOffset.UTC) + "-");
      }
    }
  }

  @Test
  void refusesMoreRowsThanATabHoldsAndWritesNothing() {
    Tab tall = new Tab("By person", Collections.nCopies((1 << 20) + 1, List.of("a")));
    assertThatIOException()
        .isThrownBy(() -> write("tall.xlsx", List.of(tall)))
        .withMessageContaining("CSV");
    assertThat(folder).isEmptyDirectory();
  }

  private Path write(String name, List<Tab> tabs) throws IOException {
    Path file = folder.resolve(name);
    AtomicFile.writeBytes(file, out -> WorkbookWriter.write(tabs, out));
    return file;
  }
}
