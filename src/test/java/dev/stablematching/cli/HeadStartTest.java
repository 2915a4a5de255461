package dev.stablematching.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stablematching.Side;
import dev.stablematching.io.Format;
import dev.stablematching.io.MarketFileException;
import dev.stablematching.io.MarketReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine.Model.CommandSpec;

class HeadStartTest {
  private static final Path[] PAPER = {Path.of(Run.PAPER)};

  @TempDir Path folder;

  @Test
  void knowsEveryOptionThatChangesTheReading() {
    assertThat(CommandSpec.forAnnotatedObject(new InputOptions()).optionsMap().keySet())
        .isEqualTo(HeadStart.READING_OPTIONS);
  }

  @Test
  void guessesOnlyPlainFilesThatAreReadInTheDefaultWay() {
    assertThat(HeadStart.guess("solve", Run.PAPER, "-o", Run.HOSPITALS)).isEqualTo(PAPER);
    assertThat(HeadStart.guess("solve", Run.PAPER, "--format=text")).isEmpty();
    assertThat(HeadStart.guess("solve", Run.PAPER, "/dev/null")).isEmpty();
    assertThat(HeadStart.guess("solve", "-")).isEmpty();
    assertThat(HeadStart.guess("solve", "no\0name")).isEmpty();
    assertThat(HeadStart.guess("check", Run.PAPER, Run.HOSPITALS)).isEmpty();
  }

  @Test
  void wrongGuessCountsForNothing() throws IOException {
    MarketReader reader = MarketReader.defaults();
    List<String> names = reader.read(PAPER).market().names(Side.LEFT);
    Path broken = Files.writeString(folder.resolve("broken.json"), "{");
    for (String guess : List.of(Run.HOSPITALS, broken.toString())) {
      assertThat(new HeadStart("solve", guess).read(reader, PAPER).market().names(Side.LEFT))
          .isEqualTo(names);
    }
    assertThatThrownBy(
            () -> new HeadStart("solve", Run.PAPER).read(reader.withFormat(Format.JSON), PAPER))
        .isInstanceOf(MarketFileException.class)
        .hasMessageContaining("not valid JSON");
  }
}
