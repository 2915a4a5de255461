package dev.stablematching.internal.odds;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads the counts that {@link DrawLayout} lays out, by applicant and by place. Immutable. */
public final class Tally {
  /** A rank in a place's list, from 0, and a ticket, as a share of all tickets. */
  public record Level(int rank, double ticket) {}

  /** Takes a place, and the draws that gave it. */
  public interface Wins {
    void accept(int place, int draws);
  }

  public final int draws;

  private final DrawLayout layout;
  private final OpenLists lists;
  private final int[] counts;

  /** Each applicant's number as a player, or -1. */
  private final int[] player;

  public Tally(DrawLayout layout, int draws, int[] counts) {
    this.layout = layout;
    this.draws = draws;
    this.counts = counts;
    lists = layout.lists;
    player = new int[lists.applicants];
    Arrays.fill(player, -1);
    for (int each = 0; each < layout.players; each++) {
      player[layout.applicant[each]] = each;
    }
  }

  /** Tells of each place that an applicant ever got, in the order of their list. */
  public void forEachPlace(int applicant, Wins action) {
    int first = lists.tables.start[applicant];
    int won = 0;
    for (int entry = first; entry < lists.end[applicant]; entry++) {
      int place = layout.placeOfTier(lists.tier[entry]);
      won +=
          player[applicant] < 0
              ? draws
              : counts[layout.firstEntry[player[applicant]] + entry - first];
      boolean isLastBlock =
          entry + 1 == lists.end[applicant] || layout.placeOfTier(lists.tier[entry + 1]) != place;
      if (isLastBlock && won > 0) {
        action.accept(place, won);
        won = 0;
      }
    }
  }

  /** Returns whether every player has one outcome for each draw. */
  public boolean addsUp() {
    int[] first = layout.firstEntry;
    return IntStream.range(0, layout.players)
        .allMatch(each -> Arrays.stream(counts, first[each], first[each + 1]).sum() == draws);
  }

  public int unplaced(int applicant) {
    if (player[applicant] >= 0) {
      return counts[layout.firstEntry[player[applicant] + 1] - 1];
    }
    return lists.end[applicant] == lists.tables.start[applicant] ? draws : 0;
  }

  public int filled(int place) {
    return counts[layout.tierOfEntry.length + place];
  }

  /** Returns the first level that at least a share of a place's cutoffs did not pass. */
  public Optional<Level> cutoff(int place, double share) {
    int block = layout.firstBlock[place + 1] - 1;
    int tier = lists.firstTier[block];
    int bin = layout.firstBin[tier];
    int all = Arrays.stream(counts, bin, layout.firstBin[lists.firstTier[block + 1]]).sum();
    if (all == 0) {
      return Optional.empty();
    }
    for (int seen = counts[bin]; seen == 0 || (double) seen / all < share; ) {
      seen += counts[++bin];
    }
    while (layout.firstBin[tier + 1] <= bin) {
      tier++;
    }
    double bins = layout.firstBin[tier + 1] - layout.firstBin[tier];
    return Optional.of(
        new Level(tier - lists.firstTier[block], (bin + 1 - layout.firstBin[tier]) / bins));
  }
}
