package org.nmtsp.core.graph;

import com.google.common.collect.Streams;
import com.google.common.primitives.ImmutableIntArray;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Route;
import org.nmtsp.api.Tour;

/**
 * Routes that may skip places, as the tours of a symmetric graph. A route runs from a <i>source</i>
 * to a <i>sink</i>, and the tour returns along a line. The line has one optional edge for each
 * place with a penalty, and may pick that place up there instead, at its penalty:
 *
 * <pre>
 * hub = source - route - sink = a - b = a - b = hub      (= is required)
 *                                \ /     \ /
 *                                 u       v
 * </pre>
 *
 * <p>A place of a directed table has an entry and an exit, with a required edge between them.
 * Required edges weigh 0, the other edges above carry a toll, and any other pair costs two. So a
 * tour that stands for no route is heavier than any route that costs less than the toll.
 */
public final class SkipLine {
  /** No vertex, or no place. */
  public static final int NONE = -1;

  private static final int HUB = 0;
  private static final int SOURCE = 1;
  private static final int SINK = 2;

  private final MatrixGraph table;
  private final long toll;
  private final int n;
  private final int root;

  /** The place at which the sink stands, which is n for a path that may end anywhere. */
  private final int last;

  /**
   * For each place: its vertices, and the first end of its optional edge. The second follows it.
   */
  private final int[] entry;

  private final int[] exit;
  private final int[] pickup;

  /** For each vertex: its place, whether legs reach and leave it, and its required neighbour. */
  private final int[] place;

  private final boolean[] enters;
  private final boolean[] leaves;
  private final int[] bond;

  /** The vertices from this one on are the line's. */
  private final int line;

  private final int size;
  private final int requiredEdges;

  /**
   * The layout for a route with a start.
   *
   * @param table the places and one more vertex, whose distance from each place is its penalty
   * @param toll more than the cheapest route costs, and no less than any weight of the table
   */
  public SkipLine(
      MatrixGraph table, boolean directed, Route route, IntPredicate maySkip, long toll) {
    this.table = table;
    this.toll = toll;
    n = table.size() - 1;
    root = route.start().orElseThrow();
    last = route.open() ? route.end().orElse(n) : root;
    int[] between = IntStream.range(0, n).filter(v -> v != root && v != last).toArray();
    int[] optional = Arrays.stream(between).filter(maySkip).toArray();
    int each = directed ? 2 : 1;
    line = SINK + 1 + each * between.length;
    size = line + 2 * optional.length;
    requiredEdges = 2 + optional.length + (each - 1) * between.length;
    entry = none(n);
    exit = none(n);
    pickup = none(n);
    place = none(size);
    bond = none(size);
    enters = new boolean[size];
    leaves = new boolean[size];
    place[SOURCE] = root;
    leaves[SOURCE] = true;
    bond[SOURCE] = HUB;
    place[SINK] = last;
    enters[SINK] = true;
    for (int i = 0; i < between.length; i++) {
      addStop(between[i], SINK + 1 + each * i, SINK + each * (i + 1));
    }
    int previous = SINK;
    for (int i = 0; i < optional.length; i++) {
      pickup[optional[i]] = line + 2 * i;
      bond[previous] = line + 2 * i;
      previous = line + 2 * i + 1;
    }
    bond[previous] = HUB;
  }

  private static int[] none(int length) {
    int[] array = new int[length];
    Arrays.fill(array, NONE);
    return array;
  }

  private void addStop(int stop, int in, int out) {
    entry[stop] = in;
    exit[stop] = out;
    place[in] = stop;
    place[out] = stop;
    enters[in] = true;
    leaves[out] = true;
    bond[in] = in == out ? NONE : out;
  }

  /** The layout of a graph that {@link #tabulate} made. */
  public static Optional<SkipLine> of(Graph graph) {
    return graph instanceof MatrixGraph matrix ? matrix.skipLine() : Optional.empty();
  }

  /** The graph, which remembers this layout. */
  public MatrixGraph tabulate() {
    return MatrixGraph.tabulateSymmetric(size, table.scale(), this::weight).laidOutBy(this);
  }

  private long weight(int u, int v) {
    if (requires(u, v)) {
      return 0;
    }
    int low = Math.min(u, v);
    int high = Math.max(u, v);
    if (!allows(low, high)) {
      return 2 * toll;
    }
    if (high < line) {
      return toll
          + (isLeg(low, high) ? leg(place[low], place[high]) : leg(place[high], place[low]));
    }
    long penalty = low < line ? table.weight(place[low], n) : 0;
    return toll + ((high - line) % 2 == 0 ? penalty / 2 : penalty - penalty / 2);
  }

  private long leg(int from, int to) {
    return to == n ? 0 : table.isMissing(from, to) ? toll : table.weight(from, to);
  }

  private boolean isLeg(int u, int v) {
    return leaves[u] && enters[v];
  }

  /** Whether the tour of every route has this edge. */
  public boolean requires(int u, int v) {
    return bond[u] == v || bond[v] == u;
  }

  /** Whether the tour of some route has this edge, if missing pairs count as legs. */
  public boolean allows(int u, int v) {
    int low = Math.min(u, v);
    int high = Math.max(u, v);
    if (requires(u, v) || isLeg(u, v) || isLeg(v, u)) {
      return true;
    }
    if (low >= line) {
      return high == low + 1;
    }
    int first = low > SINK ? pickup[place[low]] : NONE;
    return first != NONE && ((enters[low] && high == first) || (leaves[low] && high == first + 1));
  }

  /** What the tour of a route weighs more than the route costs. */
  public long offset() {
    return (size - requiredEdges) * toll;
  }

  public int places() {
    return n;
  }

  public int root() {
    return root;
  }

  /** What it costs to skip a place, which for a required one is the toll. */
  public long penalty(int stop) {
    return pickup[stop] == NONE ? toll : table.weight(stop, n);
  }

  /** The place of a vertex, or {@link #NONE} on the line. The sink counts as the root. */
  public int placeOf(int v) {
    return v == SINK ? root : place[v];
  }

  /** The ends of the two edges by which the line picks a place up, if it may. */
  public int[] pickupEdges(int stop) {
    return pickup[stop] == NONE
        ? new int[0]
        : new int[] {entry[stop], pickup[stop], exit[stop], pickup[stop] + 1};
  }

  /** The tour that stands for a route. */
  public Tour encode(Tour route) {
    ImmutableIntArray.Builder order = ImmutableIntArray.builder(size).add(HUB).add(SOURCE);
    BitSet visited = new BitSet();
    for (int stop : route.startingAt(root).toArray()) {
      visited.set(stop);
      visit(stop, order);
    }
    order.add(SINK);
    for (int stop = 0; stop < n; stop++) {
      if (pickup[stop] != NONE) {
        order.add(pickup[stop]);
        if (!visited.get(stop)) {
          visit(stop, order);
        }
        order.add(pickup[stop] + 1);
      }
    }
    return Tour.of(order.build().toArray());
  }

  private void visit(int stop, ImmutableIntArray.Builder order) {
    IntStream.of(entry[stop], exit[stop]).filter(v -> v != NONE).distinct().forEach(order::add);
  }

  /** The route of any tour: the places in the order of their entries, but for those picked up. */
  public Tour decode(Tour tour) {
    Tour turned = tour.startingAt(SOURCE);
    Tour forwards = turned.vertex(1) == HUB ? turned.reversed() : turned;
    IntStream between =
        IntStream.range(0, size)
            .filter(
                i -> isVisit(forwards.vertex(i - 1), forwards.vertex(i), forwards.vertex(i + 1)))
            .map(i -> place[forwards.vertex(i)]);
    return Tour.through(
        n,
        Streams.concat(
                IntStream.of(root), between, IntStream.of(last).filter(v -> v != root && v != n))
            .toArray());
  }

  private boolean isVisit(int before, int v, int after) {
    return v > SINK && enters[v] && before != pickup[place[v]] && after != pickup[place[v]];
  }

  /**
   * The cheaper of the nearest-neighbour routes through all places and through the required ones.
   */
  Tour quickTour(MatrixGraph graph) {
    return Stream.of(nearestNeighbor(stop -> true), nearestNeighbor(stop -> pickup[stop] == NONE))
        .min(Comparator.comparingLong(tour -> tour.weight(graph)))
        .orElseThrow();
  }

  private Tour nearestNeighbor(IntPredicate visited) {
    int[] stops =
        IntStream.concat(
                IntStream.of(root),
                IntStream.range(0, n).filter(stop -> entry[stop] != NONE).filter(visited))
            .toArray();
    Tour order =
        NearestNeighborTour.of(
            MatrixGraph.tabulate(stops.length, 0, (i, j) -> leg(stops[i], stops[j])));
    return encode(Tour.through(n, Arrays.stream(order.toArray()).map(i -> stops[i]).toArray()));
  }
}
