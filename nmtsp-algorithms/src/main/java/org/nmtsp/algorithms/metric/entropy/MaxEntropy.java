package org.nmtsp.algorithms.metric.entropy;

import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.nmtsp.api.Audit;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Kind;
import org.nmtsp.api.LimitException;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.MatchingOracle;
import org.nmtsp.api.spi.MetricTspOracle;
import org.nmtsp.api.spi.Option;
import org.nmtsp.core.concurrent.Parallel;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.tree.Edges;
import org.nmtsp.core.tree.EulerTour;
import org.nmtsp.core.tree.Matchings;
import org.nmtsp.core.tree.Shortcut;
import org.nmtsp.lp.subtour.Share;
import org.nmtsp.lp.subtour.SubtourLp;

/**
 * The algorithm of Karlin, Klein and Oveis Gharan: solve the subtour LP, draw a tree from the
 * distribution of maximum entropy whose marginals are that solution, match its odd vertices, and
 * take shortcuts. This returns the best of many draws.
 *
 * <p>Their ratio of 1.5 - 10⁻³⁶ holds in expectation, so no single run proves it. Christofides'
 * tour is one of the candidates, and its ratio is the one declared. No guarantee rests on floating
 * point.
 */
@Id(
    value = "max-entropy",
    description =
        "Karlin-Klein-Oveis Gharan: the best of many trees drawn from the subtour LP; the ratio of"
            + " Christofides")
public final class MaxEntropy implements MetricTspOracle {
  static final int MOST_VERTICES = 1500;
  private static final int BATCH = 32;

  /** A call that ends out of time proves no ratio, so the work stops before the budget does. */
  private static final double SHARE = 0.8;

  private final MetricTspOracle christofides;
  private final MatchingOracle matcher;
  private final int samples;

  @Inject
  MaxEntropy(
      @Named("christofides") MetricTspOracle christofides,
      MatchingOracle matcher,
      @Option(key = "samples", defaultValue = "200", description = "How many trees to draw")
          int samples) {
    if (samples < 1) {
      throw new InputException(
          "metric-oracle 'max-entropy' needs at least 1 sample, not " + samples);
    }
    this.christofides = christofides;
    this.matcher = matcher;
    this.samples = samples;
  }

  @Override
  public Optional<Ratio> ratio() {
    return christofides.ratio();
  }

  @Override
  public Tour tour(Graph graph, Context context) {
    if (graph.size() > MOST_VERTICES) {
      throw new LimitException(
          "metric-oracle 'max-entropy' solves its LP for up to "
              + MOST_VERTICES
              + " vertices, not "
              + graph.size()
              + "; use --metric-oracle christofides-lk, which has the same ratio");
    }
    MatrixGraph matrix = MatrixGraph.of(graph);
    Tour fallback = christofides.tour(matrix, context);
    Context share = context.share(SHARE);
    Optional<List<Share>> solution =
        context.timed("subtour LP", () -> SubtourLp.solve(matrix, fallback, share));
    if (solution.isEmpty()) {
      return fellBack(
          fallback,
          "the subtour LP "
              + (share.expired() ? "did not fit the time given" : "could not be solved accurately"),
          context);
    }
    TreeDistribution trees =
        context.timed(
            "tree fitting",
            () -> TreeDistribution.fit(matrix.size(), solution.get(), share.share(0.5).budget()));
    Tour best = bestOfMany(matrix, trees, fallback, share);
    return best.equals(fallback)
        ? fellBack(fallback, "no drawn tree gave a lighter one; raise max-entropy.samples", context)
        : best;
  }

  private static Tour fellBack(Tour tour, String why, Context context) {
    context
        .monitor()
        .fellBack(
            new Audit.Finding(
                Kind.METRIC_ORACLE,
                "max-entropy",
                "it returns Christofides' tour, because " + why));
    return tour;
  }

  /** One thread draws the trees and picks the winner, so the thread count changes nothing. */
  private Tour bestOfMany(MatrixGraph graph, TreeDistribution trees, Tour known, Context context) {
    SplittableRandom random = new SplittableRandom(context.seed());
    Context serial = context.withThreads(1);
    Tour best = known;
    for (int left = samples; left > 0 && !context.expired(); left -= BATCH) {
      List<Edges> batch =
          Stream.generate(() -> trees.sample(random)).limit(Math.min(BATCH, left)).toList();
      for (Tour tour :
          Parallel.map(
              context.threads(),
              batch,
              tree -> context.expired() ? known : complete(graph, tree, serial))) {
        if (tour.weight(graph) < best.weight(graph)) {
          best = tour;
        }
      }
    }
    return best;
  }

  private Tour complete(MatrixGraph graph, Edges tree, Context context) {
    Edges matching = Matchings.on(graph, tree.oddVertices(graph.size()), matcher, context);
    return Shortcut.metric(graph, EulerTour.walk(graph.size(), Edges.union(tree, matching)));
  }
}
