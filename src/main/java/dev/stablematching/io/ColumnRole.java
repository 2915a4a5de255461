package dev.stablematching.io;

/** What a column of a sheet holds; see {@link MarketReader#withColumn}. */
public enum ColumnRole {
  /** The names of the sheet's own people. Several such columns are joined with spaces. */
  NAME,
  /** Names of the other side. Several such columns go from best to worst in the order given. */
  CHOICE,
  /** Numbers that order people, the lowest first. Ranks and scores apply in the order given. */
  RANK,
  /** Numbers that order people, the highest first. */
  SCORE,
  /** The most people whom each person takes. */
  CAPACITY,
  /** The fewest people whom each person should get. */
  MINIMUM,
  /** Which side each person is on, in a sheet that holds both. */
  SIDE,
  /** The supervisor of each project. */
  SUPERVISOR,
  /** One of the two members of each couple; a sheet of couples has two such columns. */
  MEMBER,
  /** Nothing that matters to the market. */
  IGNORE
}
