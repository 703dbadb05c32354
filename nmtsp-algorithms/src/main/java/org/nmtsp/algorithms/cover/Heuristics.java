package org.nmtsp.algorithms.cover;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.nmtsp.api.Context;
import org.nmtsp.api.Tour;
import org.nmtsp.core.graph.MatrixGraph;

/**
 * Builds light covers for a demand that has free vertices. It starts from a given cover, a tour or
 * random insertion, and improves by 2-opt, Or-opt across paths, and ruin and recreate. It depends
 * on the seed alone, and proves nothing.
 */
final class Heuristics {
  private static final int LARGEST_RUIN = 30;
  private final MatrixGraph graph;
  private final Demand demand;
  private final Context context;
  private final SplittableRandom random;

  Heuristics(MatrixGraph graph, Demand demand, Context context) {
    this.graph = graph;
    this.demand = demand;
    this.context = context;
    random = new SplittableRandom(context.seed());
  }

  /** The lighter of the forest's cover and random insertion, at a local optimum. */
  Cover first() {
    Cover cover = ForestCover.build(graph, demand);
    if (!context.expired()) {
      Cover inserted = new Cover(graph, demand);
      insertShuffled(inserted, demand.free.clone());
      cover = cover.orLighter(inserted);
      cover.descend(context);
    }
    return cover;
  }

  /**
   * The free vertices in a tour's order, spliced into one path. This suits pairs whose ends lie
   * close together.
   */
  Cover fromTour(Tour tour) {
    Cover cover = new Cover(graph, demand);
    int[] order = tour.startingAt(demand.sources[0]).toArray();
    cover.insertPath(Arrays.stream(order).filter(demand::isFree).toArray());
    cover.descend(context);
    return cover;
  }

  /**
   * Ruin and recreate: each round reinserts the vertices around a random one, and is kept unless it
   * adds weight.
   */
  Cover rebuild(Cover start, int rounds) {
    Cover best = start;
    for (int round = 0; round < rounds && !context.expired(); round++) {
      int[] ruined =
          nearest(
              random.nextInt(graph.size()),
              1 + random.nextInt(Math.min(LARGEST_RUIN, demand.free.length)));
      Cover trial = best.copy();
      for (int v : ruined) {
        trial.remove(v);
      }
      insertShuffled(trial, ruined);
      best = trial.orLighter(best);
    }
    return best;
  }

  private int[] nearest(int centre, int count) {
    int[] nearest = new int[count];
    int size = 0;
    for (int v : demand.free) {
      long distance = graph.weight(centre, v);
      if (size < count || distance < graph.weight(centre, nearest[count - 1])) {
        size = Math.min(count, size + 1);
        int at = size - 1;
        for (; at > 0 && graph.weight(centre, nearest[at - 1]) > distance; at--) {
          nearest[at] = nearest[at - 1];
        }
        nearest[at] = v;
      }
    }
    return nearest;
  }

  private void insertShuffled(Cover cover, int[] vertices) {
    for (int left = vertices.length; left > 0; left--) {
      int pick = random.nextInt(left);
      cover.insert(vertices[pick]);
      vertices[pick] = vertices[left - 1];
    }
  }
}
