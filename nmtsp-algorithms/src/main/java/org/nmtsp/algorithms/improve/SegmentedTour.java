package org.nmtsp.algorithms.improve;

import com.google.common.primitives.Ints;
import java.util.Arrays;

/**
 * A tour as a two-level list: an array that is cut into segments, which the tour passes in any
 * order and either direction. It changes by 2-opt moves, which it can take back. A long move turns
 * whole segments round, and so costs O(√n) on average.
 */
final class SegmentedTour {
  /** A path of up to so many vertices is reversed vertex by vertex. */
  private static final int SHORT = 24;

  private final int n;

  private int[] vertexIn;
  private int[] spare;
  private final int[] slotOf;
  private final int[] segmentOf;

  /** The segments along the tour, and the place of each in that sequence. */
  private final int[] sequence;

  private final int[] rank;
  private int segments;

  /** A segment runs from its first slot to its last, in steps of 1 or -1. */
  private final int[] first;

  private final int[] last;
  private final int[] step;

  /** A slot's position in the tour is its segment's origin, plus its step times the slot. */
  private final int[] origin;

  /** The three vertices of each flip since the last {@link #keep}. */
  private int[] journal = new int[64];

  private int journalSize;

  /** Takes over the array. */
  SegmentedTour(int[] order) {
    n = order.length;
    vertexIn = order;
    spare = new int[n];
    slotOf = new int[n];
    segmentOf = new int[n];
    int most = 4 + 2 * (int) Math.sqrt(n);
    sequence = new int[most];
    rank = new int[most];
    first = new int[most];
    last = new int[most];
    step = new int[most];
    origin = new int[most];
    makeOneSegment();
  }

  private void makeOneSegment() {
    for (int slot = 0; slot < n; slot++) {
      slotOf[vertexIn[slot]] = slot;
    }
    Arrays.fill(segmentOf, 0);
    segments = 1;
    sequence[0] = 0;
    rank[0] = 0;
    first[0] = 0;
    last[0] = n - 1;
    step[0] = 1;
    origin[0] = 0;
  }

  int size() {
    return n;
  }

  int position(int v) {
    int s = segmentOf[v];
    return origin[s] + step[s] * slotOf[v];
  }

  int next(int v) {
    int s = segmentOf[v];
    int slot = slotOf[v];
    return vertexIn[slot != last[s] ? slot + step[s] : first[beside(s, 1)]];
  }

  int previous(int v) {
    int s = segmentOf[v];
    int slot = slotOf[v];
    return vertexIn[slot != first[s] ? slot - step[s] : last[beside(s, segments - 1)]];
  }

  private int beside(int s, int ahead) {
    int place = rank[s] + ahead;
    return sequence[place < segments ? place : place - segments];
  }

  int[] toArray() {
    int[] order = new int[n];
    writeTo(order);
    return order;
  }

  private void writeTo(int[] order) {
    for (int s = 0; s < segments; s++) {
      for (int slot = first[s], end = last[s] + step[s]; slot != end; slot += step[s]) {
        order[origin[s] + step[s] * slot] = vertexIn[slot];
      }
    }
  }

  /** Reverses the path from b to c, where a is b's neighbour outside it. */
  void flip(int a, int b, int c) {
    reverse(a, b, c);
    journal = Ints.ensureCapacity(journal, journalSize + 3, journal.length);
    journal[journalSize++] = a;
    journal[journalSize++] = b;
    journal[journalSize++] = c;
  }

  void keep() {
    journalSize = 0;
  }

  /** Goes back to the cycle of the last {@link #keep}. */
  void undo() {
    for (; journalSize > 0; journalSize -= 3) {
      reverse(journal[journalSize - 3], journal[journalSize - 1], journal[journalSize - 2]);
    }
  }

  /** Reversing the rest gives the same cycle, so it takes whichever is less work. */
  private void reverse(int a, int b, int c) {
    boolean forward = next(a) == b;
    int from = forward ? b : c;
    int to = forward ? c : b;
    int ahead = position(to) - position(from);
    int length = ahead + 1 + (ahead < 0 ? n : 0);
    if (length <= SHORT) {
      swapInwards(from, to, length);
    } else if (n - length <= SHORT) {
      swapInwards(next(to), previous(from), n - length);
    } else if (ahead > 0) {
      turnSegments(from, to);
    } else {
      turnSegments(next(to), previous(from));
    }
  }

  private void swapInwards(int from, int to, int length) {
    for (int swaps = length / 2, u = from, v = to; swaps > 0; swaps--) {
      int afterU = next(u);
      int beforeV = previous(v);
      int slot = slotOf[u];
      int segment = segmentOf[u];
      put(u, slotOf[v], segmentOf[v]);
      put(v, slot, segment);
      u = afterU;
      v = beforeV;
    }
  }

  private void put(int v, int slot, int segment) {
    vertexIn[slot] = v;
    slotOf[v] = slot;
    segmentOf[v] = segment;
  }

  /** The path does not pass the end of the sequence. */
  private void turnSegments(int from, int to) {
    if (segments + 2 > sequence.length) {
      int[] order = spare;
      writeTo(order);
      spare = vertexIn;
      vertexIn = order;
      makeOneSegment();
    }
    cutBefore(from);
    cutBefore(next(to));
    int mirror = position(from) + position(to);
    int low = rank[segmentOf[from]];
    int high = rank[segmentOf[to]];
    Ints.reverse(sequence, low, high + 1);
    for (int r = low; r <= high; r++) {
      int s = sequence[r];
      int end = first[s];
      first[s] = last[s];
      last[s] = end;
      step[s] = -step[s];
      origin[s] = mirror - origin[s];
      rank[s] = r;
    }
  }

  /** Makes a vertex the first of its segment. The shorter part becomes the new segment. */
  private void cutBefore(int v) {
    int s = segmentOf[v];
    int slot = slotOf[v];
    if (slot == first[s]) {
      return;
    }
    int part = segments++;
    step[part] = step[s];
    origin[part] = origin[s];
    boolean head = Math.abs(slot - first[s]) <= Math.abs(slot - last[s]);
    first[part] = head ? first[s] : slot;
    last[part] = head ? slot - step[s] : last[s];
    first[s] = head ? slot : first[s];
    last[s] = head ? last[s] : slot - step[s];
    for (int i = Math.min(first[part], last[part]); i <= Math.max(first[part], last[part]); i++) {
      segmentOf[vertexIn[i]] = part;
    }
    int place = rank[s] + (head ? 0 : 1);
    System.arraycopy(sequence, place, sequence, place + 1, segments - 1 - place);
    sequence[place] = part;
    for (int r = place; r < segments; r++) {
      rank[sequence[r]] = r;
    }
  }
}
