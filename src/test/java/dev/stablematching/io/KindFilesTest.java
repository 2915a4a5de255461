package dev.stablematching.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.stablematching.MarketKind;
import dev.stablematching.Side;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The other kinds of market in single files: what is told apart, forgiven and refused. */
class KindFilesTest extends Reading {
  private static final String SINGLES =
      "{'r': {'s': ['x']},/'h': {'x': ['a', 's', 'b'], 'y': ['b']},/'couples': [%s]}";
  private static final String COUPLE = "{'members': ['a', 'b'], 'choices': %s}";
  private static final String SUPERVISED =
      "s: {a: [p, q], b: [q]}/t: {u: [b, a]}/p: {p: u, q: %s}/";

  private static String couple(String choices) {
    return SINGLES.formatted(COUPLE.formatted(choices));
  }

  @Test
  void takesOneMapForRoommatesOnlyIfItListsItsOwnPeople() throws IOException {
    assertThat(read("m.yaml", "any: {a: [B], b: [a, c], c: []}"))
        .isEqualTo("roommates | a>b b>a>c c");
    assertThat(warnings)
        .hasSize(2)
        .anyMatch(text -> text.contains("letter case"))
        .anyMatch(text -> text.contains("not returned"));
    assertThat(file.label(Side.RIGHT)).isEqualTo("any");
    assertThat(file.minimum(2)).isZero();
    assertThatIllegalStateException()
        .isThrownBy(file::market)
        .withMessageContaining("contractMarket()");
    assertThat(read("m.yaml", "any: {1: [2], 2: [1]}/capacities: {1: 1, 2: 2}"))
        .isEqualTo("1>2 2>1 | 1>2 2*2>1");
    read("m.yaml", "any: {1: [2], 2: [1]}");
    assertThat(warnings).singleElement().asString().contains("taken as roommates");
    refuses("two maps.*found 1", "m.yaml", "any: {a: [x], b: [y]}");
    refuses("m.yaml:3: \"b\" lists themself", "m.yaml", "r:/  a: [b]/  b: [b, a]");
    refuses(
        "m.yaml:3: \"Ben\" lists \"Adda\".*\"Ada\".*--drop-unknown",
        "m.yaml",
        "r:/  Ada: [Ben]/  Ben: [Adda]");
  }

  @Test
  void needsPlacesOnBothSidesForManyToMany() throws IOException {
    String lists = "h: {a: [x], b: [x]}/k: {x: [a, b]}/capacities: ";
    assertThat(read("m.yaml", lists + "{h: {A: 2}, k: {x: 2}}"))
        .isEqualTo("many-to-many | a[2]>x b[1]>x | x[2]>a>b");
    assertThat(warnings).contains("no capacity is given for \"b\", so it is 1");
    assertThat(read("m.yaml", lists + "{h: {a: 2, b: 1}, k: {x: 1}}"))
        .isEqualTo("x>a>b | a*2>x b>x");
    assertThat(read("m.yaml", lists + "{h: {a: 0, b: 1}, k: {x: 2}}"))
        .startsWith("many-to-many | a[0]");
    assertThat(read("m.txt", "a [2]: x//x [3]: a")).isEqualTo("many-to-many | a[2]>x | x[3]>a");
    refuses("m.yaml:3: .*under \"j\", but no such map", "m.yaml", lists + "{j: {x: 2}}");
    refuses("m.yaml:3: \"x\" has a capacity but is not in \"h\"", "m.yaml", lists + "{h: {x: 2}}");
    refuses("--kind many-to-many", "m.yaml", lists + "{a: 2, b: 2, x: 3}");
    reader = reader.withKind(MarketKind.MANY_TO_MANY);
    assertThat(read("m.yaml", lists + "{a: 2, b: 2, x: 3}")).endsWith("b[2]>x | x[3]>a>b");
    refuses("in both", "m.yaml", "h: {1: [1]}/k: {1: [1]}/capacities: {1: 2}");
    refuses("reads as a roommates market", "m.yaml", "r: {a: [b], b: [a]}");
  }

  @Test
  void givesSupervisorsThePlacesOfTheirProjects() throws IOException {
    assertThat(read("m.yaml", SUPERVISED.formatted("u") + "capacities: {p: {p: 3}}"))
        .isEqualTo("supervisors | a>p>q b>q | p[3]>u q[1]>u | u[4]>b>a");
    assertThat(warnings).containsExactly("no capacity is given for \"q\", so it is 1");
    assertThat(
            read(
                "m.yaml",
                SUPERVISED.formatted("U")
                    + "project_capacities: {p: 1, q: 2}/staff_capacities: {u: 2}"))
        .endsWith("q[2]>u | u[2]>b>a");
    refuses(
        "m.yaml:3: the project \"q\" has no supervisor", "m.yaml", SUPERVISED.formatted("null"));
    refuses(
        "m.yaml:3: \"q\" lists \"v\", who is not in \"t\"", "m.yaml", SUPERVISED.formatted("v"));
    refuses(
        "\"a\" has a capacity but",
        "m.yaml",
        SUPERVISED.formatted("u") + "capacities: {s: {a: 2}}");
    for (String key : List.of("places", "plaetze")) {
      refuses(
          "go under \"capacities\"",
          "m.yaml",
          "r: {1: [1], 2: [2]}/h: {1: [1], 2: [2]}/" + key + ": {1: 2, 2: 1}");
    }
  }

  @Test
  void readsCouplesAndNamesWhatIsWrongWithThem() throws IOException {
    assertThat(read("m.json", couple("[[['x', 'x'], ['X', 'y']], [null, 'y'], ['x', 'x']]")))
        .isEqualTo("couples | s>x | a+b>(x+x>x+y)>-+y | x[1]>a>s>b y[1]>b");
    assertThat(warnings).hasSize(2).anyMatch(text -> text.contains("repeated joint choice"));
    assertThat(
            read(
                "m.yaml",
                "h: {x: [a, b]}/couples: [{members: [a, b], choices: [[x, x]]}]/capacities: {x: 2}"))
        .isEqualTo("couples | | a+b>x+x | x[2]>a>b");
    String other = COUPLE.formatted("[]") + ",/{'members': %s, 'choices': [['x', 'y']]}";
    refuses(
        "m.json:4: \"b\" is in two couples.*m.json:3",
        "m.json",
        SINGLES.formatted(other.formatted("['b', 'c']")));
    refuses(
        "m.json:4: \"s\" is both single and in a couple.*m.json:1",
        "m.json",
        SINGLES.formatted(other.formatted("['s', 'c']")));
    refuses(
        "m.json:4: .*two different members",
        "m.json",
        SINGLES.formatted(other.formatted("['c', 'c']")));
    refuses(
        "m.json:4: .*defined twice.*--keep-last",
        "m.json",
        SINGLES.formatted(other.formatted("['a', 'b']")));
    refuses(
        "m.json:3: a choice of \"a\" and \"b\" places neither", "m.json", couple("[[null, null]]"));
    refuses("m.json:3: a joint choice has a place", "m.json", couple("[['x', 'y', 'x']]"));
    refuses("m.json:3: write a couple as", "m.json", couple("['x', 'y']"));
    refuses("m.json:3: .*rename \"wishes\"", "m.json", SINGLES.formatted("{'wishes': []}"));
    refuses("\"a\" lists \"v\".*\"b\" lists \"w\"", "m.json", couple("[['v', 'y'], ['x', 'w']]"));
    reader = reader.withUnknownDropped().withLastAnswerKept();
    assertThat(read("m.json", couple("[['v', 'y'], ['x', 'y']]"))).contains("| a+b>x+y |");
    assertThat(read("m.json", SINGLES.formatted(other.formatted("['a', 'b']"))))
        .contains("| a+b>x+y |");
  }

  @Test
  void needsACycleForThreeSides() throws IOException {
    assertThat(read("m.yaml", "f: {a: [m]}/h: {x: [a]}/g: {m: [x]}"))
        .isEqualTo("three-sided | a>m | m>x | x>a");
    assertThat(read("m.txt", "a: m//m: x//x: a")).isEqualTo("three-sided | a>m | m>x | x>a");
    assertThat(warnings).isEmpty();
    read("m.yaml", "f: {1: [1]}/h: {1: [1]}/g: {1: [1]}");
    assertThat(warnings).singleElement().asString().contains("\"f\" is taken to list \"h\"");
    refuses(
        "m.yaml:3: .*\"g\" lists \"f\" and not \"h\"",
        "m.yaml",
        "f: {a: [m]}/g: {m: [a]}/h: {x: [a]}");
    refuses("m.yaml:4: \"i\" is one map too many", "m.yaml", "f: {}/g: {}/h: {}/i: {}");
    refuses(
        "m.yaml:4: \"x\" has a capacity but",
        "m.yaml",
        "f: {a: [m]}/g: {m: [x]}/h: {x: [a]}/capacities: {x: 2}");
  }

  @Test
  void acceptsTheUnrankedWhereThatMakesSense() throws IOException {
    String roommates = "r: {a: [b], b: [c], c: []}";
    reader = reader.withUnrankedLast(Side.RIGHT);
    refuses("--unranked last:right makes no sense for a roommates", "m.yaml", roommates);
    assertThat(read("m.json", couple("[['y', 'y']]"))).endsWith("y[1]>b>a");
    assertThat(read("m.yaml", SUPERVISED.formatted("u").replace("[b, a]", "[b]")))
        .endsWith("u[2]>b>a");
    reader = reader.withUnrankedLast(Side.LEFT);
    assertThat(read("m.yaml", roommates)).isEqualTo("roommates | a>b>c b>c>a c>(a>b)");
    assertThat(read("m.yaml", SUPERVISED.formatted("u"))).contains("b>q>p");
    refuses("--unranked last makes no sense.*last:right", "m.json", couple("[]"));
  }

  @Test
  void readsTheNumberedFormsAsNothingElse() throws IOException {
    String supervised = "2 2 1/1 (1 2)/2 2/1 1 1/2 2 1/1 2 2 1";
    assertThat(read("m.txt", supervised))
        .isEqualTo("supervisors | 1>(1>2) 2>2 | 1[1]>1 2[2]>1 | 1[2]>2>1");
    refuses("m.txt:7: one person too many", "m.txt", supervised + "/2 1 1");
    refuses(
        "m.txt:4: the project \"1\" has no supervisor",
        "m.txt",
        supervised.replace("1 1 1", "1 1"));
    String roommates = "4/(3 4)//# a note/1/1/";
    refuses("--format roommates", "m.txt", roommates);
    refuses("--format roommates", "m.txt", "2/2/1");
    reader = reader.withKind(MarketKind.ROOMMATES);
    assertThat(read("m.txt", roommates)).isEqualTo("roommates | 1>(3>4) 2 3>1 4>1");
    refuses("ends after 2 of 3", "m.txt", "3/2/1");
    refuses("m.txt:4: one person too many", "m.txt", "2/1: 2/2: 1/1: 1/2: 2");
    refuses("reads as a supervisors market", "m.txt", supervised);
  }

  @Test
  void takesOneBlockForRoommatesUnlessABlankLineWasLeftOut() throws IOException {
    assertThat(read("m.txt", "a: b, c/b: c, a/c: a, b")).isEqualTo("roommates | a>b>c b>c>a c>a>b");
    refuses("blank line between.*--kind roommates", "m.txt", "a: x/b: x/x: a, b");
  }
}
