package dev.stablematching.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stablematching.Allocator;
import dev.stablematching.ContractMarket;
import dev.stablematching.Market;
import dev.stablematching.Side;
import dev.stablematching.Stability;
import dev.stablematching.io.MarketReader;
import dev.stablematching.io.ResultPage;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the file holds. What a browser makes of it is tested in src/test/page. */
class PageTest {
  private static final String RESERVES = "samples/data/reserves";

  @TempDir Path folder;

  private String page(String words) throws IOException {
    Path file = folder.resolve("page.html");
    Run.of(words, "-o", file).success();
    return Files.readString(file);
  }

  private static String text(String html) {
    return html.replaceAll("(?s)<(script|style).*?</\\1>|<[^>]*>", " ").replaceAll("\\s+", " ");
  }

  @ParameterizedTest
  @CsvSource({
    "hospitals.json, true",
    "couples.json, true",
    "supervisors.json, true",
    "many-to-many.json, true",
    "roommates.json, false",
    "three-sided.json, false"
  })
  void everyKindGetsItsPartsAndCanBeAnonymous(String sample, boolean hasPlaces) throws IOException {
    Path file = Path.of("samples/data", sample);
    List<String> names = MarketReader.defaults().read(file).contractMarket().names(Side.LEFT);
    String page = page("solve " + file);
    assertThat(page).contains(names).contains("Who got which choice", "The result is stable");
    assertThat(page.contains("Places and cutoffs")).isEqualTo(hasPlaces);
    Path written = folder.resolve("page.html");
    Run check = Run.of("check", file, written);
    assertThat(check.success()).startsWith("Stable");
    assertThat(check.err()).doesNotContain("page.html");
    assertThat(page("solve --anonymous " + file).split("[^\\p{L}\\d]+", -1))
        .doesNotContainAnyElementsOf(names);
    Run.of("check", file, written).failsWith(2, "does not say who went where", "--anonymous");
  }

  @Test
  void anonymousReachesRulesFlagsComparisonsAndCarriedCells() throws IOException {
    Path other = folder.resolve("other.csv");
    Run.of("solve samples/data/form -o", other).success();
    String flags =
        "solve samples/data/form --force=Ada:Bridges --apart Ben:Dev --place Eli:Drones --best fewest-blocking --carry Timestamp --compare "
            + other;
    String[] secrets = {"Ada", "Ben", "Chloé", "Dev", "Eli", "2025-03"};
    assertThat(page(flags)).contains(secrets).contains("Rule: Ada must get Bridges.");
    assertThat(page(flags + " --anonymous"))
        .doesNotContain(secrets)
        .contains("Rule: an applicant must get Bridges.", "--apart [withheld]", "\"people\":[]");
    assertThat(page("odds samples/data/form --anonymous --carry Timestamp"))
        .doesNotContain(secrets);
  }

  @Test
  void comparesAndRecordsTheRun() throws Exception {
    Path plain = folder.resolve("plain.json");
    Run.of("solve --reserves none " + RESERVES + " -o", plain).success();
    byte[] students = Files.readAllBytes(Path.of(RESERVES, "students.csv"));
    assertThat(text(page("solve " + RESERVES + " --compare " + plain)))
        .contains(
            "7 of 8 applicants got a place, and 6 got their first choice. Against plain.json, 1 gains and 1 loses.",
            "Farid no place Elm (1st choice)",
            "Eve Elm (1st choice) no place",
            "low-income (3) 2 (66.7%) 1 (33.3%) 0 (0%)",
            "Elm 5 5 8 7 2 rank 7, applicant Farid",
            "Command stable-matching solve " + RESERVES + " --compare",
            "SHA-256 of students.csv "
                + HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(students)));
  }

  @Test
  void saysWhatIsNotProvedOrNotStable() throws IOException {
    assertThat(text(page("solve " + RESERVES + " --force Eve:Elm --allow-blocking 9")))
        .contains("Not stable", "Who blocks")
        .doesNotContain("The result is stable");
  }

  @Test
  void theFlagsOfThePageAreRefusedWithoutOne() {
    Run.of("solve --anonymous --output json", RESERVES).failsWith(2, "--anonymous", "FILE.html");
    Run.of("odds --anonymous", RESERVES).failsWith(2, "--anonymous", "FILE.html");
    Run.of("solve --compare other.csv", RESERVES).failsWith(2, "--compare", "FILE.html");
    assertThat(Run.of("all", RESERVES, "-o", folder.resolve("all.html")).err())
        .contains("only solve and odds write a page");
  }

  @Test
  void javaNeedsNoFile() throws IOException {
    Market market =
        Market.of(
            Map.of("<i>", List.of("City"), "Bob", List.of("City")),
            Map.of("City", List.of("<i>", "Bob")));
    Allocator allocator = Allocator.of(ContractMarket.of(market), Stability.WEAK);
    StringWriter out = new StringWriter();
    ResultPage.of(allocator, allocator.solve()).withNote("Round two.").writeTo(out);
    assertThat(out.toString())
        .contains("1 of 2 applicants", "Round two.", "applicant &lt;i&gt;")
        .doesNotContain("<i>");
  }
}
