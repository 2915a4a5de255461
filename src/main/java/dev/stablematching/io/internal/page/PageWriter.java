package dev.stablematching.io.internal.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.samskivert.mustache.Mustache;
import dev.stablematching.Matching;
import dev.stablematching.internal.Sha256;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Fills the template, which escapes all but the style, the script and the data. */
public final class PageWriter {
  /** A line of what it takes to repeat the run. */
  public record Detail(String label, String text) {}

  private PageWriter() {}

  public static void write(PageContext context, Content content, Writer out) throws IOException {
    String script = resource("page.js");
    Map<String, Object> values = new HashMap<>();
    values.put("title", content.title());
    values.put("answer", content.answer());
    values.put("tiles", content.tiles());
    values.put("claims", content.claims());
    values.put(
        "terms",
        Stream.concat(content.terms().stream(), context.notes.stream()).distinct().toList());
    List<Section> sections =
        content.sections().stream().filter(each -> !each.lines().isEmpty()).toList();
    values.put("charts", sections.stream().filter(Section::isChart).toList());
    values.put("tables", sections.stream().filter(each -> !each.isChart()).toList());
    values.put("details", details(context));
    values.put("isAnonymous", context.isAnonymous);
    values.put(
        "sought",
        context.isAnonymous
            ? context.hasPlaces() ? "a place" : ""
            : context.hasPlaces() ? "a person or a place" : "a person");
    values.put("style", resource("page.css"));
    values.put("script", script);
    values.put(
        "scriptHash",
        Base64.getEncoder().encodeToString(Sha256.digest().digest(script.getBytes(UTF_8))));
    values.put("data", SearchData.of(context, content));
    Optional<Matching> result = content.matching().filter(any -> !context.isAnonymous);
    values.put("result", result.isEmpty() ? "" : SearchData.of(context, result.get()));
    // The engine would hide a failure to write in an exception of its own.
    out.write(
        Mustache.compiler()
            .emptyStringIsFalse(true)
            .compile(resource("page.mustache"))
            .execute(values));
  }

  private static List<Detail> details(PageContext context) throws IOException {
    List<Detail> details = new ArrayList<>();
    context.records.forEach((label, text) -> details.add(new Detail(label, text)));
    String version = PageWriter.class.getPackage().getImplementationVersion();
    details.add(
        new Detail(
            "Version", "stable-matching " + Objects.requireNonNullElse(version, "(not packaged)")));
    for (Path file : context.files) {
      details.add(new Detail("SHA-256 of " + file.getFileName(), checksum(file)));
    }
    return details;
  }

  private static String checksum(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return "none: it was a pipe, or is gone";
    }
    MessageDigest digest = Sha256.digest();
    try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
      in.transferTo(OutputStream.nullOutputStream());
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  /** A browser hashes a script with plain line ends, whatever the checkout had. */
  private static String resource(String name) throws IOException {
    try (InputStream in =
        Objects.requireNonNull(PageWriter.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    }
  }
}
