package org.nmtsp.core.plugin;

import com.google.common.primitives.Ints;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.PrizeGraph;
import org.nmtsp.api.Tour;
import org.nmtsp.core.graph.WorkingGraph;
import org.nmtsp.core.tree.EulerTour;

/**
 * Cheap answers to hold against an extension's own. Each weight is that of a valid answer, so it
 * bounds the optimum from above. No extension has a part in finding them.
 */
final class Rivals {
  /** The exchanges that one descent may look at, which take some milliseconds. */
  private static final long MOST_EXCHANGES = 2_000_000;

  private Rivals() {}

  /**
   * The best of the tours at hand, the graph's quick tour and a walk around its tree, after 2-opt.
   */
  static long ofTour(Graph graph, Tour own, List<Tour> seen) {
    Tour best =
        Stream.concat(Stream.of(own), seen.stream().filter(tour -> tour.size() == graph.size()))
            .min(Comparator.comparingLong(tour -> tour.weight(graph)))
            .orElseThrow();
    WorkingGraph working = WorkingGraph.of(graph);
    Context context = Context.create();
    return Stream.of(
            best,
            working.quickTour(context),
            Tour.of(EulerTour.around(graph.size(), working.spanningTree(context))))
        .mapToLong(tour -> ofPath(graph, Ints.concat(tour.toArray(), new int[] {tour.vertex(0)})))
        .min()
        .orElseThrow();
  }

  /** The best of the routes at hand, of all vertices and of the required ones, after 2-opt. */
  static long ofRoute(PrizeGraph graph, Tour own, List<Tour> seen) {
    int n = graph.size();
    Tour required = Tour.through(n, IntStream.range(0, n).filter(graph::isRequired).toArray());
    return Stream.concat(
            Stream.of(own, required, WorkingGraph.of(graph).quickTour(Context.create())),
            seen.stream().filter(graph::isRoute))
        .mapToLong(
            route ->
                graph.cost(route)
                    - route.weight(graph)
                    + ofPath(graph, Ints.concat(route.toArray(), new int[] {route.vertex(0)})))
        .min()
        .orElseThrow();
  }

  /** The weight of a path after 2-opt between its ends. */
  static long ofPath(Graph graph, int[] start) {
    int[] path = start.clone();
    descend(graph, path, 1);
    return Math.min(graph.pathWeight(start), graph.pathWeight(path));
  }

  /** The weight of a matching after exchanges of partners between two pairs. */
  static long ofMatching(Graph graph, int[] start) {
    int[] pairs = start.clone();
    descend(graph, pairs, 2);
    // Turning the pairs round offers the other exchange between any two of them.
    for (int i = 0; i < pairs.length; i += 4) {
      Ints.reverse(pairs, i, i + 2);
    }
    descend(graph, pairs, 2);
    return weightOfPairs(graph, pairs);
  }

  /** The ends of a matching's edges, edge after edge. */
  static int[] pairs(int[] mate) {
    return IntStream.range(0, mate.length)
        .filter(v -> v < mate[v])
        .flatMap(v -> IntStream.of(v, mate[v]))
        .toArray();
  }

  static long weightOfPairs(Graph graph, int[] pairs) {
    return IntStream.range(0, pairs.length / 2)
        .mapToLong(i -> graph.weight(pairs[2 * i], pairs[2 * i + 1]))
        .sum();
  }

  /** 2-opt on the edges that start at every {@code stride}-th position of a sequence. */
  private static void descend(Graph graph, int[] order, int stride) {
    long left = MOST_EXCHANGES;
    boolean improved = true;
    while (improved) {
      improved = false;
      for (int i = 0; i + 3 < order.length && left > 0; i += stride) {
        for (int j = i + 2; j + 1 < order.length; j += stride) {
          left--;
          if (graph.weight(order[i], order[j]) + graph.weight(order[i + 1], order[j + 1])
              < graph.weight(order[i], order[i + 1]) + graph.weight(order[j], order[j + 1])) {
            Ints.reverse(order, i + 1, j + 1);
            improved = true;
          }
        }
      }
    }
  }
}
