package dev.stablematching.io.internal.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stablematching.internal.market.Origin;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** A workbook, or text in whatever encoding. It can be read many times, even if it was a pipe. */
public final class Source {
  public static final int MAX_BYTES = 1 << 30;
  private static final int OPENING = 1 << 13;
  private static final char BROKEN = '\uFFFD';

  public final Path path;
  public final Origin whole;
  public final boolean isWorkbook;
  private final byte @Nullable [] piped;
  private final Charset charset;

  public Source(Path path, @Nullable Charset given, List<String> warnings) throws IOException {
    this.path = path;
    whole = at(0);
    if (Files.isDirectory(path)) {
      throw whole.fault("this is a folder; name a file, or give the folder alone");
    }
    boolean regular = Files.isRegularFile(path);
    byte[] opening;
    try (PushbackInputStream in = new PushbackInputStream(Files.newInputStream(path), OPENING)) {
      opening = in.readNBytes(OPENING);
      requireSize(regular ? Files.size(path) : 0);
      isWorkbook = startsWith(opening, 'P', 'K', 3, 4);
      if (!isWorkbook) {
        requireText(opening, given);
      }
      in.unread(opening);
      piped = regular ? null : in.readNBytes(MAX_BYTES + 1);
    }
    requireSize(piped == null ? 0 : piped.length);
    charset = isWorkbook ? UTF_8 : detect(opening, given, warnings);
  }

  /** Stands for some text that was taken out of another source. */
  public Source(Source other, String part) {
    path = other.path;
    whole = other.whole;
    isWorkbook = false;
    piped = part.getBytes(UTF_8);
    charset = UTF_8;
  }

  public IllegalArgumentException fault(String template, Object... arguments) {
    return whole.fault(template, arguments);
  }

  public Origin at(int line) {
    return new Origin(path.toString(), line);
  }

  /** Returns the file's name without its extension. */
  public String stem() {
    return String.valueOf(path.getFileName()).replaceFirst("\\.[^.]*$", "");
  }

  public static boolean isCsv(Path file) {
    return Set.of("csv", "tsv").contains(Source.extension(file));
  }

  public static String extension(Path path) {
    String name = String.valueOf(path.getFileName());
    return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
  }

  /** Returns the cells of a CSV file, or of each tab of a workbook. */
  public List<Sheet> sheets(List<String> warnings) throws IOException {
    return isWorkbook ? WorkbookFile.read(this, warnings) : List.of(CsvFile.read(this));
  }

  /** Opens the text, after any byte-order marks. */
  public BufferedReader open() throws IOException {
    BufferedReader reader = new BufferedReader(new InputStreamReader(bytes(), charset));
    do {
      reader.mark(1);
    } while (reader.read() == '\uFEFF');
    reader.reset();
    return reader;
  }

  public List<String> lines() throws IOException {
    try (BufferedReader reader = open()) {
      List<String> lines = new ArrayList<>();
      for (String line = reader.readLine(); line != null; line = reader.readLine()) {
        lines.add(line);
      }
      return lines;
    }
  }

  /** Returns the first lines, of which the last may be cut short. */
  public List<String> opening() throws IOException {
    try (Reader reader = open()) {
      char[] text = new char[8 * OPENING];
      return new String(text, 0, Math.max(0, reader.read(text))).lines().limit(200).toList();
    }
  }

  /** An archive is read from its end, so what is no plain file is first copied to one. */
  public ZipFile archive() throws IOException {
    if (piped == null && path.getFileSystem().equals(FileSystems.getDefault())) {
      return new ZipFile(path.toFile(), ISO_8859_1);
    }
    Path copy = Files.createTempFile("stable-matching", ".xlsx");
    copy.toFile().deleteOnExit();
    try (InputStream in = bytes();
        OutputStream out = Files.newOutputStream(copy)) {
      in.transferTo(out);
    }
    return new ZipFile(copy.toFile(), ZipFile.OPEN_READ | ZipFile.OPEN_DELETE, ISO_8859_1);
  }

  private InputStream bytes() throws IOException {
    return piped == null ? Files.newInputStream(path) : new ByteArrayInputStream(piped);
  }

  private void requireSize(long bytes) {
    if (bytes > MAX_BYTES) {
      throw whole.fault("the file is larger than the limit of 1 GiB; shorten the lists or names");
    }
  }

  private void requireText(byte[] opening, @Nullable Charset given) {
    if (startsWith(opening, 0xD0, 0xCF, 0x11, 0xE0)) {
      throw whole.fault(
          "this workbook is in the old .xls format, or has a password; save it as a plain .xlsx file");
    }
    Charset charset = unicodeOf(opening);
    if (new String(opening, charset != null ? charset : given != null ? given : UTF_8)
        .contains("\0")) {
      throw whole.fault("this is not a text file; give JSON, YAML, CSV, .xlsx or plain text");
    }
  }

  private Charset detect(byte[] opening, @Nullable Charset given, List<String> warnings)
      throws IOException {
    Charset marked = unicodeOf(opening);
    Charset expected = marked != null ? marked : UTF_8;
    if (decodes(expected)) {
      return expected;
    }
    if (marked == null && given != null) {
      if (!decodes(given)) {
        throw whole.fault("the text is not valid %s; check --encoding", given);
      }
      return given;
    }
    // Text in a code page hardly ever holds a valid sequence of UTF-8.
    int firstBroken = 0;
    long validOverBroken = 0;
    try (BufferedReader reader = new BufferedReader(new InputStreamReader(bytes(), expected))) {
      int number = 1;
      for (String line = reader.readLine(); line != null; line = reader.readLine(), number++) {
        firstBroken = firstBroken == 0 && line.indexOf(BROKEN) >= 0 ? number : firstBroken;
        validOverBroken += line.chars().map(c -> c == BROKEN ? -1 : c > 127 ? 1 : 0).sum();
      }
    }
    if (marked != null || validOverBroken >= 0) {
      throw at(firstBroken)
          .fault("this line is not valid %s; save it again as UTF-8, or pass --encoding", expected);
    }
    warnings.add(
        at(firstBroken)
            .say("not UTF-8, so read as windows-1252; if names look wrong, pass --encoding"));
    return Charset.forName("windows-1252");
  }

  private boolean decodes(Charset candidate) throws IOException {
    try (Reader reader = new InputStreamReader(bytes(), candidate.newDecoder())) {
      return reader.skip(Long.MAX_VALUE) >= 0;
    } catch (CharacterCodingException malformed) {
      return false;
    }
  }

  /** Returns the encoding that a byte-order mark, or the zeros of UTF-16, give away. */
  private static @Nullable Charset unicodeOf(byte[] opening) {
    if (startsWith(opening, 0xEF, 0xBB, 0xBF)) {
      return UTF_8;
    }
    if (startsWith(opening, 0xFF, 0xFE, 0, 0) || startsWith(opening, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32");
    }
    int[] zeros = new int[2];
    for (int index = 0; index < opening.length; index++) {
      zeros[index & 1] += opening[index] == 0 ? 1 : 0;
    }
    int many = opening.length / 16;
    if (startsWith(opening, 0xFF, 0xFE) || zeros[1] > 8 * zeros[0] + many) {
      return UTF_16LE;
    }
    return startsWith(opening, 0xFE, 0xFF) || zeros[0] > 8 * zeros[1] + many ? UTF_16BE : null;
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    for (int index = 0; index < mark.length; index++) {
      if (index >= bytes.length || bytes[index] != (byte) mark[index]) {
        return false;
      }
    }
    return true;
  }
}
