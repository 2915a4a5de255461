package dev.stablematching.io;

import dev.stablematching.Side;
import java.util.List;

/**
 * A column of the input that is copied into results, and has no part in the market.
 *
 * @param side whose people it is about
 * @param cells by id; empty for somebody who has none
 */
public record CarriedColumn(String heading, Side side, List<String> cells) {
  /** Copies the cells. */
  public CarriedColumn {
    cells = List.copyOf(cells);
  }
}
