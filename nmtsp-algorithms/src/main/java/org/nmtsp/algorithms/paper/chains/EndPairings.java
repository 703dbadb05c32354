package org.nmtsp.algorithms.paper.chains;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.nmtsp.algorithms.paper.split.Split;
import org.nmtsp.algorithms.search.Guess;
import org.nmtsp.api.Context;
import org.nmtsp.api.LimitException;

/**
 * Guesses only the ends of the bad chains, and which ends belong together. The other bad vertices
 * then go where they weigh least, which dominates every other way to place them.
 */
final class EndPairings {
  private static final int MOST_INNER_VERTICES = 20;
  private final Split split;
  private final Function<BadChains, Guess> next;
  private final Context context;

  EndPairings(Split split, Function<BadChains, Guess> next, Context context) {
    this.split = split;
    this.next = next;
    this.context = context;
  }

  Guess root() {
    return new Undecided(new BadChains(), new int[0], split.bad);
  }

  private Guess decided(BadChains ends, int[] inner) {
    if (inner.length > MOST_INNER_VERTICES) {
      throw new LimitException(
          "the exhaustive search cannot order "
              + inner.length
              + " inner vertices of chains in memory; use --search certified");
    }
    return next.apply(ends.lightest(split.graph, inner, context));
  }

  /**
   * The first undecided vertex is an end with a partner, a chain of its own, or an inner vertex.
   */
  private final class Undecided implements Guess.Partial {
    private final BadChains ends;
    private final int[] inner;
    private final int[] rest;

    Undecided(BadChains ends, int[] inner, int[] rest) {
      this.ends = ends;
      this.inner = inner;
      this.rest = rest;
    }

    @Override
    public List<Guess> refinements() {
      if (rest.length == 0) {
        boolean hasPair = ends.count() + inner.length < split.bad.length;
        return hasPair || inner.length == 0 ? List.of(decided(ends, inner)) : List.of();
      }
      int v = rest[0];
      List<Guess> guesses = new ArrayList<>();
      // A good vertex follows each chain, so there are no more chains than good vertices.
      if (ends.count() < split.good.length) {
        for (int partner : rest) {
          int[] left = Arrays.stream(rest).filter(u -> u != v && u != partner).toArray();
          guesses.add(
              new Undecided(
                  ends.plus(partner == v ? new int[] {v} : new int[] {v, partner}), inner, left));
        }
      }
      guesses.add(
          new Undecided(
              ends, Ints.concat(inner, new int[] {v}), Arrays.copyOfRange(rest, 1, rest.length)));
      return guesses;
    }
  }
}
