package dev.stablematching;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stablematching.testing.Prerequisites;
import dev.stablematching.testing.Subprocess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every sample program, run as the README says, prints what the file beside it holds. */
class SamplesIT {
  static List<String> programs() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("samples"))) {
      return files.map(Path::toString).filter(name -> name.endsWith(".java")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("programs")
  void printsItsRecordedOutput(String program) throws IOException {
    Subprocess run =
        Subprocess.run(
            List.of(Prerequisites.java(), "-cp", Prerequisites.allJar().toString(), program));
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out())
        .isEqualToNormalizingNewlines(Files.readString(Path.of(program.replace(".java", ".out"))));
  }
}
