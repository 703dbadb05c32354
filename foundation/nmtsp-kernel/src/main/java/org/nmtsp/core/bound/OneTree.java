package org.nmtsp.core.bound;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.math.LongMath;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.IntStream;
import org.nmtsp.api.Certificate;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.tree.Costs;
import org.nmtsp.core.tree.Edges;
import org.nmtsp.core.tree.SpanningTree;

/**
 * A minimum 1-tree: a spanning tree of all vertices but a special one, and that one's two cheapest
 * edges. Every tour is a 1-tree, so this one's cost bounds them all, under any potentials.
 */
public final class OneTree {
  /** Potentials never need more decimal places than this beyond those of the weights. */
  private static final long FINEST = 10_000;

  private final Costs costs;
  private final int special;
  private final SpanningTree tree;
  private final int nearest;
  private final int secondNearest;
  private final long value;

  /** The minimum 1-tree of a graph with at least three vertices, in O(n²). */
  public OneTree(Costs costs, int special) {
    this(costs, special, () -> {});
  }

  OneTree(Costs costs, int special, Runnable afterEachVertex) {
    this.costs = costs;
    this.special = special;
    int[] others = IntStream.range(0, costs.graph().size()).filter(v -> v != special).toArray();
    tree = SpanningTree.of(costs, others, afterEachVertex);
    nearest = cheapestEdge(others, special);
    secondNearest = cheapestEdge(others, nearest);
    long sum = costs.between(special, nearest) + costs.between(special, secondNearest);
    for (int i = 1; i < tree.size(); i++) {
      sum += tree.cost(i);
    }
    value = sum - costs.tourOffset();
  }

  private int cheapestEdge(int[] others, int except) {
    int best = -1;
    for (int v : others) {
      if (v != except && (best < 0 || costs.between(special, v) < costs.between(special, best))) {
        best = v;
      }
    }
    return best;
  }

  /**
   * The 1-tree under the best potentials that the budget allows, with vertex 0 as the special one.
   * A later call of the same run goes on where the budget ended this one.
   *
   * @throws OutOfTimeException if the graph is large, and there was no time for any 1-tree
   */
  public static OneTree heldKarp(Graph graph, Context context) {
    return Ascent.of(graph, context).finish(context);
  }

  /** The same for another special vertex, computed afresh. */
  public static OneTree heldKarp(MatrixGraph graph, int special, Context context) {
    return new Ascent(graph, special).finish(context);
  }

  /**
   * The finest power of ten at which no sum overflows, while potentials stay within the largest
   * cost.
   */
  public static long precisionFor(MatrixGraph graph) {
    return precisionFor(graph.size(), graph.maxWeight());
  }

  /** The same for n vertices and their largest weight. */
  public static long precisionFor(int n, long maxWeight) {
    long room = MatrixGraph.weightLimit(n) / Math.max(1, maxWeight);
    long precision = 1;
    while (precision < FINEST && precision * 10 <= room) {
      precision *= 10;
    }
    return precision;
  }

  public Costs costs() {
    return costs;
  }

  public int special() {
    return special;
  }

  /** The cost less the potentials' share: the bound, times the precision. */
  public long value() {
    return value;
  }

  /** No tour weighs less. Tours have whole weights, so the value is rounded up. */
  public long bound() {
    return Math.max(0, LongMath.divide(value, costs.precision(), RoundingMode.CEILING));
  }

  public Edges edges() {
    Edges edges = tree.edges();
    edges.addPath(nearest, special, secondNearest);
    return edges;
  }

  /** The bound in the form that {@code nmtsp verify} checks. */
  public Certificate certificate() {
    Graph graph = costs.graph();
    BigDecimal precision = BigDecimal.valueOf(costs.precision());
    return new Certificate(
        graph.toUnits(bound()),
        special,
        IntStream.range(0, graph.size())
            .mapToObj(v -> graph.toUnits(costs.potential(v)).divide(precision))
            .collect(toImmutableList()));
  }

  SpanningTree tree() {
    return tree;
  }

  /** The cost of the dearer edge at the special vertex. */
  long specialCost() {
    return costs.between(special, secondNearest);
  }
}
