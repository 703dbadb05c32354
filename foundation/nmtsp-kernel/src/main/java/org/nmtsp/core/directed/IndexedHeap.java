package org.nmtsp.core.directed;

/** A binary heap of the numbers below a size, whose keys may fall. */
final class IndexedHeap {
  private final int[] items;
  private final long[] keys;

  /** One more than the index of each item in the heap, or 0. */
  private final int[] slots;

  private int size;

  IndexedHeap(int capacity) {
    items = new int[capacity];
    keys = new long[capacity];
    slots = new int[capacity];
  }

  /** The least key, or the largest long if there is none. */
  long least() {
    return size == 0 ? Long.MAX_VALUE : keys[0];
  }

  /** Adds an item, or lowers its key. */
  void lower(int item, long key) {
    int at = slots[item] == 0 ? size++ : slots[item] - 1;
    for (int above = (at - 1) / 2; at > 0 && key < keys[above]; above = (at - 1) / 2) {
      put(at, items[above], keys[above]);
      at = above;
    }
    put(at, item, key);
  }

  int pop() {
    int top = items[0];
    int item = items[--size];
    long key = keys[size];
    int at = 0;
    for (int child = 1; child < size; child = 2 * at + 1) {
      child += child + 1 < size && keys[child + 1] < keys[child] ? 1 : 0;
      if (key <= keys[child]) {
        break;
      }
      put(at, items[child], keys[child]);
      at = child;
    }
    put(at, item, key);
    slots[top] = 0;
    return top;
  }

  void clear() {
    while (size > 0) {
      slots[items[--size]] = 0;
    }
  }

  private void put(int at, int item, long key) {
    items[at] = item;
    keys[at] = key;
    slots[item] = at + 1;
  }
}
