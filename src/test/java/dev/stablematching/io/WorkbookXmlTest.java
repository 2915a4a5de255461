package dev.stablematching.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Workbooks written out as ECMA-376 allows them, which no one library would write. */
class WorkbookXmlTest extends Reading {
  private static final String MARKET = "Ann>Oak>Elm Bob>Elm>Oak | Oak*2>Bob>Ann Elm>Ann>Bob";
  private static final String STUDENTS = "student,choice 1,choice 2|Ann,%s,Elm|Bob,Elm,Oak";
  private static final String PROJECTS = "project,seats,1st,2nd|Oak,%s,Bob,Ann|Elm,1,Ann,Bob";
  private static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
  private static final String LINKS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

  private String format = "<xf numFmtId='0'/>";
  private String code = "0";
  private String calculation = "";
  private UnaryOperator<String> dialect = xml -> xml;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<c t='s'><v>0</v></c>",
        "<c r='B2' t='s'><v> 1 </v></c>",
        "<c t='inlineStr'><is><r><t>O</t></r><r><rPr><b/></rPr><t>ak</t></r></is></c>",
        "<c t='inlineStr'><is><t>Oak</t><rPh sb='0' eb='3'><t>x</t></rPh></is></c>",
        "<c t='inlineStr'><is><t>_x004f_ak_x000D_</t></is></c>",
        "<c t='str'><f t='shared' si='0'/><v>Oak_x000A_</v></c>",
        "<c t='str'><f t='array' ref='B2'>DAYS360(G2,H2)</f><v>Oak</v></c>"
      })
  void readsEveryKindOfText(String oak) throws IOException {
    assertThat(market(oak, "2")).isEqualTo(MARKET);
    assertThat(warnings).isEmpty();
  }

  @Test
  void readsStrictWorkbooksAndPrefixedNames() throws IOException {
    dialect =
        xml ->
            xml.replace(MAIN, "http://purl.oclc.org/ooxml/spreadsheetml/main")
                .replace(LINKS, "http://purl.oclc.org/ooxml/officeDocument/relationships");
    assertThat(market("Oak", "2")).isEqualTo(MARKET);
    dialect = xml -> xml.replaceAll("<(/?)(?=\\w)", "<$1x:").replace("xmlns=", "xmlns:x=");
    assertThat(market("Oak", "2")).isEqualTo(MARKET);
  }

  @Test
  void countsOnFromTheLastAddress() throws IOException {
    String scores = "student,Oak,Elm|Ann,<c r='C2'><v>0.5</v></c>|Bob,<c/>,0.25";
    assertThat(readFiles(write(scores, "project,seats|Oak,2|Elm,1")))
        .startsWith("Ann>Elm Bob>Elm |");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "164 | 0 _C_H_F | 45000", "164 | #,##0 DKK | 45000", "164 | 0\" days\" | 45000",
            "164 | [Red]General | 45000",
        "164 | 0000000 | 0045000", "164 | 0\\h | 45000", "3 | 0 | 45000",
            "164 | d.m.yy | 2023-03-15 00:00",
        "164 | [$-409]mm:ss.0 | 2023-03-15 00:00", "14 | 0 | 2023-03-15 00:00",
            "57 | 0 | 2023-03-15 00:00"
      })
  void takesOnlyDatesForDates(int id, String formatCode, String shown) throws IOException {
    format = "<xf numFmtId='%d'/>".formatted(id);
    code = formatCode;
    readFiles(
        write("name,1st|Ann,<c s='1'><v>45000</v></c>", "name,1st|<c s='1'><v>45000</v></c>,Ann"));
    assertThat(file.reading()).contains("  Ann: " + shown);
  }

  @Test
  void readsIsoDates() throws IOException {
    String day = "<c t='d'><v>2025-03-01</v></c>";
    assertThat(readFiles(write("student,1st|Ann," + day, "name,1st|" + day + ",Ann")))
        .startsWith("Ann>2025-03-01 |");
  }

  @ParameterizedTest
  @ValueSource(strings = {"<c><f>A1</f></c>", "<c><f>A1</f><v/></c>", "<c t='str'><f>A1</f></c>"})
  void refusesAFormulaWithNoValueWhereItMatters(String formula) {
    fails("[Students]:2: the formula in B2 has no stored value", formula, "2");
    fails("[Projects]:2: the formula in B2 has no stored value", "Oak", formula);
    String lost = "project,Zahl,1st|Oak,%s,Bob".formatted(formula);
    assertThatExceptionOfType(MarketFileException.class)
        .isThrownBy(() -> readFiles(write("student,1st|Ann,Oak|Bob,Oak", lost)))
        .withMessageContaining("formula in B2");
  }

  @Test
  void warnsOfAFormulaWithNoValueElsewhere() throws IOException {
    String projects =
        PROJECTS.formatted("2").replace("2nd", "2nd,Budget") + ",<c><f>A1</f><v/></c>";
    assertThat(readFiles(write(STUDENTS.formatted("Oak"), projects))).isEqualTo(MARKET);
    assertThat(warnings).singleElement().asString().contains("formula in E3");
  }

  @Test
  void takesNoPlaceholderForAValue() throws IOException {
    String zero = "<c><f>1+1</f><v>0</v></c>";
    assertThat(market("Oak", zero)).contains("Oak*0");
    calculation = "<calcPr fullCalcOnLoad='1'/>";
    fails("the formula in B2 has no stored value", "Oak", zero);
    assertThat(market("Oak", zero.replace('0', '2'))).isEqualTo(MARKET);
  }

  @ParameterizedTest
  @ValueSource(strings = {"#N/A", "#REF!", "#DIV/0!"})
  void neverDropsAnErrorInSilence(String error) throws IOException {
    String cell = "<c t='e'><v>%s</v></c>".formatted(error);
    assertThat(market(cell, "2")).startsWith("Ann>Elm ");
    assertThat(warnings).anyMatch(text -> text.contains("B2 holds the error " + error));
    fails("B2 holds the error " + error, "Oak", cell);
  }

  @Test
  void warnsOfTheSameInCsv() throws IOException {
    Path students = Files.writeString(folder.resolve("1.csv"), "student,1st,2nd\nAnn,#N/A,Oak");
    readFiles(students, Files.writeString(folder.resolve("2.csv"), "project,1st\nOak,Ann"));
    assertThat(warnings).singleElement().asString().contains("1.csv:2: B2 holds the error #N/A");
  }

  private String market(String oak, String seats) throws IOException {
    return readFiles(write(STUDENTS.formatted(oak), PROJECTS.formatted(seats)));
  }

  private void fails(String message, String oak, String seats) {
    assertThatExceptionOfType(MarketFileException.class)
        .isThrownBy(() -> market(oak, seats))
        .withMessageContaining(message);
  }

  /** The parts have unusual names, and a chart stands between the tabs. */
  private Path write(String students, String projects) throws IOException {
    String link = "<Relationship Id='%s' Type='" + LINKS + "/%s' Target='%s'/>";
    Map<String, String> parts =
        Map.of(
            "_rels/.rels",
                part("Relationships", link.formatted("b", "officeDocument", "/a/book.xml")),
            "a/_rels/book.xml.rels",
                part(
                    "Relationships",
                    link.formatted("s", "worksheet", "../tabs/tab%202.xml")
                        + link.formatted("p", "worksheet", "/Tabs/1.xml")
                        + link.formatted("c", "chartsheet", "charts/1.xml")
                        + link.formatted("t", "sharedStrings", "./texts.xml")
                        + link.formatted("f", "styles", "looks.xml")),
            "a/book.xml",
                part(
                    "workbook",
                    "<sheets><sheet name='Students' r:id='s'/><sheet name='Chart' r:id='c'/><sheet name='Projects' r:id='p'/></sheets>"
                        + calculation),
            "a/charts/1.xml", part("chartsheet", ""),
            "a/texts.xml",
                part(
                    "sst",
                    "<si><t>Oak</t><rPh><t>x</t></rPh></si><si><r><t>Oa</t></r><r><t>k_x000D_</t></r></si>"),
            "a/looks.xml",
                part(
                    "styleSheet",
                    "<numFmts><numFmt numFmtId='164' formatCode='%s'/></numFmts><cellStyleXfs><xf numFmtId='14'/></cellStyleXfs><cellXfs><xf/>%s</cellXfs>"
                        .formatted(code, format)),
            "tabs/tab 2.xml", tab(students),
            "tabs/1.xml", tab(projects));
    Path book = folder.resolve("book.xlsx");
    try (ZipOutputStream archive = new ZipOutputStream(Files.newOutputStream(book))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        archive.putNextEntry(new ZipEntry(part.getKey()));
        archive.write(dialect.apply(part.getValue()).getBytes(UTF_8));
      }
    }
    return book;
  }

  private static String part(String root, String xml) {
    return "<%s xmlns='%s' xmlns:r='%s'>%s</%1$s>".formatted(root, MAIN, LINKS, xml);
  }

  /** A bar ends a row, and a comma a cell: its XML, a number or text. None has an address. */
  private static String tab(String text) {
    StringBuilder rows = new StringBuilder();
    for (String row : text.split("\\|", -1)) {
      rows.append("<row>");
      for (String cell : row.split(",(?![^(]*\\))", -1)) {
        String form =
            cell.matches("[\\d.]+")
                ? "<c><v>%s</v></c>"
                : "<c t='inlineStr'><is><t>%s</t></is></c>";
        rows.append(cell.startsWith("<") ? cell : form.formatted(cell));
      }
      rows.append("</row>");
    }
    return part("worksheet", "<sheetData>" + rows + "</sheetData>");
  }
}
