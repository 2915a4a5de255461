package dev.stablematching.internal.fixpoint;

/** Takes a {@link State} from one fixpoint of the rules to the next. */
public interface Engine {
  /**
   * Removes the losses and all that follows from them, adding everyone affected to {@link
   * State#touched}. All engines leave the same cells.
   *
   * @return false if a domain is wiped out; the cells of the people touched are then arbitrary
   */
  boolean propagate(State state, Losses losses);
}
