package org.nmtsp.algorithms.walk;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import com.google.common.primitives.ImmutableIntArray;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.nmtsp.algorithms.search.GuessSearch;
import org.nmtsp.algorithms.search.Lemmas;
import org.nmtsp.algorithms.steps.SmallCases;
import org.nmtsp.algorithms.steps.Split;
import org.nmtsp.algorithms.steps.SplitAlgorithm;
import org.nmtsp.algorithms.steps.ViolatingSet;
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
import org.nmtsp.core.bound.OneTree;
import org.nmtsp.core.graph.WorkingGraph;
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

  /**
   * If only triangles with an exception can violate, a vertex cover of the exceptions is a
   * violating set, and no scan is needed.
   */
  @Override
  public Construction solve(Graph graph, Context context) {
    WorkingGraph working = WorkingGraph.of(graph);
    BitSet cover = vertexCover(working.exceptions());
    if (working.subgraph(outside(cover, graph)).violationBound().orElse(1) > 0) {
      return super.solve(graph, context);
    }
    // The walk starts at a bad vertex, and any vertex may count as one.
    if (cover.isEmpty()) {
      cover.set(0);
    }
    int[] bad = cover.stream().toArray();
    LongSupplier treeBound = () -> working.spanningTree(context).weight(graph);
    return solve(working, bad, outside(cover, graph), treeBound, context)
        .withBadVertices(ImmutableIntArray.copyOf(bad));
  }

  @Override
  protected Construction general(Split split, Context context) {
    LongSupplier heldKarp =
        () ->
            OneTree.heldKarp(split.graph(), context.withBudget(context.budget().withoutClock()))
                .bound();
    return solve(split.graph(), split.bad(), split.good(), heldKarp, context);
  }

  private static BitSet vertexCover(Edges edges) {
    SetMultimap<Integer, Integer> open = LinkedHashMultimap.create();
    for (int e = 0; e < edges.size(); e++) {
      open.put(edges.from(e), edges.to(e));
      open.put(edges.to(e), edges.from(e));
    }
    BitSet cover = new BitSet();
    while (!open.isEmpty()) {
      int hub = Collections.max(open.keySet(), Comparator.comparingInt(v -> open.get(v).size()));
      open.removeAll(hub).forEach(v -> open.remove(v, hub));
      cover.set(hub);
      Estimates.requireRoom(cover.cardinality(), 1);
    }
    return cover;
  }

  private static int[] outside(BitSet vertices, Graph graph) {
    return IntStream.range(0, graph.size()).filter(v -> !vertices.get(v)).toArray();
  }

  /**
   * A certified search tries 1, 2, ... clusters until a bound proves the ratio. Any other takes the
   * theorem's.
   */
  private Construction solve(
      WorkingGraph graph, int[] bad, int[] good, LongSupplier lowerBound, Context context) {
    if (mode == SearchMode.REPRESENTATIVE) {
      throw GuessSearch.noShortList();
    }
    int enough = clustersFor(bad.length, good.length);
    int first = mode == SearchMode.CERTIFIED ? 1 : enough;
    Estimates.requireRoom(bad.length, first);
    Terrain terrain = new Terrain(graph, good, matcher);
    Edges tree = terrain.spanningTree(context);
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
      if (m == enough || needed <= bound || needed <= lowerBound.getAsLong()) {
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
