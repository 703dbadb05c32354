package org.nmtsp.algorithms.paper;

import com.google.common.math.BigIntegerMath;
import com.google.common.primitives.Ints;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.nmtsp.algorithms.search.Guess;
import org.nmtsp.api.Context;
import org.nmtsp.api.LimitException;

/**
 * Guesses only the ends of the bad chains, and which ends belong together. The other bad vertices
 * then go where they weigh least, which dominates every other way to place them.
 */
final class EndPairings {
  private final Split split;
  private final BiFunction<BadChains, Context, Guess.Candidate> builder;

  EndPairings(Split split, BiFunction<BadChains, Context, Guess.Candidate> builder) {
    this.split = split;
    this.builder = builder;
  }

  Guess root() {
    return new Undecided(new BadChains(), new int[0], split.bad);
  }

  /**
   * The number of whole guesses: p! / (2^pairs pairs! singles! inner!), summed over what is
   * feasible.
   */
  BigInteger size() {
    int p = split.bad.length;
    BigInteger total = BigInteger.ZERO;
    BigInteger pairings = BigInteger.ONE;
    for (int pairs = 1; 2 * pairs <= p && pairs <= split.good.length; pairs++) {
      int rest = p - 2 * pairs;
      pairings =
          pairings.multiply(BigIntegerMath.binomial(rest + 2, 2)).divide(BigInteger.valueOf(pairs));
      BigInteger ways = pairings;
      for (int singles = 0; singles <= rest && pairs + singles <= split.good.length; singles++) {
        total = total.add(ways);
        ways =
            ways.multiply(BigInteger.valueOf(rest - singles))
                .divide(BigInteger.valueOf(singles + 1L));
      }
    }
    return p <= split.good.length ? total.add(BigInteger.ONE) : total;
  }

  private Guess decided(BadChains ends, int[] inner) {
    return (Guess.Whole)
        context -> {
          if (inner.length > BadChains.MOST_INNER_VERTICES + 4) {
            throw new LimitException(
                "the exhaustive search cannot order "
                    + inner.length
                    + " inner vertices of chains in memory; use --search certified");
          }
          return builder.apply(ends.lightest(split.graph, inner, context), context);
        };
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
