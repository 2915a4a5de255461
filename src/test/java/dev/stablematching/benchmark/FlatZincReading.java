package dev.stablematching.benchmark;

import dev.stablematching.StableMatching;
import dev.stablematching.testing.Prerequisites;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antlr.v4.runtime.CommonTokenFactory;
import org.antlr.v4.runtime.UnbufferedCharStream;
import org.antlr.v4.runtime.UnbufferedTokenStream;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.chocosolver.parser.flatzinc.Flatzinc4Lexer;
import org.chocosolver.parser.flatzinc.Flatzinc4Parser;
import org.chocosolver.parser.flatzinc.ast.Datas;
import org.chocosolver.parser.flatzinc.ast.expression.Expression;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.Settings;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;

/**
 * Whole processes on the FlatZinc of the paper's model: this solver within -Xmx512m, against the
 * stock ANTLR parser with all the heap it wants. The stock one stops after the first propagation,
 * while ours goes on to print a solution. The argument is n, by default 2400.
 */
public final class FlatZincReading {
  private static final int ROUNDS = 5;

  private FlatZincReading() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    int size = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 2400;
    String classes =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(entry -> Path.of(entry).toAbsolutePath().toString())
            .collect(Collectors.joining(File.pathSeparator));
    try (MiniZincBench bench = new MiniZincBench()) {
      String model = bench.writeModel(size);
      double flattening = bench.time("", "minizinc", "--solver", "stable-matching", "-c", model);
      Path file = bench.folder.resolve(model.replace(".mzn", ".fzn"));
      String launcher = bench.folder.resolve("stable-matching/fzn-stable-matching").toString();
      List<Double> ours = new ArrayList<>();
      List<Double> stock = new ArrayList<>();
      for (int round = 0; round < ROUNDS; round++) {
        ours.add(bench.time("-Xmx512m", launcher, file.toString()));
        String solution = bench.output();
        stock.add(
            bench.time("", Prerequisites.java(), "-cp", classes, Stock.class.getName(), "" + file));
        if (!solution.contains(bench.output().strip())) {
          throw new IllegalStateException("the parsers disagree on the men's best matching");
        }
      }
      double ourTime = MiniZincBench.median(ours);
      double stockTime = MiniZincBench.median(stock);
      System.out.printf(
          "n = %d, %.0f MB, flattened in %.1f s: ours %.2f s, stock parser %.2f s, ratio %.1f%n",
          size, Files.size(file) / 1e6, flattening, ourTime, stockTime, stockTime / ourTime);
    }
  }

  /** The parser set up as choco-parsers' own driver does it, with our one constraint added. */
  static final class Stock {
    public static void main(String[] arguments) throws IOException, ContradictionException {
      try (InputStream input = Files.newInputStream(Path.of(arguments[0]))) {
        Flatzinc4Lexer lexer = new Flatzinc4Lexer(new UnbufferedCharStream(input));
        lexer.setTokenFactory(new CommonTokenFactory(true));
        Flatzinc4Parser parser = new Flatzinc4Parser(new UnbufferedTokenStream<>(lexer));
        parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
        parser.setBuildParseTree(false);
        Model model = new Model(Settings.prod());
        parser.mModel = model;
        parser.datas = new Datas();
        parser.pred_decl();
        parser.param_decl();
        parser.param_decl();
        while (parser.getCurrentToken().getType() != Flatzinc4Parser.CONSTRAINT) {
          parser.var_decl();
        }
        parser.match(Flatzinc4Parser.CONSTRAINT);
        parser.match(Flatzinc4Parser.IDENTIFIER);
        List<Expression> call = new ArrayList<>();
        while (call.size() < 4) {
          parser.consume();
          call.add(parser.expr().exp);
        }
        IntVar[] men = call.get(0).toIntVarArray(model);
        IntVar[] women = call.get(1).toIntVarArray(model);
        model.post(
            new StableMatching(
                men, women, rows(call.get(2), men.length), rows(call.get(3), men.length)));
        model.getSolver().propagate();
        System.out.println(Stream.of(men).map(IntVar::getLB).toList());
      }
    }

    private static int[][] rows(Expression table, int size) {
      int[] entries = table.toIntArray();
      return IntStream.range(0, size)
          .mapToObj(row -> Arrays.copyOfRange(entries, row * size, (row + 1) * size))
          .toArray(int[][]::new);
    }
  }
}
