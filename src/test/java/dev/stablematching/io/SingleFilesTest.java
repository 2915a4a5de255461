package dev.stablematching.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SingleFilesTest extends Reading {
  private static final String MARKET = "1>1=2 2>2>1 3 | 1*2>2>1 2>1=2";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"residents\": {\"1\": [[1, 2]], \"2\": [2, 1], \"3\": []},/ \"hospitals\": {\"1\": [2, 1], \"2\": [[1, 2]]},/ \"capacities\": {\"1\": 2, \"2\": 1}}",
        "{'hospital_capacities': {'1.0': '2', '2': 1.0}, 'hospitalPrefs': {'1': [2.0, ' 1', null], '2': [[1, 2]],}, 'resident_prefs': {'1': [[1, 2]], '2': [[2], 1, NaN], '3': null}}",
        "schools:/  1: [2, 1]/  2: &all [[1, 2]]/pupils:/  1: *all/  2:/  - 2/  - 1/  3:/capacities: {1: 2, 2: 1}",
        "1: (1, 2)/2: 2, 1/3://1 [2]: 2, 1/2: (1, 2)",
        "# places first/1 [2]: 2; 1,/2: ( 1 2 )///1.0 : (1,2)/2:\t2 1/3:\u00a0/",
        "Men:/1: (1, 2)/2: 2, 1/3://Women:/1 [2]: 2, 1/2: (1, 2)",
        "0/3/2/1 (1 2)/2 (2)(1)/3/1 2 2 1/2 1 (1 2)",
        "Spring round/3 2/1: (1 2)/2.0: 2.0 1/3://1: 2: 2 1/2: 1: (1 2)//From a book, page 3",
        "3/2/1 (1 2)/2 2 1/3/1 2 2 1/2 1 (1 2)",
        "1: [(1, 2)]/2: 2, 1, 0, 0/3: 0//1 [2]: [2, 1]/2: [[1, 2]]",
        "a:/  1: &outer [&tie [1, &two 2]]/  <<: {2: [*two, 1], 3: }/b: {1: &again [*two, 1], 2: [*tie]}/capacities: {1: *two, 2: 1}"
      })
  void readsOneMarketInEveryFormatAndEncoding(String text) throws IOException {
    for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE")) {
      for (String ending : List.of("\n", "\r\n", "\r", " \n")) {
        String mark = ending.length() == 2 || encoding.contains("32") ? "\uFEFF" : "";
        byte[] bytes = (mark + text.replace("/", ending)).getBytes(encoding);
        assertThat(readFiles(Files.write(folder.resolve("market"), bytes))).isEqualTo(MARKET);
      }
    }
  }

  @Test
  void readsCodePagesAndSaysSo() throws IOException {
    Path file = folder.resolve("market.txt");
    Files.write(file, "a: x\nZoë: x\n\nx: Zoë, a".getBytes("windows-1252"));
    assertThat(readFiles(file)).isEqualTo("a>x Zoë>x | x>Zoë>a");
    assertThat(warnings).singleElement().asString().contains("market.txt:2:", "--encoding");
    Files.write(file, "Zoë: x\n\nx: Zoë\n# ".getBytes(UTF_8));
    Files.write(file, new byte[] {(byte) 0xE9}, StandardOpenOption.APPEND);
    assertThatExceptionOfType(MarketFileException.class)
        .isThrownBy(() -> readFiles(file))
        .withMessageContaining(":4: this line is not valid UTF-8");
    Files.write(file, "Łuk: x\n\nx: Łuk".getBytes("windows-1250"));
    reader = reader.withEncoding(Charset.forName("windows-1250"));
    assertThat(readFiles(file)).isEqualTo("Łuk>x | x>Łuk");
    assertThat(read("utf8.txt", "Zoë: x//x: Zoe\u0308")).isEqualTo("Zoë>x | x>Zoë");
  }

  @Test
  void warnsOnceOfRepeatsAndOfChoicesNotReturned() throws IOException {
    assertThat(read("m.txt", "a: x, (x, y), z, y/b: x, y//x: a/y: a/z: a, b"))
        .isEqualTo("a>x>y>z b>x>y | x>a y>a z>a>b");
    assertThat(warnings).hasSize(2);
    assertThat(warnings.get(0)).contains("m.txt:1: \"a\" lists \"x\" more than once", "2 repeats");
    assertThat(warnings.get(1)).contains("2 on the left side and 1 on the right");
  }

  @Test
  void takesAwkwardNamesWhole() throws IOException {
    assertThat(
            read(
                "m.txt", "Ann Lee: (St Mary (east), No), 1.10//St Mary (east): Ann Lee//No:/1.10:"))
        .isEqualTo("Ann Lee>St Mary (east)=No>1.10 | St Mary (east)>Ann Lee No 1.10");
    assertThat(read("m.yaml", "a: {no: [1.10, 007]}/b: {1.10: [no], 007: [no]}"))
        .isEqualTo("no>1.10>007 | 1.10>no 007>no");
  }

  @Test
  void putsTheSideWithCapacitiesOnTheRight() throws IOException {
    assertThat(read("m.yaml", "p: {x: [a], y: []}/places: {a: [x]}/capacities: {x: 0}"))
        .isEqualTo("a>x | x*0>a y");
    assertThat(warnings).containsExactly("no capacity is given for \"y\", so it is 1");
  }

  @Test
  void asksWhetherAColumnHoldsCapacities() throws IOException {
    String text = "3 2/1 1 2/2 1/3 2/1 1 2/2 2 1 3";
    refuses("m.txt:5: .*--capacity-column", "m.txt", text);
    reader = reader.withCapacityColumn(true);
    assertThat(read("m.txt", text)).endsWith("| 1>2 2*2>1>3");
    reader = reader.withCapacityColumn(false);
    assertThat(read("m.txt", text)).endsWith("| 1>1>2 2>2>1>3");
  }

  @Test
  void givesTheFileTheLineAndTheRemedy() {
    refuses(
        "m.txt:2: \"b\" lists \"Mercey\".*nearest name is \"Mercy\"",
        "m.txt",
        "a: City/b: Mercey//City: a/Mercy: b");
    refuses(
        "m.json:3: .*nearest name is \"City\"",
        "m.json",
        "{'a': {'Ann':/['City',/'Cty']}, 'b': {'City': []}}");
    refuses(
        "m.json:3: .*lists \"y\"",
        "m.json",
        "{'a': {'p': [\"x\",//\"y\",/\"x\"]}, 'b': {'x': []}}");
    refuses(
        "m.json:2: a name is empty",
        "m.json",
        "{'a': {'p': [\"x\",/\" \",/\"x\"]}, 'b': {'x': []}}");
    refuses("m.txt:2: \"a\" is defined twice, here and on line 1", "m.txt", "a: x/a: x//x: a");
    refuses("m.yaml:3: \"1\" is defined twice", "m.yaml", "a:/  1: []/  1.0: []/b: {x: []}");
    refuses("m.txt:3: the capacity of \"x\" is \"-1\"", "m.txt", "a: x//x [-1]: a");
    refuses("m.txt:3: the capacity of \"x\" is missing", "m.txt", "a: x//x []: a");
    refuses("m.txt:3: the capacity of \"1\" is \"-1\"", "m.txt", "1 1/1 1/1 -1 1");
    refuses(
        "m.yaml:3: \"xx\" has a capacity.*\"x\"",
        "m.yaml",
        "a: {p: []}/b: {x: []}/capacities: {xx: 1}");
    refuses("m.txt:1: .*no closing bracket", "m.txt", "a: (x, y//x: a/y: a");
    refuses("m.txt:2: the brackets", "m.txt", "1 1/1 (1/1 1");
    refuses("which blank line", "m.txt", "a: x//b://x: a");
    refuses("blank line between", "m.txt", "a: x/x: a");
    refuses("ends after 1 of", "m.txt", "2/1: 1/2: 1/1: 1");
    refuses("m.txt:4: one person too many", "m.txt", "1/1: 1/1: 1/2: 1");
    refuses("m.json:2: not valid JSON", "m.json", "{'a': {'p': [/}");
    refuses("m.yaml:2: not valid YAML", "m.yaml", "a:/\tp: []");
    refuses("two maps", "m.json", "{'a': {}}");
    refuses("one map too many", "m.json", "{'a': {}, 'b': {}, 'places': {}}");
    refuses("nobody on it", "m.json", "{'a': {}, 'b': {}}");
    refuses("empty", "m.txt", "");
    refuses("save each sheet as a CSV", "m.xlsx", "PK\3\4");
    refuses("not a text file", "m.txt", "\0\0\0\0\0\0");
  }

  @Test
  void refusesWhatIsPastTheLimits() throws IOException {
    refuses("nested too deeply", "m.json", "{'a': {'p': " + "[".repeat(100_000));
    refuses("nesting depth.*50", "m.json", "{'a': " + "[".repeat(100_000));
    refuses("limit is 1000", "m.txt", "a".repeat(1001) + ": x//x:");
    Path huge = folder.resolve("huge.json");
    try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
      sparse.setLength((1L << 30) + 1);
    }
    assertThatExceptionOfType(MarketFileException.class)
        .isThrownBy(() -> reader.read(huge))
        .withMessageContaining("1 GiB");
  }

  @Test
  void expandsAliasesWithinAnchorsUpToTheLimit() throws IOException {
    assertThat(read("m.yaml", "a:/  p: [&t [x, y], z]/  q: &l [*t, z]/  r: *l/b: {x: , y: , z: }"))
        .startsWith("p>x=y>z q>x=y>z r>x=y>z |");
    StringBuilder doubling = new StringBuilder("a: {p: [x]}/b: {x: [p]}/k0: &k0 [x, x]");
    for (int level = 1; level < 80; level++) {
      doubling.append("/k%d: &k%1$d [*k%d, *k%2$d]".formatted(level, level - 1));
    }
    refuses("m.yaml:\\d+: .*limit of 20 million", "m.yaml", doubling.toString());
    refuses("m.yaml:1: .*\\*p has no whole anchor", "m.yaml", "a: &p {q: *p}/b: {}");
  }

  @Test
  void tellsASecondSizeFromAnEmptyList() throws IOException {
    assertThat(read("m.txt", "2/1/2 1/1 2/2")).isEqualTo("1 2>1 | 1>2 2");
    assertThat(read("m.txt", "2/1/1 1/2 1/1 2 1 2")).isEqualTo("1>1 2>1 | 1*2>1>2");
  }

  @Test
  void readsYamlLargerThanItsParsersDefaultLimit() throws IOException {
    String comments = ("#" + "-".repeat(99) + "/").repeat(35_000);
    assertThat(read("m.yaml", "a: {p: [x]}/" + comments + "b: {x: [p]}")).isEqualTo("p>x | x>p");
  }
}
