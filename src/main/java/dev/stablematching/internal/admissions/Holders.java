package dev.stablematching.internal.admissions;

import java.util.Arrays;
import java.util.BitSet;

/** Whom each share holds while applicants propose, each by a key that is lower for a better one. */
final class Holders {
  // Indexed by share: its free seats, which may be negative for a moment, and its worst key or -1.
  final int[] room;
  final int[] worst;

  private final BitSet[] keys;

  Holders(Shares shares) {
    room = shares.seats.clone();
    worst = new int[room.length];
    Arrays.fill(worst, -1);
    keys = new BitSet[room.length];
    Arrays.setAll(keys, share -> new BitSet());
  }

  void add(int share, int key, int size) {
    keys[share].set(key);
    room[share] -= size;
    worst[share] = Math.max(worst[share], key);
  }

  void remove(int share, int key, int size) {
    keys[share].clear(key);
    room[share] += size;
    worst[share] = key == worst[share] ? before(share, key) : worst[share];
  }

  /** Returns the worst key that is better than a given one, or -1. */
  int before(int share, int key) {
    return keys[share].previousSetBit(key - 1);
  }
}
