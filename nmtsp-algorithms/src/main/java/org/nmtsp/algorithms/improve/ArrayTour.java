package org.nmtsp.algorithms.improve;

import com.google.common.primitives.Ints;

/** A tour in an array with its inverse. It changes by 2-opt moves, which it can take back. */
final class ArrayTour {
  private final int[] order;
  private final int[] position;
  private final int n;

  /** The start and the length of each reversal since the last {@link #keep}. */
  private int[] journal = new int[64];

  private int journalSize;

  /** Takes over the array. */
  ArrayTour(int[] order) {
    this.order = order;
    n = order.length;
    position = new int[n];
    for (int i = 0; i < n; i++) {
      position[order[i]] = i;
    }
  }

  int size() {
    return n;
  }

  int at(int index) {
    return order[index];
  }

  int position(int v) {
    return position[v];
  }

  int next(int v) {
    return order[position[v] + 1 == n ? 0 : position[v] + 1];
  }

  int previous(int v) {
    return order[(position[v] == 0 ? n : position[v]) - 1];
  }

  int[] toArray() {
    return order.clone();
  }

  /** Reverses the path from b to c, where a is b's neighbour outside it. */
  void flip(int a, int b, int c) {
    boolean forward = next(a) == b;
    int start = position[forward ? b : c];
    int end = position[forward ? c : b];
    int length = (end >= start ? end - start : end - start + n) + 1;
    // Reversing the rest gives the same cycle.
    if (2 * length > n) {
      start = end + 1 == n ? 0 : end + 1;
      length = n - length;
    }
    reverse(start, length);
    journal = Ints.ensureCapacity(journal, journalSize + 2, journal.length);
    journal[journalSize++] = start;
    journal[journalSize++] = length;
  }

  void keep() {
    journalSize = 0;
  }

  /** Goes back to the tour of the last {@link #keep}. */
  void undo() {
    for (; journalSize > 0; journalSize -= 2) {
      reverse(journal[journalSize - 2], journal[journalSize - 1]);
    }
  }

  private void reverse(int start, int length) {
    int i = start;
    int j = (start + length - 1) % n;
    for (int swaps = length / 2; swaps > 0; swaps--) {
      swap(i, j);
      i = i + 1 == n ? 0 : i + 1;
      j = (j == 0 ? n : j) - 1;
    }
  }

  /** Exchanges two positions, outside the journal. */
  void swap(int i, int j) {
    int u = order[i];
    int v = order[j];
    order[i] = v;
    order[j] = u;
    position[v] = i;
    position[u] = j;
  }
}
