package dev.stablematching.flatzinc;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.BaseErrorListener;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Recognizer;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.chocosolver.parser.flatzinc.Flatzinc4Lexer;
import org.chocosolver.parser.flatzinc.Flatzinc4Parser;
import org.chocosolver.parser.flatzinc.ast.declaration.Declaration;
import org.chocosolver.parser.flatzinc.ast.expression.EAnnotation;
import org.chocosolver.parser.flatzinc.ast.expression.Expression;
import org.chocosolver.solver.exception.SolverException;
import org.jspecify.annotations.Nullable;

/**
 * Feeds items to the rules of choco-parsers' grammar. That parser has no hook for a predicate, and
 * its own driver prints as it goes, so the rules are called one by one.
 */
final class ItemParser {
  private static final Pattern FLOAT_TYPE = Pattern.compile("[^:(]*(\\bfloat\\b|\\d\\.\\d|\\de)");
  private static final Pattern VARIABLE = Pattern.compile("(array[^:]*\\bof )?var\\b");

  private final FlatModel flat;
  private final Flatzinc4Lexer lexer = new Flatzinc4Lexer(CharStreams.fromString(""));
  private final Flatzinc4Parser parser = new Flatzinc4Parser(new CommonTokenStream(lexer));

  /** How a constraint is posted depends on its variables' ranges, which later ones may narrow. */
  private final List<Runnable> waiting = new ArrayList<>();

  private @Nullable Runnable goal;

  private ItemParser(FlatModel flat) {
    this.flat = flat;
    parser.mModel = flat.model;
    parser.datas = flat.names;
    parser.setBuildParseTree(false);
    parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
    parser.setErrorHandler(new BailErrorStrategy());
    parser.removeErrorListeners();
    lexer.removeErrorListeners();
    lexer.addErrorListener(
        new BaseErrorListener() {
          @Override
          public void syntaxError(
              Recognizer<?, ?> source,
              Object symbol,
              int line,
              int column,
              String message,
              RecognitionException cause) {
            throw new InputException("this is not FlatZinc: " + message);
          }
        });
  }

  static void parse(List<Item> items, FlatModel flat) {
    ItemParser reader = new ItemParser(flat);
    for (Item item : items) {
      if (item instanceof Item.Integers integers) {
        flat.names.register(integers.name, integers.values);
      } else if (item instanceof Item.Text text) {
        reader.explainingFailure(text, () -> reader.parseItem(text));
      }
    }
    if (reader.goal == null) {
      throw new InputException("there is no solve item: the file is empty or cut short");
    }
    if (flat.unbounded.chooseRanges()) {
      reader.waiting.forEach(Runnable::run);
    } else {
      flat.model.falseConstraint().post();
    }
    reader.goal.run();
  }

  private void explainingFailure(Item.Text item, Runnable step) {
    try {
      step.run();
    } catch (ParseCancellationException syntax) {
      throw new InputException(
          item.line(),
          "this is not FlatZinc near '%s'. For a MiniZinc model, run minizinc --solver %s"
              .formatted(parser.getCurrentToken().getText(), Installer.SOLVER));
    } catch (NumberFormatException overflow) {
      throw new InputException(item.line(), InputException.tooLarge("a number"));
    } catch (InputException | IllegalArgumentException | SolverException refusal) {
      throw new InputException(item.line(), String.valueOf(refusal.getMessage()));
    } catch (ClassCastException
        | IndexOutOfBoundsException
        | NegativeArraySizeException
        | NullPointerException
        | UnsupportedOperationException mismatch) {
      // choco-parsers checks no types, and fails in any of these ways.
      String text = item.text();
      throw new InputException(
          item.line(),
          "wrong number or type of arguments in: "
              + (text.length() > 80 ? text.substring(0, 80) + "..." : text));
    }
  }

  private void parseItem(Item.Text item) {
    String text = item.text();
    if (goal != null) {
      throw new InputException("the solve item must be the last");
    }
    if (text.startsWith("predicate ")) {
      return;
    }
    lexer.setInputStream(CharStreams.fromString(text + ";"));
    parser.setTokenStream(new CommonTokenStream(lexer));
    if (accept(Flatzinc4Parser.CONSTRAINT)) {
      constraint(item);
    } else if (accept(Flatzinc4Parser.SOLVE)) {
      goal(item);
    } else if (FLOAT_TYPE.matcher(text).lookingAt()) {
      throw new InputException(FlatModel.NO_FLOATS);
    } else if (VARIABLE.matcher(text).lookingAt()) {
      variable();
    } else {
      parser.param_decl();
    }
  }

  private void variable() {
    Declaration type = parser.var_type().decl;
    expect(Flatzinc4Parser.CL);
    String name = expect(Flatzinc4Parser.IDENTIFIER).getText();
    List<EAnnotation> annotations = parser.annotations().anns;
    Expression value = accept(Flatzinc4Parser.EQ) ? Call.checked(parser.expr().exp) : null;
    expect(Flatzinc4Parser.SC);
    flat.declare(type, name, annotations, value);
  }

  private void constraint(Item.Text item) {
    String name = expect(Flatzinc4Parser.IDENTIFIER).getText();
    expect(Flatzinc4Parser.LP);
    List<Expression> arguments = new ArrayList<>();
    do {
      arguments.add(Call.checked(parser.expr().exp));
    } while (accept(Flatzinc4Parser.CM));
    expect(Flatzinc4Parser.RP);
    List<EAnnotation> annotations = parser.annotations().anns;
    expect(Flatzinc4Parser.SC);
    Call call = new Call(flat.model, name, arguments, annotations);
    if (flat.unbounded.exist()) {
      flat.unbounded.learnFrom(call);
      waiting.add(() -> explainingFailure(item, () -> flat.post(call)));
    } else {
      flat.post(call);
    }
  }

  private void goal(Item.Text item) {
    List<EAnnotation> annotations = parser.annotations().anns;
    Flatzinc4Parser.ResolutionContext aim = parser.resolution();
    expect(Flatzinc4Parser.SC);
    goal = () -> explainingFailure(item, () -> flat.finish(aim.rtype, aim.exp, annotations));
  }

  private boolean accept(int type) {
    boolean found = parser.getCurrentToken().getType() == type;
    if (found) {
      parser.getTokenStream().consume();
    }
    return found;
  }

  private Token expect(int type) {
    Token token = parser.getCurrentToken();
    if (!accept(type)) {
      throw new ParseCancellationException();
    }
    return token;
  }
}
