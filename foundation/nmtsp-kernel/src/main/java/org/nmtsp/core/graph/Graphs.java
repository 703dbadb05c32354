package org.nmtsp.core.graph;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.Step;
import org.nmtsp.api.Tour;
import org.nmtsp.core.tree.Edges;

/** Graphs from plain arrays. The arrays are copied, and their diagonals are ignored. */
public final class Graphs {
  private static final String NAME = "the matrix";
  private static final int TILE = 64;

  private Graphs() {}

  /** Something to do with two vertices. */
  @FunctionalInterface
  public interface PairAction {
    void accept(int u, int v);
  }

  public static Graph of(int[][] matrix) {
    return whole(matrix.length, 0, u -> matrix[u].length, (u, v) -> matrix[u][v]);
  }

  public static Graph of(long[][] matrix) {
    return whole(matrix.length, 0, u -> matrix[u].length, (u, v) -> matrix[u][v]);
  }

  /** Each weight counts as the decimal that it prints as: 0.1 is exactly a tenth. */
  public static Graph of(double[][] matrix) {
    return decimals(matrix, false);
  }

  /**
   * The same for weights that may be negative. The graph's own weights are shifted so that none is;
   * {@link #givenWeight} and results speak of the numbers given here.
   */
  public static Graph signed(double[][] matrix) {
    return decimals(matrix, true);
  }

  private static Graph decimals(double[][] matrix, boolean signed) {
    WeightTable table = new WeightTable(NAME, matrix.length);
    for (int u = 0; u < matrix.length; u++) {
      requireLength(u, matrix[u].length, matrix.length);
      for (int v = 0; v < matrix.length; v++) {
        if (u != v) {
          if (!Double.isFinite(matrix[u][v]) || (!signed && matrix[u][v] < 0)) {
            throw badWeight(u, v, matrix[u][v]);
          }
          table.set(u, v, BigDecimal.valueOf(matrix[u][v]));
        }
      }
    }
    return table.build(Monitor.SILENT);
  }

  /** Any graph as a matrix. A caller's own implementation is checked as an array would be. */
  public static MatrixGraph checked(Graph graph) {
    if (graph instanceof WorkingGraph) {
      return MatrixGraph.of(graph);
    }
    MatrixGraph copy =
        whole(
            graph.size(),
            graph.scale(),
            u -> graph.size(),
            (u, v) -> graph.isMissing(u, v) ? 0 : graph.weight(u, v));
    return copy.lacking(
        IntStream.range(0, graph.size())
            .mapToObj(
                u ->
                    IntStream.range(0, graph.size())
                        .filter(v -> v != u && graph.isMissing(u, v))
                        .collect(BitSet::new, BitSet::set, BitSet::or))
            .toArray(BitSet[]::new));
  }

  private static MatrixGraph whole(
      int n, int scale, IntUnaryOperator length, MatrixGraph.Weights weights) {
    WeightTable.checkSize(NAME, n);
    for (int u = 0; u < n; u++) {
      requireLength(u, length.applyAsInt(u), n);
    }
    MatrixGraph graph =
        MatrixGraph.tabulate(
            n,
            scale,
            (u, v) -> {
              long weight = weights.between(u, v);
              if (weight < 0) {
                throw badWeight(u, v, weight);
              }
              return weight;
            });
    return WeightTable.within(MatrixGraph.weightLimit(n), graph, NAME, Monitor.SILENT);
  }

  /** The number that the user gave for an edge, which its working weight may fall short of. */
  public static BigDecimal givenWeight(Graph graph, int u, int v) {
    return graph instanceof WorkingGraph working
        ? working.givenWeight(u, v)
        : graph.toUnits(graph.weight(u, v));
  }

  /** What a step's edges weigh in the numbers that the user gave. */
  public static BigDecimal givenWeight(Graph graph, Step step) {
    return IntStream.range(0, step.ends().length() / 2)
        .mapToObj(i -> givenWeight(graph, step.ends().get(2 * i), step.ends().get(2 * i + 1)))
        .reduce(BigDecimal.ZERO, BigDecimal::add)
        .stripTrailingZeros();
  }

  private static void requireLength(int row, int length, int n) {
    if (length != n) {
      throw new InputException(
          NAME + " has " + n + " rows, but row " + (row + 1) + " has " + length + " weights");
    }
  }

  private static InputException badWeight(int u, int v, Number weight) {
    return new InputException(
        cell(u, v)
            + " is "
            + weight
            + ", but weights must be finite and not negative; Graphs.signed takes negative ones");
  }

  private static String cell(int u, int v) {
    return "row " + (u + 1) + ", column " + (v + 1) + " of " + NAME;
  }

  /** Visits each pair u &lt; v, in tiles, so that reading both directions stays in the cache. */
  public static void forEachPair(int n, PairAction action) {
    for (int top = 0; top < n; top += TILE) {
      for (int left = top; left < n; left += TILE) {
        for (int u = top; u < Math.min(n, top + TILE); u++) {
          for (int v = Math.max(left, u + 1); v < Math.min(n, left + TILE); v++) {
            action.accept(u, v);
          }
        }
      }
    }
  }

  /** The two vertices whose two directions differ most, or nothing if the graph is symmetric. */
  public static Optional<int[]> mostAsymmetricPair(Graph graph) {
    return graph instanceof WorkingGraph working
        ? working.mostAsymmetricPair()
        : Asymmetry.largest(graph);
  }

  /** A tour, or its reverse if that is lighter. */
  public static Tour lighterWay(Graph graph, Tour tour) {
    return tour.reversed().weight(graph) < tour.weight(graph) ? tour.reversed() : tour;
  }

  /** The table with each arc turned round. */
  public static MatrixGraph reversed(Graph graph) {
    return MatrixGraph.tabulate(graph.size(), graph.scale(), (u, v) -> graph.weight(v, u));
  }

  private record Symmetry(boolean directed) {}

  /** Whether some weight differs from that of the way back. It is found out once in a run. */
  public static boolean isDirected(Graph graph, Context context) {
    return context
        .once(graph, Symmetry.class, () -> new Symmetry(mostAsymmetricPair(graph).isPresent()))
        .directed();
  }

  /** The subgraph on some vertices, of points or of a matrix. */
  public static Graph induced(Graph graph, int... vertices) {
    return WorkingGraph.of(graph).subgraph(vertices);
  }

  /** The minimum spanning tree of points or of a matrix. */
  public static Edges spanningTree(Graph graph, Context context) {
    return WorkingGraph.of(graph).spanningTree(context);
  }
}
