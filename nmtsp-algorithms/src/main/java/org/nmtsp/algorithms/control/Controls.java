package org.nmtsp.algorithms.control;

import com.google.auto.service.AutoService;
import com.google.common.primitives.Ints;
import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.IntStream;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.PrizeGraph;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.DirectedTspOracle;
import org.nmtsp.api.spi.Extension;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.MatchingOracle;
import org.nmtsp.api.spi.MetricTspOracle;
import org.nmtsp.api.spi.PathCoverOracle;
import org.nmtsp.api.spi.Plugin;
import org.nmtsp.api.spi.PrizeOracle;
import org.nmtsp.api.spi.TourImprover;

/** The negative controls: for each slot, a valid answer that never looks at a weight. */
@AutoService(Plugin.class)
public final class Controls implements Plugin {
  private static final String ID = "identity";

  /** Called by the service loader. */
  public Controls() {}

  @Override
  public List<Class<? extends Extension>> extensions() {
    return List.of(
        InputOrder.class,
        Neighbours.class,
        OnePath.class,
        InputArcs.class,
        AllPlaces.class,
        NoChange.class);
  }

  @Id(value = ID, description = "The vertices in input order; a negative control")
  static final class InputOrder implements MetricTspOracle {
    @Inject
    InputOrder() {}

    @Override
    public Tour tour(Graph graph, Context context) {
      return Tour.identity(graph.size());
    }
  }

  @Id(value = ID, description = "Pairs the vertices in input order; a negative control")
  static final class Neighbours implements MatchingOracle {
    @Inject
    Neighbours() {}

    @Override
    public int[] match(Graph graph, Context context) {
      return IntStream.range(0, graph.size()).map(v -> v ^ 1).toArray();
    }
  }

  @Id(
      value = ID,
      description = "The first path takes all vertices in input order; a negative control")
  static final class OnePath implements PathCoverOracle {
    @Inject
    OnePath() {}

    @Override
    public int[][] cover(Graph graph, int[] sources, int[] targets, Context context) {
      int[] free =
          IntStream.range(0, graph.size())
              .filter(v -> !Ints.contains(sources, v) && !Ints.contains(targets, v))
              .toArray();
      return IntStream.range(0, sources.length)
          .mapToObj(
              i ->
                  Ints.concat(
                      new int[] {sources[i]}, i == 0 ? free : new int[0], new int[] {targets[i]}))
          .toArray(int[][]::new);
    }
  }

  @Id(value = ID, description = "Returns the tour that it was given; a negative control")
  static final class NoChange implements TourImprover {
    @Inject
    NoChange() {}

    @Override
    public Tour improve(Graph graph, Tour start, Effort effort, Context context) {
      return start;
    }
  }

  @Id(value = ID, description = "The vertices in input order; a negative control")
  static final class InputArcs implements DirectedTspOracle {
    @Inject
    InputArcs() {}

    @Override
    public Tour tour(Graph graph, Context context) {
      return Tour.identity(graph.size());
    }
  }

  @Id(value = ID, description = "All vertices in input order; a negative control")
  static final class AllPlaces implements PrizeOracle {
    @Inject
    AllPlaces() {}

    @Override
    public Tour route(PrizeGraph graph, Context context) {
      return Tour.identity(graph.size());
    }
  }
}
