package dev.stablematching.internal.lists;

/** What error messages call the people and the arguments of one side. */
public record Vocabulary(String person, String people, String lists) {
  public static final Vocabulary MEN = new Vocabulary("man", "men", "menPrefs");
  public static final Vocabulary WOMEN = new Vocabulary("woman", "women", "womenPrefs");
  public static final Vocabulary RESIDENTS =
      new Vocabulary("resident", "residents", "residentPrefs");
  public static final Vocabulary HOSPITALS =
      new Vocabulary("hospital", "hospitals", "hospitalPrefs");
  public static final Vocabulary LEFT = new Vocabulary("left person", "left people", "leftPrefs");
  public static final Vocabulary RIGHT =
      new Vocabulary("right person", "right people", "rightPrefs");
}
