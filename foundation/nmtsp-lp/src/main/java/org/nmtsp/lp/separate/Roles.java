package org.nmtsp.lp.separate;

/**
 * What a vertex is in a {@link Cut}, as the bits of a long: in the handle or not, and for each
 * domino in its first half, in its second, or outside. A vertex with no part has the role 0.
 */
final class Roles {
  static final int MOST_DOMINOES = 31;
  static final long HANDLE = 1L << 31;

  /** Bit j: in domino j. Bit 32 + j: in its second half. */
  static final long DOMINOES = HANDLE - 1;

  private Roles() {}

  /** The bits of a part of a domino: 0 outside, 1 the first half and 2 the second. */
  static long of(int domino, int part) {
    return part == 0 ? 0 : (part == 1 ? 1L : 1L | (1L << 32)) << domino;
  }

  static int part(long role, int domino) {
    return (int) (((role >>> domino) & 1) + ((role >>> (32 + domino)) & 1));
  }

  /** The dominoes in which two roles differ, as bits. */
  static long differing(long a, long b) {
    return ((a ^ b) | ((a ^ b) >>> 32)) & DOMINOES;
  }

  /** The coefficient of an edge between vertices of these roles. */
  static int coefficient(long a, long b) {
    long differs = a ^ b;
    int between = Long.bitCount(a & b & (differs >>> 32) & DOMINOES);
    return Long.bitCount(differs & DOMINOES) + between + ((between + (int) (differs >>> 31)) & 1);
  }
}
