package org.nmtsp.core.proof;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A subtour or domino-parity inequality, which every tour satisfies. A vertex's role is a mask of
 * the sets that hold it: bit j for Aj, bit 31 + j for Bj, and bit 62 for H.
 */
final class Inequality {
  private static final int MOST_DOMINOES = 31;
  private static final int HANDLE = 2 * MOST_DOMINOES;

  final int dominoes;

  /** The vertices that are in any of its sets. An edge at none of them has the coefficient 0. */
  final int[] vertices;

  final long[] roles;

  private Inequality(int dominoes, long[] roleOf) {
    this.dominoes = dominoes;
    vertices = IntStream.range(0, roleOf.length).filter(v -> roleOf[v] != 0).toArray();
    roles = Arrays.stream(vertices).mapToLong(v -> roleOf[v]).toArray();
  }

  /** Reads the rest of a {@code cut} record, and checks the structure that makes it valid. */
  static Inequality read(ProofTokens tokens, int n) throws IOException, FalseProofException {
    int p = (int) tokens.number("a count of dominoes", 0, MOST_DOMINOES);
    if (p > 0 && p % 2 == 0) {
      throw new FalseProofException(tokens, "a cut has an even number of dominoes");
    }
    long[] roleOf = new long[n];
    int handle = readSet(tokens, roleOf, HANDLE);
    if (p == 0 && (handle == 0 || handle == n)) {
      throw new FalseProofException(tokens, "a subtour cut has no vertex on one side");
    }
    for (int j = 0; j < p; j++) {
      int a = readSet(tokens, roleOf, j);
      int b = readSet(tokens, roleOf, MOST_DOMINOES + j);
      if (a == 0 || b == 0 || a + b >= n) {
        throw new FalseProofException(
            tokens, "a domino has an empty half, or leaves no vertex out");
      }
    }
    if (Arrays.stream(roleOf).anyMatch(role -> (inA(role) & inB(role)) != 0)) {
      throw new FalseProofException(tokens, "the halves of a domino share a vertex");
    }
    return new Inequality(p, roleOf);
  }

  /** Sets a bit in the role of each vertex of a set, and returns the set's size. */
  private static int readSet(ProofTokens tokens, long[] roleOf, int bit) throws IOException {
    int size = (int) tokens.number("a set's size", 0, roleOf.length);
    for (int i = 0; i < size; i++) {
      int v = tokens.index("a vertex", roleOf.length);
      if ((roleOf[v] & (1L << bit)) != 0) {
        throw tokens.damaged("a set has vertex " + (v + 1) + " twice");
      }
      roleOf[v] |= 1L << bit;
    }
    return size;
  }

  long rightHandSide() {
    return dominoes == 0 ? 2 : 3L * dominoes + 1;
  }

  /** The coefficient of an edge whose ends have these roles. */
  static int coefficient(long u, long v) {
    int leaves = Long.bitCount((inA(u) | inB(u)) ^ (inA(v) | inB(v)));
    int joins = Long.bitCount((inA(u) & inB(v)) | (inB(u) & inA(v)));
    int leavesHandle = (int) ((u ^ v) >>> HANDLE);
    return leaves + joins + ((joins + leavesHandle) & 1);
  }

  private static long inA(long role) {
    return role & ((1L << MOST_DOMINOES) - 1);
  }

  private static long inB(long role) {
    return inA(role >>> MOST_DOMINOES);
  }
}
