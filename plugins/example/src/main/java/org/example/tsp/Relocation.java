package org.example.tsp;

import com.google.common.primitives.Ints;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.TourImprover;
import org.nmtsp.api.spi.TourSearch;

/**
 * Moves single vertices to where they cost least. Its search resumes, and reports a tour after each
 * sweep.
 */
@Id(value = "relocation", description = "Moves single vertices to where they cost least")
final class Relocation implements TourImprover {
  @Inject
  Relocation() {}

  @Override
  public Tour improve(Graph graph, Tour start, Effort effort, Context context) {
    TourSearch search = begin(graph, start, context);
    boolean more = true;
    while (more && !context.expired()) {
      more = search.step(0, context);
    }
    return search.best();
  }

  @Override
  public TourSearch begin(Graph graph, Tour start, Context context) {
    return new Sweeps(graph, start);
  }

  private static final class Sweeps implements TourSearch {
    private final Graph graph;
    private Tour best;

    Sweeps(Graph graph, Tour start) {
      this.graph = graph;
      best = start;
    }

    @Override
    public boolean step(long work, Context context) {
      long before = best.weight(graph);
      List<Integer> order = new ArrayList<>(Ints.asList(best.toArray()));
      for (int v = 0; v < graph.size() && !context.budget().poll(20L * graph.size()); v++) {
        order.remove(Integer.valueOf(v));
        order.add(cheapestPlace(order, v), v);
      }
      best = Tour.of(Ints.toArray(order));
      return best.weight(graph) < before;
    }

    private int cheapestPlace(List<Integer> order, int v) {
      int place = 0;
      long least = Long.MAX_VALUE;
      for (int i = 0; i < order.size(); i++) {
        int before = order.get((i + order.size() - 1) % order.size());
        long added = graph.pathWeight(before, v, order.get(i)) - graph.weight(before, order.get(i));
        if (added < least) {
          least = added;
          place = i;
        }
      }
      return place;
    }

    @Override
    public Tour best() {
      return best;
    }
  }
}
