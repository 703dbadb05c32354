package org.nmtsp.algorithms.cover;

import com.google.common.collect.Lists;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.nmtsp.api.Context;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.spi.MetricTspOracle;
import org.nmtsp.core.graph.MatrixGraph;

/**
 * The cover that the metric oracle builds. Its tour of the {@link LinkedMetric} falls into paths
 * when the links are removed. Missing links and wrong ends are repaired, and nothing is improved.
 */
final class OracleCover {
  private static final int FREE = -1;

  private final MatrixGraph graph;
  private final Demand demand;

  /** The other end of each terminal's link. */
  private final int[] linked;

  private OracleCover(MatrixGraph graph, Demand demand) {
    this.graph = graph;
    this.demand = demand;
    linked = new int[graph.size()];
    Arrays.fill(linked, FREE);
    for (int i = 0; i < demand.pairs(); i++) {
      int next = demand.sources[(i + 1) % demand.pairs()];
      linked[demand.targets[i]] = next;
      linked[next] = demand.targets[i];
    }
  }

  /** The demand must span the graph. */
  static Cover build(MatrixGraph graph, Demand demand, MetricTspOracle metric, Context context) {
    if (demand.free.length == 0) {
      return new Cover(graph, demand);
    }
    OracleCover steps = new OracleCover(graph, demand);
    LinkedMetric linked = new LinkedMetric(graph, demand);
    List<Integer> order = linked.order(metric.tour(linked.graph(), context.forgetful()));
    return steps.pairUp(steps.cut(steps.withEveryLink(order)));
  }

  /** α + ε, where an oracle without a ratio counts as Christofides. */
  static Ratio aim(MetricTspOracle metric, BigDecimal epsilon) {
    return metric.ratio().orElse(Ratio.of(1.5)).plus(epsilon);
  }

  /** The tour, with each link that it lacks put in where that adds least. */
  private List<Integer> withEveryLink(List<Integer> order) {
    for (int target : demand.targets) {
      if (!order.contains(target)) {
        insertLink(order, target);
      }
    }
    return order;
  }

  private void insertLink(List<Integer> order, int terminal) {
    int place = 0;
    int first = terminal;
    long least = Long.MAX_VALUE;
    for (int i = 0; i < order.size(); i++) {
      int u = order.get(i);
      int v = order.get((i + 1) % order.size());
      // In a cycle of two, one of the two edges is not the link.
      if (linked[u] == v && !(order.size() == 2 && i == 1)) {
        continue;
      }
      for (int end : new int[] {terminal, linked[terminal]}) {
        long added = graph.weight(u, end) + graph.weight(linked[end], v) - graph.weight(u, v);
        if (added < least) {
          least = added;
          place = i + 1;
          first = end;
        }
      }
    }
    order.addAll(place, List.of(first, linked[first]));
  }

  /** The paths between the links. */
  private List<List<Integer>> cut(List<Integer> order) {
    int at = order.indexOf(demand.sources[0]);
    boolean linkFollows = order.get((at + 1) % order.size()) == linked[demand.sources[0]];
    Collections.rotate(order, linkFollows ? -at - 1 : -at);
    List<List<Integer>> paths = new ArrayList<>();
    for (int from = 0, to = 1; to < order.size(); to++) {
      if (to > from && linked[order.get(to)] != FREE) {
        paths.add(order.subList(from, to + 1));
        from = to + 1;
      }
    }
    return paths;
  }

  /** Where a source's path ends at a wrong terminal, it trades tails with its target's path. */
  private Cover pairUp(List<List<Integer>> paths) {
    Cover cover = new Cover(graph, demand);
    for (int i = 0; i < demand.pairs(); i++) {
      List<Integer> path = take(paths, demand.sources[i]);
      if (!path.contains(demand.targets[i])) {
        path = tradeTails(path, Lists.reverse(take(paths, demand.targets[i])), paths);
      }
      for (int j = 1; j < path.size() - 1; j++) {
        cover.insertAfter(path.get(j - 1), path.get(j));
      }
    }
    return cover;
  }

  /** Removes the path with this end, and gives it from there. */
  private static List<Integer> take(List<List<Integer>> paths, int end) {
    List<Integer> path = paths.stream().filter(p -> p.contains(end)).findFirst().orElseThrow();
    paths.remove(path);
    return path.get(0) == end ? path : Lists.reverse(path);
  }

  /** The cheapest path from a's first vertex to b's last. What is left of both joins the rest. */
  private List<Integer> tradeTails(List<Integer> a, List<Integer> b, List<List<Integer>> rest) {
    int cutA = 1;
    int cutB = 1;
    long least = Long.MAX_VALUE;
    for (int i = 1; i < a.size(); i++) {
      for (int j = 1; j < b.size(); j++) {
        long added =
            graph.weight(a.get(i - 1), b.get(j))
                + graph.weight(b.get(j - 1), a.get(i))
                - graph.weight(a.get(i - 1), a.get(i))
                - graph.weight(b.get(j - 1), b.get(j));
        if (added < least) {
          least = added;
          cutA = i;
          cutB = j;
        }
      }
    }
    rest.add(joined(b.subList(0, cutB), a.subList(cutA, a.size())));
    return joined(a.subList(0, cutA), b.subList(cutB, b.size()));
  }

  private static List<Integer> joined(List<Integer> head, List<Integer> tail) {
    List<Integer> path = new ArrayList<>(head);
    path.addAll(tail);
    return path;
  }
}
