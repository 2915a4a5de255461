package dev.stablematching;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stablematching.testing.Prerequisites;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.regex.Pattern;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every row of the public data's expected.tsv: the count and the four optima. */
class PublicDataTest {
  private static final List<Objective> COLUMNS =
      List.of(Objective.EGALITARIAN, Objective.SEX_EQUAL, Objective.BALANCED, Objective.MIN_REGRET);

  @ParameterizedTest
  @MethodSource("dev.stablematching.Setup#oneToOne")
  void everyRowHolds(Setup setup) throws IOException {
    Path folder = Prerequisites.publicData();
    List<String> rows = Files.readAllLines(folder.resolve("expected.tsv"));
    assertThat(rows).hasSizeGreaterThan(20);
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split("\t", -1);
      Path file = folder.resolve(cells[0]);
      Model model = new Model();
      try (MatchingConstraint stable = post(file, model, setup.options())) {
        assertThat(Solving.count(model))
            .as("%s by %s", row, stable.statistics())
            .isEqualTo(Long.parseLong(cells[3]));
      }
      for (int column = 0; column < 4 && !cells[3].equals("0"); column++) {
        assertThat(optimum(file, setup.options(), COLUMNS.get(column)))
            .as("%s of %s", COLUMNS.get(column), row)
            .isEqualTo(Integer.parseInt(cells[4 + column]));
      }
    }
  }

  private static int optimum(Path file, Options options, Objective objective) throws IOException {
    Model model = new Model();
    try (MatchingConstraint stable = post(file, model, options)) {
      IntVar cost = stable.cost(objective);
      model.getSolver().setSearch(stable.rotationSearch(objective));
      return model.getSolver().findOptimalSolution(cost, Model.MINIMIZE).getIntVal(cost);
    }
  }

  /** The paper's own files are 0-based and may give domains; the others are 1-based, with ids. */
  private static MatchingConstraint post(Path file, Model model, Options options)
      throws IOException {
    PrimitiveIterator.OfInt numbers =
        Pattern.compile("[0-9]+")
            .matcher(Files.readString(file))
            .results()
            .mapToInt(match -> Integer.parseInt(match.group()))
            .iterator();
    String source = file.getParent().getFileName().toString();
    int base = source.equals("authors-tests") ? 0 : 1;
    int size = numbers.nextInt();
    if (source.equals("algmatch")) {
      assertThat(numbers.nextInt()).isEqualTo(size);
    }
    int[][][] lists = new int[2][size][size];
    for (int person = 0; person < 2 * size; person++) {
      int id = base == 1 ? numbers.nextInt() - 1 : person % size;
      Arrays.setAll(lists[person / size][id], position -> numbers.nextInt() - base);
    }
    IntVar[] variables = model.intVarArray(2 * size, 0, size - 1, false);
    for (int cell = 0; base == 0 && numbers.hasNext() && cell < 2 * size * size; cell++) {
      if (numbers.nextInt() == 0) {
        model.arithm(variables[cell / size], "!=", cell % size).post();
      }
    }
    MatchingConstraint stable = new Instance(lists).constraint(variables, options);
    stable.post();
    return stable;
  }
}
