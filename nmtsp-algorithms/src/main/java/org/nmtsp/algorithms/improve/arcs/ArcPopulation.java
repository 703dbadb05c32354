package org.nmtsp.algorithms.improve.arcs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nmtsp.api.Context;
import org.nmtsp.core.concurrent.Parallel;

/**
 * Locally optimal tours that recombine until they agree. A generation is bred in parallel from the
 * one before, so the thread count does not change the result.
 */
final class ArcPopulation {
  /** Generations in a row that may change almost no member. */
  private static final int PATIENCE = 5;

  private static final int SOWN_AT_ONCE = 8;

  /** The best tour and the cheapest member learn from each other after so many generations. */
  private static final int GLEANING = 8;

  private final CandidateArcs candidates;
  private final SplittableRandom random;
  private final int size;
  private final List<ArcTour> members = new ArrayList<>();
  private final List<ArcCrossover> crossovers = new ArrayList<>();
  private @Nullable ArcCounts counts;
  private ArcTour best;
  private int generations;
  private int idle;

  /** The known tour is no member, as all others would soon be like it. */
  ArcPopulation(ArcTour known, int size, SplittableRandom random) {
    candidates = known.candidates;
    best = known;
    this.size = size;
    this.random = random;
  }

  ArcTour best() {
    return best;
  }

  boolean isSpent() {
    return idle >= PATIENCE;
  }

  /** Sows a few members, or breeds one generation. */
  void step(Context context) {
    if (members.size() < size) {
      members.addAll(
          Parallel.map(
              context.threads(),
              Stream.generate(random::split)
                  .limit(Math.min(SOWN_AT_ONCE, size - members.size()))
                  .toList(),
              own -> localOptimum(own, context)));
      return;
    }
    if (counts == null) {
      counts = new ArcCounts(members);
      members.stream()
          .limit(context.threads())
          .forEach(any -> crossovers.add(new ArcCrossover(candidates, any)));
    }
    idle = 20 * breed(counts, context) < size ? idle + 1 : 0;
    if (++generations % GLEANING == 0 || isSpent() || context.expired()) {
      glean(crossovers.get(0), context);
    }
  }

  private void glean(ArcCrossover crossover, Context context) {
    ArcTour cheapest = cheapest();
    best =
        crossover
            .absorb(best, cheapest, context)
            .orCheaper(crossover.absorb(cheapest, best, context));
    for (int i = 0; i < size && isSpent() && !context.expired(); i++) {
      best = crossover.absorb(best, members.get(i), context);
    }
  }

  ArcTour cheapest() {
    return members.stream().reduce(ArcTour::orCheaper).orElseThrow();
  }

  private ArcTour localOptimum(SplittableRandom own, Context context) {
    SwapChains search = new SwapChains(candidates, candidates.randomOrder(own));
    search.descend(context);
    context.budget().book(2L * ArcChild.WORK_PER_TRY * candidates.size());
    return ArcTour.of(candidates, search.order());
  }

  /** Gives the number of members that a child has replaced. */
  private int breed(ArcCounts known, Context context) {
    Collections.shuffle(members, new Random(random.nextLong()));
    long[] seeds = random.longs(size).toArray();
    ArcTour[] children = members.toArray(ArcTour[]::new);
    Parallel.forEach(
        crossovers.size(),
        size,
        (worker, i) -> {
          if (!context.expired()) {
            children[i] =
                crossovers
                    .get(worker)
                    .best(members.get(i), members.get((i + 1) % size), known, seeds[i], context);
          }
        });
    int changed = 0;
    for (int i = 0; i < size; i++) {
      if (children[i].cost < members.get(i).cost) {
        known.replace(members.set(i, children[i]), children[i]);
        changed++;
      }
    }
    return changed;
  }
}
