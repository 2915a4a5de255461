package dev.stablematching.io.internal.source;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * The XML parts of a workbook and the relationships between them (ECMA-376, part 2). Elements and
 * attributes go by their local names, which Transitional and Strict have in common.
 */
public final class WorkbookParts {
  private static final int MAX_UNPACKED = 256 << 20;
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  /** A limit that was passed, to be told from the many exceptions that a damaged file causes. */
  public static final class TooLarge extends RuntimeException {
    private static final long serialVersionUID = 1;

    public TooLarge(String fault) {
      super(fault);
    }
  }

  /** Is shown the start of each element, and may read on to its end. */
  public interface Visitor {
    void visit(String element, XMLStreamReader xml) throws XMLStreamException;
  }

  /** The type is the last word of its address, such as {@code worksheet}. */
  public record Link(String type, String part) {}

  private final ZipFile archive;
  private final XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
  private final Map<String, ZipEntry> entries = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private long unpacked;

  public WorkbookParts(ZipFile archive) {
    this.archive = archive;
    archive.stream().forEach(entry -> entries.put(resolve("/", entry.getName()), entry));
    requireSize(archive.stream().mapToLong(ZipEntry::getSize).sum());
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    // With no DTD the only entities are those like &amp;, of which later JDKs allow too few.
    factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
  }

  private static void requireSize(long bytes) {
    if (bytes > MAX_UNPACKED) {
      throw new TooLarge("unpacks to more than the limit of 256 MiB");
    }
  }

  public boolean has(String part) {
    return entries.containsKey(part);
  }

  /** Returns a part's relationships by their ids. The package itself is the part "/". */
  public Map<String, Link> links(String part) throws IOException, XMLStreamException {
    Map<String, Link> links = new LinkedHashMap<>();
    int name = part.lastIndexOf('/') + 1;
    read(
        part.substring(0, name) + "_rels/" + part.substring(name) + ".rels",
        (element, xml) -> {
          if (element.equals("Relationship") && !attribute(xml, "TargetMode").equals("External")) {
            String type = attribute(xml, "Type").replaceFirst(".*/", "");
            links.put(
                attribute(xml, "Id"), new Link(type, resolve(part, attribute(xml, "Target"))));
          }
        });
    return links;
  }

  private static String resolve(String from, String target) {
    String plain =
        URLDecoder.decode(target.replace("+", "%2B"), StandardCharsets.UTF_8).replace('\\', '/');
    String folder = plain.startsWith("/") ? "" : from.substring(0, from.lastIndexOf('/') + 1);
    return (folder + plain).replace("/./", "/").replaceAll("/[^/]+/\\.\\./", "/");
  }

  public void read(String part, Visitor visitor) throws IOException, XMLStreamException {
    ZipEntry entry = entries.get(part);
    if (entry == null) {
      throw new IOException("a part is missing: " + part);
    }
    try (InputStream in = new Counted(archive.getInputStream(entry))) {
      XMLStreamReader xml = factory.createXMLStreamReader(in);
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamReader.START_ELEMENT) {
          visitor.visit(xml.getLocalName(), xml);
        }
      }
    }
  }

  /** Returns the empty text for one that is absent. */
  public static String attribute(XMLStreamReader xml, String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  public static boolean isSet(XMLStreamReader xml, String name) {
    return attribute(xml, name).matches("1|true");
  }

  /** Moves to the next element within the one that is named, unless that ends first. */
  public static boolean nextWithin(XMLStreamReader xml, String parent) throws XMLStreamException {
    while (xml.next() != XMLStreamReader.START_ELEMENT) {
      if (xml.isEndElement() && xml.getLocalName().equals(parent)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Reads the runs of a string. The phonetic ones, which come last, only say how to pronounce it.
   */
  public static String richText(XMLStreamReader xml) throws XMLStreamException {
    String parent = xml.getLocalName();
    StringBuilder text = new StringBuilder();
    boolean phonetic = false;
    while (nextWithin(xml, parent)) {
      phonetic |= xml.getLocalName().equals("rPh");
      if (!phonetic && xml.getLocalName().equals("t")) {
        text.append(unescape(xml.getElementText()));
      }
    }
    return text.toString();
  }

  /** A character that XML cannot hold is written as _xHHHH_. */
  public static String unescape(String text) {
    return !text.contains("_x")
        ? text
        : ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  /** The sizes that an archive declares may be false. */
  private final class Counted extends FilterInputStream {
    Counted(InputStream in) {
      super(in);
    }

    @Override
    public int read(byte[] bytes, int from, int length) throws IOException {
      int count = in.read(bytes, from, length);
      unpacked += count;
      requireSize(unpacked);
      return count;
    }
  }
}
