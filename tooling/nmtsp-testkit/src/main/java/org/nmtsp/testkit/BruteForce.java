package org.nmtsp.testkit;

import com.google.common.math.LongMath;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.nmtsp.api.Graph;
import org.nmtsp.api.PrizeGraph;
import org.nmtsp.api.Tour;

/** Answers by plain enumeration, for graphs of about ten vertices. It shares no code with nmtsp. */
public final class BruteForce {
  private BruteForce() {}

  /** Calls the action for each order of the items. The array is reused between calls. */
  public static void permutations(int[] items, Consumer<int[]> action) {
    permute(items.clone(), 0, action);
  }

  private static void permute(int[] items, int from, Consumer<int[]> action) {
    if (from >= items.length) {
      action.accept(items);
    }
    for (int i = from; i < items.length; i++) {
      swap(items, from, i);
      permute(items, from + 1, action);
      swap(items, from, i);
    }
  }

  private static void swap(int[] items, int i, int j) {
    int item = items[i];
    items[i] = items[j];
    items[j] = item;
  }

  public static Tour optimalTour(Graph graph) {
    int[] best = IntStream.range(0, graph.size()).toArray();
    long[] least = {Long.MAX_VALUE};
    permute(
        best.clone(),
        1,
        order -> {
          long weight = graph.pathWeight(order) + graph.weight(order[order.length - 1], 0);
          if (weight < least[0]) {
            least[0] = weight;
            System.arraycopy(order, 0, best, 0, best.length);
          }
        });
    return Tour.of(best);
  }

  public static long optimum(Graph graph) {
    return optimalTour(graph).weight(graph);
  }

  /** The least that a route costs in travel and penalties. */
  public static long cheapestRoute(PrizeGraph graph) {
    return continueRoute(graph, graph.root(), 1 << graph.root());
  }

  private static long continueRoute(PrizeGraph graph, int at, int visited) {
    long goingOn = Long.MAX_VALUE;
    long goingHome = graph.weight(at, graph.root());
    for (int v = 0; v < graph.size(); v++) {
      if ((visited >> v & 1) == 0) {
        goingOn =
            Math.min(goingOn, graph.weight(at, v) + continueRoute(graph, v, visited | (1 << v)));
        goingHome = LongMath.saturatedAdd(goingHome, graph.penalty(v));
      }
    }
    return Math.min(goingOn, goingHome);
  }

  /** The least weight of disjoint paths that join each source to its target and cover the graph. */
  public static long pathCover(Graph graph, int[] sources, int[] targets) {
    boolean[] used = new boolean[graph.size()];
    for (int v : Ints.concat(sources, targets)) {
      used[v] = true;
    }
    return extend(graph, sources, targets, 0, sources[0], used);
  }

  private static long extend(
      Graph graph, int[] sources, int[] targets, int path, int at, boolean[] used) {
    long best = Long.MAX_VALUE;
    boolean covered = true;
    for (int v = 0; v < used.length; v++) {
      if (!used[v]) {
        covered = false;
        used[v] = true;
        best = Math.min(best, graph.weight(at, v) + extend(graph, sources, targets, path, v, used));
        used[v] = false;
      }
    }
    long close = graph.weight(at, targets[path]);
    if (path + 1 < sources.length) {
      return Math.min(
          best, close + extend(graph, sources, targets, path + 1, sources[path + 1], used));
    }
    return covered ? close : best;
  }

  /** The least weight of a perfect matching. */
  public static long matching(Graph graph) {
    return matchRest(graph, (1 << graph.size()) - 1);
  }

  private static long matchRest(Graph graph, int free) {
    long best = free == 0 ? 0 : Long.MAX_VALUE;
    int u = Integer.numberOfTrailingZeros(free);
    for (int v = u + 1; v < graph.size(); v++) {
      if ((free >> v & 1) != 0) {
        best = Math.min(best, graph.weight(u, v) + matchRest(graph, free ^ (1 << u) ^ (1 << v)));
      }
    }
    return best;
  }

  /** Each violating triangle, as its three vertices in rising order. */
  public static List<int[]> violatingTriangles(Graph graph) {
    List<int[]> triangles = new ArrayList<>();
    for (int a = 0; a < graph.size(); a++) {
      for (int b = a + 1; b < graph.size(); b++) {
        for (int c = b + 1; c < graph.size(); c++) {
          if (violates(graph, a, b, c) || violates(graph, b, c, a) || violates(graph, c, a, b)) {
            triangles.add(new int[] {a, b, c});
          }
        }
      }
    }
    return triangles;
  }

  /** Whether either way between a and b is heavier than its detour. */
  private static boolean violates(Graph graph, int a, int b, int via) {
    return graph.weight(a, b) > graph.pathWeight(a, via, b)
        || graph.weight(b, a) > graph.pathWeight(b, via, a);
  }

  /** The vertices of violating triangles, in rising order. */
  public static int[] badVertices(Graph graph) {
    return violatingTriangles(graph).stream()
        .flatMapToInt(Arrays::stream)
        .distinct()
        .sorted()
        .toArray();
  }

  /** A smallest set of vertices that meets every violating triangle. */
  public static int[] minimumViolatingSet(Graph graph) {
    int[] masks =
        violatingTriangles(graph).stream()
            .mapToInt(t -> (1 << t[0]) | (1 << t[1]) | (1 << t[2]))
            .toArray();
    int best =
        IntStream.range(0, 1 << graph.size())
            .filter(set -> Arrays.stream(masks).allMatch(mask -> (mask & set) != 0))
            .boxed()
            .min(Comparator.comparingInt(Integer::bitCount))
            .orElseThrow();
    return IntStream.range(0, graph.size()).filter(v -> (best >> v & 1) != 0).toArray();
  }
}
