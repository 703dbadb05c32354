package org.nmtsp.core.plugin;

import java.util.List;
import java.util.function.ToLongFunction;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Guarantee;
import org.nmtsp.api.PrizeGraph;
import org.nmtsp.api.Tour;
import org.nmtsp.core.claim.Claim;

/**
 * One answer of an extension, and what is declared of it.
 *
 * @param answer what kind of thing it is, such as "tour"
 * @param rival the weight of the lightest other answer that comes cheaply, given the tours of this
 *     size that the run has seen
 */
record Testimony(
    Graph graph,
    Guarantee guarantee,
    String answer,
    long weight,
    ToLongFunction<List<Tour>> rival) {
  static Testimony ofTour(Graph graph, Guarantee guarantee, Tour tour) {
    if (graph instanceof PrizeGraph prizes) {
      return new Testimony(
          graph, guarantee, "route", prizes.cost(tour), seen -> Rivals.ofRoute(prizes, tour, seen));
    }
    return new Testimony(
        graph, guarantee, "tour", tour.weight(graph), seen -> Rivals.ofTour(graph, tour, seen));
  }

  /** A search's word that no tour weighs less, beside the lightest one that it knows. */
  static Testimony ofBound(Graph graph, long bound, Tour best) {
    return new Testimony(
        graph,
        Guarantee.OPTIMAL,
        bound == best.weight(graph) ? "tour" : "bound",
        bound,
        seen -> Rivals.ofTour(graph, best, seen));
  }

  static Testimony ofMatching(Graph graph, Guarantee guarantee, int[] mate) {
    int[] pairs = Rivals.pairs(mate);
    return new Testimony(
        graph,
        guarantee,
        "matching",
        Rivals.weightOfPairs(graph, pairs),
        seen -> Rivals.ofMatching(graph, pairs));
  }

  static Testimony ofPaths(Graph graph, Guarantee guarantee, int[]... paths) {
    List<int[]> copies = List.of(paths).stream().map(int[]::clone).toList();
    return new Testimony(
        graph,
        guarantee,
        paths.length == 1 ? "path" : "path cover",
        copies.stream().mapToLong(graph::pathWeight).sum(),
        seen -> copies.stream().mapToLong(path -> Rivals.ofPath(graph, path)).sum());
  }

  /** Whether another answer of this weight disproves the claim. */
  boolean isRefutedBy(long other) {
    return Claim.of(guarantee, graph.toUnits(weight)).isRefutedBy(graph.toUnits(other));
  }
}
