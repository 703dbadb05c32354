package org.nmtsp.core.directed;

import java.util.Arrays;

/** For each of some owners, the few items with the least keys so far, least first. */
public final class Shortlists {
  private final int length;
  private final int[] items;
  private final long[] keys;

  public Shortlists(int owners, int length) {
    this.length = length;
    items = new int[owners * length];
    keys = new long[owners * length];
    Arrays.fill(keys, Long.MAX_VALUE);
  }

  /** Only a key below this enters the list. */
  public long limit(int owner) {
    return keys[(owner + 1) * length - 1];
  }

  /** Sorts in an item whose key is below the limit, after any with the same key. */
  public void enter(int owner, int item, long key) {
    int at = (owner + 1) * length - 1;
    for (; at > owner * length && key < keys[at - 1]; at--) {
      items[at] = items[at - 1];
      keys[at] = keys[at - 1];
    }
    items[at] = item;
    keys[at] = key;
  }

  /** The items of a full list. */
  public int[] items(int owner) {
    return Arrays.copyOfRange(items, owner * length, (owner + 1) * length);
  }

  void clear(int owner) {
    Arrays.fill(keys, owner * length, (owner + 1) * length, Long.MAX_VALUE);
  }
}
