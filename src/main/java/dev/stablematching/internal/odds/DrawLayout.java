package dev.stablematching.internal.odds;

import dev.stablematching.internal.Dice;
import dev.stablematching.internal.Groups;
import dev.stablematching.internal.IntList;
import dev.stablematching.internal.lists.Tables;
import dev.stablematching.internal.lists.Ties;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * All that a draw reads, in flat arrays that suit the host and a device alike. Blocks and tiers are
 * those of {@link OpenLists}.
 *
 * <p>A <em>player</em> is an applicant whose outcome may depend on the lottery. Players are
 * numbered by their first entry's tier, so that neighbours meet the same blocks. Each list ends in
 * an entry of the tier {@link #nowhere}, which takes everybody.
 *
 * <p>A tier is divided into <em>buckets</em> by the top bits of the ticket, so a block's buckets
 * are in the order of its preference and hold a few people each.
 *
 * <p>A <em>tally</em> is one array of counts: for each entry the draws that ended there, then for
 * each place those that filled it, then for each tier a histogram of the cutoffs that fell in it.
 */
public final class DrawLayout {
  /** The most entries of a tier for each of its buckets. */
  private static final int BUCKET = 8;

  /** The words that {@link #keys} has. */
  private static final int KEYS = 4;

  final OpenLists lists;

  /** The applicant that each player is. */
  final int[] applicant;

  /** The first player whose list begins in each tier. */
  final int[] firstPlayer;

  public final int players;
  public final int places;

  /** The last tier, alone in the last block. */
  public final int nowhere;

  /** Each player's first entry; one more at the end. */
  public final int[] firstEntry;

  public final int[] tierOfEntry;

  /** The first entry of each entry's tie; empty if no player has a tie. */
  public final int[] tieOfEntry;

  public final int[] blockOfTier;

  /** One more at the end. */
  public final int[] firstBucket;

  /** By how much a ticket is shifted to give its bucket in each tier. */
  public final int[] shift;

  /** For each tier, what makes its place's lottery its own; empty if there is one for all. */
  public final int[] salt;

  /** Where each tier's histogram begins in a tally; one more, the tally's length, at the end. */
  public final int[] firstBin;

  public final int[] tierOfBucket;

  /** Each block's seats, without those that every lottery gives to the same person. */
  public final int[] seats;

  /** Each block's last bucket. */
  public final int[] lastBucket;

  public final int[] placeOfBlock;

  /** Each place's first block; one more at the end. Its last block has the cutoff that counts. */
  public final int[] firstBlock;

  /** The seed, as the keys from which each draw's two keys are made. */
  public final int[] keys;

  /**
   * Takes a market whose right side is blocks.
   *
   * @param placeOfBlock ascending; the blocks of one place share its tickets
   */
  public DrawLayout(
      Tables tables, Ties ties, int[] placeOfBlock, int places, boolean perPlace, long seed) {
    lists = new OpenLists(tables, ties);
    this.places = places;
    this.placeOfBlock = Arrays.copyOf(placeOfBlock, lists.blocks + 1);
    firstBlock = Groups.ofIndices(places, placeOfBlock).start;
    nowhere = lists.size.length;
    blockOfTier = new int[nowhere + 1];
    for (int block = 0; block <= lists.blocks; block++) {
      Arrays.fill(blockOfTier, lists.firstTier[block], endOfTiers(block), block);
    }
    seats = Arrays.copyOfRange(tables.people.capacity, lists.applicants, tables.people.count + 1);
    seats[lists.blocks] = Integer.MAX_VALUE;
    Groups byTier = findPlayers();
    applicant = byTier.items;
    firstPlayer = byTier.start;
    players = applicant.length;

    firstEntry = new int[players + 1];
    for (int player = 0; player < players; player++) {
      int length = lists.end[applicant[player]] - tables.start[applicant[player]];
      firstEntry[player + 1] = firstEntry[player] + length + 1;
    }
    tierOfEntry = new int[firstEntry[players]];
    int[] tieStarts = new int[tierOfEntry.length];
    boolean isTied = false;
    for (int player = 0; player < players; player++) {
      isTied |= copyList(player, tieStarts);
    }
    tieOfEntry = isTied ? tieStarts : new int[0];

    firstBucket = new int[nowhere + 2];
    shift = new int[nowhere + 1];
    firstBin = new int[nowhere + 2];
    divideTiers();
    tierOfBucket = new int[firstBucket[nowhere + 1]];
    for (int tier = 0; tier <= nowhere; tier++) {
      Arrays.fill(tierOfBucket, firstBucket[tier], firstBucket[tier + 1], tier);
    }
    lastBucket = new int[seats.length];
    Arrays.setAll(lastBucket, block -> firstBucket[endOfTiers(block)] - 1);

    Dice dice = new Dice(seed);
    int[] random =
        IntStream.range(0, KEYS + places).map(any -> (int) dice.next() & Tickets.WORST).toArray();
    keys = Arrays.copyOf(random, KEYS);
    salt = new int[perPlace ? nowhere + 1 : 0];
    Arrays.setAll(salt, tier -> tier == nowhere ? 0 : random[KEYS + placeOfTier(tier)]);
  }

  public int placeOfTier(int tier) {
    return placeOfBlock[blockOfTier[tier]];
  }

  /** Returns the length of both sides' lists as they were given. */
  public int listEntries() {
    return lists.tables.entries();
  }

  public int[] newTally() {
    return new int[firstBin[nowhere + 1]];
  }

  private int endOfTiers(int block) {
    return block == lists.blocks ? nowhere + 1 : lists.firstTier[block + 1];
  }

  /** Also takes the seats of those who are settled. */
  private Groups findPlayers() {
    IntList byTier = new IntList();
    for (int each = 0; each < lists.applicants; each++) {
      int first = lists.tables.start[each];
      if (!lists.isSettled(each)) {
        byTier.add(lists.tier[first]);
        byTier.add(each);
      } else if (first < lists.end[each]) {
        seats[blockOfTier[lists.tier[first]]]--;
      }
    }
    return Groups.of(nowhere, byTier);
  }

  /** Returns whether the list has a tie. */
  private boolean copyList(int player, int[] tieStarts) {
    int from = lists.tables.start[applicant[player]];
    int entry = firstEntry[player];
    boolean hasTie = false;
    for (int given = from; given < lists.end[applicant[player]]; given++, entry++) {
      boolean isTied = given > from && lists.rank[given] == lists.rank[given - 1];
      tierOfEntry[entry] = lists.tier[given];
      tieStarts[entry] = isTied ? tieStarts[entry - 1] : entry;
      hasTie |= isTied;
    }
    tierOfEntry[entry] = nowhere;
    tieStarts[entry] = entry;
    return hasTie;
  }

  /** No cutoff falls in a safe tier, so its holders need no order. */
  private void divideTiers() {
    int[] entries = new int[nowhere + 1];
    for (int tier : tierOfEntry) {
      entries[tier]++;
    }
    firstBin[0] = tierOfEntry.length + places;
    for (int tier = 0; tier <= nowhere; tier++) {
      boolean isContested = tier < nowhere && entries[tier] > 0 && !lists.safe[tier];
      int bits =
          isContested
              ? Integer.SIZE - Integer.numberOfLeadingZeros((entries[tier] - 1) / BUCKET)
              : 0;
      shift[tier] = Tickets.BITS - bits;
      firstBucket[tier + 1] = firstBucket[tier] + (entries[tier] > 0 ? 1 << bits : 0);
      firstBin[tier + 1] = Math.addExact(firstBin[tier], isContested ? bins(lists.size[tier]) : 0);
    }
  }

  /** Hundredths, but never more than ten for each member of the tie. */
  private static int bins(int members) {
    return members == 1 ? 1 : members < 10 ? 10 : 100;
  }
}
