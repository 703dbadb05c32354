package org.nmtsp.lp.separate;

import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A subtour inequality x(δ(H)) ≥ 2, or one of Letchford's domino-parity inequalities, which include
 * the blossoms and the combs. docs/reference/proofs.md defines them. Two cuts are equal only if
 * they are the same object.
 *
 * <p>A {@linkplain VisitCuts visit cut} is a subtour inequality that does not count some edges.
 */
public final class Cut {
  private final int dominoes;

  /** The vertices that have a part in it, in rising order, and their {@link Roles}. */
  final int[] vertices;

  final long[] roles;

  /** The two ends of each edge across the handle that does not count. */
  private final int[] uncounted;

  private Cut(int dominoes, long[] all, int[] uncounted) {
    this.dominoes = dominoes;
    this.uncounted = uncounted;
    int count = 0;
    for (long role : all) {
      count += role == 0 ? 0 : 1;
    }
    vertices = new int[count];
    roles = new long[count];
    for (int v = all.length - 1; count > 0; v--) {
      if (all[v] != 0) {
        vertices[--count] = v;
        roles[count] = all[v];
      }
    }
  }

  /**
   * The cut with these roles of all vertices, which it overwrites, unless that would be invalid.
   * The three parts of a domino and the two sides of the handle are interchangeable, so the largest
   * becomes the outside.
   */
  static Optional<Cut> of(int dominoes, long[] all) {
    int n = all.length;
    int[] sizes = partSizes(dominoes, all);
    for (int j = 0; j < dominoes; j++) {
      int first = sizes[3 * j + 1];
      int second = sizes[3 * j + 2];
      if (first == 0 || second == 0 || sizes[3 * j] == 0) {
        return Optional.empty();
      }
      if (Math.max(first, second) > sizes[3 * j]) {
        swapWithOutside(all, j, first >= second ? 1 : 2);
      }
    }
    int inHandle = 0;
    for (long role : all) {
      inHandle += (role & Roles.HANDLE) == 0 ? 0 : 1;
    }
    if (2 * inHandle > n) {
      for (int v = 0; v < n; v++) {
        all[v] ^= Roles.HANDLE;
      }
    }
    boolean valid = dominoes == 0 ? inHandle % n != 0 : dominoes % 2 == 1;
    return valid ? Optional.of(new Cut(dominoes, all, new int[0])) : Optional.empty();
  }

  /** The subtour inequality of a handle, without some of the edges that leave it. */
  static Cut without(long[] all, int[] uncounted) {
    return new Cut(0, all, uncounted);
  }

  /** The size of each {@linkplain Roles#part part} of each domino in turn. */
  static int[] partSizes(int dominoes, long[] all) {
    int[] sizes = new int[3 * dominoes];
    for (long role : all) {
      for (long rest = role & Roles.DOMINOES; rest != 0; rest &= rest - 1) {
        int j = Long.numberOfTrailingZeros(rest);
        sizes[3 * j + Roles.part(role, j)]++;
      }
    }
    for (int j = 0; j < dominoes; j++) {
      sizes[3 * j] = all.length - sizes[3 * j + 1] - sizes[3 * j + 2];
    }
    return sizes;
  }

  /** The edges between the halves then differ by those that leave the half that stays. */
  private static void swapWithOutside(long[] all, int domino, int half) {
    for (int v = 0; v < all.length; v++) {
      all[v] ^= Roles.part(all[v], domino) == 3 - half ? Roles.HANDLE : Roles.of(domino, half);
    }
  }

  public int dominoes() {
    return dominoes;
  }

  /** The least that any tour reaches. */
  public int least() {
    return least(dominoes);
  }

  static int least(int dominoes) {
    return dominoes == 0 ? 2 : 3 * dominoes + 1;
  }

  /** How many vertices have a part in it. */
  public int size() {
    return vertices.length;
  }

  public int vertex(int k) {
    return vertices[k];
  }

  /** The coefficient of an edge is at most the sum of this at its two ends. */
  public int depth(int k) {
    return Integer.bitCount((int) roles[k]);
  }

  public IntStream handle() {
    return IntStream.range(0, size())
        .filter(k -> (roles[k] & Roles.HANDLE) != 0)
        .map(k -> vertices[k]);
  }

  /** The half 1 or 2 of a domino. */
  public IntStream half(int domino, int half) {
    return IntStream.range(0, size())
        .filter(k -> Roles.part(roles[k], domino) == half)
        .map(k -> vertices[k]);
  }

  /**
   * Adds a multiple of each edge's coefficient to its total.
   *
   * @param scratch a zero for each vertex, and so again afterwards
   */
  public void addTo(long[] totals, long factor, IncidenceLists edges, long[] scratch) {
    spread(scratch);
    for (int u : vertices) {
      addAt(u, totals, factor, edges, scratch);
    }
    for (int k = 0; k < uncounted.length; k += 2) {
      int e = edges.find(uncounted[k], uncounted[k + 1]);
      if (e >= 0) {
        totals[e] -= factor;
      }
    }
    erase(scratch);
  }

  private static void addAt(int u, long[] totals, long factor, IncidenceLists edges, long[] all) {
    long own = all[u];
    int end = edges.start[u + 1];
    for (int k = edges.start[u]; k < end; k++) {
      int v = edges.neighbor[k];
      long other = all[v];
      if (other != own && (other == 0 || u < v)) {
        totals[edges.edge[k]] += factor * Roles.coefficient(own, other);
      }
    }
  }

  /** The left-hand side at a solution. */
  double activity(Support support, long[] scratch) {
    spread(scratch);
    IncidenceLists edges = support.edges;
    double sum = 0;
    for (int u : vertices) {
      long own = scratch[u];
      for (int k = edges.start[u]; k < edges.start[u + 1]; k++) {
        int v = edges.neighbor[k];
        long other = scratch[v];
        if (other != own && (other == 0 || u < v)) {
          sum += support.x[edges.edge[k]] * Roles.coefficient(own, other);
        }
      }
    }
    erase(scratch);
    for (int k = 0; k < uncounted.length; k += 2) {
      sum -= support.between(uncounted[k], uncounted[k + 1]);
    }
    return sum;
  }

  void spread(long[] all) {
    for (int k = 0; k < vertices.length; k++) {
      all[vertices[k]] = roles[k];
    }
  }

  void erase(long[] all) {
    for (int v : vertices) {
      all[v] = 0;
    }
  }
}
