package org.nmtsp.algorithms.improve.arcs;

/** A tour of a directed table in each form that recombination reads. It never changes. */
final class ArcTour extends Successors {
  final int[] order;
  final int[] position;
  final long cost;

  /**
   * No exchange of a place with one of its partners costs less. So the search for the cheapest way
   * to join two long subtours can pass over nearly all their places.
   */
  final long[] leastExchange;

  /** The tour that a parent has become by new successors of these places. */
  ArcTour(Successors links, long[] parentsLeastExchange, int[] changed) {
    super(links.candidates);
    copy(links);
    order = new int[next.length];
    position = new int[next.length];
    long sum = 0;
    for (int i = 0, v = 0; i < next.length; i++, v = next[v]) {
      order[i] = v;
      position[v] = i;
      sum += leaving[v];
    }
    cost = sum;
    leastExchange = parentsLeastExchange.clone();
    for (int u : changed) {
      leastExchange[u] = Long.MAX_VALUE;
    }
    for (int u : changed) {
      priceExchanges(u);
    }
  }

  static ArcTour of(CandidateArcs candidates, int[] order) {
    Successors links = new Successors(candidates);
    for (int i = 0, u = order[order.length - 1]; i < order.length; u = order[i++]) {
      links.link(u, order[i], candidates.cost(u, order[i]));
    }
    return new ArcTour(links, new long[order.length], order);
  }

  private void priceExchanges(int u) {
    for (int v : candidates.heads[u]) {
      priceExchange(u, previous[v]);
    }
    for (int w : candidates.tails[next[u]]) {
      priceExchange(u, w);
    }
  }

  private void priceExchange(int u, int w) {
    if (w != u && w != next[u] && w != previous[u]) {
      long price = exchange(u, w);
      leastExchange[u] = Math.min(leastExchange[u], price);
      leastExchange[w] = Math.min(leastExchange[w], price);
    }
  }

  ArcTour orCheaper(ArcTour other) {
    return other.cost < cost ? other : this;
  }
}
