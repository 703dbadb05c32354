package org.nmtsp.algorithms.steps.chains;

import com.google.common.base.Suppliers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.nmtsp.algorithms.search.Guess;
import org.nmtsp.algorithms.search.GuessSpace;
import org.nmtsp.algorithms.steps.Split;
import org.nmtsp.api.Context;

/**
 * A space whose guesses begin with the bad chains. Each algorithm says what follows them. One that
 * guesses nothing else extends {@link ChainAlgorithm} instead.
 */
public abstract class ChainSpace implements GuessSpace {
  public final Split split;

  private final Supplier<GuessBounds> bounds;

  protected ChainSpace(Split split, Context context) {
    this.split = split;
    bounds =
        Suppliers.memoize(
            () -> new GuessBounds(split, context.withBudget(context.budget().withoutClock())));
  }

  /** Made when first asked for: most certified searches end at the root. */
  public final GuessBounds bounds() {
    return bounds.get();
  }

  /** What is left to guess once the chains are known. */
  protected abstract Guess after(BadChains chains);

  /** About how many whole guesses follow each set of k chains, before their orders are counted. */
  protected BigDecimal guessesAfter(int k) {
    return BigDecimal.ONE;
  }

  /** Whether the chains' cyclic order and directions are guessed too. */
  protected boolean ordered() {
    return true;
  }

  @Override
  public final Guess root() {
    Function<BadChains, Guess> next =
        ordered() ? chains -> ChainOrders.of(chains, this::after) : this::after;
    return new ChainGrowth(split, bounds, next).root();
  }

  /**
   * For a proof that needs only the chains of an optimal tour, and at most their lightest order.
   */
  protected final Optional<Representatives> shortList() {
    int p = split.bad().length;
    return Optional.of(
        new Representatives(
            ShortList.size(p, false),
            ShortList.fits(p, false),
            context ->
                ListedGuesses.of(
                    new ShortList(split.graph(), split.bad(), false, context).guesses(),
                    this::listed)));
  }

  private Guess listed(BadChains chains) {
    return new Guess.Partial() {
      @Override
      public long lowerBound() {
        return chains.count() > split.good().length
            ? Long.MAX_VALUE
            : Math.max(bounds().oneTree(chains.edges(), chains.ends()), bounds().forest(chains, 0));
      }

      @Override
      public List<Guess> refinements() {
        // A good vertex follows each chain, so there are no more chains than good vertices.
        return chains.count() > split.good().length
            ? List.of()
            : List.of(
                after(ordered() ? ChainOrders.lightest(split.graph(), chains) : chains.sorted()));
      }
    };
  }

  /**
   * There are p! / (2^pairs pairs! singles! inner!) ways to pick the ends of that many long chains
   * and single vertices, (inner + pairs - 1)! / (pairs - 1)! to place the rest, and 2^pairs (k -
   * 1)! / 2 ways to arrange them.
   */
  @Override
  public final BigDecimal size() {
    MathContext digits = MathContext.DECIMAL64;
    int p = split.bad().length;
    BigDecimal[] factorial = new BigDecimal[p + 1];
    Arrays.setAll(
        factorial,
        i -> i == 0 ? BigDecimal.ONE : factorial[i - 1].multiply(BigDecimal.valueOf(i), digits));
    BigDecimal two = BigDecimal.valueOf(2);
    BigDecimal total = BigDecimal.ZERO;
    for (int k = 1; k <= Math.min(p, split.good().length); k++) {
      BigDecimal sets = BigDecimal.ZERO;
      for (int pairs = k == p ? 0 : 1; pairs <= Math.min(k, p - k); pairs++) {
        BigDecimal repeats =
            factorial[pairs]
                .multiply(factorial[k - pairs], digits)
                .multiply(factorial[p - k - pairs], digits)
                .multiply(two.pow(ordered() ? 0 : pairs, digits));
        BigDecimal placings =
            pairs == 0 ? BigDecimal.ONE : factorial[p - k - 1].divide(factorial[pairs - 1], digits);
        sets = sets.add(factorial[p].multiply(placings).divide(repeats, digits), digits);
      }
      BigDecimal arranged =
          ordered()
              ? sets.multiply(factorial[k - 1]).divide(two, digits).max(BigDecimal.ONE)
              : sets;
      total = total.add(arranged.multiply(guessesAfter(k)), digits);
    }
    return total;
  }
}
