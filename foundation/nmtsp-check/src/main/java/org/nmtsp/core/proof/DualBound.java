package org.nmtsp.core.proof;

import static java.lang.Math.multiplyExact;
import static java.lang.Math.subtractExact;
import static org.nmtsp.core.proof.EdgeDomain.edge;

import com.google.common.math.LongMath;
import java.math.BigInteger;
import org.nmtsp.api.Graph;

/**
 * What a {@code duals} record proves of a domain's tours, in units of 1 / scale. A reduced cost
 * that overflows throws {@link ArithmeticException}.
 */
final class DualBound {
  private static final BigInteger LARGEST = BigInteger.valueOf(Long.MAX_VALUE);

  private final Graph graph;
  private final EdgeDomain domain;
  private final long scale;

  /** The most that a tour below the claimed bound can weigh. */
  private final BigInteger threshold;

  private final long[] reduced;

  /** It is all zeros between two cuts. */
  private final long[] roleOf;

  private BigInteger sum = BigInteger.ZERO;

  @FunctionalInterface
  private interface EdgeAction {
    void at(int u, int v);
  }

  DualBound(Graph graph, EdgeDomain domain, long scale, long bound) {
    this.graph = graph;
    this.domain = domain;
    this.scale = scale;
    long step = commonDivisor(graph);
    threshold = product(Math.floorDiv(bound - 1, step) * step, scale);
    reduced = new long[EdgeDomain.edges(graph.size())];
    roleOf = new long[graph.size()];
  }

  private static long commonDivisor(Graph graph) {
    long divisor = 0;
    for (int u = 0; u < graph.size() && divisor != 1; u++) {
      for (int v = 0; v < u; v++) {
        divisor = LongMath.gcd(divisor, graph.weight(u, v));
      }
    }
    return Math.max(1, divisor);
  }

  /** Starts from the multipliers of the degree equations. */
  void start(long[] y) {
    sum = BigInteger.ZERO;
    for (long dual : y) {
      sum = sum.add(product(2, dual));
    }
    forEachEdge(
        (u, v) ->
            reduced[edge(u, v)] =
                subtractExact(subtractExact(multiplyExact(scale, graph.weight(u, v)), y[u]), y[v]));
  }

  /** Adds a cut with the multiplier z. */
  void add(Inequality cut, long z, long rightHandSide) {
    sum = sum.add(product(z, rightHandSide));
    for (int k = 0; k < cut.vertices.length; k++) {
      roleOf[cut.vertices[k]] = cut.roles[k];
    }
    for (int u : cut.vertices) {
      for (int i = 0; i < domain.degree(u); i++) {
        int v = domain.neighbour(u, i);
        // An edge counts once, at the end with the larger role. Equal roles give it nothing.
        if (roleOf[u] > roleOf[v]) {
          long share = multiplyExact(z, Inequality.coefficient(roleOf[u], roleOf[v]));
          reduced[edge(u, v)] = subtractExact(reduced[edge(u, v)], share);
        }
      }
    }
    for (int u : cut.vertices) {
      roleOf[u] = 0;
    }
  }

  /**
   * Whether no tour of the domain is below the claimed bound. If one may be, this settles the edges
   * that every such tour uses or avoids.
   */
  boolean closesOrNarrows() {
    forEachEdge(
        (u, v) -> {
          if (reduced[edge(u, v)] < 0 || domain.isRequired(u, v)) {
            sum = sum.add(BigInteger.valueOf(reduced[edge(u, v)]));
          }
        });
    if (sum.compareTo(threshold) > 0) {
      return true;
    }
    BigInteger gap = threshold.subtract(sum);
    if (gap.compareTo(LARGEST) <= 0) {
      narrow(gap.longValueExact());
    }
    return false;
  }

  private void narrow(long gap) {
    forEachEdge(
        (u, v) -> {
          long cost = reduced[edge(u, v)];
          if ((cost > gap || cost < -gap) && !domain.isRequired(u, v)) {
            domain.settle(u, v, cost < 0);
          }
        });
    for (int u = 0; u < graph.size(); u++) {
      domain.sweep(u);
    }
  }

  private void forEachEdge(EdgeAction action) {
    for (int u = 0; u < graph.size(); u++) {
      for (int i = 0; i < domain.degree(u); i++) {
        if (domain.neighbour(u, i) < u) {
          action.at(u, domain.neighbour(u, i));
        }
      }
    }
  }

  private static BigInteger product(long a, long b) {
    return BigInteger.valueOf(a).multiply(BigInteger.valueOf(b));
  }
}
