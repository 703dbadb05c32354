package org.nmtsp.lp;

import java.util.Arrays;

/** Rows or columns, listed by how many entries they have. */
final class CountLists {
  private final int[] first;
  private final int[] next;
  private final int[] previous;
  private final int[] listed;

  CountLists(int items, int mostEntries) {
    first = new int[mostEntries + 1];
    next = new int[items];
    previous = new int[items];
    listed = new int[items];
    Arrays.fill(first, -1);
    Arrays.fill(listed, -1);
  }

  /** The first item with so many entries, or -1. */
  int first(int count) {
    return count < first.length ? first[count] : -1;
  }

  int next(int item) {
    return next[item];
  }

  void put(int item, int count) {
    if (listed[item] == count) {
      return;
    }
    remove(item);
    listed[item] = count;
    previous[item] = -1;
    next[item] = first[count];
    if (next[item] >= 0) {
      previous[next[item]] = item;
    }
    first[count] = item;
  }

  void remove(int item) {
    if (listed[item] < 0) {
      return;
    }
    if (previous[item] >= 0) {
      next[previous[item]] = next[item];
    } else {
      first[listed[item]] = next[item];
    }
    if (next[item] >= 0) {
      previous[next[item]] = previous[item];
    }
    listed[item] = -1;
  }
}
