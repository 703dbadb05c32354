package org.nmtsp.core.repair;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nmtsp.api.Budget;
import org.nmtsp.api.Context;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.LimitException;
import org.nmtsp.api.OutOfTimeException;
import org.nmtsp.core.concurrent.Parallel;
import org.nmtsp.core.graph.Graphs;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.graph.NearSymmetry;
import org.nmtsp.core.graph.WeightTable;

/** Gives each missing pair, or each pair, the weight of its shortest path, if it has one. */
public final class ShortestPaths {
  /** Above any path's weight, and small enough to add a path to. */
  private static final long UNREACHED = Long.MAX_VALUE / 2;

  /** Dijkstra's algorithm takes about so many times as long for a link as Floyd's for a pair. */
  private static final int LINK_COST = 8;

  /** So many rows stay in the cache while the others pass. */
  private static final int PIVOTS = 16;

  private record Reached(int vertex, long distance) {}

  /** Floyd's algorithm takes minutes here. */
  private static final int MOST_FOR_A_CLOSURE = 10_000;

  /** A table of so many places takes moments, and is finished even if the budget has ended. */
  private static final int MOST_ALWAYS_FINISHED = 500;

  private interface Pairs {
    boolean has(int u, int v);

    default boolean anyFrom(int u, int n) {
      return IntStream.range(0, n).anyMatch(v -> v != u && has(u, v));
    }
  }

  private ShortestPaths() {}

  /** The weights define the instance, so there is none if the budget ends first. */
  public static Instance fill(Instance instance, Context context) {
    MatrixGraph graph = Graphs.checked(instance.graph());
    return graph.hasMissingPairs()
        ? instance.withGraph(
            replace(instance.name(), "--missing shortest-path", graph, graph::isMissing, context))
        : instance;
  }

  /** The instance in which every pair has the weight of its shortest path. */
  public static Instance closure(Instance instance, Context context) {
    if (instance.graph().violationBound().orElse(1) == 0) {
      return instance.withClosure(instance.graph());
    }
    if (instance.graph().size() > MOST_FOR_A_CLOSURE) {
      throw new LimitException(
          instance.name()
              + ": "
              + instance.graph().size()
              + " places are past the limit of "
              + MOST_FOR_A_CLOSURE
              + " for --revisit");
    }
    return instance.withClosure(
        replace(
            instance.name(),
            "--revisit",
            Graphs.checked(instance.graph()),
            (u, v) -> u != v,
            context));
  }

  private static MatrixGraph replace(
      String name, String flag, MatrixGraph graph, Pairs replaced, Context context) {
    if (graph.isShifted()) {
      throw new InputException(
          name
              + ": "
              + flag
              + " needs weights that are not negative; use --negative zero or missing");
    }
    WeightTable table = new WeightTable(name, graph.size());
    Context own =
        graph.size() > MOST_ALWAYS_FINISHED ? context : context.withBudget(Budget.unlimited());
    try {
      if (graph.isExact()) {
        fillFromWeights(table, graph, replaced, own);
      } else {
        fillFromGivenNumbers(table, graph, replaced, own);
      }
    } catch (OutOfTimeException e) {
      throw new LimitException(
          name
              + ": the time ran out before "
              + flag
              + " had the shortest paths of "
              + graph.size()
              + " places; raise --time-limit");
    }
    return NearSymmetry.evenedLike(graph, table.build(context.monitor()));
  }

  private static void fillFromGivenNumbers(
      WeightTable table, MatrixGraph graph, Pairs replaced, Context context) {
    int n = graph.size();
    int[][] links = links(graph);
    GivenDistances distances = new GivenDistances(graph, links);
    Parallel.forEach(
        context.threads(),
        n,
        (worker, u) -> {
          poll(context, (long) LINK_COST * n * links[u].length);
          @Nullable BigDecimal[] distance =
              !replaced.anyFrom(u, n) ? new BigDecimal[0] : distances.from(u);
          synchronized (table) {
            for (int v = 0; v < n; v++) {
              BigDecimal weight = replaced.has(u, v) ? distance[v] : graph.givenWeight(u, v);
              if (weight == null) {
                table.setMissing(u, v);
              } else {
                table.set(u, v, weight);
              }
            }
          }
        });
  }

  private static void fillFromWeights(
      WeightTable table, MatrixGraph graph, Pairs replaced, Context context) {
    int n = graph.size();
    long links = IntStream.range(0, n).mapToLong(u -> linksOf(graph, u).count()).sum();
    int[] incomplete = IntStream.range(0, n).filter(u -> replaced.anyFrom(u, n)).toArray();
    IntFunction<long[]> from =
        LINK_COST * links * incomplete.length > (long) n * n * n
            ? floyd(graph, context)
            : dijkstra(graph);
    Parallel.forEach(
        context.threads(),
        n,
        (worker, u) -> {
          poll(context, (long) LINK_COST * n);
          long[] distance = Arrays.binarySearch(incomplete, u) < 0 ? new long[0] : from.apply(u);
          synchronized (table) {
            for (int v = 0; v < n; v++) {
              long weight = replaced.has(u, v) ? distance[v] : graph.weight(u, v);
              if (weight == UNREACHED) {
                table.setMissing(u, v);
              } else {
                table.set(u, v, weight, graph.scale());
              }
            }
          }
        });
  }

  private static int[][] links(MatrixGraph graph) {
    return IntStream.range(0, graph.size())
        .mapToObj(u -> linksOf(graph, u).toArray())
        .toArray(int[][]::new);
  }

  private static IntStream linksOf(MatrixGraph graph, int u) {
    return IntStream.range(0, graph.size()).filter(v -> v != u && !graph.isMissing(u, v));
  }

  private static IntFunction<long[]> floyd(MatrixGraph graph, Context context) {
    int n = graph.size();
    long[][] distance = new long[n][n];
    for (int u = 0; u < n; u++) {
      for (int v = 0; v < n; v++) {
        distance[u][v] = graph.isMissing(u, v) ? UNREACHED : graph.weight(u, v);
      }
    }
    close(distance, context);
    return u -> distance[u];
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

  private static IntFunction<long[]> dijkstra(MatrixGraph graph) {
    int n = graph.size();
    int[][] links = links(graph);
    long[][] weights =
        IntStream.range(0, n)
            .mapToObj(u -> Arrays.stream(links[u]).mapToLong(v -> graph.weight(u, v)).toArray())
            .toArray(long[][]::new);
    return source -> distances(links, weights, source);
  }

  /** Dijkstra's algorithm on each vertex's list of links and of their weights. */
  public static long[] distances(int[][] links, long[][] weights, int source) {
    long[] distance = new long[links.length];
    Arrays.fill(distance, UNREACHED);
    distance[source] = 0;
    Queue<Reached> queue = new PriorityQueue<>(Comparator.comparingLong(Reached::distance));
    for (Reached at = new Reached(source, 0); at != null; at = queue.poll()) {
      int u = at.vertex();
      for (int i = 0; i < links[u].length && at.distance() == distance[u]; i++) {
        int v = links[u][i];
        if (distance[u] + weights[u][i] < distance[v]) {
          distance[v] = distance[u] + weights[u][i];
          queue.add(new Reached(v, distance[v]));
        }
      }
    }
    return distance;
  }
}
