package org.nmtsp.algorithms.steps.chains;

import java.math.BigDecimal;
import org.nmtsp.algorithms.steps.Split;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Tour;

/** What a tour's bad chains 𝒜, limbs ℬ and good chains ℛ weigh, and the number of good chains. */
public record TourParts(BigDecimal chains, BigDecimal limbs, BigDecimal goodChains, int count) {
  public static TourParts of(Tour tour, Split split) {
    Graph graph = split.graph();
    BadChains chains = BadChains.of(tour, split);
    long bad = chains.edges().weight(graph);
    long good = BadChains.goodChains(tour, split).stream().mapToLong(graph::pathWeight).sum();
    return new TourParts(
        graph.toUnits(bad),
        graph.toUnits(tour.weight(graph) - bad - good),
        graph.toUnits(good),
        chains.count());
  }
}
