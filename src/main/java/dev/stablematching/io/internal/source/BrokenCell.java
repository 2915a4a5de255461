package dev.stablematching.io.internal.source;

import dev.stablematching.internal.market.Origin;

/**
 * A cell that counts as empty, though something was meant to be there.
 *
 * @param error such as {@code #N/A}; empty for a formula that was saved without its value
 */
public record BrokenCell(Origin origin, int column, String error) {
  public boolean isUnsaved() {
    return error.isEmpty();
  }

  /** Returns the fault, and for a formula its remedy. */
  public String describe() {
    String address = Sheet.letters(column) + origin.line();
    return isUnsaved()
        ? origin.say(
            "the formula in %s has no stored value; open the workbook in a spreadsheet program and save it again",
            address)
        : origin.say("%s holds the error %s", address, error);
  }
}
