package dev.stablematching.internal.admissions;

import dev.stablematching.internal.IntList;
import dev.stablematching.internal.Lazy;
import dev.stablematching.internal.kinds.Blueprint;
import dev.stablematching.internal.lists.Blocking;
import dev.stablematching.internal.lists.Placements;
import dev.stablematching.internal.objective.Measure;
import dev.stablematching.internal.pruning.Terms;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Places reserve seats for categories (Hafalir, Yenmez and Yildirim, 2013). A place is a
 * <em>block</em> for each reserve and an open one, which rank by {@link #tier} and then as the
 * place does, and which an applicant tries in the order of {@link #blocksFor}. That is a plain
 * market, whose stable matchings are this one's. {@link #recast} spells it out.
 */
public final class Reserved extends Provided {
  /** The tiers are 0 and 1 for those who hold the place, and 2 and 3 for the others. */
  static final int TIERS = 4;

  public final Shares blocks;
  private final Lazy<Blocks> recast = new Lazy<>(() -> Blocks.of(this));

  Reserved(Blueprint lists, Provisions provisions) {
    super(lists, provisions);
    blocks = Shares.blocks(lists, provisions);
  }

  /**
   * Returns the tier, lower being better and even for a member; -1 if the block is not for them.
   */
  public int tier(int block, int applicant) {
    boolean isMember = blocks.counts(block, applicant);
    if (provisions.holds(applicant, blocks.place[block])) {
      return isMember ? 0 : 1;
    }
    return isMember ? 2 : provisions.strictReserves ? -1 : 3;
  }

  /** Returns tier and rank in one, lower being better; the highest long if it is not for them. */
  long standing(int block, int applicant) {
    int tier = tier(block, applicant);
    return tier < 0
        ? Long.MAX_VALUE
        : (long) tier << Integer.SIZE | rankThere(this, applicant, blocks.place[block]);
  }

  /** Fills a list with the blocks of a place that an applicant tries, in order. */
  public void blocksFor(int applicant, int place, IntList order) {
    int open = blocks.last(place);
    order.clear();
    if (provisions.reservesLast) {
      order.add(open);
    }
    for (int block = blocks.first[place]; block < open; block++) {
      if (blocks.counts(block, applicant)) {
        order.add(block);
      }
    }
    if (!provisions.reservesLast) {
      order.add(open);
    }
    for (int block = blocks.first[place]; block < open; block++) {
      if (tier(block, applicant) % 2 == 1) {
        order.add(block);
      }
    }
  }

  /** Returns the category whose seat an applicant has in a block, or null for an open seat. */
  @Nullable String reserveOf(int applicant, int block) {
    boolean isOwn = block >= 0 && !blocks.isForAll(block) && blocks.counts(block, applicant);
    return isOwn ? blocks.name(block) : null;
  }

  @Override
  public Blocks recast() {
    return recast.get();
  }

  @Override
  public boolean hasRotations() {
    return !hasTies();
  }

  /** A place may prefer a worse rank, so its best matching need not be its cheapest. */
  @Override
  public boolean proposalsFindBest(Measure measure) {
    return !hasTies() && measure == Measure.LEFT;
  }

  /** Returns the applicants' best matching, with any ties as listed. */
  @Override
  public Placements bestFor(boolean left) {
    SeatProposals proposals = new SeatProposals(this);
    return placeAt(proposals.positions)
        .seated(applicant -> reserveOf(applicant, proposals.blockOf[applicant]));
  }

  @Override
  public Placements place(IntList pairs) {
    Lazy<Seated> seated = new Lazy<>(() -> new Seated(this, byApplicant(pairs), true));
    return super.place(pairs)
        .seated(applicant -> reserveOf(applicant, seated.get().blockOf[applicant]));
  }

  @Override
  public List<int[]> blockers(IntList matching, Blocking blocking) {
    requireWeak(new Terms(blocking, hasTies(), 0));
    return new Seated(this, byApplicant(matching), true).blockers();
  }

  @Override
  public void findFaults(int[][] partners, List<String> names, List<String> faults) {
    super.findFaults(partners, names, faults);
    if (provisions.strictReserves && faults.isEmpty()) {
      int[] positions = byApplicant(positions(partners));
      int[] blockOf = new Seated(this, positions, false).blockOf;
      for (int applicant = 0; applicant < people.left; applicant++) {
        int place = placeAt(applicant, positions[applicant]);
        if (place >= 0 && blockOf[applicant] < 0) {
          faults.add(
              "Reserved: %s has no seat left for %s but those kept for other categories."
                  .formatted(names.get(people.left + place), names.get(applicant)));
        }
      }
    }
  }

  @Override
  public Optional<String> obstacle(int applicant, int place, String applicantName) {
    IntList order = new IntList();
    blocksFor(applicant, place, order);
    return Arrays.stream(order.toArray()).anyMatch(block -> blocks.seats[block] > 0)
        ? Optional.empty()
        : Optional.of("reserves every seat for categories that " + applicantName + " is not in");
  }

  @Override
  public Refusals refusals(IntList matching, Blueprint real) {
    return new SeatRefusals(this, byApplicant(matching), real);
  }
}
