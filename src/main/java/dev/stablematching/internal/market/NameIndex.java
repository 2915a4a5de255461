package dev.stablematching.internal.market;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A side's names, to be looked up as people type them: in any letter case. */
public final class NameIndex {
  private static final String SEVERAL = "";
  private static final Pattern BETWEEN_EQUALS = Pattern.compile(" ?[/=&+~] ?| \\p{L}{1,4} ");

  private final Set<String> exact;

  /** From folded spelling to name; made at the first miss, since tidy files have none. */
  private @Nullable Map<String, String> folded;

  public NameIndex(Collection<String> names) {
    exact = new HashSet<>(names);
    exact.remove("");
  }

  public int size() {
    return exact.size();
  }

  public boolean containsExactly(String text) {
    return exact.contains(text);
  }

  public boolean contains(String text) {
    return exact.contains(text) || folded().containsKey(Names.fold(text));
  }

  /** Returns the name that is meant, unless there is none or several fit. */
  public @Nullable String find(String text) {
    String name = exact.contains(text) ? text : folded().get(Names.fold(text));
    return SEVERAL.equals(name) ? null : name;
  }

  /** Returns whether the text is names with a sign or a short word, such as "or", between them. */
  public boolean isTie(String text) {
    return tie(text).size() > 1 && tie(text).stream().allMatch(this::contains);
  }

  static List<String> tie(String text) {
    return List.of(BETWEEN_EQUALS.split(text, -1));
  }

  /** Returns whether some name is near enough for the text to be a slip of the pen. */
  public boolean resembles(String text) {
    return Names.nearest(text, exact) != null;
  }

  private Map<String, String> folded() {
    if (folded == null) {
      folded = new HashMap<>(2 * exact.size());
      for (String name : exact) {
        folded.merge(Names.fold(name), name, (one, another) -> SEVERAL);
      }
    }
    return folded;
  }
}
