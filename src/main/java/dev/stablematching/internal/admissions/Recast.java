package dev.stablematching.internal.admissions;

import dev.stablematching.internal.IntList;
import dev.stablematching.internal.kinds.Blueprint;
import dev.stablematching.internal.lists.Lists;
import dev.stablematching.internal.lists.Placements;
import dev.stablematching.internal.lists.Vocabulary;

/**
 * The market that is solved in another's stead. Its left side begins with the applicants, under
 * their own ids, and each of its right people is a part of one place. It describes its matchings as
 * the original's.
 */
public abstract class Recast extends Blueprint {
  public final Provided original;

  /** The place of each right id, ascending. */
  public final int[] placeOf;

  Recast(Provided original, Lists left, Lists right, int[] seats, int[] placeOf) {
    super(left, right, seats, Vocabulary.LEFT, Vocabulary.RIGHT);
    this.original = original;
    this.placeOf = placeOf;
  }

  @Override
  public final boolean hasTies() {
    return original.hasTies();
  }

  @Override
  public final int placeOf(int right) {
    return placeOf[right];
  }

  /** Returns where an applicant's original list has the place of a position. */
  public int originalPosition(int applicant, int position) {
    return original.tables.position(applicant, placeOf[tables.lists[applicant][position]]);
  }

  @Override
  public Placements place(IntList pairs) {
    IntList own = new IntList();
    for (int index = 0; index < pairs.size(); index += 2) {
      if (pairs.get(index) < original.people.left) {
        own.add(pairs.get(index));
        own.add(originalPosition(pairs.get(index), pairs.get(index + 1)));
      }
    }
    return original.place(own);
  }
}
