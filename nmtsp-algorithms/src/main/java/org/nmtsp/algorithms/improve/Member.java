package org.nmtsp.algorithms.improve;

import org.nmtsp.api.Graph;

/** An immutable tour of a population, in each form that recombination reads. */
final class Member {
  final int[] order;
  final int[] position;

  /** At 2v and 2v + 1: the neighbours of v. */
  final int[] links;

  final long weight;

  private Member(int[] order, long weight) {
    int n = order.length;
    this.order = order;
    this.weight = weight;
    position = new int[n];
    links = new int[2 * n];
    int previous = order[n - 1];
    for (int i = 0; i < n; i++) {
      int v = order[i];
      position[v] = i;
      links[2 * v] = previous;
      links[2 * previous + 1] = v;
      previous = v;
    }
  }

  /** Takes over the array. */
  static Member of(Graph graph, int[] order) {
    return new Member(
        order, graph.pathWeight(order) + graph.weight(order[order.length - 1], order[0]));
  }

  /** The tour whose vertices have these neighbours, in either order. */
  static Member ofLinks(int[] links, long weight) {
    int[] order = new int[links.length / 2];
    int previous = links[0];
    for (int i = 1; i < order.length; i++) {
      int v = order[i - 1];
      order[i] = links[2 * v] + links[2 * v + 1] - previous;
      previous = v;
    }
    return new Member(order, weight);
  }

  boolean hasEdge(int u, int v) {
    return links[2 * u] == v || links[2 * u + 1] == v;
  }

  Member orLighter(Member other) {
    return other.weight < weight ? other : this;
  }
}
