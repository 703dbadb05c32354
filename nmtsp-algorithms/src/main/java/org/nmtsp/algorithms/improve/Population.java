package org.nmtsp.algorithms.improve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nmtsp.api.Context;
import org.nmtsp.core.concurrent.Parallel;

/**
 * Locally optimal tours that recombine until they agree. A generation is bred in parallel from the
 * one before, each child with a seed of its own, so the thread count does not change the result.
 */
final class Population {
  /** Generations in a row that may change almost no member. */
  private static final int PATIENCE = 3;

  private static final int SOWN_AT_ONCE = 8;

  /** The work of crossing two tours, for each vertex. */
  private static final int WORK_PER_VERTEX = 100;

  private final Candidates candidates;
  private final SplittableRandom random;
  private final int size;
  private final List<Member> members = new ArrayList<>();
  private final List<Crossover> crossovers = new ArrayList<>();
  private @Nullable EdgeCounts counts;
  private int idle;

  Population(Candidates candidates, int size, SplittableRandom random) {
    this.candidates = candidates;
    this.size = size;
    this.random = random;
  }

  /** Whether the members have stopped changing. */
  boolean isSpent() {
    return idle >= PATIENCE;
  }

  boolean isBreeding() {
    return counts != null;
  }

  /** Sows a few members, or breeds one generation. */
  void step(Context context) {
    if (members.size() < size) {
      members.addAll(
          Parallel.map(
              context.threads(),
              randoms(Math.min(SOWN_AT_ONCE, size - members.size())),
              own -> localOptimum(candidates, own, context)));
      return;
    }
    if (counts == null) {
      counts = new EdgeCounts(candidates.size(), members);
      members.stream()
          .limit(context.threads())
          .forEach(any -> crossovers.add(new Crossover(candidates, any)));
    }
    idle = 20 * breed(counts, context) < size ? idle + 1 : 0;
  }

  private static Member localOptimum(
      Candidates candidates, SplittableRandom random, Context context) {
    ChainedSearch search =
        new ChainedSearch(
            candidates, candidates.randomTour(random), ChainedSearch.Range.SHORT, random);

    search.descend(context);
    return search.member();
  }

  private List<SplittableRandom> randoms(int count) {
    return Stream.generate(random::split).limit(count).toList();
  }

  private int breed(EdgeCounts counts, Context breeding) {

    Collections.shuffle(members, new Random(random.nextLong()));
    List<SplittableRandom> randoms = randoms(size);
    List<Optional<Crossover.Child>> children =
        new ArrayList<>(Collections.nCopies(size, Optional.empty()));
    Parallel.forEach(
        crossovers.size(),
        size,
        (worker, i) -> {
          if (!breeding.budget().poll((long) WORK_PER_VERTEX * candidates.size())) {
            children.set(
                i,
                crossovers
                    .get(worker)
                    .best(members.get(i), members.get((i + 1) % size), counts, randoms.get(i)));
          }
        });
    int changed = 0;
    for (int i = 0; i < size; i++) {
      if (children.get(i).isPresent()) {
        Crossover.Child child = children.get(i).get();
        members.set(i, child.member());
        for (int e = 0; e < child.lost().size(); e++) {
          counts.add(child.lost().from(e), child.lost().to(e), -1);
          counts.add(child.gained().from(e), child.gained().to(e), 1);
        }
        changed++;
      }
    }
    return changed;
  }

  Member lightest() {
    return members.stream().reduce(Member::orLighter).orElseThrow();
  }

  /**
   * The best that the known tour and the lightest member become by taking from each other and the
   * rest.
   */
  Member harvest(Member known, Context context) {
    List<Member> donors =
        Stream.concat(
                Stream.of(known),
                members.stream().sorted(Comparator.comparingLong(member -> member.weight)))
            .toList();
    List<SplittableRandom> randoms = randoms(2);
    Member[] results = {known, lightest()};
    Parallel.forEach(
        crossovers.size(),
        2,
        (worker, i) -> {
          for (long before = Long.MAX_VALUE; results[i].weight < before && !context.expired(); ) {
            before = results[i].weight;
            for (Member donor : donors) {
              results[i] =
                  context.budget().poll((long) WORK_PER_VERTEX * candidates.size())
                      ? results[i]
                      : crossovers.get(worker).absorb(results[i], donor, randoms.get(i), context);
            }
          }
        });
    return results[0].orLighter(results[1]);
  }

  /** The better of what a known tour and the lightest member become by taking from each other. */
  Member glean(Member known, Context context) {
    Crossover crossover = crossovers.get(0);
    Member lightest = lightest();
    return context.budget().poll(2L * WORK_PER_VERTEX * candidates.size())
        ? known.orLighter(lightest)
        : crossover
            .absorb(known, lightest, random.split(), context)
            .orLighter(crossover.absorb(lightest, known, random.split(), context));
  }
}
