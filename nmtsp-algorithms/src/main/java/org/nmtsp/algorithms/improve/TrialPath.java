package org.nmtsp.algorithms.improve;

import java.util.function.IntConsumer;

/**
 * The Hamiltonian path of a move that is being tried, from its free end to its fixed one. It is a
 * short list of pieces of the unchanged tour, so a step costs O(depth) and not O(n), and a move
 * that fails needs no undoing. The edges between pieces are exactly those that the move has added.
 */
final class TrialPath {
  private final SegmentedTour tour;
  private final int n;

  /**
   * Each piece runs from one offset to another, up or down. Offsets count along the opened tour.
   */
  private final int[] from;

  private final int[] to;
  private final int[] flips;
  private int pieces;
  private int flipCount;
  private int origin;
  private int direction;
  private int fixedEnd;
  private int firstFreeEnd;

  /**
   * Of the vertex last {@linkplain #locate located}: its neighbours, or -1 across an added edge.
   */
  int towardsFree;

  int towardsFixed;

  TrialPath(SegmentedTour tour, int mostFlips) {
    this.tour = tour;
    n = tour.size();
    from = new int[mostFlips + 1];
    to = new int[mostFlips + 1];
    flips = new int[mostFlips];
  }

  /** Starts afresh from the tour without the edge between these two. */
  void open(int fixed, int free) {
    fixedEnd = fixed;
    firstFreeEnd = free;
    origin = tour.position(free);
    direction = tour.next(fixed) == free ? 1 : -1;
    from[0] = 0;
    to[0] = n - 1;
    pieces = 1;
    flipCount = 0;
  }

  private int offset(int v) {
    int offset = (tour.position(v) - origin) * direction;
    return offset + (offset >> 31 & n);
  }

  private int pieceOf(int offset) {
    int piece = 0;
    while ((long) (offset - from[piece]) * (offset - to[piece]) > 0) {
      piece++;
    }
    return piece;
  }

  /**
   * Finds a vertex's neighbours, and gives a number that rises from the free end to the fixed one.
   */
  int locate(int v) {
    int offset = offset(v);
    int piece = pieceOf(offset);
    int step = from[piece] <= to[piece] ? 1 : -1;
    int next = tour.next(v);
    int previous = tour.previous(v);
    int onward = step == direction ? next : previous;
    towardsFree = offset == from[piece] ? -1 : next + previous - onward;
    towardsFixed = offset == to[piece] ? -1 : onward;
    return piece * n + (offset - from[piece]) * step;
  }

  /** Reverses the path from its free end up to a vertex, which becomes the free end. */
  void flipTo(int v) {
    int offset = offset(v);
    int piece = pieceOf(offset);
    if (offset != to[piece]) {
      System.arraycopy(from, piece, from, piece + 1, pieces - piece);
      System.arraycopy(to, piece, to, piece + 1, pieces - piece);
      pieces++;
      from[piece + 1] = offset + (from[piece] < to[piece] ? 1 : -1);
      to[piece] = offset;
    }
    for (int i = 0; i <= piece; i++) {
      int end = from[i];
      from[i] = to[piece - i];
      to[piece - i] = end;
    }
    flips[flipCount++] = v;
  }

  /** Makes the move on the tour, and names each vertex that gets a new edge. */
  void commit(IntConsumer touched) {
    int free = firstFreeEnd;
    touched.accept(fixedEnd);
    for (int i = 0; i < flipCount; i++) {
      int end = flips[i];
      touched.accept(free);
      touched.accept(tour.next(fixedEnd) == free ? tour.next(end) : tour.previous(end));
      tour.flip(fixedEnd, free, end);
      free = end;
    }
    touched.accept(free);
  }
}
