package dev.stablematching.flatzinc;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.util.HexFormat;

/** Undoes the wide encodings, such as the UTF-16 into which PowerShell redirects output. */
final class Utf8 {
  private static final int OPENING = 4;

  private Utf8() {}

  /** Returns the same text in UTF-8, without a byte-order mark. */
  static InputStream of(InputStream input) throws IOException {
    PushbackInputStream whole = new PushbackInputStream(input, OPENING);
    byte[] opening = whole.readNBytes(OPENING);
    String digits = HexFormat.of().formatHex(opening);
    int mark = digits.startsWith("efbbbf") ? 3 : 0;
    whole.unread(opening, mark, opening.length - mark);
    Charset charset = charset(digits);
    return charset.equals(UTF_8)
        ? whole
        : of(new ByteArrayInputStream(new String(whole.readAllBytes(), charset).getBytes(UTF_8)));
  }

  /** FlatZinc opens with ASCII, so without a mark the zero bytes tell. */
  private static Charset charset(String opening) {
    if (opening.matches("0000feff|000000(?!00)..")) {
      return Charset.forName("UTF-32BE");
    }
    if (opening.matches("fffe0000|(?!00)..000000")) {
      return Charset.forName("UTF-32LE");
    }
    if (opening.matches("(feff|00(?!00)..).*")) {
      return UTF_16BE;
    }
    return opening.matches("(fffe|(?!00)..00).*") ? UTF_16LE : UTF_8;
  }
}
