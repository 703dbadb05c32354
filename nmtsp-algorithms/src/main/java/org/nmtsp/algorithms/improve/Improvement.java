package org.nmtsp.algorithms.improve;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.nmtsp.api.Context;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.TourSearch;
import org.nmtsp.core.bound.Ascent;
import org.nmtsp.core.graph.MatrixGraph;

/**
 * {@link LinKernighan}'s search on a symmetric table. It starts with a descent and kicks on the
 * nearest neighbours. Then it breeds ever larger populations, each on the candidate edges of the
 * run's best 1-tree so far.
 */
final class Improvement implements TourSearch {
  private static final int FIRST_KICKS = 100;
  private static final int FIRST_MEMBERS = 8;

  private static final int MOST_MEMBERS = 400;

  /** Kicks gain sooner than the first population does, so a few come before it. */
  private static final int VERTICES_PER_KICK = 10;

  private final MatrixGraph graph;
  private final SplittableRandom random;
  private Member best;
  private @Nullable Population population;
  private boolean descended;
  private int members = FIRST_MEMBERS;
  private long weightBefore;
  private int idlePopulations;

  Improvement(MatrixGraph graph, Tour start, long seed) {
    this.graph = graph;
    random = new SplittableRandom(seed);
    best = Member.of(graph, start.toArray());
  }

  @Override
  public Tour best() {
    return Tour.of(best.order);
  }

  @Override
  public void offer(Tour tour) {
    if (tour.weight(graph) < best.weight) {
      best = Member.of(graph, tour.toArray());
    }
  }

  @Override
  public boolean isSettled() {
    return idlePopulations > 0;
  }

  /** The populations in a row that found nothing better. */
  int idlePopulations() {
    return idlePopulations;
  }

  long weight() {
    return best.weight;
  }

  @Override
  public boolean step(long work, Context context) {
    if (!descended) {
      kick(Candidates.nearest(graph, context), FIRST_KICKS, context);
      descended = true;
    } else if (population == null) {
      population = sow(context);
    } else {
      breed(population, context);
    }
    return true;
  }

  private void kick(Candidates candidates, int times, Context context) {
    ChainedSearch chain =
        new ChainedSearch(candidates, best.order.clone(), ChainedSearch.Range.SHORT, random);
    chain.descend(context);
    chain.kick(times, context);
    best = chain.member();
  }

  private Population sow(Context context) {
    Ascent ascent = Ascent.of(graph, context);
    ascent.begin(context);
    Candidates candidates = Candidates.of(graph, ascent.best().orElseThrow(), context);
    kick(candidates, members == FIRST_MEMBERS ? graph.size() / VERTICES_PER_KICK : 0, context);
    weightBefore = best.weight;
    return new Population(candidates, members, random);
  }

  private void breed(Population current, Context context) {
    current.step(context);
    if (current.isSpent()) {
      best = current.harvest(best, context);
      idlePopulations = best.weight < weightBefore ? 0 : idlePopulations + 1;
      members = Math.min(MOST_MEMBERS, 2 * members);
      population = null;
    } else if (current.isBreeding()) {
      best = best.orLighter(current.glean(best, context));
    }
  }
}
