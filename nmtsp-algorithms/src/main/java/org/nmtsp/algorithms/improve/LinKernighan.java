package org.nmtsp.algorithms.improve;

import jakarta.inject.Inject;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;
import org.nmtsp.algorithms.improve.arcs.ArcImprovement;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.OutOfTimeException;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.TourImprover;
import org.nmtsp.api.spi.TourSearch;
import org.nmtsp.core.bound.OneTree;
import org.nmtsp.core.concurrent.LeastWork;
import org.nmtsp.core.directed.TwinGraph;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.graph.WorkingGraph;

/**
 * Chained Lin-Kernighan on α-nearness candidates. At full effort it also breeds populations of such
 * tours by edge assembly crossover, which finds what kicks alone do not. It uses neither
 * coordinates nor the triangle inequality.
 */
@Id(
    value = "lin-kernighan",
    description =
        "Chained Lin-Kernighan on alpha-nearness candidates, with edge assembly crossover")
final class LinKernighan implements TourImprover {
  private static final int MOST_QUICK_KICKS = 2000;

  /** These are part of the {@link LeastWork}. */
  private static final int LEAST_KICKS = 500;

  /** Without a time limit, full effort ends after so much work, or so many idle populations. */
  private static final long DEFAULT_WORK = 4_000_000_000L;

  private static final int PATIENCE = 2;

  @Inject
  LinKernighan() {}

  @Override
  public Tour improve(Graph graph, Tour start, Effort effort, Context context) {
    Optional<TwinGraph> twins = TwinGraph.ofArcs(graph, context);
    if (twins.isPresent()) {
      return improveArcs(graph, twins.get(), start, effort, context);
    }
    if (isTooLargeForPairs(graph)) {
      Kicks kicks = new Kicks(WorkingGraph.of(graph), start, context.seed());
      persist(kicks, () -> !kicks.isSettled(), () -> 0, context);
      return kicks.best();
    }
    Improvement search = new Improvement(MatrixGraph.of(graph), start, context.seed());
    try {
      OneTree tree = OneTree.heldKarp(graph, context.share(0.3));
      search.offer(quick(Candidates.of(graph, tree, context), start, context));
      if (effort == Effort.FULL) {
        persist(search, () -> search.weight() > tree.bound(), search::idlePopulations, context);
      }
    } catch (OutOfTimeException expected) {
      // The best tour so far stands.
    }
    return search.best();
  }

  @Override
  public boolean takesArcs() {
    return true;
  }

  @Override
  public boolean needsMatrix() {
    return false;
  }

  private static boolean isTooLargeForPairs(Graph graph) {
    return graph instanceof WorkingGraph working && !working.affordsAllPairs();
  }

  @Override
  public TourSearch begin(Graph graph, Tour start, Context context) {
    if (isTooLargeForPairs(graph)) {
      return new Kicks(WorkingGraph.of(graph), start, context.seed());
    }
    return TwinGraph.ofArcs(graph, context)
        .<TourSearch>map(twins -> new ArcImprovement(graph, twins, start, context.seed()))
        .orElseGet(() -> new Improvement(MatrixGraph.of(graph), start, context.seed()));
  }

  private static Tour improveArcs(
      Graph arcs, TwinGraph twins, Tour start, Effort effort, Context context) {
    ArcImprovement search = new ArcImprovement(arcs, twins, start, context.seed());
    try {
      long bound = OneTree.heldKarp(twins, context.share(0.3)).bound() - arcs.size() * twins.toll();
      search.kick(Math.min(arcs.size(), MOST_QUICK_KICKS), context);
      if (effort == Effort.FULL) {
        persist(search, () -> search.best().weight(arcs) > bound, search::idlePopulations, context);
      }
    } catch (OutOfTimeException expected) {
      // The best tour so far stands.
    }
    return search.best();
  }

  /** Takes steps while a lighter tour is possible, and the time or else the patience lasts. */
  private static void persist(
      TourSearch search, BooleanSupplier hasGap, IntSupplier idlePopulations, Context context) {
    long end = context.budget().work() + DEFAULT_WORK;
    while (hasGap.getAsBoolean()
        && !context.expired()
        && (context.budget().isLimited()
            || (idlePopulations.getAsInt() < PATIENCE && context.budget().work() < end))) {
      search.step(0, context);
    }
  }

  /** Descends to a local optimum, and kicks it about once for each vertex. */
  private static Tour quick(Candidates candidates, Tour start, Context context) {
    int n = candidates.size();
    ChainedSearch chain =
        new ChainedSearch(
            candidates,
            start.toArray(),
            ChainedSearch.Range.SHORT,
            new SplittableRandom(context.seed()));
    chain.descend(context);
    int kicks = Math.min(n, MOST_QUICK_KICKS);
    if (context.budget().isLimited()) {
      Context regardless = LeastWork.context(n, context);
      chain.descend(regardless);
      chain.kick(LEAST_KICKS, regardless);
      kicks -= LEAST_KICKS;
    }
    chain.kick(kicks, context);
    return chain.tour();
  }
}
