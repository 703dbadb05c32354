package org.nmtsp.algorithms.improve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nmtsp.api.Context;
import org.nmtsp.core.concurrent.Parallel;

/**
 * Locally optimal tours that recombine until they agree. A generation is bred in parallel from the
 * one before, each child with a seed of its own, so the thread count does not change the result.
 */
final class Population {
  /** Generations in a row that may change almost no member. */
  private static final int PATIENCE = 6;

  private final Candidates candidates;
  private final Context context;
  private final SplittableRandom random;
  private final List<Member> members;
  private final List<Crossover> crossovers = new ArrayList<>();

  /** Up to so many members, as the budget allows. */
  Population(Candidates candidates, int size, SplittableRandom random, Context context) {
    this.candidates = candidates;
    this.context = context;
    this.random = random;
    Context sowing = context.share(0.6);
    members =
        Parallel.map(
                context.threads(),
                randoms(size),
                own ->
                    sowing.expired()
                        ? Optional.<Member>empty()
                        : Optional.of(localOptimum(candidates, own, context)))
            .stream()
            .flatMap(Optional::stream)
            .collect(Collectors.toCollection(ArrayList::new));
    members.stream()
        .limit(context.threads())
        .forEach(any -> crossovers.add(new Crossover(candidates, any)));
  }

  private static Member localOptimum(
      Candidates candidates, SplittableRandom random, Context context) {
    ChainedSearch search = new ChainedSearch(candidates, candidates.randomTour(random), random);
    search.descend(context);
    return search.member();
  }

  private List<SplittableRandom> randoms(int count) {
    return Stream.generate(random::split).limit(count).toList();
  }

  /** Breeds until the members stop changing, one of them weighs the target, or the budget ends. */
  void evolve(long target, Context breeding) {
    if (members.size() < 2) {
      return;
    }
    EdgeCounts counts = new EdgeCounts(candidates.size(), members);
    for (int idle = 0; idle < PATIENCE && lightest().weight > target && !breeding.expired(); ) {
      idle = 20 * breed(counts, breeding) < members.size() ? idle + 1 : 0;
    }
  }

  private int breed(EdgeCounts counts, Context breeding) {
    int size = members.size();
    Collections.shuffle(members, new Random(random.nextLong()));
    List<SplittableRandom> randoms = randoms(size);
    List<Optional<Crossover.Child>> children =
        new ArrayList<>(Collections.nCopies(size, Optional.empty()));
    Parallel.forEach(
        crossovers.size(),
        size,
        (worker, i) -> {
          if (!breeding.expired()) {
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

  private Member lightest() {
    return members.stream().reduce(Member::orLighter).orElseThrow();
  }

  /**
   * The best that the known tour and the lightest member become by taking from each other and the
   * rest.
   */
  Member harvest(Member known) {
    if (members.isEmpty()) {
      return known;
    }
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
                  context.expired()
                      ? results[i]
                      : crossovers.get(worker).absorb(results[i], donor, randoms.get(i), context);
            }
          }
        });
    return results[0].orLighter(results[1]);
  }
}
