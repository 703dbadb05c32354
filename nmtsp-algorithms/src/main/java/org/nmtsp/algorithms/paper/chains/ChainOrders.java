package org.nmtsp.algorithms.paper.chains;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.nmtsp.algorithms.search.Guess;

/** Guesses the cyclic order and the directions of given chains, up to the mirror image. */
final class ChainOrders implements Guess.Partial {
  private final BadChains placed;
  private final List<int[]> rest;
  private final Function<BadChains, Guess> next;

  private ChainOrders(BadChains placed, List<int[]> rest, Function<BadChains, Guess> next) {
    this.placed = placed;
    this.rest = rest;
    this.next = next;
  }

  /** A longest chain comes first and keeps its direction. */
  static Guess of(BadChains chains, Function<BadChains, Guess> next) {
    List<int[]> all =
        IntStream.range(0, chains.count())
            .mapToObj(chains::chain)
            .sorted(BadChains.LEADING_FIRST)
            .toList();
    return new ChainOrders(new BadChains(all.get(0)), all.subList(1, all.size()), next);
  }

  @Override
  public List<Guess> refinements() {
    if (rest.isEmpty()) {
      // Chains of one vertex have no direction, so their order has to break the symmetry.
      boolean mirror =
          placed.chain(0).length == 1
              && placed.count() > 2
              && placed.first(1) > placed.first(placed.count() - 1);
      return mirror ? List.of() : List.of(next.apply(placed));
    }
    List<Guess> guesses = new ArrayList<>();
    for (int i = 0; i < rest.size(); i++) {
      List<int[]> left = new ArrayList<>(rest);
      int[] chain = left.remove(i);
      guesses.add(new ChainOrders(placed.plus(chain), left, next));
      if (chain.length > 1) {
        guesses.add(new ChainOrders(placed.plus(BadChains.reversed(chain)), left, next));
      }
    }
    return guesses;
  }
}
