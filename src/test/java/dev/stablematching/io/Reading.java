package dev.stablematching.io;

import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.stablematching.Market;
import dev.stablematching.MarketKind;
import dev.stablematching.Side;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;

/** Writes files, reads them, and puts the market on one line to compare. */
abstract class Reading {
  @TempDir Path folder;
  MarketReader reader = MarketReader.defaults();
  MarketFile file;
  List<String> warnings;

  /** Takes each file's name and then its text, in which a slash ends a line. */
  String read(String... namesAndTexts) throws IOException {
    Path[] files = new Path[namesAndTexts.length / 2];
    for (int index = 0; index < files.length; index++) {
      String text = namesAndTexts[2 * index + 1].replace('/', '\n');
      files[index] = Files.writeString(folder.resolve(namesAndTexts[2 * index]), text);
    }
    return readFiles(files);
  }

  /** Returns, say, {@code a>x=y b>y | x*2>a y>b>a}: {@code =} is a tie, {@code *} a capacity. */
  String readFiles(Path... files) throws IOException {
    file = reader.read(files);
    warnings = file.warnings();
    if (!file.contractMarket().kind().equals(MarketKind.TWO_SIDED)) {
      return otherKind();
    }
    Market market = file.market();
    List<String> people = new ArrayList<>();
    for (Side side : Side.values()) {
      for (int id = 0; id < market.names(side).size(); id++) {
        StringBuilder text = new StringBuilder(market.names(side).get(id));
        text.append(
            side == Side.RIGHT && market.capacity(id) != 1 ? "*" + market.capacity(id) : "");
        int[] list = market.breakTiesAsListed().list(side, id);
        for (int at = 0; at < list.length; at++) {
          boolean tied = at > 0 && market.rankAt(side, id, at) == market.rankAt(side, id, at - 1);
          text.append(tied ? '=' : '>').append(market.names(side.other()).get(list[at]));
        }
        people.add(text.toString());
      }
      people.add(side == Side.LEFT ? "|" : "");
    }
    return String.join(" ", people).strip();
  }

  /** Returns the kind, and then the first lists of each group as inspect shows them. */
  private String otherKind() {
    return file.reading().stream()
        .dropWhile(line -> !line.isEmpty())
        .filter(line -> !line.isEmpty())
        .map(
            line ->
                line.startsWith("The ")
                    ? "|"
                    : line.strip().replace(": ", ">").replace(", ", ">").replaceAll("[ :]", ""))
        .collect(Collectors.joining(" ", file.contractMarket().kind() + " ", ""));
  }

  void refuses(String message, String... namesAndTexts) {
    assertThatExceptionOfType(MarketFileException.class)
        .isThrownBy(() -> read(namesAndTexts))
        .withMessageMatching(".*" + message + ".*");
  }
}
