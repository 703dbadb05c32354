package org.nmtsp.algorithms.steps.chains;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.nmtsp.algorithms.search.Guess;
import org.nmtsp.api.Graph;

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

  /**
   * The cyclic order and directions whose links weigh least, by dynamic programming over subsets.
   */
  static BadChains lightest(Graph graph, BadChains chains) {
    // Way 2i is chain i + 1 as it stands, and 2i + 1 its reverse. Chain 0 comes first.
    int ways = 2 * (chains.count() - 1);
    IntUnaryOperator entry =
        way -> way % 2 == 0 ? chains.first(way / 2 + 1) : chains.last(way / 2 + 1);
    int all = (1 << (ways / 2)) - 1;
    long[][] rest = new long[all + 1][ways + 1];
    int[][] next = new int[all + 1][ways + 1];
    for (int placed = all; placed >= 0; placed--) {
      for (int last = 0; last <= ways; last++) {
        int exit = last == ways ? chains.last(0) : entry.applyAsInt(last ^ 1);
        rest[placed][last] = placed == all ? graph.weight(exit, chains.first(0)) : Long.MAX_VALUE;
        for (int way = 0; way < ways; way++) {
          int more = placed | (1 << (way / 2));
          long weight =
              more == placed
                  ? Long.MAX_VALUE
                  : graph.weight(exit, entry.applyAsInt(way)) + rest[more][way];
          if (weight < rest[placed][last]) {
            rest[placed][last] = weight;
            next[placed][last] = way;
          }
        }
      }
    }
    BadChains order = new BadChains(chains.chain(0));
    for (int placed = 0, last = ways; placed != all; placed |= 1 << (last / 2)) {
      last = next[placed][last];
      int[] chain = chains.chain(last / 2 + 1);
      order = order.plus(last % 2 == 0 ? chain : BadChains.reversed(chain));
    }
    return order;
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
