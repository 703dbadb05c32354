package org.example.tsp;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.MetricTspOracle;
import org.nmtsp.api.spi.Option;
import org.nmtsp.api.spi.TourImprover;

/**
 * Grows a tour by the vertex nearest to it, inserted where it adds least. The vertices come in
 * Prim's order, and each adds at most twice its tree edge, so the ratio is 2. Each start takes
 * O(n²). The user's improver then polishes the best tour, which cannot make it heavier.
 */
@Id(
    value = "nearest-insertion",
    description = "Nearest insertion, then a quick improvement; ratio 2")
final class NearestInsertion implements MetricTspOracle {
  private final TourImprover improver;
  private final int starts;

  @Inject
  NearestInsertion(
      TourImprover improver,
      @Option(key = "starts", defaultValue = "4", description = "How many first vertices to try")
          int starts) {
    if (starts < 1) {
      throw new InputException("nearest-insertion.starts must be at least 1, not " + starts);
    }
    this.improver = improver;
    this.starts = starts;
  }

  @Override
  public Optional<Ratio> ratio() {
    return Optional.of(Ratio.of(2));
  }

  @Override
  public Tour tour(Graph graph, Context context) {
    // All randomness comes from the run's seed, and no state outlives the call.
    SplittableRandom random = new SplittableRandom(context.seed());
    Tour best = growFrom(random.nextInt(graph.size()), graph);
    for (int i = 1; i < starts && !context.expired(); i++) {
      Tour tour = growFrom(random.nextInt(graph.size()), graph);
      if (tour.weight(graph) < best.weight(graph)) {
        best = tour;
      }
    }
    return improver.improve(graph, best, TourImprover.Effort.QUICK, context);
  }

  private static Tour growFrom(int first, Graph graph) {
    List<Integer> cycle = new ArrayList<>(List.of(first));
    List<Integer> outside =
        new ArrayList<>(IntStream.range(0, graph.size()).filter(v -> v != first).boxed().toList());
    long[] distance =
        IntStream.range(0, graph.size()).mapToLong(v -> graph.weight(first, v)).toArray();
    while (!outside.isEmpty()) {
      int nearest = Collections.min(outside, Comparator.comparingLong(v -> distance[v]));
      outside.remove(Integer.valueOf(nearest));
      cycle.add(cheapestPlace(nearest, cycle, graph), nearest);
      outside.forEach(v -> distance[v] = Math.min(distance[v], graph.weight(nearest, v)));
    }
    return Tour.of(cycle.stream().mapToInt(Integer::intValue).toArray());
  }

  private static int cheapestPlace(int v, List<Integer> cycle, Graph graph) {
    int place = 0;
    long least = Long.MAX_VALUE;
    for (int i = 0; i < cycle.size(); i++) {
      int a = cycle.get(i);
      int b = cycle.get((i + 1) % cycle.size());
      long added = graph.pathWeight(a, v, b) - graph.weight(a, b);
      if (added < least) {
        least = added;
        place = i + 1;
      }
    }
    return place;
  }
}
