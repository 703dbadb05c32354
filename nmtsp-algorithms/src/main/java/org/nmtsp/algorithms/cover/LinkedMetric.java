package org.nmtsp.algorithms.cover;

import com.google.common.collect.Lists;
import com.google.common.math.LongMath;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.nmtsp.api.Tour;
import org.nmtsp.core.graph.MatrixGraph;

/**
 * The metric in which the oracle finds a cover. A link joins each target to the next source, so
 * that a cover and the links form a tour. Each link is a road with three stops, each as far from
 * the next as the link's ends are from each other. So a tour must go out to the stops, and does
 * best to go through. No distance of the graph changes, and nothing is added to any.
 */
final class LinkedMetric {
  private static final int STOPS = 3;

  /** No distance exceeds the largest weight so many times. */
  private static final int STRETCH = 5;

  private final MatrixGraph graph;
  private final Demand demand;

  /**
   * 1, unless the weights leave no room for the roads. Rounding up keeps the triangle inequality.
   */
  private final long divisor;

  LinkedMetric(MatrixGraph graph, Demand demand) {
    this.graph = graph;
    this.demand = demand;
    divisor = 1 + graph.maxWeight() / (MatrixGraph.weightLimit(size()) / STRETCH);
  }

  private int size() {
    return graph.size() + STOPS * demand.pairs();
  }

  /** The graph's vertices, and then the stops of each road. */
  MatrixGraph graph() {
    return MatrixGraph.tabulateSymmetric(size(), graph.scale(), this::distance);
  }

  private long distance(int u, int v) {
    int high = Math.max(u, v);
    int low = Math.min(u, v);
    if (high < graph.size()) {
      return LongMath.divide(graph.weight(u, v), divisor, RoundingMode.CEILING);
    }
    int road = road(high);
    long step = distance(from(road), to(road));
    if (low >= graph.size() && road(low) == road) {
      return (high - low) * step;
    }
    int stop = 1 + (high - graph.size()) % STOPS;
    return Math.min(
        stop * step + distance(low, from(road)),
        (STOPS + 1 - stop) * step + distance(low, to(road)));
  }

  private int road(int stop) {
    return (stop - graph.size()) / STOPS;
  }

  private int from(int road) {
    return demand.targets[road];
  }

  private int to(int road) {
    return demand.sources[(road + 1) % demand.pairs()];
  }

  /**
   * The free vertices in a tour's order, with the two ends of a link wherever it goes through that
   * road.
   */
  List<Integer> order(Tour tour) {
    List<Integer> order = new ArrayList<>();
    for (int i = 0; i < tour.size(); i++) {
      int v = tour.vertex(i);
      if (v < graph.size()) {
        if (demand.isFree(v)) {
          order.add(v);
        }
      } else if ((v - graph.size()) % STOPS == 1
          && Math.abs(tour.vertex(i - 1) - v) == 1
          && Math.abs(tour.vertex(i + 1) - v) == 1) {
        List<Integer> ends = List.of(from(road(v)), to(road(v)));
        order.addAll(tour.vertex(i - 1) < v ? ends : Lists.reverse(ends));
      }
    }
    return order;
  }
}
