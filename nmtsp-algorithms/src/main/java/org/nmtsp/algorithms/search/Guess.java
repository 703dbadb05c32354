package org.nmtsp.algorithms.search;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.ImmutableIntArray;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nmtsp.api.Context;
import org.nmtsp.api.Step;
import org.nmtsp.api.Tour;

/** A node of a search tree: some facts about the optimal tour. It is immutable. */
public sealed interface Guess {
  /** No tour that agrees with this guess weighs less. */
  default long lowerBound() {
    return 0;
  }

  /** Whether another guess of the space is sure to serve the proof in this one's place. */
  default boolean dominated(Context context) {
    return false;
  }

  /** A guess with more to decide. */
  non-sealed interface Partial extends Guess {
    /**
     * The ways to decide one more thing. Every tour that agrees with this guess, or its mirror
     * image, must agree with one of them.
     */
    List<Guess> refinements();
  }

  /** A guess from which a tour can be built. */
  non-sealed interface Whole extends Guess {
    /** Builds the tour. The context has one thread. */
    Candidate build(Context context);

    /** Where only the best guess of a group is needed for the proof: this one's group and score. */
    default Optional<Rank> rank(Context context) {
      return Optional.empty();
    }
  }

  /**
   * Unless the search is exhaustive, a guess is not built after one of its group that scores as
   * low.
   */
  record Rank(int group, long score) {}

  /** A tour, the stages that made it, and the parts of its guess as lists of vertices. */
  record Candidate(
      Tour tour, List<Step> steps, ImmutableMap<String, ImmutableList<ImmutableIntArray>> guess) {
    /** A candidate that does not show its guess. */
    public Candidate(Tour tour, List<Step> steps) {
      this(tour, steps, ImmutableMap.of());
    }

    /** The same, showing one more part of its guess. */
    public Candidate guessing(String part, Stream<int[]> vertices) {
      return new Candidate(
          tour,
          steps,
          ImmutableMap.<String, ImmutableList<ImmutableIntArray>>builder()
              .putAll(guess)
              .put(part, vertices.map(ImmutableIntArray::copyOf).collect(toImmutableList()))
              .buildOrThrow());
    }
  }
}
