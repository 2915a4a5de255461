package dev.stablematching.internal;

import org.jspecify.annotations.Nullable;

/** The check that every public method makes. */
public final class Arguments {
  private Arguments() {}

  public static <T> T given(@Nullable T argument, String name) {
    if (argument == null) {
      throw new IllegalArgumentException(name + " is null");
    }
    return argument;
  }
}
