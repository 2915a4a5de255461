package dev.stablematching.internal.propagator;

import dev.stablematching.internal.objective.Measure;
import java.util.Locale;

/** A cost that a Choco variable cannot hold. */
public final class CostOverflow extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  CostOverflow(Measure measure, long most) {
    super(
        String.format(
            Locale.ROOT,
            "the %s cost can reach %,d, and a Choco variable holds at most %,d: shorten the lists",
            measure.word(),
            most,
            Integer.MAX_VALUE - 1));
  }
}
