package dev.stablematching.io.internal.vocabulary;

/** What a column holds: the constants of the public ColumnRole, which cannot grow, and more. */
public enum Role {
  NAME,
  CHOICE,
  RANK,
  SCORE,
  CAPACITY,
  MINIMUM,
  SIDE,
  SUPERVISOR,
  MEMBER,
  IGNORE,
  /** In a row for each choice, the rank that the one who is chosen gives the chooser. */
  PARTNER_RANK,
  /** Likewise a score. */
  PARTNER_SCORE,
  /** In a row for each choice, the capacity of the one who is chosen. */
  PARTNER_CAPACITY,
  /** Yes or no for the category in the heading, or else words that are categories. */
  CATEGORY,
  /** The seats that each place reserves for a category. */
  RESERVE,
  /** The most of a category that each place takes. */
  CEILING,
  /** How many people each applicant is. */
  SIZE;

  public boolean isForCategory() {
    return this == RESERVE || this == CEILING;
  }

  /** Whether it says something of each person that is no choice, in whichever sheet. */
  public boolean isAttribute() {
    return isForCategory()
        || this == CATEGORY
        || this == SIZE
        || this == CAPACITY
        || this == MINIMUM;
  }

  public boolean isOrder() {
    return this == RANK || this == SCORE;
  }

  public boolean isPartnerOrder() {
    return this == PARTNER_RANK || this == PARTNER_SCORE;
  }

  public boolean isHighestFirst() {
    return this == SCORE || this == PARTNER_SCORE;
  }

  /** Returns the order that runs the other way. */
  public Role reversed() {
    Role own = isHighestFirst() ? RANK : SCORE;
    return isOrder() ? own : own.ofPartner();
  }

  public Role ofPartner() {
    return switch (this) {
      case RANK -> PARTNER_RANK;
      case SCORE -> PARTNER_SCORE;
      case CAPACITY -> PARTNER_CAPACITY;
      default ->
          throw new IllegalArgumentException(
              "a partner's column is a rank, a score or a capacity, and no " + Words.spell(this));
    };
  }
}
