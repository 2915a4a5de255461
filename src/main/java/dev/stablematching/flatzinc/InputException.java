package dev.stablematching.flatzinc;

/** FlatZinc that this solver cannot take. The message is for the user. */
final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  InputException(String message) {
    super(message);
  }

  InputException(int line, String message) {
    super("line " + line + ": " + message);
  }

  static String tooLarge(String number) {
    return number + " does not fit in the 32 bits of a Choco integer: scale the model down";
  }
}
