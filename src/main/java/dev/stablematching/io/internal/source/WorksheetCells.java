package dev.stablematching.io.internal.source;

import static dev.stablematching.io.internal.source.WorkbookParts.attribute;

import dev.stablematching.internal.market.Origin;
import dev.stablematching.io.internal.source.Sheet.Row;
import dev.stablematching.io.internal.vocabulary.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Gathers the cells of one tab (ECMA-376, part 1, 18.3). No formula is ever parsed. */
public final class WorksheetCells {
  private final WorkbookFile book;
  private final String source;
  private final NavigableMap<Integer, List<String>> lines = new TreeMap<>();
  private final List<BrokenCell> broken = new ArrayList<>();

  /** Some programs store 0 for every formula, and ask for all to be calculated on opening. */
  private final List<BrokenCell> zeros = new ArrayList<>();

  private boolean calculated;

  // A row or a cell with no address follows the one before it.
  private int line;
  private int column;

  public WorksheetCells(WorkbookFile book, String source) {
    this.book = book;
    this.source = source;
    calculated = !book.awaitsCalculation;
  }

  public void visit(String element, XMLStreamReader xml) throws XMLStreamException {
    String address = attribute(xml, element.equals("mergeCell") ? "ref" : "r");
    if (element.equals("row")) {
      line = address.isEmpty() ? line + 1 : Integer.parseInt(address);
      column = -1;
    } else if (element.equals("c")) {
      line = address.isEmpty() ? line : lineOf(address);
      column = address.isEmpty() ? column + 1 : columnOf(address);
      String text = book.clean(value(xml));
      if (!text.isEmpty()) {
        put(lines.computeIfAbsent(line, key -> new ArrayList<>()), column, text);
      }
    } else if (element.equals("mergeCell") && address.contains(":")) {
      spread(
          address.substring(0, address.indexOf(':')), address.substring(address.indexOf(':') + 1));
    }
  }

  private String value(XMLStreamReader xml) throws XMLStreamException {
    String type = attribute(xml, "t");
    String style = attribute(xml, "s");
    String stored = null;
    boolean formula = false;
    while (WorkbookParts.nextWithin(xml, "c")) {
      formula |= xml.getLocalName().equals("f");
      if (xml.getLocalName().equals("v")) {
        stored = WorkbookParts.unescape(xml.getElementText()).strip();
      } else if (xml.getLocalName().equals("is")) {
        stored = WorkbookParts.richText(xml);
        type = "str";
      }
    }
    // Only a formula of text can have the empty value.
    boolean absent = stored == null || (stored.isEmpty() && !type.equals("str"));
    String text = Objects.requireNonNullElse(stored, "");
    if ((absent && formula) || (!absent && type.equals("e"))) {
      broken.add(new BrokenCell(new Origin(source, line), column, text));
    } else if (formula && !calculated) {
      calculated = !text.equals("0");
      zeros.add(new BrokenCell(new Origin(source, line), column, ""));
    }
    return switch (absent ? "e" : type) {
      case "e" -> "";
      case "s" -> book.strings.get(Integer.parseInt(text));
      case "b" -> String.valueOf(text.matches("1|true"));
      case "d" -> text.replace('T', ' ');
      case "str", "inlineStr" -> text;
      default -> book.formats.show(text, style);
    };
  }

  private static int columnOf(String address) {
    int number = 0;
    for (int at = 0; Character.isLetter(address.charAt(at)); at++) {
      number = Math.multiplyExact(26, number) + Character.toUpperCase(address.charAt(at)) - 'A' + 1;
    }
    return number - 1;
  }

  private static int lineOf(String address) {
    int at = 0;
    while (Character.isLetter(address.charAt(at))) {
      at++;
    }
    return Integer.parseInt(address, at, address.length(), 10);
  }

  /** A merged cell holds for each of its rows. Text across columns is a heading, and stays one. */
  private void spread(String from, String to) {
    int first = columnOf(from);
    List<String> top = lines.getOrDefault(lineOf(from), List.of());
    String text = first < top.size() ? top.get(first) : "";
    int last = text.isEmpty() ? -1 : Numbers.isNumber(text) ? columnOf(to) : first;
    for (List<String> cells : lines.subMap(lineOf(from), true, lineOf(to), true).values()) {
      for (int at = first; at <= last; at++) {
        put(cells, at, text);
      }
    }
  }

  private void put(List<String> cells, int at, String text) {
    book.count(Math.max(1, at + 1 - cells.size()));
    while (cells.size() <= at) {
      cells.add("");
    }
    cells.set(at, text);
  }

  public List<Row> rows() {
    return lines.entrySet().stream()
        .map(row -> new Row(new Origin(source, row.getKey()), row.getValue()))
        .toList();
  }

  public List<BrokenCell> broken() {
    return calculated ? broken : Stream.concat(broken.stream(), zeros.stream()).toList();
  }
}
