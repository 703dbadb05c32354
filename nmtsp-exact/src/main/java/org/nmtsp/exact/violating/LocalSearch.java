package org.nmtsp.exact.violating;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.nmtsp.api.Budget;

/**
 * Shrinks a hitting set of triples by swaps. A triple gains weight for as long as it is missed,
 * which drives the search out of local optima.
 */
final class LocalSearch {
  private final int[] corners;
  private final int[][] incident;
  private final BitSet set;
  private final byte[] hits;

  /** The exclusive or of a triple's vertices in the set: the vertex itself if there is just one. */
  private final int[] holder;

  private final long[] weight;

  /** The weight that would change between met and missed if the vertex changed sides. */
  private final long[] stake;

  private final long[] movedAt;
  private final int[] missed;
  private final int[] place;
  private int missedCount;
  private long moves;

  private LocalSearch(Hypergraph graph) {
    int n = graph.size();
    int m = graph.edgeCount();
    corners = graph.corners;
    set = new BitSet(n);
    hits = new byte[m];
    holder = new int[m];
    weight = new long[m];
    stake = new long[n];
    movedAt = new long[n];
    missed = IntStream.range(0, m).toArray();
    place = missed.clone();
    missedCount = m;
    Arrays.fill(weight, 1);
    incident = graph.incidence();
    Arrays.setAll(stake, v -> incident[v].length);
  }

  /** A hitting set no larger than {@code known}. The search stops at a size of {@code lower}. */
  static BitSet improve(
      Hypergraph triples, BitSet known, int lower, SplittableRandom random, Budget effort) {
    return effort.expired() || known.cardinality() <= lower
        ? known
        : new LocalSearch(triples).run(known, lower, random, effort);
  }

  private BitSet run(BitSet known, int lower, SplittableRandom random, Budget effort) {
    effort.book(corners.length);
    known.stream().forEach(v -> flip(v, effort));
    BitSet best = known;
    int added = -1;
    while (!effort.expired()) {
      if (missedCount == 0) {
        best = (BitSet) set.clone();
        if (best.cardinality() <= Math.max(1, lower)) {
          break;
        }
        flip(cheapest(-1), effort);
      } else {
        int removed = cheapest(added);
        flip(removed, effort);
        added = bestCorner(missed[random.nextInt(missedCount)], removed);
        flip(added, effort);
        for (int i = 0; i < missedCount; i++) {
          weight[missed[i]]++;
          addStake(missed[i], 1);
        }
      }
      effort.book(8 + missedCount + stake.length / 2);
    }
    return best;
  }

  /** The member that is missed least, other than the one just added if there is a choice. */
  private int cheapest(int spared) {
    int best = -1;
    for (int v = set.nextSetBit(0); v >= 0; v = set.nextSetBit(v + 1)) {
      if (v != spared
          && (best < 0
              || stake[v] < stake[best]
              || (stake[v] == stake[best] && movedAt[v] < movedAt[best]))) {
        best = v;
      }
    }
    return best < 0 ? spared : best;
  }

  private int bestCorner(int e, int barred) {
    int best = -1;
    for (int i = 3 * e; i < 3 * e + 3; i++) {
      int v = corners[i];
      if (v != barred
          && (best < 0
              || stake[v] > stake[best]
              || (stake[v] == stake[best] && movedAt[v] < movedAt[best]))) {
        best = v;
      }
    }
    return best;
  }

  private void flip(int v, Budget effort) {
    set.flip(v);
    movedAt[v] = ++moves;
    boolean joins = set.get(v);
    long own = stake[v];
    for (int e : incident[v]) {
      if (joins) {
        if (hits[e] == 0) {
          addStake(e, -weight[e]);
          int last = missed[--missedCount];
          missed[place[e]] = last;
          place[last] = place[e];
        } else if (hits[e] == 1) {
          stake[holder[e]] -= weight[e];
        }
        hits[e]++;
        holder[e] ^= v;
      } else {
        hits[e]--;
        holder[e] ^= v;
        if (hits[e] == 0) {
          addStake(e, weight[e]);
          place[e] = missedCount;
          missed[missedCount++] = e;
        } else if (hits[e] == 1) {
          stake[holder[e]] += weight[e];
        }
      }
    }
    stake[v] = own;
    effort.book(incident[v].length);
  }

  private void addStake(int e, long amount) {
    for (int i = 3 * e; i < 3 * e + 3; i++) {
      stake[corners[i]] += amount;
    }
  }
}
