package org.nmtsp.core.directed;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.nmtsp.api.Budget;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Tour;
import org.nmtsp.core.concurrent.LeastWork;
import org.nmtsp.core.graph.Graphs;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.graph.NearestNeighborTour;
import org.nmtsp.core.graph.WeightTable;
import org.nmtsp.core.graph.WorkingGraph;
import org.nmtsp.core.tree.Edges;
import org.nmtsp.core.tree.SpanningTree;

/**
 * A directed table as a symmetric graph, after Jonker and Volgenant. Each place has two vertices at
 * distance 0: an <i>entry</i> that its arcs reach, and an <i>exit</i> that they leave from. Every
 * arc carries a toll, so that light tours keep these twins together, and any other pair costs two.
 *
 * <p>It stores no weight until somebody asks for its {@link #matrix}.
 */
public final class TwinGraph implements WorkingGraph {
  /** An assignment of so many places is so quick that it is made even if the budget has ended. */
  private static final int MOST_REGARDLESS = 500;

  private final MatrixGraph.Weights costs;
  private final int m;
  private final int scale;
  private final long toll;
  private final int first;
  private final Graph arcs = new Arcs();
  private final Supplier<MatrixGraph> matrix;

  /** The table again, which leads back to the run's bounds on this graph. */
  private final class Arcs implements Graph {
    @Override
    public int size() {
      return m;
    }

    @Override
    public long weight(int u, int v) {
      return u == v ? 0 : costs.between(u, v);
    }

    @Override
    public int scale() {
      return scale;
    }

    TwinGraph twins() {
      return TwinGraph.this;
    }
  }

  /**
   * The graph of m places, at least two.
   *
   * @param costs from 0 to the toll, which exceeds what any tour that counts costs
   * @param first the place whose entry is vertex 0
   */
  public TwinGraph(int m, int scale, MatrixGraph.Weights costs, long toll, int first) {
    this.m = m;
    this.scale = scale;
    this.costs = costs;
    this.toll = toll;
    this.first = first;
    matrix = Suppliers.memoize(() -> MatrixGraph.tabulateSymmetric(2 * m, scale, this::weight));
  }

  /** The graph whose {@link #arcs} these are, or that of another table if it is directed. */
  public static Optional<TwinGraph> ofArcs(Graph table, Context context) {
    if (table instanceof Arcs own) {
      return Optional.of(own.twins());
    }
    if (!Graphs.isDirected(table, context)) {
      return Optional.empty();
    }
    return Optional.of(context.once(table, TwinGraph.class, () -> of(MatrixGraph.of(table))));
  }

  /** Weights that leave no room for the toll are rounded down. */
  private static TwinGraph of(MatrixGraph table) {
    int n = table.size();
    long unit = 1 + table.maxWeight() / (MatrixGraph.weightLimit(2 * n) / 4 / (n + 1));
    return new TwinGraph(
        n, table.scale(), (u, v) -> table.weight(u, v) / unit, 1 + table.maxWeight() / unit * n, 0);
  }

  /** The directed table of the places, without the tolls. */
  public Graph arcs() {
    return arcs;
  }

  /** The same for two different places, by a shorter way for hot loops. */
  public long arc(int from, int to) {
    return costs.between(from, to);
  }

  /** The run's one cheapest cycle cover of the places. */
  public CycleCover assignment(Context context) {
    Context own = m <= MOST_REGARDLESS ? context.withBudget(Budget.unlimited()) : context;
    return context.once(this, CycleCover.class, () -> new CycleCover(m, costs, own));
  }

  /** The run's one tour that is patched from that cover. */
  public Tour patchedTour(Context context) {
    return context
        .once(this, Patched.class, () -> new Patched(encode(Patching.of(assignment(context)))))
        .tour();
  }

  private record Patched(Tour tour) {}

  public long toll() {
    return toll;
  }

  public int entry(int place) {
    return place == 0 || place == first ? first - place : place;
  }

  public int exit(int place) {
    return m + place;
  }

  /** The place whose entry or exit a vertex is. */
  public int place(int v) {
    return v < m ? entry(v) : v - m;
  }

  /** The tour of this graph that stands for one of the places. */
  public Tour encode(Tour places) {
    int[] order = new int[2 * m];
    Arrays.setAll(
        order, i -> i % 2 == 0 ? entry(places.vertex(i / 2)) : exit(places.vertex(i / 2)));
    return Tour.of(order);
  }

  /** The places in the order of their entries, and in the direction of the arcs. */
  public Tour decode(Tour tour) {
    Tour turned = tour.startingAt(0);
    Tour forwards = turned.vertex(-1) == exit(first) ? turned.reversed() : turned;
    return Tour.of(Arrays.stream(forwards.toArray()).filter(v -> v < m).map(this::place).toArray());
  }

  @Override
  public int size() {
    return 2 * m;
  }

  @Override
  public int scale() {
    return scale;
  }

  @Override
  public long weight(int u, int v) {
    int from = Math.max(u, v) - m;
    int low = Math.min(u, v);
    if (from < 0 || low >= m) {
      return u == v ? 0 : 2 * toll;
    }
    int to = entry(low);
    return from == to ? 0 : toll + costs.between(from, to);
  }

  @Override
  public long maxWeight() {
    return 2 * toll;
  }

  @Override
  public MatrixGraph matrix(String user) {
    WeightTable.checkSize("the directed table, with two vertices for each place", 2L * m);
    return matrix.get();
  }

  @Override
  public Optional<int[]> mostAsymmetricPair() {
    return Optional.empty();
  }

  @Override
  public Tour quickTour(Context context) {
    return encode(NearestNeighborTour.ofArcs(arcs, context));
  }

  @Override
  public Edges spanningTree(long precision, long[] potentials, int without, Context context) {
    int[] across = new int[size()];
    return SpanningTree.of(
            (u, vertices, from, row) -> {
              // Reads of the table overlap only if no branch stands between them.
              int count = 0;
              for (int i = from; i < vertices.length; i++) {
                row[i] = precision * 2 * toll + potentials[u] + potentials[vertices[i]];
                across[count] = i;
                count += ((u - m) ^ (vertices[i] - m)) >>> 31;
              }
              for (int k = 0; k < count; k++) {
                row[across[k]] += precision * (weight(u, vertices[across[k]]) - 2 * toll);
              }
            },
            IntStream.range(0, size()).filter(v -> v != without).toArray(),
            () -> LeastWork.row(size(), 2, context))
        .edges();
  }
}
