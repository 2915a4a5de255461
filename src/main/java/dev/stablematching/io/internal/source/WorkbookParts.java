package dev.stablematching.io.internal.source;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.CellRangeAddress;

/** What fastexcel does not tell of a workbook: its unpacked size, and its merged cells. */
final class WorkbookParts {
  private static final int MAX_UNPACKED = 256 << 20;

  private final ZipFile archive;

  /** By the file's name alone, in lower case. */
  private final Map<String, ZipArchiveEntry> entries = new HashMap<>();

  private final Map<String, String> targets = new HashMap<>();

  WorkbookParts(ZipFile archive) {
    this.archive = archive;
    Collections.list(archive.getEntries())
        .forEach(entry -> entries.put(fileName(entry.getName()), entry));
  }

  /**
   * Unpacks everything and keeps nothing, since the sizes that an archive declares may be false.
   */
  boolean isTooLarge() throws IOException {
    long size = 0;
    byte[] buffer = new byte[1 << 16];
    for (ZipArchiveEntry entry : Collections.list(archive.getEntries())) {
      if (size + entry.getSize() > MAX_UNPACKED) {
        return true;
      }
      try (InputStream in = archive.getInputStream(entry)) {
        for (int count = 0; count >= 0 && size <= MAX_UNPACKED; count = in.read(buffer)) {
          size += count;
        }
      }
    }
    return size > MAX_UNPACKED;
  }

  boolean hasStyles() {
    return entries.containsKey("styles.xml");
  }

  List<CellRangeAddress> mergedCells(String tabId) throws IOException, XMLStreamException {
    if (targets.isEmpty()) {
      forEach(
          "workbook.xml.rels",
          "Relationship",
          xml ->
              targets.put(
                  xml.getAttributeValue(null, "Id"), xml.getAttributeValue(null, "Target")));
    }
    List<CellRangeAddress> ranges = new ArrayList<>();
    forEach(
        targets.getOrDefault(tabId, ""),
        "mergeCell",
        xml -> ranges.add(CellRangeAddress.valueOf(xml.getAttributeValue(null, "ref"))));
    return ranges;
  }

  private void forEach(String part, String element, Consumer<XMLStreamReader> action)
      throws IOException, XMLStreamException {
    ZipArchiveEntry entry = entries.get(fileName(part));
    if (entry == null) {
      throw new IOException("a part is missing: " + part);
    }
    XMLInputFactory factory = XMLInputFactory.newFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    try (InputStream in = archive.getInputStream(entry)) {
      XMLStreamReader xml = factory.createXMLStreamReader(in);
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamReader.START_ELEMENT && xml.getLocalName().equals(element)) {
          action.accept(xml);
        }
      }
    }
  }

  private static String fileName(String path) {
    return path.substring(path.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT);
  }
}
