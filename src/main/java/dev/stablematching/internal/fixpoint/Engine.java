package dev.stablematching.internal.fixpoint;

/** Takes a {@link State} from one fixpoint of the rules to the next. */
public interface Engine {
  /**
   * Removes the losses and all that follows from them, noting it in {@link State#changed}. All
   * engines leave the same cells.
   *
   * @return false if a domain is wiped out; the cells that changed are then arbitrary
   */
  boolean propagate(State state, Losses losses);
}
