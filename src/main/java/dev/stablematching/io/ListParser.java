package dev.stablematching.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.ObjectCodec;
import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.core.json.ReaderBasedJsonParser;
import com.fasterxml.jackson.core.sym.CharsToNameCanonicalizer;
import dev.stablematching.internal.market.Batch;
import java.io.Reader;

/**
 * Jackson's parser, with a short cut through lists. Nearly all of a market is plain names between
 * commas, which are here taken from the buffer in batches. Whatever else comes, and every fault, is
 * left to the next token.
 */
final class ListParser extends ReaderBasedJsonParser {
  private static final int NONE = -1;

  static final class Factory extends JsonFactory {
    private static final long serialVersionUID = 1;

    Factory(JsonFactoryBuilder settings) {
      super(settings);
    }

    @Override
    protected JsonParser _createParser(Reader reader, IOContext context) {
      return new ListParser(
          context, _parserFeatures, reader, _objectCodec, _rootCharSymbols.makeChild());
    }
  }

  // The line that the scan has reached, and where that line starts.
  private int line;
  private int lineStart;

  private ListParser(
      IOContext context,
      int features,
      Reader reader,
      ObjectCodec codec,
      CharsToNameCanonicalizer names) {
    super(context, features, reader, codec, names);
  }

  /**
   * Passes over the next values of the current list, as long as they are whole numbers or strings
   * without escapes, and not empty. The text of the current token must have been read.
   */
  void take(Batch batch) {
    batch.begin(_inputBuffer);
    line = _currInputRow;
    lineStart = _currInputRowStart;
    boolean more = true;
    while (more) {
      more = takeOne(batch) && !batch.isFull();
    }
  }

  private boolean takeOne(Batch batch) {
    int start = skipSpace(_inputPtr);
    if (_parsingContext.hasCurrentIndex()) {
      if (charAt(start) != ',') {
        return false;
      }
      start = skipSpace(start + 1);
    }
    int quotes = charAt(start) == '"' ? 1 : 0;
    int end = quotes == 1 ? endOfString(start + 1) : endOfNumber(start);
    if (end <= start + quotes) {
      return false;
    }
    batch.add(start + quotes, end - start - quotes, line);
    _parsingContext.expectComma();
    _inputPtr = end + quotes;
    _currInputRow = line;
    _currInputRowStart = lineStart;
    return true;
  }

  private int skipSpace(int at) {
    for (; ; at++) {
      int letter = charAt(at);
      if (letter == '\n') {
        line++;
        lineStart = at + 1;
      } else if (letter != ' ' && letter != '\t' && (letter != '\r' || charAt(at + 1) != '\n')) {
        return at;
      }
    }
  }

  private int endOfString(int at) {
    for (int letter = charAt(at); letter != '"'; letter = charAt(++at)) {
      if (letter < ' ' || letter == '\\') {
        return NONE;
      }
    }
    return at;
  }

  private int endOfNumber(int start) {
    int end = start;
    while (charAt(end) >= '0' && charAt(end) <= '9') {
      end++;
    }
    boolean isWhole = charAt(end) == ',' || charAt(end) == ']' || charAt(end) == '\n';
    return isWhole && (charAt(start) != '0' || end == start + 1) ? end : NONE;
  }

  private int charAt(int at) {
    return at < _inputEnd ? _inputBuffer[at] : NONE;
  }
}
