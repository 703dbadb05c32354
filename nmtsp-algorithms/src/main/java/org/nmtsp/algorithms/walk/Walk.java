package org.nmtsp.algorithms.walk;

import com.google.common.primitives.ImmutableIntArray;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import org.nmtsp.algorithms.paper.split.SmallCases;
import org.nmtsp.algorithms.paper.split.Split;
import org.nmtsp.algorithms.paper.split.SplitAlgorithm;
import org.nmtsp.algorithms.paper.split.ViolatingSet;
import org.nmtsp.algorithms.search.GuessSearch;
import org.nmtsp.algorithms.search.Lemmas;
import org.nmtsp.api.Construction;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.SearchMode;
import org.nmtsp.api.SearchReport;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.MatchingOracle;
import org.nmtsp.api.spi.Option;
import org.nmtsp.core.points.PointGraph;
import org.nmtsp.core.tree.Edges;

/** Ratio 3 in time 2^O(q) poly(n), or 2 + ε in 2^O(q/ε). See docs/theory/single-exponential.md. */
@Id(
    value = "walk",
    description =
        "A lightest walk through clusters, then trees; ratio 3 or 2 + epsilon in single-exponential"
            + " time")
public final class Walk extends SplitAlgorithm {
  private static final BigDecimal TWO = BigDecimal.valueOf(2);

  private final MatchingOracle matcher;
  private final SearchMode mode;
  private final Ratio ratio;

  @Inject
  Walk(
      ViolatingSet violatingSet,
      SmallCases smallCases,
      MatchingOracle matcher,
      SearchMode mode,
      @Option(key = "ratio", defaultValue = "3", description = "The ratio to prove, above 2")
          double ratio) {
    super(smallCases, violatingSet);
    if (!(ratio > 2 && Double.isFinite(ratio))) {
      throw new InputException("walk.ratio must be above 2, not " + ratio);
    }
    this.matcher = matcher;
    this.mode = mode;
    this.ratio = Ratio.of(ratio);
  }

  @Override
  protected Optional<Ratio> ratio() {
    return Optional.of(ratio);
  }

  @Override
  public boolean needsMatrix() {
    return matcher.needsMatrix();
  }

  @Override
  public Construction solve(Graph graph, Context context) {
    if (!(graph instanceof PointGraph points) || points.slack() > 0) {
      return super.solve(graph, context);
    }
    PointTerrain terrain = new PointTerrain(points, matcher, context);
    return solve(points, terrain.bad, terrain.good, terrain, context)
        .withBadVertices(ImmutableIntArray.copyOf(terrain.bad));
  }

  @Override
  protected Construction general(Split split, Context context) {
    return solve(
        split.graph,
        split.bad,
        split.good,
        new Terrain.Dense(split.graph, split.good, matcher),
        context);
  }

  /**
   * A certified search tries 1, 2, ... clusters until a bound proves the ratio. Any other takes the
   * theorem's.
   */
  private Construction solve(Graph graph, int[] bad, int[] good, Terrain terrain, Context context) {
    if (mode == SearchMode.REPRESENTATIVE) {
      throw GuessSearch.noShortList();
    }
    int enough = clustersFor(bad.length, good.length);
    int first = mode == SearchMode.CERTIFIED ? 1 : enough;
    Estimates.requireRoom(bad.length, first);
    Edges tree = terrain.spanningTree();
    long bound =
        new Clustering(graph, good, tree, Math.min(bad.length, good.length)).forest.weight(graph);
    long labels = 0;
    long skipped = 0;
    for (int m = first; ; m++) {
      Clustering clusters = new Clustering(graph, good, tree, m); // 1
      Moves moves = new Moves(graph, bad, clusters, terrain, context); // 3
      WalkSearch search = new WalkSearch(moves, Math.pow(4, bad.length), context); // 2 and 5
      WalkSearch.Label walk = context.timed("search", search::lightestProperWalk); // 4
      Completion done = new Completion(moves, walk, terrain, context); // 6
      labels += search.expanded;
      skipped += search.skipped;
      bound = Math.max(bound, done.walkWeight);
      long needed = ratio.boundThatProves(done.candidate.tour().weight(graph));
      if (m == enough || needed <= bound || needed <= terrain.lowerBound(context)) {
        done.fallback.ifPresent(context.monitor()::fellBack);
        return report(graph, done, clusters, m >= bad.length)
            .withSearch(new SearchReport(mode, labels, skipped, true));
      }
    }
  }

  /** The m of the theorem. With a cluster for each good vertex, the walk is an optimal tour. */
  private int clustersFor(int q, int good) {
    BigDecimal epsilon = ratio.value().subtract(TWO);
    BigDecimal more =
        epsilon.compareTo(BigDecimal.ONE) >= 0
            ? BigDecimal.ZERO
            : BigDecimal.valueOf(2L * q).divide(epsilon, 0, RoundingMode.CEILING);
    return more.add(BigDecimal.valueOf(q)).min(BigDecimal.valueOf(good)).intValueExact();
  }

  private Construction report(
      Graph graph, Completion done, Clustering clusters, boolean forestIsABound) {
    Lemmas lemmas = new Lemmas(graph, done.candidate, Optional.empty());
    lemmas.withinOptimum(
        "Search: walk <= OPT",
        lemmas.weight("chains", "slots", "limbs", "between clusters"),
        BigDecimal.ONE);
    if (forestIsABound) {
      lemmas.withinOptimum(
          "With q clusters or more: trees <= OPT", lemmas.weight("trees"), BigDecimal.ONE);
    }
    lemmas.atMost(
        "Tour: parity repair <= trees", lemmas.weight("parity repair"), lemmas.weight("trees"));
    lemmas.shortcuts("Tour");
    return lemmas.construction(
        ratio(),
        "walk: the lightest walk through the bad vertices and "
            + (clusters.count() == 1 ? "one cluster" : clusters.count() + " clusters")
            + " of good ones, which trees complete.");
  }
}
