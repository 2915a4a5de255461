package dev.stablematching.io.internal.vocabulary;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How one sheet was read, in terms that still fit when it has other people and other places.
 *
 * @param part the side that it holds, if it shares a sheet with the other; or else empty
 * @param headerRows the rows above the first person
 * @param headingRow which of those has the headings, from 1; or 0
 * @param columns in the order of their roles; without those of a question
 */
public record StoredSheet(
    String sheet,
    String part,
    Holds holds,
    List<Layout> layouts,
    int headerRows,
    int headingRow,
    List<Headed> columns,
    @Nullable Question question) {
  public enum Holds {
    SIDE,
    COUPLES,
    PLACES,
    NOTHING
  }

  /** The position, from 1, only tells columns with the same heading apart. */
  public record Headed(int position, String heading, Role role) {}

  /** The columns of a grid or a matrix, whose headings have any name between two texts. */
  public record Question(String before, String after, Role role) {
    public boolean isAskedBy(String heading) {
      return new Heading(before, "", after)
          .nameIn(heading)
          .filter(name -> !name.isEmpty())
          .isPresent();
    }
  }

  /** Returns how many columns further left have the same heading. */
  public long namesakesBefore(Headed column) {
    return columns.stream()
        .filter(each -> each.position < column.position && each.heading.equals(column.heading))
        .count();
  }
}
