package dev.stablematching.io;

import dev.stablematching.internal.market.Names;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells a file's format from its name, or else from its first lines. */
final class Detection {
  private Detection() {}

  static boolean isCsv(Path file) {
    return Set.of("csv", "tsv").contains(Source.extension(file));
  }

  static Format of(Source source) throws IOException {
    if (source.isWorkbook) {
      return Format.CSV;
    }
    return switch (Source.extension(source.path)) {
      case "json" -> Format.JSON;
      case "yaml", "yml" -> Format.YAML;
      default -> isCsv(source.path) ? Format.CSV : byContent(source);
    };
  }

  private static Format byContent(Source source) throws IOException {
    List<String> lines =
        source.opening().stream().map(Names::clean).filter(line -> !isSkipped(line)).toList();
    if (lines.isEmpty()) {
      throw source.at(0).fault("the file is empty");
    }
    if (lines.get(0).startsWith("{")) {
      return Format.JSON;
    }
    // YAML opens with a marker, with a key and its map in braces, or with a key over a person
    // whose list is in brackets or on the lines below.
    Pattern yaml = Pattern.compile("---.*|[^:]+: ?\\{.*|[^:]+:\n[^:]+: ?(?:\\[.*|&.*|\n- .*)");
    for (int count = 1; count <= Math.min(3, lines.size()); count++) {
      if (yaml.matcher(String.join("\n", lines.subList(0, count))).matches()) {
        return Format.YAML;
      }
    }
    // A title may stand above the sizes.
    for (String line : lines.subList(0, Math.min(4, lines.size()))) {
      if (NumberedReader.isSizes(line)) {
        return Format.GLASGOW;
      }
    }
    if (lines.stream().limit(5).anyMatch(line -> line.contains(":"))) {
      return Format.TEXT;
    }
    if (lines.stream().anyMatch(line -> line.contains(",") || line.contains(";"))) {
      return Format.CSV;
    }
    throw source
        .at(0)
        .fault(
            "cannot tell the format; write lines of \"name: a, b, c\" with a blank line between"
                + " the sides, or pass --format");
  }

  /** Whether a cleaned line is empty or a comment. */
  static boolean isSkipped(String line) {
    return line.isEmpty() || line.startsWith("#");
  }
}
