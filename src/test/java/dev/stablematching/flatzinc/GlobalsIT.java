package dev.stablematching.flatzinc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each model of globals.txt has Gecode's solutions, and reaches Choco as the constraints named. */
class GlobalsIT {
  private static Installation installation;

  @BeforeAll
  static void install(@TempDir Path home) throws IOException {
    installation = Installation.withMiniZinc(home);
  }

  static Stream<Arguments> cases() throws IOException {
    try (InputStream input = GlobalsIT.class.getResourceAsStream("globals.txt")) {
      String text = new String(input.readAllBytes(), StandardCharsets.UTF_8);
      return Stream.of(text.split("(?m)^# "))
          .skip(1)
          .map(block -> Arguments.of((Object[]) block.split("\n", 2)));
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void hasGecodesSolutions(String constraints, String text) throws IOException {
    Path model = installation.write(".mzn", "include \"globals.mzn\";\n" + text);
    CompletableFuture<Outcome> gecode =
        CompletableFuture.supplyAsync(() -> installation.solveWithGecode(model, "-a"));
    Path flatZinc = installation.flatten(model);
    Outcome ours = installation.solveFlattened(flatZinc, "-a");
    assertThat(ours.solutions().stream().sorted().toList())
        .isNotEmpty()
        .isEqualTo(gecode.join().solutions().stream().sorted().toList());
    assertThat(ours.status()).isEqualTo("==========");
    assertThat(Files.readString(flatZinc))
        .contains(
            Stream.of(constraints.split(" ")).map(name -> "constraint " + name + "(").toList());
  }

  @Test
  void everyNativeConstraintHasACase() throws IOException {
    List<String> tested =
        cases().flatMap(each -> Stream.of(each.get()[0].toString().split(" "))).toList();
    Pattern declaration = Pattern.compile("predicate (\\w+)\\([^=;]*\\);");
    List<String> ours = List.of("fzn_stable_matching.mzn", "fzn_contract_market.mzn");
    try (Stream<Path> files = Files.list(Path.of("src/main/minizinc/native"))) {
      for (Path file :
          files.filter(each -> !ours.contains(each.getFileName().toString())).toList()) {
        assertThat(declaration.matcher(Files.readString(file)).results().map(each -> each.group(1)))
            .allMatch(name -> name.contains("float") || tested.contains(name));
      }
    }
  }
}
