package org.nmtsp.core.network;

import static com.google.common.collect.ImmutableMap.toImmutableMap;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import com.google.common.primitives.ImmutableIntArray;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.nmtsp.api.Budget;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.LimitException;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.Network;
import org.nmtsp.api.OutOfTimeException;
import org.nmtsp.core.concurrent.Parallel;
import org.nmtsp.core.graph.Graphs;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.graph.NearSymmetry;
import org.nmtsp.core.graph.WeightTable;
import org.nmtsp.core.graph.WorkingGraph;

/**
 * Tables of shortest paths. Their weights define the instance, so there is none if the budget ends
 * first.
 */
public final class ShortestPaths {
  /** Above any path's weight, and small enough to add a path to. */
  private static final long UNREACHED = Long.MAX_VALUE / 2;

  /** Dijkstra's algorithm takes about so many times as long for an arc as Floyd's for a pair. */
  private static final int ARC_COST = 8;

  /** So many rows stay in the cache while the others pass. */
  private static final int PIVOTS = 16;

  /** A network of so many places takes moments, and is finished even if the budget has ended. */
  private static final int MOST_ALWAYS_FINISHED = 500;

  /** The distances from a source. A worker may use them until it asks for the next ones. */
  private interface Rows {
    IntFunction<Optional<BigDecimal>> from(int worker, int source);
  }

  private final Instance instance;
  private final String flag;
  private final Context context;
  private final Roads roads;

  private ShortestPaths(Instance instance, String flag, Context context) {
    if (instance.graph() instanceof WorkingGraph graph && graph.isShifted()) {
      throw negative(instance.name(), flag);
    }
    this.instance = instance;
    this.flag = flag;
    roads = Roads.of(instance.name(), instance.graph());
    this.context =
        roads.size() > MOST_ALWAYS_FINISHED ? context : context.withBudget(Budget.unlimited());
  }

  /** The refusal of negative weights under a flag. */
  public static InputException negative(String name, String flag) {
    return new InputException(
        "%s: %s needs weights that are not negative; use --negative zero or missing"
            .formatted(name, flag));
  }

  /** Gives each missing pair the weight of its shortest path, if it has one. */
  public static Instance fill(Instance instance, Context context) {
    MatrixGraph graph = Graphs.checked(instance.graph());
    if (!graph.hasMissingPairs()) {
      return instance;
    }
    ShortestPaths paths = new ShortestPaths(instance, "--missing shortest-path", context);
    int n = graph.size();
    int[] all = IntStream.range(0, n).toArray();
    BitSet incomplete = new BitSet();
    Arrays.stream(all)
        .filter(u -> paths.roads.first[u + 1] - paths.roads.first[u] < n - 1)
        .forEach(incomplete::set);
    Rows shortest = paths.rows(all, incomplete.cardinality());
    return instance.withGraph(
        paths.table(
            all,
            (worker, u) -> {
              IntFunction<Optional<BigDecimal>> row =
                  incomplete.get(u) ? shortest.from(worker, u) : v -> Optional.empty();
              return v ->
                  graph.isMissing(u, v) ? row.apply(v) : Optional.of(graph.givenWeight(u, v));
            },
            WeightTable::build));
  }

  /** The instance of {@link #between}, with every place as a stop. */
  public static Instance closure(Instance map, Context context) {
    return between(map, IntStream.range(0, map.graph().size()).toArray(), "--revisit", context);
  }

  /** The instance whose vertex i is {@code stops[i]} of a map, with shortest paths as weights. */
  public static Instance between(Instance map, int[] stops, Context context) {
    int n = map.graph().size();
    if (stops.length == 0
        || Arrays.stream(stops).filter(v -> v >= 0 && v < n).distinct().count() < stops.length) {
      throw new InputException("the stops must be one or more different vertices below " + n);
    }
    return between(map, stops, "--stops", context);
  }

  private static Instance between(Instance map, int[] stops, String flag, Context context) {
    Network network = new Network(map, ImmutableIntArray.copyOf(stops));
    boolean same = network.isEveryPlace();
    Graph table;
    if (map.graph().violationBound().orElse(1) == 0) {
      table = same ? map.graph() : Graphs.induced(map.graph(), stops);
    } else if (stops.length > WeightTable.MAX_VERTICES) {
      throw new LimitException(
          "%s: %s places to visit are past the limit of %s for %s; list fewer with --stops"
              .formatted(map.name(), stops.length, WeightTable.MAX_VERTICES, flag));
    } else {
      ShortestPaths paths = new ShortestPaths(map, flag, context);
      table = paths.table(stops, paths.rows(stops, stops.length), WeightTable::buildMetric);
    }
    return (same ? map.withGraph(table) : ofStops(network, table)).withNetwork(network);
  }

  /** What a map says of its places, for the stops. One without a label is called by its number. */
  private static Instance ofStops(Network network, Graph table) {
    Instance map = network.map();
    if (!map.required().isEmpty()) {
      throw Walks.refusal();
    }
    List<Integer> stops = network.stops().asList();
    Instance instance =
        Instance.of(map.name(), table)
            .withLabels(Lists.transform(stops, map::label))
            .withPoints(
                map.points().isEmpty() ? List.of() : Lists.transform(stops, map.points()::get),
                map.inDegrees());
    instance =
        instance.withPenalties(
            IntStream.range(0, stops.size())
                .boxed()
                .filter(v -> map.penalties().containsKey(stops.get(v)))
                .collect(
                    toImmutableMap(
                        v -> v, v -> requireNonNull(map.penalties().get(stops.get(v))))));
    int depot = stops.indexOf(map.depot().orElse(-1));
    return depot < 0 ? instance : instance.withDepot(depot);
  }

  private MatrixGraph table(
      int[] stops, Rows rows, BiFunction<WeightTable, Monitor, MatrixGraph> build) {
    WeightTable table = new WeightTable(instance.name(), stops.length);
    try {
      Parallel.forEach(
          context.threads(),
          stops.length,
          (worker, u) -> {
            IntFunction<Optional<BigDecimal>> row = rows.from(worker, stops[u]);
            List<Optional<BigDecimal>> weights = Arrays.stream(stops).mapToObj(row).toList();
            synchronized (table) {
              for (int v = 0; v < stops.length; v++) {
                if (weights.get(v).isPresent()) {
                  table.set(u, v, weights.get(v).get());
                } else {
                  table.setMissing(u, v);
                }
              }
            }
          });
    } catch (OutOfTimeException e) {
      throw outOfTime(stops.length);
    }
    return NearSymmetry.evenedLike(instance.graph(), build.apply(table, context.monitor()));
  }

  private LimitException outOfTime(int places) {
    return new LimitException(
        "%s: the time ran out before %s had the shortest paths of %s places; raise --time-limit"
            .formatted(instance.name(), flag, places));
  }

  /** The quicker way to the distances from so many sources to the targets. */
  private Rows rows(int[] targets, int sources) {
    double dijkstra = (double) ARC_COST * roads.heads.length * sources;
    return roads.width == 1 && dijkstra > Math.pow(roads.size(), 3) ? floyd() : dijkstra(targets);
  }

  private Rows dijkstra(int[] targets) {
    BitSet wanted = new BitSet();
    Arrays.stream(targets).forEach(wanted::set);
    Dijkstra[] searches = new Dijkstra[Math.max(1, Math.min(context.threads(), targets.length))];
    Arrays.setAll(searches, worker -> new Dijkstra(roads));
    return (worker, source) -> {
      poll(context, (long) ARC_COST * roads.heads.length);
      searches[worker].search(source, wanted);
      return searches[worker]::distance;
    };
  }

  private Rows floyd() {
    int n = roads.size();
    long[][] distance = new long[n][n];
    for (int u = 0; u < n; u++) {
      Arrays.fill(distance[u], UNREACHED);
      distance[u][u] = 0;
      for (int arc = roads.first[u]; arc < roads.first[u + 1]; arc++) {
        distance[u][roads.heads[arc]] = roads.words[arc];
      }
    }
    try {
      close(distance, context);
    } catch (OutOfTimeException e) {
      throw outOfTime(n);
    }
    return (worker, u) ->
        v ->
            distance[u][v] == UNREACHED
                ? Optional.empty()
                : Optional.of(roads.number(distance[u], v));
  }

  /** Floyd and Warshall's algorithm in place, with several pivots in each pass over the rows. */
  public static void close(long[][] distance, Context context) {
    int n = distance.length;
    int threads = context.threads();
    for (int block = 0; block < n; block += PIVOTS) {
      poll(context, (long) PIVOTS * n * n);
      int first = block;
      int end = Math.min(n, first + PIVOTS);
      for (int via = first; via < end; via++) {
        for (int u = first; u < end; u++) {
          relax(distance[u], distance[u][via], distance[via]);
        }
      }
      Parallel.forEach(
          threads,
          n,
          (worker, u) -> {
            if (u < first || u >= end) {
              for (int via = first; via < end; via++) {
                relax(distance[u], distance[u][via], distance[via]);
              }
            }
          });
    }
  }

  private static void poll(Context context, long work) {
    if (context.budget().poll(work)) {
      throw new OutOfTimeException("the shortest paths");
    }
  }

  private static void relax(long[] row, long toPivot, long[] fromPivot) {
    for (int v = 0; v < row.length; v++) {
      // Java 17 vectorises this form of the minimum, and not Math.min of longs.
      long change = toPivot + fromPivot[v] - row[v];
      row[v] += change & (change >> 63);
    }
  }
}
