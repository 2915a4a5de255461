package dev.stablematching.io.internal.source;

import static dev.stablematching.io.internal.source.WorkbookParts.attribute;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** A workbook's styles, as far as they make a number a date or give it zeros in front. */
public final class CellFormats {
  /** Excel shows and compares 15 digits, and stores noise after them. */
  private static final MathContext SHOWN = new MathContext(15);

  /** Text in quotes or brackets, and the one character that is escaped, a gap or a filling. */
  private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");

  /** The formats that a workbook need not define (ECMA-376, part 1, 18.8.30). */
  private static final Pattern BUILT_IN_DATE =
      Pattern.compile("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]|7[1-9]|8[01]");

  private record Style(boolean isDate, int digits) {}

  public boolean countsFrom1904;
  private final Map<String, String> codes = new HashMap<>();
  private final Map<String, Style> styles = new HashMap<>();

  /** Visits the part of styles. Formats that come after the cells' are of conditions. */
  public void visit(String element, XMLStreamReader xml) throws XMLStreamException {
    if (element.equals("numFmt")) {
      codes.put(attribute(xml, "numFmtId"), attribute(xml, "formatCode"));
    }
    while (element.equals("cellXfs") && WorkbookParts.nextWithin(xml, element)) {
      if (xml.getLocalName().equals("xf")) {
        String id = attribute(xml, "numFmtId");
        String code = codes.getOrDefault(id, BUILT_IN_DATE.matcher(id).matches() ? "d" : "");
        styles.put(
            String.valueOf(styles.size()),
            new Style(showsDate(code), code.matches("00+") ? code.length() : 0));
      }
    }
  }

  /** A date has no place for a digit, but for the parts of a second. */
  private static boolean showsDate(String code) {
    String bare =
        LITERAL.matcher(code).replaceAll("").toLowerCase(Locale.ROOT).replaceAll("s[.,]0+", "s");
    return bare.matches("(?s).*(?:[ydh]|mm).*")
        && !bare.matches("(?s).*(?:[0#?]|general|standard).*");
  }

  /** Returns a stored number as the text that stands for it. */
  public String show(String stored, String styleId) {
    Style style = styles.getOrDefault(styleId.isEmpty() ? "0" : styleId, new Style(false, 0));
    BigDecimal number = new BigDecimal(stored);
    double days = style.isDate ? number.doubleValue() : -1;
    if (days >= 0 && days < 3e6) {
      // Excel takes 1900 for a leap year.
      LocalDateTime origin =
          LocalDateTime.of(countsFrom1904 ? 1904 : 1900, 1, 1, 0, 0)
              .minusDays(countsFrom1904 ? 0 : days < 61 ? 1 : 2);
      return origin.plusSeconds(Math.round(days * 86_400)).toString().replace('T', ' ');
    }
    BigDecimal shown = number.scale() == 0 ? number : number.round(SHOWN).stripTrailingZeros();
    String digits = Math.abs(shown.scale()) > 30 ? shown.toString() : shown.toPlainString();
    // Numbers that serve as names may be shown with zeros in front.
    return style.digits > digits.length() && digits.matches("\\d+")
        ? "0".repeat(style.digits - digits.length()) + digits
        : digits;
  }
}
