package dev.stablematching.internal.admissions;

import dev.stablematching.internal.English;
import dev.stablematching.internal.Groups;
import dev.stablematching.internal.kinds.Blueprint;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Says to whom each kind of seat went, at a place with reserves. */
final class SeatRefusals implements Provided.Refusals {
  private final Reserved market;
  private final Shares blocks;
  private final Blueprint real;

  /** The applicants in each block, after those who have none. */
  private final Groups seated;

  SeatRefusals(Reserved market, int[] positions, Blueprint real) {
    this.market = market;
    this.real = real;
    blocks = market.blocks;
    int[] blockOf = new Seated(market, positions, true).blockOf;
    seated =
        Groups.ofIndices(blocks.count() + 1, IntStream.of(blockOf).map(each -> each + 1).toArray());
  }

  @Override
  public String of(int applicant, int place, String applicantName, String placeName) {
    List<String> parts = new ArrayList<>();
    int open = blocks.last(place);
    boolean hasOneReserve = open - blocks.first[place] == 1;
    if (blocks.seats[open] > 0) {
      String noun = open == blocks.first[place] ? "seat" : "open seat";
      parts.add(
          "the %s went to %s"
              .formatted(
                  English.count(blocks.seats[open], noun),
                  market.winners(seated.get(open + 1), applicant, place, real)));
    }
    for (int block = blocks.first[place]; block < open; block++) {
      String kind = hasOneReserve ? "reserved " : blocks.name(block) + " ";
      String seats = English.count(blocks.seats[block], kind + (parts.isEmpty() ? "seat" : "one"));
      parts.add(
          "the %s %s".formatted(seats, (parts.isEmpty() ? "went " : "") + fate(block, applicant)));
    }
    String last = parts.remove(parts.size() - 1);
    return "At %s, %s."
        .formatted(placeName, parts.isEmpty() ? last : String.join(", ", parts) + ", and " + last);
  }

  private String fate(int block, int applicant) {
    int place = blocks.place[block];
    int[] all = seated.get(block + 1);
    String members = blocks.name(block) + " applicants";
    if (blocks.counts(block, applicant)) {
      return "to %s among the %s".formatted(market.winners(all, applicant, place, real), members);
    }
    int[] others = IntStream.of(all).filter(each -> !blocks.counts(block, each)).toArray();
    int empty = blocks.seats[block] - all.length;
    if (others.length == 0 && all.length > 0) {
      return "to " + members + (empty == 0 ? "" : " or, %d of them, to nobody".formatted(empty));
    }
    return others.length == 0
        ? "to nobody, being only for " + members
        : (others.length < all.length ? "to " + members + " and then " : "")
            + "to "
            + market.winners(others, applicant, place, real);
  }
}
