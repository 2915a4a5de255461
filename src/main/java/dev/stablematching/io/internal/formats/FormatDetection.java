package dev.stablematching.io.internal.formats;

import dev.stablematching.internal.market.Names;
import dev.stablematching.io.internal.source.Source;
import dev.stablematching.io.internal.vocabulary.Syntax;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;

/** Tells a file's format from its name, or else from its first lines. */
public final class FormatDetection {
  private FormatDetection() {}

  /** Whether a file's name or first bytes rule a format out. */
  public static boolean isPlainlyOther(Source source, Syntax format) {
    return format.isSheet()
        ? Source.extension(source.path).matches("json|ya?ml")
        : source.isWorkbook || Source.isCsv(source.path);
  }

  public static Syntax of(Source source) throws IOException {
    if (source.isWorkbook) {
      return Syntax.CSV;
    }
    return switch (Source.extension(source.path)) {
      case "json" -> Syntax.JSON;
      case "yaml", "yml" -> Syntax.YAML;
      default -> Source.isCsv(source.path) ? Syntax.CSV : byContent(source);
    };
  }

  private static Syntax byContent(Source source) throws IOException {
    List<String> lines =
        source.opening().stream().map(Names::clean).filter(line -> !isSkipped(line)).toList();
    if (lines.isEmpty()) {
      throw source.fault("the file is empty");
    }
    if (lines.get(0).startsWith("{")) {
      return Syntax.JSON;
    }
    // YAML opens with a marker, with a key and its map in braces, or with a key over a person
    // whose list is in brackets or on the lines below.
    Pattern yaml = Pattern.compile("---.*|[^:]+: ?\\{.*|[^:]+:\n[^:]+: ?(?:\\[.*|&.*|\n- .*)");
    for (int count = 1; count <= Math.min(3, lines.size()); count++) {
      if (yaml.matcher(String.join("\n", lines.subList(0, count))).matches()) {
        return Syntax.YAML;
      }
    }
    // A title may stand above the sizes.
    for (String line : lines.subList(0, Math.min(4, lines.size()))) {
      if (NumberedReader.isSizes(line)) {
        return Syntax.GLASGOW;
      }
    }
    if (lines.stream().limit(5).anyMatch(line -> line.contains(":"))) {
      return Syntax.TEXT;
    }
    if (lines.stream().anyMatch(line -> line.contains(",") || line.contains(";"))) {
      return Syntax.CSV;
    }
    throw source.fault(
        "cannot tell the format; write lines of \"name: a, b, c\" with a blank line between the sides, or pass --format");
  }

  /** Whether a cleaned line is empty or a comment. */
  public static boolean isSkipped(String line) {
    return line.isEmpty() || line.startsWith("#");
  }
}
