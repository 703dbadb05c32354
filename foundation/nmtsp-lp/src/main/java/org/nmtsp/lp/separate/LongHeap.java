package org.nmtsp.lp.separate;

import java.util.Arrays;

/** A binary heap of numbered items by a key, each packed into a long. The least key comes first. */
final class LongHeap {
  private long[] heap = new long[64];
  private int size;

  /** Entries compare as their keys, which must not be negative, and then as their items. */
  static long entry(double key, int item) {
    return ((long) Float.floatToRawIntBits((float) key) << 32) | item;
  }

  static int item(long entry) {
    return (int) entry;
  }

  boolean isEmpty() {
    return size == 0;
  }

  void push(long entry) {
    if (size == heap.length) {
      heap = Arrays.copyOf(heap, 2 * size);
    }
    int at = size++;
    for (; at > 0 && heap[(at - 1) / 2] > entry; at = (at - 1) / 2) {
      heap[at] = heap[(at - 1) / 2];
    }
    heap[at] = entry;
  }

  long pop() {
    long least = heap[0];
    long moved = heap[--size];
    int at = 0;
    for (int child = 1; child < size; child = 2 * at + 1) {
      int lesser = child + 1 < size && heap[child + 1] < heap[child] ? child + 1 : child;
      if (heap[lesser] >= moved) {
        break;
      }
      heap[at] = heap[lesser];
      at = lesser;
    }
    heap[at] = moved;
    return least;
  }
}
