package dev.stablematching.internal.market;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds a name in any letter case. */
public record NameIndex(List<String> names) {
  public @Nullable String find(String text) {
    return Directory.of(names).meant(text);
  }
}
