package org.nmtsp.core.reduce;

import com.google.common.collect.Streams;
import com.google.common.primitives.Booleans;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.Route;
import org.nmtsp.api.Tour;
import org.nmtsp.core.graph.Graphs;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.graph.WeightTable;
import org.nmtsp.core.repair.Repairs;

/**
 * A problem as the symmetric TSP on a complete graph. Each answer to the problem is a tour there
 * that weighs a fixed offset more, and any other tour there is heavier than all of those.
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
public final class Reduction {
  /**
   * So many times what any answer weighs: a tour within ratio 4 of a feasible one is feasible too.
   */
  private static final int PENALTY = 4;

  private final MatrixGraph original;
  private final Route route;
  private final boolean directed;
  private final int n;

  /** The number of vertices, with the one that closes a path. */
  private final int m;

  private final RequiredEdges required;

  /** Whether the edges that are not required carry a toll. Three vertices have only one tour. */
  private final boolean forcing;

  private final long toll;
  private final MatrixGraph graph;

  private Reduction(MatrixGraph original, Route route, boolean directed, RequiredEdges required) {
    this.required = required;
    this.original = original;
    this.route = route;
    this.directed = directed;
    n = original.size();
    m = route.open() ? n + 1 : n;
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
                        ? directedWeight(swap(u), swap(v))
                        : symmetricWeight(swap(u), swap(v))
                            + (forcing && !required.contains(swap(u), swap(v)) ? toll : 0));
  }

  /**
   * The vertex that closes a path is n here and 0 in the graph: as the 1-tree's special vertex it
   * bounds best.
   */
  public int swap(int v) {
    return route.open() && (v == 0 || v == n) ? n - v : v;
  }

  /** Reduces an instance, and tells the monitor if it is directed or has to be rounded. */
  public static Reduction of(Instance instance, Route asked, Monitor monitor) {
    Route route = asked.requiring(instance.required());
    MatrixGraph given = Graphs.checked(instance.graph());
    int n = given.size();
    if (IntStream.concat(route.start().stream(), route.end().stream())
        .anyMatch(v -> v < 0 || v >= n)) {
      throw new InputException("the route names a vertex that is not among the " + n);
    }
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
      return new Reduction(matrix, route, false, required);
    }
    int size = (asymmetry.isPresent() ? 2 : 1) * (route.open() ? n + 1 : n);
    WeightTable.checkSize(
        instance.name()
            + (asymmetry.isPresent()
                ? " as a directed table, with two vertices for each place"
                : ""),
        size);
    int tolls = required.count() == 0 ? PENALTY : PENALTY + 1;
    return new Reduction(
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

  private int fixedEnds() {
    return route.open()
        ? Booleans.countTrue(route.start().isPresent(), route.end().isPresent())
        : 0;
  }

  /** The graph to solve. */
  public MatrixGraph graph() {
    return graph;
  }

  /** The problem's table of costs, with the working weights that the reduced graph is made of. */
  public MatrixGraph original() {
    return original;
  }

  public Route route() {
    return route;
  }

  /** Whether the graph to solve is the problem's own, on which p and q mean what they say. */
  public boolean isPlain() {
    return toll == 0 && reweighting().isEmpty();
  }

  public RequiredEdges required() {
    return required;
  }

  public boolean directed() {
    return directed;
  }

  /**
   * Whether it is a closed tour of a complete directed table, so that an algorithm can take the
   * arcs as they are.
   */
  public boolean hasPlainArcs() {
    return directed
        && !route.open()
        && !original.hasMissingPairs()
        && required.count() == 0
        && reweighting().isEmpty();
  }

  /**
   * What each answer weighs more in the reduced graph. A path with one fixed end pays for the
   * other.
   */
  public long offset() {
    return directed
        ? m * toll
        : (fixedEnds() == 1 && n > 1 ? PENALTY * toll : 0)
            + (forcing ? (m - required.count()) * toll : 0);
  }

  /** What keeps a ratio on the reduced graph from being one for the problem, if anything does. */
  public Optional<String> obstacleToRatios() {
    if (directed) {
      return Optional.of("a directed table");
    }
    return reweighting()
        .or(() -> Optional.of("a path with one fixed end").filter(any -> offset() > 0));
  }

  /** What has changed the weights of the ordinary edges, if anything has. */
  public Optional<String> reweighting() {
    if (route.maximize()) {
      return Optional.of("the heaviest " + (route.open() ? "path" : "tour"));
    }
    if (original.isShifted()) {
      return Optional.of("negative weights");
    }
    return forcing ? Optional.of("required edges") : Optional.empty();
  }

  /** The weight that a cost stands for, or the cost of a weight. */
  public BigDecimal signed(BigDecimal value) {
    return route.maximize() ? value.negate() : value;
  }

  /** What an answer costs. */
  public BigDecimal cost(Tour answer) {
    return original.givenWeight(answer, route);
  }

  /** The least cost of an answer, by a lower bound on the reduced graph. */
  public BigDecimal costBound(long bound) {
    return original.givenBound(Math.max(0, bound - offset()), route);
  }

  /** What an answer weighs in the numbers that the user gave. */
  public BigDecimal givenWeight(Tour answer) {
    return signed(cost(answer));
  }

  /** The same bound in the given numbers. It is an upper one if the route maximizes. */
  public BigDecimal givenBound(long bound) {
    return signed(costBound(bound));
  }

  /** Whether a bound on the reduced graph shows that the problem has no answer. */
  public boolean refutedBy(long bound) {
    return toll > 0 && bound - offset() >= toll;
  }

  /**
   * The order of the original vertices on a tour of the reduced graph, with the route's ends and
   * required edges put where they belong. So it is an answer unless it uses a missing pair.
   */
  public Tour decode(Tour reduced) {
    return required.imposedOn(order(reduced));
  }

  public Tour order(Tour reduced) {
    Tour tour =
        Tour.of(Arrays.stream(reduced.toArray()).map(this::swap).toArray())
            .startingAt(route.open() ? n : route.start().orElse(0));
    int first = tour.vertex(1);
    int last = tour.vertex(-1);
    // A symmetric cycle has one spelling: towards its lower neighbour, unless an end is fixed.
    boolean backwards =
        directed
            ? last == tour.vertex(0) + m
            : fixedEnds() == 0
                ? first > last
                : route.start().orElse(-1) == last || route.end().orElse(-1) == first;
    IntStream between =
        Arrays.stream((backwards ? tour.reversed() : tour).toArray())
            .filter(v -> v < n && v != route.start().orElse(-1) && v != route.end().orElse(-1));
    return Tour.of(Streams.concat(route.start().stream(), between, route.end().stream()).toArray());
  }

  /** The tour of the reduced graph that stands for an answer. */
  public Tour encode(Tour answer) {
    return Tour.of(
        IntStream.range(0, m)
            .map(i -> i < n ? answer.vertex(i) : n)
            .flatMap(v -> directed ? IntStream.of(v, m + v) : IntStream.of(v))
            .map(this::swap)
            .toArray());
  }

  /**
   * A user's tour as an answer: a closed one from the start, and a symmetric path from either end.
   *
   * @throws InputException if it is none
   */
  public Tour initial(Tour tour) {
    if (tour.size() != n) {
      throw new InputException(
          "the initial tour has " + tour.size() + " vertices, but the instance has " + n);
    }
    Tour fitted = route.open() ? tour : tour.startingAt(route.start().orElse(tour.vertex(0)));
    if (!directed && !hasItsEnds(fitted)) {
      fitted = Tour.of(IntStream.range(0, n).map(i -> tour.vertex(n - 1 - i)).toArray());
    }
    Optional<String> fault = fault(fitted);
    if (fault.isPresent()) {
      throw new InputException("the initial tour is not allowed: " + fault.get());
    }
    return fitted;
  }

  private boolean hasItsEnds(Tour tour) {
    return route.start().orElse(tour.vertex(0)) == tour.vertex(0)
        && route.end().orElse(tour.vertex(-1)) == tour.vertex(-1);
  }

  /** Why an order of the original vertices is no answer, if it is not. */
  public Optional<String> fault(Tour tour) {
    if (!hasItsEnds(tour)) {
      return Optional.of("it does not start and end where it must");
    }
    return IntStream.range(0, route.legs(n))
        .filter(i -> original.isMissing(tour.vertex(i), tour.vertex(i + 1)))
        .mapToObj(
            i ->
                "it goes from vertex "
                    + (tour.vertex(i) + 1)
                    + " to "
                    + (tour.vertex(i + 1) + 1)
                    + ", a missing pair")
        .findFirst()
        .or(
            () ->
                required
                    .lackedBy(tour)
                    .map(
                        edge ->
                            "it lacks the required edge from vertex "
                                + (edge.from() + 1)
                                + " to "
                                + (edge.to() + 1)));
  }
}
