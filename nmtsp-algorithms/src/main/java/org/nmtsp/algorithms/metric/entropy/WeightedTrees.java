package org.nmtsp.algorithms.metric.entropy;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.nmtsp.api.Budget;
import org.nmtsp.core.tree.Edges;
import org.nmtsp.lp.subtour.Share;

/**
 * The spanning trees of a connected multigraph, each as likely as the product of its edges' weights
 * λ. Among all distributions with the same marginals, this one has the most entropy.
 */
final class WeightedTrees {
  /** The relative error that a marginal may keep. */
  private static final double ACCURACY = 1e-3;

  private static final int MOST_ROUNDS = 2000;

  private final List<Share> shares;
  private final int[] from;
  private final int[] to;
  private final int[][] incident;
  private final double[] lambda;

  private WeightedTrees(List<Share> shares, IntUnaryOperator nodeOf) {
    this.shares = shares;
    Map<Integer, Integer> index = new HashMap<>();
    IntUnaryOperator node = v -> index.computeIfAbsent(nodeOf.applyAsInt(v), key -> index.size());
    from = shares.stream().mapToInt(Share::u).map(node).toArray();
    to = shares.stream().mapToInt(Share::v).map(node).toArray();
    incident = new int[index.size()][];
    Arrays.setAll(
        incident,
        v -> IntStream.range(0, from.length).filter(e -> from[e] == v || to[e] == v).toArray());
    lambda = shares.stream().mapToDouble(Share::x).toArray();
  }

  /**
   * Scales each weight by its share over its marginal, until the two agree.
   *
   * @param nodeOf the node of the multigraph that a vertex belongs to
   */
  static WeightedTrees fit(List<Share> shares, IntUnaryOperator nodeOf, Budget budget) {
    WeightedTrees trees = new WeightedTrees(shares, nodeOf);
    double error = Double.POSITIVE_INFINITY;
    for (int round = 0; round < MOST_ROUNDS && error > ACCURACY && !budget.expired(); round++) {
      error = trees.rescale();
    }
    return trees;
  }

  /**
   * One round, which returns the largest relative error before it. An edge's marginal is its weight
   * times its effective resistance.
   */
  private double rescale() {
    int nodes = incident.length;
    RealMatrix laplacian = new Array2DRowRealMatrix(nodes, nodes);
    for (int e = 0; e < lambda.length; e++) {
      laplacian.addToEntry(from[e], from[e], lambda[e]);
      laplacian.addToEntry(to[e], to[e], lambda[e]);
      laplacian.addToEntry(from[e], to[e], -lambda[e]);
      laplacian.addToEntry(to[e], from[e], -lambda[e]);
    }
    // Grounding a node makes the matrix definite, and changes no resistance.
    laplacian.addToEntry(0, 0, 1.0);
    RealMatrix inverse = new CholeskyDecomposition(laplacian, 0, 0).getSolver().getInverse();
    double error = 0;
    for (int e = 0; e < lambda.length; e++) {
      double resistance =
          inverse.getEntry(from[e], from[e])
              + inverse.getEntry(to[e], to[e])
              - 2 * inverse.getEntry(from[e], to[e]);
      double factor = shares.get(e).x() / (lambda[e] * resistance);
      error = Math.max(error, Math.abs(factor - 1));
      lambda[e] *= factor;
    }
    return error;
  }

  /**
   * Adds a random tree, by Wilson's algorithm. A walk's last exit from each node erases its loops.
   */
  void sample(SplittableRandom random, Edges tree) {
    boolean[] reached = new boolean[incident.length];
    int[] exit = new int[incident.length];
    reached[0] = true;
    for (int start = 1; start < incident.length; start++) {
      for (int v = start; !reached[v]; v = across(exit[v], v)) {
        exit[v] = randomEdge(v, random);
      }
      for (int v = start; !reached[v]; v = across(exit[v], v)) {
        reached[v] = true;
        tree.add(shares.get(exit[v]).u(), shares.get(exit[v]).v());
      }
    }
  }

  private int across(int edge, int node) {
    return from[edge] + to[edge] - node;
  }

  private int randomEdge(int node, SplittableRandom random) {
    int chosen = -1;
    double total = 0;
    for (int e : incident[node]) {
      total += lambda[e];
      if (random.nextDouble() * total <= lambda[e]) {
        chosen = e;
      }
    }
    return chosen;
  }
}
