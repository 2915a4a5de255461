package dev.stablematching.io;

import dev.stablematching.MarketKind;
import dev.stablematching.Side;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** All that a {@link MarketReader} was told. It changes only a fresh {@link #copy}. */
final class Settings {
  /** Something said of the sheet with this name, or of any sheet if the name is empty. */
  record Hint<T>(String sheet, T value) {
    Hint {
      Objects.requireNonNull(sheet, "sheet");
      Objects.requireNonNull(value, "layout");
    }
  }

  record Column(String key, ColumnRole role) {
    Column {
      Objects.requireNonNull(key, "column");
      Objects.requireNonNull(role, "role");
    }
  }

  /** None, one for all files, or one for each side's sheet. */
  List<Format> formats = List.of();

  @Nullable MarketKind kind;
  @Nullable Boolean capacityColumn;
  @Nullable Charset encoding;
  boolean dropsUnknown;
  boolean keepsLast;
  final Set<Side> unrankedLast = EnumSet.noneOf(Side.class);
  final List<Hint<Column>> columns = new ArrayList<>();
  final List<Hint<SheetLayout>> layouts = new ArrayList<>();
  final List<Hint<Integer>> headerRows = new ArrayList<>();

  Settings copy() {
    Settings copy = new Settings();
    copy.formats = formats;
    copy.kind = kind;
    copy.capacityColumn = capacityColumn;
    copy.encoding = encoding;
    copy.dropsUnknown = dropsUnknown;
    copy.keepsLast = keepsLast;
    copy.unrankedLast.addAll(unrankedLast);
    copy.columns.addAll(columns);
    copy.layouts.addAll(layouts);
    copy.headerRows.addAll(headerRows);
    return copy;
  }

  /** Returns the format of the first sheet of preferences, at 0, or of the second. */
  Format sheetFormat(int index) {
    return formats.isEmpty() ? Format.CSV : formats.get(Math.min(index, formats.size() - 1));
  }

  /** Returns whether the market was said to be of a kind, or else may be. */
  boolean admits(MarketKind wanted) {
    return kind == null || kind.equals(wanted);
  }

  boolean is(MarketKind wanted) {
    return wanted.equals(kind);
  }

  List<Hint<?>> hints() {
    List<Hint<?>> all = new ArrayList<>(columns);
    all.addAll(layouts);
    all.addAll(headerRows);
    return all;
  }
}
