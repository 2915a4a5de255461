package dev.stablematching.io.internal.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Picks the files of a folder that may hold a market's sheets. */
public final class Folder {
  private Folder() {}

  /** Beside two CSV files, a workbook is most often what they were saved from, or a result. */
  public static List<Path> sheets(Path folder, List<String> warnings) throws IOException {
    List<Path> files;
    try (Stream<Path> listing = Files.list(folder)) {
      // Spreadsheet programs keep locks beside an open file.
      files =
          listing
              .filter(file -> !String.valueOf(file.getFileName()).matches("(?s)(?:\\.|~\\$).*"))
              .filter(file -> Source.isCsv(file) || Source.extension(file).matches("xls[xm]"))
              .sorted()
              .toList();
    }
    if (files.isEmpty()) {
      throw new IllegalArgumentException(
          folder + ": the folder has no CSV files or workbooks; name a file");
    }
    List<Path> texts = files.stream().filter(Source::isCsv).toList();
    if (texts.size() == files.size() || countInputs(texts) < 2) {
      return files;
    }
    files.stream()
        .filter(file -> !texts.contains(file))
        .forEach(
            file ->
                warnings.add(file + ": ignored beside the CSV files; to read it, name each file"));
    return texts;
  }

  private static int countInputs(List<Path> texts) throws IOException {
    int count = 0;
    for (Path file : texts) {
      List<String> lines = new Source(file, null, new ArrayList<>()).opening();
      count += !lines.isEmpty() && lines.get(0).startsWith("name,partner,choice") ? 0 : 1;
    }
    return count;
  }
}
