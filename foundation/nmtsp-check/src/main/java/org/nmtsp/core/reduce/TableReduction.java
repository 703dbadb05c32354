package org.nmtsp.core.reduce;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.Route;
import org.nmtsp.core.graph.Graphs;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.graph.WeightTable;
import org.nmtsp.core.repair.Repairs;

/**
 * A table as a matrix in which any tour that is no answer is heavier than all answers.
 *
 * <ul>
 *   <li>A missing pair gets a penalty.
 *   <li>An open path is closed through one more vertex, which is near the ends that are allowed.
 *   <li>In a directed graph, each vertex v gets a twin m + v at distance 0 that its arcs leave from
 *       (Jonker and Volgenant). Every arc carries a toll, so that light tours keep twins together.
 *   <li>A required arc makes its rivals missing pairs. In a symmetric graph, every edge that is not
 *       required carries a toll.
 *   <li>The heaviest answer is the lightest once the signs are turned. An answer's <i>cost</i> is
 *       its weight with the sign under which less is better.
 * </ul>
 */
public final class TableReduction extends Reduction {
  /**
   * So many times what any answer weighs: a tour within ratio 4 of a feasible one is feasible too.
   */
  private static final int PENALTY = 4;

  /** Whether the edges that are not required carry a toll. Three vertices have only one tour. */
  private final boolean forcing;

  private final long toll;
  private final MatrixGraph graph;

  private TableReduction(
      MatrixGraph original, Route route, boolean directed, RequiredEdges required) {
    super(original, route, directed, required);
    forcing = !directed && required.count() > 0 && m > 3;
    boolean plain = !directed && !forcing && !route.open() && !original.hasMissingPairs();
    toll =
        plain
            ? 0
            : 1
                + IntStream.range(0, n)
                    .mapToLong(
                        u ->
                            IntStream.range(0, n)
                                .mapToLong(v -> original.weight(u, v))
                                .max()
                                .orElse(0))
                    .sum();
    graph =
        plain
            ? original
            : MatrixGraph.tabulate(
                directed ? 2 * m : m,
                original.scale(),
                (u, v) ->
                    directed
                        ? directedWeight(placeOf(u), placeOf(v))
                        : symmetricWeight(placeOf(u), placeOf(v))
                            + (forcing && !required.contains(placeOf(u), placeOf(v)) ? toll : 0));
  }

  /** Reduces an instance, and tells the monitor if it is directed or has to be rounded. */
  public static TableReduction of(Instance instance, Route asked, Monitor monitor) {
    Route route = asked.requiring(instance.required());
    MatrixGraph given = Graphs.checked(instance.graph());
    int n = given.size();

    Optional<String> asymmetry = Repairs.asymmetry(instance);
    asymmetry.ifPresent(
        pair ->
            monitor.note(
                "the table is asymmetric and is taken as directed; "
                    + pair
                    + "; if that is a typo, fix it or use --symmetrize min|max|mean"));
    RequiredEdges required = new RequiredEdges(instance, route, asymmetry.isPresent());
    MatrixGraph matrix =
        route.maximize() ? WeightTable.negated(given, instance.name(), monitor) : given;
    if (asymmetry.isEmpty()
        && !route.open()
        && !matrix.hasMissingPairs()
        && required.count() == 0) {
      return new TableReduction(matrix, route, false, required);
    }
    int size = (asymmetry.isPresent() ? 2 : 1) * (route.open() ? n + 1 : n);
    WeightTable.checkSize(
        instance.name()
            + (asymmetry.isPresent()
                ? " as a directed table, with two vertices for each place"
                : ""),
        size);
    int tolls = required.count() == 0 ? PENALTY : PENALTY + 1;
    return new TableReduction(
        withRoom(matrix, size, tolls, instance.name(), monitor),
        route,
        asymmetry.isPresent(),
        required);
  }

  /**
   * The weights that algorithms get for a closed tour of a complete table, and so those that its
   * parameters speak of. A directed table's may be rounded further than when it was read.
   */
  public static MatrixGraph workingTable(Instance instance, Monitor monitor) {
    MatrixGraph given = Graphs.checked(instance.graph());
    return Repairs.asymmetry(instance).isEmpty()
        ? given
        : withRoom(given, 2 * given.size(), PENALTY, instance.name(), monitor);
  }

  /** The table, rounded if so many tolls would not fit a reduced graph of this size. */
  private static MatrixGraph withRoom(
      MatrixGraph table, int size, int tolls, String name, Monitor monitor) {
    return WeightTable.within(
        MatrixGraph.weightLimit(size) / tolls / (table.size() + 1), table, name, monitor);
  }

  private long symmetricWeight(int u, int v) {
    if (u < n && v < n) {
      return original.isMissing(u, v) ? PENALTY * toll : original.weight(u, v);
    }
    OptionalInt other = OptionalInt.of(Math.min(u, v));
    return fixedEnds() == 0 || other.equals(route.start()) || other.equals(route.end())
        ? 0
        : PENALTY * toll;
  }

  private long directedWeight(int u, int v) {
    int from = Math.max(u, v) - m;
    int to = Math.min(u, v);
    if (from == to) {
      return 0;
    }
    if (from < 0 || to >= m || required.excludes(from, to)) {
      return 2 * toll;
    }
    if (from == n || to == n) {
      return (from == n ? route.start().orElse(to) == to : route.end().orElse(from) == from)
          ? toll
          : 2 * toll;
    }
    return toll + (original.isMissing(from, to) ? toll : original.weight(from, to));
  }

  @Override
  public MatrixGraph graph() {
    return graph;
  }

  @Override
  public int placeOf(int v) {
    return route.open() && (v == 0 || v == n) ? n - v : v;
  }

  @Override
  int vertexOf(int place) {
    return placeOf(place);
  }

  @Override
  public boolean isPlain() {
    return toll == 0 && reweighting().isEmpty();
  }

  @Override
  public boolean hasOwnEdges() {
    return !directed;
  }

  @Override
  public Optional<String> addition() {
    return Optional.of(
            route.open() ? "one more vertex to close the path" : "a penalty for each missing pair")
        .filter(any -> toll > 0);
  }

  @Override
  public long offset() {
    return directed
        ? m * toll
        : (fixedEnds() == 1 && n > 1 ? PENALTY * toll : 0)
            + (forcing ? (m - required.count()) * toll : 0);
  }

  @Override
  public boolean refutedBy(long bound) {
    return toll > 0 && bound - offset() >= toll;
  }
}
