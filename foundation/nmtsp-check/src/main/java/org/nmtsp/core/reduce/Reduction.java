package org.nmtsp.core.reduce;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Streams;
import com.google.common.primitives.Booleans;
import com.google.common.primitives.Ints;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.nmtsp.api.Certificate;
import org.nmtsp.api.Edge;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.Route;
import org.nmtsp.api.Tour;
import org.nmtsp.core.bound.OneTree;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.graph.WorkingGraph;

/**
 * A problem as the symmetric TSP on a complete graph. Each answer to the problem is a tour there
 * that weighs a fixed offset more. This is all that the verifier knows of a problem, and every
 * figure of a result comes back through it.
 *
 * <p>The problem's vertices are its <i>places</i>. An open path is closed through one more, which
 * is n as a place and 0 in the graph: as the 1-tree's special vertex it bounds best.
 */
public abstract class Reduction {
  final WorkingGraph original;
  final Route route;
  final boolean directed;
  final RequiredEdges required;
  final int n;

  /** The number of places, with the one that closes a path. */
  final int m;

  Reduction(WorkingGraph original, Route route, boolean directed, RequiredEdges required) {
    this.original = original;
    this.route = route;
    this.directed = directed;
    this.required = required;
    n = original.size();
    m = route.open() ? n + 1 : n;
  }

  /** Reduces an instance, without a matrix where it has none and the route needs none. */
  public static Reduction of(Instance instance, Route route, Monitor monitor) {
    return PointReduction.of(instance, route)
        .map(Reduction.class::cast)
        .orElseGet(() -> TableReduction.of(instance, route, monitor));
  }

  /** The graph to solve. */
  public abstract WorkingGraph graph();

  /** The place that a vertex of the graph stands for. */
  public abstract int placeOf(int v);

  /** What each answer weighs more in the graph. A path with one fixed end pays for the other. */
  public abstract long offset();

  /** Whether the graph is the problem's own, on which p and q mean what they say. */
  public boolean isPlain() {
    return false;
  }

  /** Whether an algorithm's edges can be shown as edges of the problem. */
  public boolean hasOwnEdges() {
    return false;
  }

  /** What the graph has that the problem does not, in words for the user. */
  public Optional<String> addition() {
    return Optional.empty();
  }

  /** Whether a bound on the graph shows that the problem has no answer. */
  public boolean refutedBy(long bound) {
    return false;
  }

  /** The number of a vertex in a certificate. */
  public int certified(int v) {
    return v;
  }

  /** The bound that a certificate states, given its 1-tree's. */
  public BigDecimal certified(OneTree tree) {
    return graph().toUnits(tree.bound());
  }

  /** The vertex that a certificate names as its special one, unless it may not be that. */
  public OptionalInt special(Certificate certificate) {
    return IntStream.of(certificate.specialVertex())
        .filter(v -> v >= 0 && v < graph().size())
        .findAny();
  }

  /** A 1-tree's bound in the form that {@code nmtsp verify} checks. */
  public Certificate certificate(OneTree tree) {
    BigDecimal[] potentials = new BigDecimal[graph().size()];
    IntStream.range(0, potentials.length)
        .forEach(v -> potentials[certified(v)] = tree.givenPotential(v));
    return new Certificate(
        certified(tree), certified(tree.special()), ImmutableList.copyOf(potentials));
  }

  /**
   * Whether it is a closed tour of a complete directed table, so that an algorithm can take the
   * arcs as they are.
   */
  public boolean hasPlainArcs() {
    return false;
  }

  int fixedEnds() {
    return route.open()
        ? Booleans.countTrue(route.start().isPresent(), route.end().isPresent())
        : 0;
  }

  /** The problem's table of costs, with the working weights that the reduced graph is made of. */
  public WorkingGraph original() {
    return original;
  }

  public Route route() {
    return route;
  }

  public RequiredEdges required() {
    return required;
  }

  public boolean directed() {
    return directed;
  }

  /** What keeps a ratio on the reduced graph from being one for the problem, if anything does. */
  public Optional<String> obstacleToRatios() {
    return reweighting()
        .or(() -> Optional.of("a path with one fixed end").filter(any -> offset() > 0));
  }

  /** What has changed the weights of the ordinary edges, if anything has. */
  public Optional<String> reweighting() {
    return reweighting(original, route);
  }

  /** The same before a graph is reduced. */
  public static Optional<String> reweighting(WorkingGraph original, Route route) {
    if (route.maximize()) {
      return Optional.of("the heaviest " + (route.open() ? "path" : "tour"));
    }
    if (original.isShifted()) {
      return Optional.of("negative weights");
    }
    return route.required().isEmpty() ? Optional.empty() : Optional.of("required edges");
  }

  /** The weight that a cost stands for, or the cost of a weight. */
  public BigDecimal signed(BigDecimal value) {
    return route.maximize() ? value.negate() : value;
  }

  /** What an answer costs, with the penalties of the places that it skips. */
  public BigDecimal cost(Tour answer) {
    BigDecimal travel = original.givenWeight(answer, route);
    return answer.size() == n ? travel : MatrixGraph.plain(travel.add(route.penalty(answer)));
  }

  /** Whether the graph is made of the numbers that the user gave, and not of rounded ones. */
  public boolean isExact() {
    return original.isExact();
  }

  /** The cost, in working weights, that a tour of this weight in the graph stands for. */
  public BigDecimal workingCost(long weight) {
    return original.workingWeight(weight - offset(), route);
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

  /**
   * The order of the original vertices on a tour of the reduced graph, with the route's ends and
   * required edges put where they belong. So it is an answer unless it uses a missing pair.
   */
  public Tour decode(Tour reduced) {
    return required.imposedOn(order(reduced));
  }

  public Tour order(Tour reduced) {
    Tour tour =
        Tour.of(Arrays.stream(reduced.toArray()).map(this::placeOf).toArray())
            .startingAt(firstPlace());
    int first = tour.vertex(1);
    int last = tour.vertex(-1);
    // A symmetric cycle has one spelling: towards its lower neighbour, unless an end is fixed.
    boolean backwards =
        fixedEnds() == 0
            ? first > last
            : route.start().orElse(-1) == last || route.end().orElse(-1) == first;
    return withItsEnds(backwards ? tour.reversed() : tour);
  }

  /** The place from which a closed tour of all places is read. */
  int firstPlace() {
    return route.open() ? n : route.start().orElse(0);
  }

  /** The original vertices of such a tour, with the route's ends put where they belong. */
  Tour withItsEnds(Tour places) {
    IntStream between =
        Arrays.stream(places.toArray())
            .filter(v -> v < n && v != route.start().orElse(-1) && v != route.end().orElse(-1));
    return Tour.of(Streams.concat(route.start().stream(), between, route.end().stream()).toArray());
  }

  /** An answer as a closed tour of all places. */
  Tour closed(Tour answer) {
    return Tour.of(IntStream.range(0, m).map(i -> i < n ? answer.vertex(i) : n).toArray());
  }

  /** The tour of the reduced graph that stands for an answer. */
  public abstract Tour encode(Tour answer);

  /**
   * A user's tour as an answer: a closed one from the start, and a symmetric path from either end.
   *
   * @throws InputException if it is none
   */
  public Tour initial(Tour tour) {
    if (tour.graphSize() != n) {
      throw new InputException(
          "the initial tour has " + tour.graphSize() + " vertices, but the instance has " + n);
    }
    int start = route.start().orElse(tour.vertex(0));
    Tour fitted =
        route.open() || Ints.contains(tour.skipped(), start) ? tour : tour.startingAt(start);
    if (!directed && !hasItsEnds(fitted)) {
      fitted = tour.reversed().startingAt(tour.vertex(-1));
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
    for (int v : tour.skipped()) {
      if (!route.penalties().containsKey(v)) {
        return Optional.of("it skips vertex " + (v + 1) + ", which has no penalty");
      }
    }
    return IntStream.range(0, route.legs(tour.size()))
        .filter(i -> original.isMissing(tour.vertex(i), tour.vertex(i + 1)))
        .mapToObj(
            i ->
                "it goes "
                    + required.inWords(new Edge(tour.vertex(i), tour.vertex(i + 1)))
                    + ", a missing pair")
        .findFirst()
        .or(
            () ->
                required
                    .lackedBy(tour)
                    .map(edge -> "it lacks the required edge " + required.inWords(edge)));
  }
}
