package org.nmtsp.core.plugin;

import java.util.Optional;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.PrizeGraph;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.Approximation;
import org.nmtsp.api.spi.DirectedTspOracle;
import org.nmtsp.api.spi.MatchingOracle;
import org.nmtsp.api.spi.MetricTspOracle;
import org.nmtsp.api.spi.PathCoverOracle;
import org.nmtsp.api.spi.PrizeOracle;
import org.nmtsp.core.graph.Graphs;

/** The guards of the oracles that declare a ratio. */
final class OracleGuards {
  private OracleGuards() {}

  private abstract static class Rated<T extends Approximation> extends Guard
      implements Approximation {
    final T inner;

    Rated(Guard guard, T inner) {
      super(guard);
      this.inner = inner;
    }

    @Override
    public boolean needsMatrix() {
      return ask(inner::needsMatrix);
    }

    @Override
    public Optional<Ratio> ratio() {
      return ask(inner::ratio);
    }
  }

  static final class Metric extends Rated<MetricTspOracle> implements MetricTspOracle {
    Metric(Guard guard, MetricTspOracle inner) {
      super(guard, inner);
    }

    @Override
    public Tour tour(Graph graph, Context context) {
      return checkedTour(graph, context, this::ratio, () -> inner.tour(graph, context));
    }
  }

  static final class Directed extends Rated<DirectedTspOracle> implements DirectedTspOracle {
    Directed(Guard guard, DirectedTspOracle inner) {
      super(guard, inner);
    }

    @Override
    public Optional<Ratio> ratioUpTo(int n) {
      return n <= 3 ? EXACT : ask(() -> inner.ratioUpTo(n));
    }

    @Override
    public Optional<Ratio> ratio(Graph graph, Context context) {
      return graph.size() <= 3 ? EXACT : ask(() -> inner.ratio(graph, context));
    }

    @Override
    public Tour tour(Graph graph, Context context) {
      return graph.size() <= 3
          ? spare(Graphs.lighterWay(graph, Tour.identity(graph.size())))
          : checkedTour(
              graph, context, () -> ratio(graph, context), () -> inner.tour(graph, context));
    }
  }

  static final class Prizes extends Rated<PrizeOracle> implements PrizeOracle {
    Prizes(Guard guard, PrizeOracle inner) {
      super(guard, inner);
    }

    @Override
    public Tour route(PrizeGraph graph, Context context) {
      return checkedTour(graph, context, this::ratio, () -> inner.route(graph, context));
    }
  }

  static final class Matching extends Rated<MatchingOracle> implements MatchingOracle {
    Matching(Guard guard, MatchingOracle inner) {
      super(guard, inner);
    }

    @Override
    public int[] match(Graph graph, Context context) {
      if (graph.size() == 0) {
        return spare(new int[0]);
      }
      int[] mate =
          call(() -> inner.match(graph, context), answer -> Faults.ofMatching(graph, answer));
      answered(
          graph, context, this::ratio, declared -> Testimony.ofMatching(graph, declared, mate));
      return mate;
    }
  }

  static final class Cover extends Rated<PathCoverOracle> implements PathCoverOracle {
    Cover(Guard guard, PathCoverOracle inner) {
      super(guard, inner);
    }

    @Override
    public Optional<Ratio> aim() {
      return ask(inner::aim);
    }

    @Override
    public int[][] cover(Graph graph, int[] sources, int[] targets, Context context) {
      int[][] paths =
          call(
              () -> inner.cover(graph, sources.clone(), targets.clone(), context),
              answer -> Faults.ofPaths(graph, sources, targets, answer));
      answered(graph, context, this::ratio, declared -> Testimony.ofPaths(graph, declared, paths));
      return paths;
    }
  }
}
