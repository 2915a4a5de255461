package dev.stablematching.io.internal.page;

import dev.stablematching.Matching;
import java.util.List;
import java.util.Optional;

/** What one kind of page says. Only the last three methods may tell of single applicants. */
public interface Content {
  /** A figure with a few words under it. */
  record Tile(String figure, String label) {}

  /** A sentence, with a word before it that says how sure it is. */
  record Claim(String status, boolean isSure, String text) {}

  /**
   * Some applicants, in order.
   *
   * @param ranks one for each, or none at all
   */
  record Roll(String title, List<Integer> people, List<String> ranks) {}

  /** One choice of an applicant's, and a remark on it. */
  record Remark(int choice, int place, String text) {}

  /** What a search shows of an applicant. The first fact stands beside the name in a roll. */
  record PersonCard(List<String> facts, List<Remark> remarks) {}

  /** What it shows of a place. */
  record PlaceCard(List<String> facts, List<Roll> rolls) {}

  String title();

  String answer();

  List<Tile> tiles();

  List<Claim> claims();

  /** Returns the ties and the rules. Whether these name applicants is up to the context. */
  List<String> terms();

  /** Returns the charts and tables, of which the same holds. */
  List<Section> sections();

  /** Returns the heading of the remarks. */
  String question();

  /** Returns the heading of the ranks in a roll. */
  String measure();

  PlaceCard place(int right);

  PersonCard applicant(int left);

  /** Returns the applicants who are worth a list of their own. */
  List<Roll> rolls();

  /** Returns the matching, if the page is of one. */
  default Optional<Matching> matching() {
    return Optional.empty();
  }
}
