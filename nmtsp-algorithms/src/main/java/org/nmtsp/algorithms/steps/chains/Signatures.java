package org.nmtsp.algorithms.steps.chains;

import java.util.HashMap;
import java.util.Map;

/**
 * For a pairing of t ends, a bit for each of 2^(t/2 - 1) fixed pairings, the probes: whether the
 * two form one cycle. The probes are the basis of Cygan, Kratsch and Nederlof.
 */
final class Signatures {
  private final Map<Long, Long> known = new HashMap<>();

  static int probes(int ends) {
    return 1 << (ends / 2 - 1);
  }

  /** The ends are every second bit, and four bits for each vertex give its partner. */
  long of(int ends, long partners) {
    long pairing = 0;
    int t = 0;
    for (int rest = ends; rest != 0; rest &= rest - 1) {
      int partner = ShortList.otherEnd(partners, Integer.numberOfTrailingZeros(rest) / 2);
      pairing |= (long) Integer.bitCount(ends & ((1 << (2 * partner)) - 1)) << (4 * t++);
    }
    int count = t;
    long whole = pairing;
    return known.computeIfAbsent(
        (pairing | ((long) t << 60)) * 0x9E3779B97F4A7C15L, key -> signature(whole, count));
  }

  private static long signature(long pairing, int t) {
    long bits = 0;
    for (int probe = 0; probe < probes(t); probe++) {
      int visited = 0;
      int end = 0;
      do {
        end = swapped(swapped(ShortList.otherEnd(pairing, end), probe, t) ^ 1, probe, t);
        visited += 2;
      } while (end != 0);
      bits |= visited == t ? 1L << probe : 0;
    }
    return bits;
  }

  /** Bit i of a probe swaps the places 2i + 1 and 2i + 2. */
  private static int swapped(int place, int probe, int t) {
    return place == 0 || place == t - 1 || ((probe >> ((place - 1) / 2)) & 1) == 0
        ? place
        : ((place - 1) ^ 1) + 1;
  }
}
