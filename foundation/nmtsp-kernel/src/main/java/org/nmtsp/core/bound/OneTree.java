package org.nmtsp.core.bound;

import com.google.common.base.Suppliers;
import com.google.common.math.LongMath;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.function.Supplier;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.graph.WorkingGraph;
import org.nmtsp.core.tree.Costs;
import org.nmtsp.core.tree.Edges;

/**
 * A minimum 1-tree: a spanning tree of all vertices but a special one, and that one's two cheapest
 * edges. Every tour is a 1-tree, so this one's cost bounds them all, under any potentials.
 */
public final class OneTree {
  /** Potentials never need more decimal places than this beyond those of the weights. */
  private static final long FINEST = 10_000;

  private final WorkingGraph graph;
  private final long precision;
  private final long[] potentials;
  private final int special;
  private final Edges tree;
  private final int nearest;
  private final int secondNearest;
  private final long value;
  private final Supplier<Costs> costs;

  /**
   * The minimum 1-tree of a graph with at least three vertices. The potentials count in {@link
   * #precisionFor} parts of a weight.
   */
  public OneTree(WorkingGraph graph, long[] potentials, int special) {
    this(graph, potentials, special, Context.create());
  }

  /** The same within a budget. */
  public OneTree(WorkingGraph graph, long[] potentials, int special, Context context) {
    this.graph = graph;
    this.potentials = potentials;
    this.special = special;
    precision = precisionFor(graph);
    costs = Suppliers.memoize(() -> new Costs(graph, precision, potentials));
    tree = graph.spanningTree(precision, potentials, special, context);
    nearest = cheapestEdge(special);
    secondNearest = cheapestEdge(nearest);
    long sum = cost(special, nearest) + cost(special, secondNearest);
    for (int e = 0; e < tree.size(); e++) {
      sum += cost(tree.from(e), tree.to(e));
    }
    value = sum - 2 * Arrays.stream(potentials).sum();
  }

  long cost(int u, int v) {
    return precision * graph.weight(u, v) + potentials[u] + potentials[v];
  }

  private int cheapestEdge(int except) {
    int best = -1;
    for (int v = 0; v < graph.size(); v++) {
      if (v != special && v != except && (best < 0 || cost(special, v) < cost(special, best))) {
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
    return Ascent.ofTable(graph, special).finish(context);
  }

  /**
   * The finest power of ten at which no sum overflows, while potentials stay within the largest
   * cost.
   */
  public static long precisionFor(WorkingGraph graph) {
    long room = MatrixGraph.weightLimit(graph.size()) / Math.max(1, graph.maxWeight());
    long precision = 1;
    while (precision < FINEST && precision * 10 <= room) {
      precision *= 10;
    }
    return precision;
  }

  public Costs costs() {
    return costs.get();
  }

  /** A vertex's potential, in {@link #precisionFor} parts of a weight. */
  public long potential(int v) {
    return potentials[v];
  }

  /** A vertex's potential in the units of the graph's weights, rounded towards 0. */
  public long wholePotential(int v) {
    return potentials[v] / precision;
  }

  /** A vertex's potential in the user's units. */
  public BigDecimal givenPotential(int v) {
    return graph.toUnits(potentials[v]).divide(BigDecimal.valueOf(precision));
  }

  long[] potentials() {
    return potentials;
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
    return Math.max(0, LongMath.divide(value, precision, RoundingMode.CEILING));
  }

  public Edges edges() {
    Edges edges = Edges.union(tree);
    edges.addPath(nearest, special, secondNearest);
    return edges;
  }

  /**
   * Without the special vertex. In a matrix, each edge leads from a vertex of those before to a new
   * one.
   */
  Edges tree() {
    return tree;
  }

  /** The cost of the dearer edge at the special vertex. */
  long specialCost() {
    return cost(special, secondNearest);
  }
}
