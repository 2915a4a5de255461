package dev.stablematching.internal;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The library's only output: each distinct warning goes to stderr once. */
public final class Warnings {
  private static final Set<String> GIVEN = ConcurrentHashMap.newKeySet();

  private Warnings() {}

  public static void once(String message) {
    if (GIVEN.add(message)) {
      System.err.println("stable-matching: warning: " + Printable.of(message));
    }
  }
}
