package org.nmtsp.algorithms.directed;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nmtsp.algorithms.chains.Bypasses;
import org.nmtsp.algorithms.search.Guess;
import org.nmtsp.algorithms.search.Lemmas;
import org.nmtsp.algorithms.steps.Split;
import org.nmtsp.algorithms.steps.chains.BadChains;
import org.nmtsp.algorithms.steps.chains.ShortList;
import org.nmtsp.api.Construction;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Offer;
import org.nmtsp.api.Outlook;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.SearchMode;
import org.nmtsp.api.SearchReport;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.DirectedTspOracle;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.TspAlgorithm;
import org.nmtsp.core.bound.WeakBound;
import org.nmtsp.core.concurrent.Parallel;
import org.nmtsp.core.directed.CycleCover;
import org.nmtsp.core.graph.Graphs;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.triangle.TriangleCensus;

/** Ratio α in time 2^O(p) poly(n) on a directed table. See docs/theory/real-tables.md. */
@Id(
    value = "directed-chains",
    description =
        "The directed oracle around each short-listed guess of the bad chains; ratio alpha")
final class DirectedChains implements TspAlgorithm {
  private static final int WAVE = 16;

  private final DirectedTspOracle oracle;
  private final DirectedSmallCases smallCases;
  private final SearchMode mode;

  private record Attempt(BadChains chains, Tour tour, Optional<Ratio> ratio) {}

  @Inject
  DirectedChains(DirectedTspOracle oracle, DirectedSmallCases smallCases, SearchMode mode) {
    this.oracle = oracle;
    this.smallCases = smallCases;
    this.mode = mode;
  }

  @Override
  public boolean takesArcs() {
    return true;
  }

  @Override
  public Construction solve(Graph graph, Context context) {
    Split split = Split.byTriangles(graph, context);
    return smallCases.orElse(
        split, oracle, context, () -> context.timed("search", () -> search(split, context)));
  }

  /**
   * The oracle's ratio may depend on the guess, so the largest counts. A certified search stops
   * where a cycle cover proves that.
   */
  private Construction search(Split split, Context context) {
    Graph graph = split.graph();
    List<BadChains> list = new ShortList(graph, split.bad(), true, context).guesses();
    long bound =
        mode == SearchMode.CERTIFIED
            ? new CycleCover(graph.size(), graph::weight, context).sum(graph::weight)
            : -1;
    Bypasses bypasses = new Bypasses(split, context);
    Attempt best = null;
    Optional<Ratio> ratio = Optional.of(Ratio.EXACT);
    int tried = 0;
    boolean proved = false;
    // Long chains come first: they leave the fewest gaps for good vertices to fill.
    for (List<BadChains> wave : Lists.partition(Lists.reverse(list), WAVE)) {
      for (Attempt attempt :
          Parallel.map(
              context.threads(),
              wave,
              chains -> attempt(split, bypasses, chains, context.withThreads(1).forgetful()))) {
        best =
            best == null || attempt.tour().weight(graph) < best.tour().weight(graph)
                ? attempt
                : best;
        ratio =
            ratio.flatMap(
                known -> attempt.ratio().map(own -> new Ratio(own.value().max(known.value()))));
      }
      tried += wave.size();
      long weight = requireNonNull(best).tour().weight(graph);
      proved = ratio.filter(alpha -> alpha.boundThatProves(weight) <= bound).isPresent();
      context.budget().spend((long) WAVE * graph.size() * graph.size());
      if (proved || context.expired()) {
        break;
      }
    }
    Lemmas lemmas =
        new Lemmas(
            graph,
            new Guess.Candidate(
                    requireNonNull(best).tour(), List.of(best.chains().edges().asStep("chains")))
                .guessing("chains", best.chains().stream()),
            Optional.empty());
    return lemmas
        .construction(
            context.ifInTime(ratio),
            "directed-chains: the directed oracle on the good vertices and the bad chains.")
        .withSearch(
            new SearchReport(mode, tried, proved ? list.size() - tried : 0, !context.expired()));
  }

  private Attempt attempt(Split split, Bypasses bypasses, BadChains chains, Context context) {
    int[][] nodes =
        Stream.concat(chains.stream(), Arrays.stream(split.good()).mapToObj(v -> new int[] {v}))
            .toArray(int[][]::new);
    MatrixGraph contracted = contracted(split, bypasses, nodes, chains.count());
    return new Attempt(
        chains,
        Tour.of(
            Arrays.stream(oracle.tour(contracted, context).toArray())
                .flatMap(x -> Arrays.stream(nodes[x]))
                .toArray()),
        oracle.ratio(contracted, context));
  }

  /** An arc pays for the chain that it leaves. One between two chains takes their bypass. */
  static MatrixGraph contracted(Split split, Bypasses bypasses, int[][] nodes, int chains) {
    Graph graph = split.graph();
    long[] own = Arrays.stream(nodes).mapToLong(graph::pathWeight).toArray();
    return MatrixGraph.tabulate(
        nodes.length,
        graph.scale(),
        (x, y) -> {
          int last = nodes[x][nodes[x].length - 1];
          int first = nodes[y][0];
          return own[x]
              + (x < chains && y < chains
                  ? bypasses.weight(last, first)
                  : graph.weight(last, first));
        });
  }

  @Override
  public Optional<Outlook> outlook(Graph graph, Context context) {
    if (!Graphs.isDirected(graph, context)) {
      return Optional.empty();
    }
    int p = TriangleCensus.of(graph, context).p();
    if (p == graph.size() || !ShortList.fits(p, true)) {
      return Optional.of(Outlook.doesNotApply(p + " bad vertices are too many"));
    }
    // With bad vertices the oracle gets other graphs, of which only the size is known here.
    return Optional.of(
        p == 0
            ? Outlook.of(oracle.ratio(graph, context), "polynomial time")
            : Outlook.of(oracle.ratioUpTo(graph.size()), p + " bad vertices"));
  }

  @Override
  public Optional<Offer> offer(Graph graph, Context context) {
    return context
        .known(graph, WeakBound.class)
        .flatMap(weak -> TspAlgorithm.super.offer(graph, context));
  }
}
