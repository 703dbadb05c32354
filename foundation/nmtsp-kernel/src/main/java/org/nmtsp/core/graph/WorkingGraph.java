package org.nmtsp.core.graph;

import com.google.common.hash.HashCode;
import com.google.common.hash.Hasher;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nmtsp.api.Budget;
import org.nmtsp.api.Context;
import org.nmtsp.api.Edge;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.Route;
import org.nmtsp.api.Tour;
import org.nmtsp.core.concurrent.LeastWork;
import org.nmtsp.core.tree.Costs;
import org.nmtsp.core.tree.Edges;
import org.nmtsp.core.tree.SpanningTree;
import org.nmtsp.core.triangle.TriangleCensus;

/**
 * A graph as the solver and the checker use it: a matrix, or points. The defaults look at all
 * pairs, and points replace them with searches of their k-d tree. So no caller needs to know which
 * of the two it has.
 */
public interface WorkingGraph extends Graph {
  /** The graph itself, or else a matrix of its weights. */
  static WorkingGraph of(Graph graph) {
    return graph instanceof WorkingGraph working ? working : MatrixGraph.of(graph);
  }

  /** The same for a caller's own implementation, which is checked as an array would be. */
  static WorkingGraph checked(Graph graph) {
    return graph instanceof WorkingGraph working ? working : Graphs.checked(graph);
  }

  /** No weight is larger. */
  long maxWeight();

  /** The subgraph whose vertex i is {@code vertices[i]}. */
  default WorkingGraph subgraph(int... vertices) {
    return MatrixGraph.of(this).induced(vertices);
  }

  /**
   * All weights as a matrix.
   *
   * @param user what needs it, for the refusal
   * @throws org.nmtsp.api.LimitException if there are too many vertices for one
   */
  default MatrixGraph matrix(String user) {
    return (MatrixGraph) this;
  }

  /** The two vertices whose two directions differ most, or nothing if the graph is symmetric. */
  default Optional<int[]> mostAsymmetricPair() {
    return Asymmetry.largest(this);
  }

  /** What each edge gains in {@link #lifted}. */
  default long slack() {
    return 0;
  }

  /** The graph without the violations that come from rounding distances. */
  default WorkingGraph lifted() {
    return this;
  }

  /** The pairs whose weight is not the distance of their points. */
  default Edges exceptions() {
    return new Edges();
  }

  /**
   * Whether the weights, but for the exceptions, are distances that are rounded up to whole
   * numbers.
   */
  default boolean hasRoundedUpDistances() {
    return false;
  }

  /** Hashes what decides all weights. */
  default void hashWeights(Hasher hasher) {
    PairHashes.weights(this, hasher);
  }

  /** A hash that stays the same when the vertices are numbered otherwise. */
  default HashCode shape() {
    return PairHashes.shape(this);
  }

  /**
   * Whether no triangle violates the triangle inequality. Points with a slack count as not metric.
   */
  default boolean isMetric(Context context) {
    return TriangleCensus.of(this, context).p() == 0;
  }

  /** Why an exception cannot have this weight, in words that follow its name. */
  default Optional<String> whyNoWeight(BigDecimal weight) {
    return Optional.empty();
  }

  /** The graph with other weights for some pairs. In a symmetric one they hold both ways. */
  default WorkingGraph except(Map<Edge, BigDecimal> weights, String name, Monitor monitor) {
    boolean directed = mostAsymmetricPair().isPresent();
    WeightTable table = new WeightTable(name, size());
    for (int u = 0; u < size(); u++) {
      for (int v = 0; v < size(); v++) {
        BigDecimal own =
            weights.getOrDefault(new Edge(u, v), directed ? null : weights.get(new Edge(v, u)));
        if (own == null && isMissing(u, v)) {
          table.setMissing(u, v);
        } else {
          table.set(u, v, own == null ? Graphs.givenWeight(this, u, v) : own);
        }
      }
    }
    return NearSymmetry.evenedLike(this, table.build(monitor));
  }

  /** A tour that takes next to no time, and that no extension has a part in. */
  default Tour quickTour(Context context) {
    return NearestNeighborTour.of(MatrixGraph.of(this), context);
  }

  /** Whether a search can afford passes over all pairs. */
  default boolean affordsAllPairs() {
    return true;
  }

  /** For each vertex a few others, to which good tours tend to go. The arrays may be shared. */
  default int[][] neighbors(Context context) {
    return NearestFew.of(MatrixGraph.of(this), context);
  }

  /** A search for the pairs that are cheap under these terms. */
  default PairSearch search(
      long factor, long[] potentials, PairSearch.@Nullable Groups groups, Budget budget) {
    return PairSearch.ofRows(MatrixGraph.of(this), factor, potentials, budget);
  }

  /** A minimum spanning tree. */
  default Edges spanningTree(Context context) {
    return SpanningTree.of(MatrixGraph.of(this)).edges();
  }

  /**
   * The minimum spanning tree of all vertices but one, under the costs {@code precision * w(u, v) +
   * π(u) + π(v)}.
   *
   * @throws org.nmtsp.api.OutOfTimeException if the graph is large and the budget ends
   */
  default Edges spanningTree(long precision, long[] potentials, int without, Context context) {
    return SpanningTree.of(
            new Costs(MatrixGraph.of(this), precision, potentials),
            IntStream.range(0, size()).filter(v -> v != without).toArray(),
            () -> LeastWork.row(size(), 1, context))
        .edges();
  }

  default boolean hasMissingPairs() {
    return false;
  }

  /** Whether all weights were raised by one amount, so that none is negative. */
  default boolean isShifted() {
    return false;
  }

  /** Whether every weight is the number that the user gave, but for that shift. */
  default boolean isExact() {
    return true;
  }

  /** The number that the user gave for an edge, which its working weight may fall short of. */
  default BigDecimal givenWeight(int u, int v) {
    return toUnits(weight(u, v));
  }

  /** The sum of the given numbers along an order of the vertices. */
  default BigDecimal givenWeight(Tour tour, Route route) {
    return toUnits(route.weight(tour, this));
  }

  /** The working weight of a tour or path in the user's units, without the shift. */
  default BigDecimal workingWeight(long weight, Route route) {
    return toUnits(weight);
  }

  /** The least given weight of a tour or path whose working weight is at least {@code bound}. */
  default BigDecimal givenBound(long bound, Route route) {
    return toUnits(bound);
  }
}
