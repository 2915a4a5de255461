package dev.stablematching.io.internal.vocabulary;

import dev.stablematching.Admissions;
import dev.stablematching.MarketKind;
import dev.stablematching.Side;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** All that a MarketReader was told. Each reading has a copy of its own. */
public final class Settings {
  /** Something said of the sheet with this name, or of any sheet if the name is empty. */
  public record Hint<T>(String sheet, T value) {
    public Hint {
      Objects.requireNonNull(sheet, "sheet");
    }
  }

  public record Column(String key, Role role) {
    public Column {
      Objects.requireNonNull(key, "column");
    }
  }

  /** None, one for all files, or one for each side's sheet. */
  public List<Syntax> formats = List.of();

  public @Nullable MarketKind kind;
  public @Nullable Boolean capacityColumn;
  public @Nullable Charset encoding;

  /** Of each place for which the input gives none. */
  public @Nullable Integer capacity;

  public boolean dropsUnknown;
  public boolean keepsLast;
  public final Set<Side> unrankedLast = EnumSet.noneOf(Side.class);
  public @Nullable Path readingFile;

  /** What that file says of the sheets: the sides in their order, and then the rest. */
  public List<StoredSheet> stored = List.of();

  public final List<Hint<Column>> columns = new ArrayList<>();
  public final List<Hint<Layout>> layouts = new ArrayList<>();
  public final List<Hint<Integer>> headerRows = new ArrayList<>();

  /** The category that a column of reserves or ceilings is for, by its heading or its letters. */
  public final Map<String, String> categories = new LinkedHashMap<>();

  // These are no part of a stored reading.
  public final List<Hint<String>> carried = new ArrayList<>();
  public @Nullable UnaryOperator<Admissions> policy;
  public boolean closes;
  public @Nullable Path keptFile;

  /** Returns the format of the first sheet of preferences, at 0, or of the second. */
  public Syntax sheetFormat(int index) {
    return formats.isEmpty() ? Syntax.CSV : formats.get(Math.min(index, formats.size() - 1));
  }

  /** Returns whether the market was said to be of a kind, or else may be. */
  public boolean admits(MarketKind wanted) {
    return kind == null || kind.equals(wanted);
  }

  public boolean is(MarketKind wanted) {
    return wanted.equals(kind);
  }

  public boolean carries(String heading) {
    return carried.stream().anyMatch(each -> each.value().equalsIgnoreCase(heading));
  }

  public List<Hint<?>> flags() {
    List<Hint<?>> all = new ArrayList<>(columns);
    all.addAll(layouts);
    all.addAll(headerRows);
    return all;
  }
}
