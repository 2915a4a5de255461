package dev.stablematching.cli.internal.reports;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;

/** Writes tabs of cells as an .xlsx workbook. The same tabs always give the same bytes. */
public final class WorkbookWriter {
  /**
   * A tab, whose first row is its header.
   *
   * @param rows a {@link Number} is a number, and anything else text, which is never a formula; an
   *     empty string is no cell
   */
  public record Tab(String name, List<? extends List<?>> rows) {}

  private static final LocalDateTime NO_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  private static final Pattern LIKE_AN_ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

  private WorkbookWriter() {}

  /** Leaves the stream open. */
  public static void write(List<Tab> tabs, OutputStream out) throws IOException {
    for (Tab tab : tabs) {
      requireRoom(tab);
    }
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(packed, "stable-matching", null)) {
      book.setCompressionLevel(1);
      for (Tab tab : tabs) {
        fill(book.newWorksheet(tab.name), tab.rows);
      }
    }
    repackWithoutTimes(packed.toByteArray(), out);
  }

  static void requireRoom(Tab tab) throws IOException {
    if (tab.rows.size() > Worksheet.MAX_ROWS) {
      throw new IOException(
          "the tab \"%s\" would have %d rows, and a workbook's limit is %d; write CSV instead"
              .formatted(tab.name, tab.rows.size(), Worksheet.MAX_ROWS));
    }
  }

  /** Returns whether a file is a workbook whose first tab begins with these headings. */
  public static boolean opensWith(Path file, List<String> headings) {
    try (ReadableWorkbook book = new ReadableWorkbook(file.toFile());
        Stream<Row> rows = book.getFirstSheet().openStream()) {
      return rows.limit(1)
          .flatMap(row -> IntStream.range(0, headings.size()).mapToObj(row::getCellText))
          .toList()
          .equals(headings);
    } catch (IOException | RuntimeException noWorkbook) {
      return false;
    }
  }

  private static void fill(Worksheet sheet, List<? extends List<?>> rows) throws IOException {
    for (int row = 0; row < rows.size(); row++) {
      List<?> cells = rows.get(row);
      for (int column = 0; column < cells.size(); column++) {
        Object cell = cells.get(column);
        if (cell instanceof Number number) {
          sheet.value(row, column, number);
        } else if (!cell.toString().isEmpty()) {
          // Else a reader would take _x0041_ for an A.
          sheet.value(row, column, LIKE_AN_ESCAPE.matcher(cell.toString()).replaceAll("_x005F_"));
        }
        if (row == 0) {
          sheet.style(row, column).bold().set();
        }
      }
    }
    sheet.freezePane(0, 1);
    sheet.finish();
  }

  /** The library stamps the workbook with the time of writing, and has no way to leave it out. */
  private static void repackWithoutTimes(byte[] packed, OutputStream out) throws IOException {
    ZipOutputStream archive = new ZipOutputStream(out);
    try (ZipFile parts =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(packed)).get()) {
      for (ZipArchiveEntry part : Collections.list(parts.getEntries())) {
        ZipEntry entry = new ZipEntry(part.getName());
        entry.setTimeLocal(NO_TIME);
        archive.putNextEntry(entry);
        try (InputStream in = parts.getInputStream(part)) {
          if (part.getName().equals("docProps/core.xml")) {
            String xml = new String(in.readAllBytes(), UTF_8);
            archive.write(
                xml.replaceAll("<dcterms:created.*?</dcterms:created>", "").getBytes(UTF_8));
          } else {
            in.transferTo(archive);
          }
        }
      }
    }
    archive.finish();
  }
}
