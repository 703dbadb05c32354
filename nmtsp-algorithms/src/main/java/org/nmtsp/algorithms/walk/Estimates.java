package org.nmtsp.algorithms.walk;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.nmtsp.api.Context;
import org.nmtsp.api.LimitException;
import org.nmtsp.api.OutOfTimeException;

/**
 * The estimates for A*: a Held-Karp table of what a walk still has to pay, under easier rules.
 * Vertices may repeat, except that a walk never goes straight back to a bad vertex's nearest good
 * one, and one slot serves a whole small cluster. Every real move is also a move here, and costs no
 * more here, so the estimates are lower bounds.
 */
final class Estimates {
  static final long NEVER = Long.MAX_VALUE / 4;

  private final Moves moves;
  private final int places;

  /** From a place to that of a bad vertex in one move, or from a cluster by way of others. */
  private final long[][] plain;

  /** The same by a slot in each small cluster. */
  private final long[][][] serving;

  /** From a place into a cluster. */
  private final long[][] entering;

  private final long[] table;

  Estimates(Moves moves, Context context) {
    this.moves = moves;
    requireRoom(moves.q, moves.m);
    places = moves.inside(moves.m);
    plain = never(2 * moves.q);
    serving =
        IntStream.range(0, moves.m).mapToObj(c -> never(2 * moves.q)).toArray(long[][][]::new);
    entering = never(moves.m);
    priceFromBadVertices();
    priceFromClusters();
    table = new long[(int) cells(moves.q, moves.m)];
    for (int visited = (1 << moves.q) - 1; visited > 0; visited -= 2) {
      for (int needy = 0; needy < 1 << moves.m; needy++) {
        fill(visited, needy);
      }
      if (context.budget().poll(((long) places * places) << moves.m)) {
        throw new OutOfTimeException("the walk's table");
      }
    }
  }

  private static double cells(int q, int m) {
    return Math.pow(2, q - 1.0 + m) * (2 * q + m);
  }

  /** Refuses at once a table that would take over half of the heap. */
  static void requireRoom(int q, int m) {
    double bytes = cells(q, m) * Long.BYTES;
    if (cells(q, m) > Integer.MAX_VALUE - 8
        || 2 * bytes > (double) Runtime.getRuntime().maxMemory()) {
      throw new LimitException(
          String.format(
              Locale.ROOT,
              "walk needs a table of %.3g GB for %d bad vertices and %d cluster%s, in a heap of"
                  + " %.3g GB; use --algorithm auto%s",
              bytes / 1e9,
              q,
              m,
              m == 1 ? "" : "s",
              (double) Runtime.getRuntime().maxMemory() / 1e9,
              m == 1 ? "" : ", or a larger walk.ratio"));
    }
  }

  private long[][] never(int width) {
    long[][] costs = new long[places][width];
    Arrays.stream(costs).forEach(row -> Arrays.fill(row, NEVER));
    return costs;
  }

  private static void lower(long[] costs, int at, long cost) {
    costs[at] = Math.min(costs[at], cost);
  }

  private void priceFromBadVertices() {
    for (int place = 0; place < 2 * moves.q; place++) {
      int a = place / 2;
      for (int c = 0; c < moves.m; c++) {
        for (int v : moves.limbs[c][a]) {
          lower(entering[place], c, moves.mayLeave(place, v) ? moves.limb(a, v) : NEVER);
        }
        for (int b = 0; b < moves.q; b++) {
          lower(plain[place], 2 * b, moves.edge(a, b));
          for (int v : moves.slots[c][a][b]) {
            long cost = moves.mayLeave(place, v) ? moves.limb(a, v) + moves.limb(b, v) : NEVER;
            lower(plain[place], moves.arriving(b, v), cost);
            lower(serving[c][place], moves.arriving(b, v), cost);
          }
        }
      }
    }
  }

  private void priceFromClusters() {
    long[][] apart = Arrays.copyOfRange(entering, moves.inside(0), places);
    for (int c = 0; c < moves.m; c++) {
      for (int d = 0; d < moves.m; d++) {
        apart[c][d] = moves.bridge(c, d);
      }
    }
    for (int via = 0; via < moves.m; via++) {
      for (long[] row : apart) {
        for (int d = 0; d < moves.m; d++) {
          lower(row, d, row[via] + apart[via][d]);
        }
      }
    }
    for (int c = 0; c < moves.m; c++) {
      for (int d = 0; d < moves.m; d++) {
        for (int b = 0; b < moves.q; b++) {
          for (int v : moves.limbs[d][b]) {
            lower(plain[moves.inside(c)], moves.arriving(b, v), apart[c][d] + moves.limb(b, v));
          }
        }
      }
    }
  }

  /**
   * The estimate at a place. The visited bad vertices, which include 0, and the clusters that still
   * need a visit are bit sets.
   */
  long of(int visited, int needy, int place) {
    return table[row(visited, needy) + place];
  }

  private int row(int visited, int needy) {
    return (((visited >> 1) << moves.m) | needy) * places;
  }

  /** The clusters come first, as a bad vertex may enter one that is not in need. */
  private void fill(int visited, int needy) {
    int row = row(visited, needy);
    for (int place = places - 1; place >= 0; place--) {
      boolean atBad = place < 2 * moves.q;
      if (atBad && (visited & (1 << (place / 2))) == 0) {
        continue;
      }
      long least = toABadVertex(plain[place], visited, needy);
      for (int c = 0; c < moves.m; c++) {
        int served = needy & ~(1 << c);
        if (atBad || served != needy) {
          least = Math.min(least, entering[place][c] + of(visited, served, moves.inside(c)));
        }
        if (atBad && served != needy && moves.isSmall(c)) {
          least = Math.min(least, toABadVertex(serving[c][place], visited, served));
        }
      }
      table[row + place] = Math.min(NEVER, least);
    }
  }

  private long toABadVertex(long[] costs, int visited, int needy) {
    int open = ~visited & ((1 << moves.q) - 1);
    long least = open == 0 && needy == 0 ? Math.min(costs[0], costs[1]) : NEVER;
    for (; open != 0; open &= open - 1) {
      int b = Integer.numberOfTrailingZeros(open);
      int at = row(visited | (1 << b), needy) + 2 * b;
      least = Math.min(least, Math.min(costs[2 * b] + table[at], costs[2 * b + 1] + table[at + 1]));
    }
    return least;
  }
}
