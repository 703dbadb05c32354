package org.nmtsp.algorithms.improve.arcs;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.TourSearch;
import org.nmtsp.core.bound.Ascent;
import org.nmtsp.core.bound.OneTree;
import org.nmtsp.core.directed.TwinGraph;

/**
 * The one sequence of work on a directed table: a descent, and then kicks and ever larger
 * populations in turn, on the candidates of the best 1-tree that the run has by then.
 */
public final class ArcImprovement implements TourSearch {
  private static final int FIRST_KICKS = 100;
  private static final int FIRST_MEMBERS = 10;
  private static final int MOST_MEMBERS = 400;
  private static final int GROWTH = 4;

  /** Each place gets a kick for so many members of the next population. */
  private static final int MEMBERS_PER_KICK = 64;

  private final Graph arcs;
  private final TwinGraph twins;
  private final SplittableRandom random;
  private Tour best;
  private long weight;
  private @Nullable CandidateArcs candidates;
  private @Nullable ArcPopulation population;
  private int members = FIRST_MEMBERS;
  private long weightBefore;
  private int idlePopulations;
  private boolean confirmed;

  public ArcImprovement(Graph arcs, TwinGraph twins, Tour start, long seed) {
    this.arcs = arcs;
    this.twins = twins;
    random = new SplittableRandom(seed);
    best = start;
    weight = start.weight(arcs);
  }

  @Override
  public Tour best() {
    return best;
  }

  @Override
  public void offer(Tour tour) {
    if (tour.weight(arcs) < weight) {
      best = tour;
      weight = tour.weight(arcs);
    }
  }

  /** One idle population is often bad luck, unless it has arrived at the best weight by itself. */
  @Override
  public boolean isSettled() {
    return idlePopulations > (confirmed ? 0 : 1);
  }

  /** The populations in a row that found nothing better. */
  public int idlePopulations() {
    return idlePopulations;
  }

  @Override
  public boolean step(long work, Context context) {
    if (candidates == null) {
      kick(FIRST_KICKS, context);
    } else if (population == null) {
      kick(arcs.size() * members / MEMBERS_PER_KICK, context);
      weightBefore = weight;
      population = new ArcPopulation(ArcTour.of(candidates, best.toArray()), members, random);
    } else {
      population.step(context);
      offer(Tour.of(population.best().order));
      if (population.isSpent()) {
        idlePopulations = weight < weightBefore ? 0 : idlePopulations + 1;
        confirmed = Tour.of(population.cheapest().order).weight(arcs) == weight;
        members = Math.min(MOST_MEMBERS, GROWTH * members);
        population = null;
      }
    }
    return true;
  }

  /** Renews the candidates, descends, and kicks so many times. */
  public void kick(int times, Context context) {
    OneTree tree =
        Ascent.of(twins, context)
            .best()
            .orElseGet(() -> new OneTree(twins, new long[twins.size()], 0, context));
    candidates = new CandidateArcs(twins, tree, context);
    SwapChains search = new SwapChains(candidates, best.toArray());
    search.descend(context);
    search.kick(times, random, context);
    offer(Tour.of(search.order()));
  }
}
