package dev.stablematching.internal.odds;

/**
 * Lottery tickets of 31 bits, the lower winning, computed and not stored, so that any thread of any
 * backend can make any draw. Every step is a bijection, so no two people's tickets are equal.
 *
 * <p>The kernels call these methods, and so their rules hold here: the products are {@code long},
 * since signed overflow is undefined on a device.
 */
public final class Tickets {
  public static final int BITS = 31;
  public static final int WORST = 0x7FFFFFFF;

  private Tickets() {}

  /** Returns a number's ticket under two keys. All three are of 31 bits. */
  public static int ticket(int number, int key, int otherKey) {
    return mix(mix(mix(number ^ key, 0x6D5AD4BB) ^ otherKey, 0x2C4C1B51), 0x31848BAB);
  }

  /** Returns the ticket that the holder of a common one has in a place's own lottery. */
  public static int ticketAt(int common, int salt) {
    return mix(mix(common ^ salt, 0x7FEB352D), 0x46CA68B5);
  }

  private static int mix(int bits, int odd) {
    int product = (int) (((long) bits * odd) & WORST);
    return product ^ (product >> 15);
  }
}
