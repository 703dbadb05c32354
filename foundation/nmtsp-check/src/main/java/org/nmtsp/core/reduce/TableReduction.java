package org.nmtsp.core.reduce;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.Route;
import org.nmtsp.api.Tour;
import org.nmtsp.core.graph.Graphs;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.graph.WeightTable;
import org.nmtsp.core.repair.Repairs;

/**
 * A symmetric table as a matrix in which any tour that is no answer is heavier than all answers.
 *
 * <ul>
 *   <li>A missing pair gets a penalty.
 *   <li>An open path is closed through one more vertex, which is near the ends that are allowed.
 *   <li>If some edges are required, every other one carries a toll.
 *   <li>The heaviest answer is the lightest once the signs are turned. An answer's <i>cost</i> is
 *       its weight with the sign under which less is better.
 * </ul>
 */
public final class TableReduction extends Reduction {
  /**
   * A missing pair weighs this many tolls. So if some tour avoids missing pairs, every tour within
   * ratio 4 of it does too.
   */
  private static final int PENALTY = 4;

  /** Whether the edges that are not required carry a toll. Three vertices have only one tour. */
  private final boolean forcing;

  private final long toll;
  private final MatrixGraph graph;

  private TableReduction(MatrixGraph original, Route route, RequiredEdges required) {
    super(original, route, false, required);
    forcing = required.count() > 0 && m > 3;
    boolean plain = !forcing && !route.open() && !original.hasMissingPairs();
    toll = plain ? 0 : toll(original);
    graph =
        plain
            ? original
            : MatrixGraph.tabulate(
                m,
                original.scale(),
                (u, v) ->
                    symmetricWeight(placeOf(u), placeOf(v))
                        + (forcing && !required.contains(placeOf(u), placeOf(v)) ? toll : 0));
  }

  /** More than any tour of a table weighs. */
  static long toll(MatrixGraph table) {
    long sum = 1;
    for (int u = 0; u < table.size(); u++) {
      long most = 0;
      for (int v = 0; v < table.size(); v++) {
        most = Math.max(most, table.weight(u, v));
      }
      sum += most;
    }
    return sum;
  }

  /**
   * Reduces any instance as a table, and tells the monitor if it is directed or has to be rounded.
   */
  public static Reduction of(Instance instance, Route asked, Monitor monitor) {
    Route route = asked.on(instance);
    if (!route.penalties().isEmpty()) {
      return PrizeReduction.reduce(instance, route, monitor);
    }
    MatrixGraph given = Graphs.checked(instance.graph());
    int n = given.size();

    boolean directed = isDirected(instance, monitor);
    RequiredEdges required = new RequiredEdges(instance, route, directed);
    MatrixGraph matrix =
        route.maximize() ? WeightTable.negated(given, instance.name(), monitor) : given;
    if (!directed && !route.open() && !matrix.hasMissingPairs() && required.count() == 0) {
      return new TableReduction(matrix, route, required);
    }
    int places = route.open() ? n + 1 : n;
    int tolls = required.count() == 0 ? PENALTY : PENALTY + 1;
    if (directed) {
      return new DirectedReduction(
          withRoom(matrix, 2 * places, tolls, instance.name(), monitor), route, required);
    }
    WeightTable.checkSize(instance.name(), places);
    return new TableReduction(
        withRoom(matrix, places, tolls, instance.name(), monitor), route, required);
  }

  /** Whether the table is asymmetric, of which the monitor is told. */
  static boolean isDirected(Instance instance, Monitor monitor) {
    Optional<String> asymmetry = Repairs.asymmetry(instance);
    asymmetry.ifPresent(
        pair ->
            monitor.note(
                "the table is asymmetric and is taken as directed; "
                    + pair
                    + "; --symmetrize min|max|mean would make it symmetric"));
    return asymmetry.isPresent();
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
  static MatrixGraph withRoom(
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

  @Override
  public MatrixGraph graph() {
    return graph;
  }

  @Override
  public int placeOf(int v) {
    return route.open() && (v == 0 || v == n) ? n - v : v;
  }

  /** Swapping 0 and n undoes itself. */
  @Override
  public Tour encode(Tour answer) {
    return Tour.of(Arrays.stream(closed(answer).toArray()).map(this::placeOf).toArray());
  }

  @Override
  public boolean isPlain() {
    return toll == 0 && reweighting().isEmpty();
  }

  @Override
  public boolean hasOwnEdges() {
    return true;
  }

  @Override
  public Optional<String> addition() {
    return Optional.of(
            route.open() ? "one more vertex to close the path" : "a penalty for each missing pair")
        .filter(any -> toll > 0);
  }

  @Override
  public long offset() {
    return (fixedEnds() == 1 && n > 1 ? PENALTY * toll : 0)
        + (forcing ? (m - required.count()) * toll : 0);
  }

  @Override
  public boolean refutedBy(long bound) {
    return toll > 0 && bound - offset() >= toll;
  }
}
