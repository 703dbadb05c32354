package org.nmtsp.algorithms.cover;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.nmtsp.api.Graph;

/**
 * What is left to cover: pairs of terminals to join, and free vertices to visit on the way. Nobody
 * changes the arrays.
 */
final class Demand {
  final int[] sources;
  final int[] targets;
  final int[] free;

  private Demand(int[] sources, int[] targets, int[] free) {
    this.sources = sources;
    this.targets = targets;
    this.free = free;
  }

  /** These pairs, with every other vertex of the graph free. */
  static Demand of(Graph graph, int[] sources, int[] targets) {
    boolean[] terminal = new boolean[graph.size()];
    for (int v : Ints.concat(sources, targets)) {
      terminal[v] = true;
    }
    return new Demand(
        sources, targets, IntStream.range(0, graph.size()).filter(v -> !terminal[v]).toArray());
  }

  int pairs() {
    return sources.length;
  }

  /** The free vertices stay in rising order. */
  boolean isFree(int v) {
    return Arrays.binarySearch(free, v) >= 0;
  }

  int[] terminals() {
    return Ints.concat(sources, targets);
  }

  long distance(Graph graph, int pair) {
    return graph.weight(sources[pair], targets[pair]);
  }

  /** The sum of the pairs' distances: a lower bound in a metric graph. */
  long distances(Graph graph) {
    long sum = 0;
    for (int i = 0; i < pairs(); i++) {
      sum += distance(graph, i);
    }
    return sum;
  }

  /** What is left once a pair's path has stepped from its source to a free vertex. */
  Demand advance(int pair, int vertex) {
    int[] moved = sources.clone();
    moved[pair] = vertex;
    return new Demand(moved, targets, without(free, Ints.indexOf(free, vertex)));
  }

  /** What is left once a pair's path has stepped from its source to its target. */
  Demand close(int pair) {
    return new Demand(without(sources, pair), without(targets, pair), free);
  }

  private static int[] without(int[] items, int index) {
    int[] rest = Arrays.copyOf(items, items.length - 1);
    System.arraycopy(items, index + 1, rest, index, rest.length - index);
    return rest;
  }
}
