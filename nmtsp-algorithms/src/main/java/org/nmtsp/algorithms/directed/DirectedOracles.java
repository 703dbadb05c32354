package org.nmtsp.algorithms.directed;

import static java.util.Objects.requireNonNull;

import com.google.auto.service.AutoService;
import com.google.common.math.IntMath;
import com.google.common.primitives.Ints;
import jakarta.inject.Inject;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nmtsp.algorithms.stretch.StandIn;
import org.nmtsp.algorithms.stretch.StretchAlgorithm;
import org.nmtsp.algorithms.stretch.StretchParameter;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.OutOfTimeException;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.DirectedTspOracle;
import org.nmtsp.api.spi.ExactTspOracle;
import org.nmtsp.api.spi.Extension;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.MetricTspOracle;
import org.nmtsp.api.spi.Plugin;
import org.nmtsp.core.directed.CycleCover;
import org.nmtsp.core.graph.Graphs;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.graph.NearestNeighborTour;

/** The oracles for directed metrics, and the algorithms that take arcs. */
@AutoService(Plugin.class)
public final class DirectedOracles implements Plugin {
  /** Called by the service loader. */
  public DirectedOracles() {}

  @Override
  public List<Class<? extends Extension>> extensions() {
    return List.of(
        RepeatedAssignment.class,
        Symmetric.class,
        Exact.class,
        DirectedChains.class,
        StretchAlgorithm.class,
        StretchParameter.class);
  }

  /**
   * Frieze, Galbiati and Maffioli: each cover weighs at most the optimum, and at least halves the
   * vertices.
   */
  @Id(value = "assignment", description = "Repeated cheapest cycle covers; ratio log2 n")
  static final class RepeatedAssignment implements DirectedTspOracle {
    @Inject
    RepeatedAssignment() {}

    @Override
    public Optional<Ratio> ratioUpTo(int n) {
      return Optional.of(Ratio.of(IntMath.log2(n, RoundingMode.FLOOR)));
    }

    @Override
    public Tour tour(Graph graph, Context context) {
      try {
        return Tour.of(order(graph, IntStream.range(0, graph.size()).toArray(), context));
      } catch (OutOfTimeException e) {
        return NearestNeighborTour.of(MatrixGraph.of(graph));
      }
    }

    /** One vertex of each cycle stands for it, and is then replaced by the whole cycle. */
    private static int[] order(Graph graph, int[] vertices, Context context) {
      if (vertices.length == 1) {
        return vertices;
      }
      int[] next =
          new CycleCover(vertices.length, (u, v) -> graph.weight(vertices[u], vertices[v]), context)
              .successor;
      Map<Integer, List<Integer>> cycles = new LinkedHashMap<>();
      BitSet seen = new BitSet();
      for (int first = 0; first < vertices.length; first = seen.nextClearBit(first)) {
        for (int v = first; !seen.get(v); v = next[v]) {
          seen.set(v);
          cycles.computeIfAbsent(vertices[first], any -> new ArrayList<>()).add(vertices[v]);
        }
      }
      return Arrays.stream(order(graph, Ints.toArray(cycles.keySet()), context))
          .flatMap(v -> requireNonNull(cycles.get(v)).stream().mapToInt(Integer::intValue))
          .toArray();
    }
  }

  @Id(
      value = "stand-in",
      description =
          "The metric oracle on the means of both directions; its ratio times the stretch")
  static final class Symmetric implements DirectedTspOracle {
    private final MetricTspOracle metric;

    @Inject
    Symmetric(MetricTspOracle metric) {
      this.metric = metric;
    }

    @Override
    public Optional<Ratio> ratio(Graph graph, Context context) {
      try {
        return StandIn.of(graph, 0, context).times(metric.ratio());
      } catch (OutOfTimeException e) {
        return Optional.empty();
      }
    }

    /** The sums of both directions of a directed metric are a metric already. */
    @Override
    public Tour tour(Graph graph, Context context) {
      return Graphs.lighterWay(
          graph,
          metric.tour(
              MatrixGraph.tabulateSymmetric(
                  graph.size(), graph.scale(), (u, v) -> graph.weight(u, v) + graph.weight(v, u)),
              context));
    }
  }

  /**
   * It needs no triangle inequality. Weights that leave no room for the toll lose their last
   * digits, and the tour then has no ratio.
   */
  @Id(value = "exact", description = "The exact oracle, on two vertices for each place")
  static final class Exact implements DirectedTspOracle {
    private final ExactTspOracle exact;

    @Inject
    Exact(ExactTspOracle exact) {
      this.exact = exact;
    }

    @Override
    public Optional<Ratio> ratio() {
      return Optional.of(Ratio.EXACT);
    }

    @Override
    public Optional<Ratio> ratio(Graph graph, Context context) {
      return fits(graph) ? ratio() : Optional.empty();
    }

    /** More than any optimum. */
    private static long toll(Graph graph) {
      return 1 + NearestNeighborTour.of(MatrixGraph.of(graph)).weight(graph);
    }

    private static boolean fits(Graph graph) {
      return toll(graph) <= MatrixGraph.weightLimit(2 * graph.size()) / 2;
    }

    /** Arcs enter a place at v and leave it at n + v. The toll makes every optimum join the two. */
    @Override
    public Tour tour(Graph graph, Context context) {
      int n = graph.size();
      if (!fits(graph)) {
        return tour(
            MatrixGraph.tabulate(n, graph.scale(), (u, v) -> graph.weight(u, v) / n), context);
      }
      long toll = toll(graph);
      Tour both =
          exact
              .tour(
                  MatrixGraph.tabulateSymmetric(
                      2 * n,
                      graph.scale(),
                      (u, v) ->
                          Math.abs(u - v) == n
                              ? 0
                              : (u < n) == (v < n)
                                  ? 2 * toll
                                  : toll
                                      + Math.min(
                                          toll, graph.weight(Math.max(u, v) - n, Math.min(u, v)))),
                  context)
              .startingAt(0);
      return Tour.of(
          Arrays.stream((both.vertex(1) == n ? both : both.reversed()).toArray())
              .filter(v -> v < n)
              .toArray());
    }
  }
}
