package org.nmtsp.algorithms.paper;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nmtsp.api.Context;
import org.nmtsp.api.Tour;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.tree.Edges;
import org.nmtsp.core.tree.SubsetPaths;

/**
 * The paths that a tour's edges form among the bad vertices: the paper's 𝒜. Where an algorithm
 * guesses their cyclic order and directions too, these are the order and directions held here.
 */
final class BadChains {
  /**
   * Beyond this many inner vertices, the table for the lightest chains costs more than it saves.
   */
  static final int MOST_INNER_VERTICES = 16;

  private final int[][] chains;

  BadChains(int[]... chains) {
    this.chains = chains;
  }

  /** The chains of a tour, in its order. There must be a bad and a good vertex. */
  static BadChains of(Tour tour, Split split) {
    return new BadChains(
        runs(tour, split).stream().filter(run -> split.isBad(run[0])).toArray(int[][]::new));
  }

  /** A tour cut into bad chains and good chains, which alternate. A bad one comes first. */
  static List<int[]> runs(Tour tour, Split split) {
    int start = 0;
    while (!split.isBad(tour.vertex(start)) || split.isBad(tour.vertex(start - 1))) {
      start++;
    }
    int[] order = tour.startingAt(tour.vertex(start)).toArray();
    List<int[]> runs = new ArrayList<>();
    int from = 0;
    for (int i = 1; i <= order.length; i++) {
      if (i == order.length || split.isBad(order[i]) != split.isBad(order[from])) {
        runs.add(Arrays.copyOfRange(order, from, i));
        from = i;
      }
    }
    return runs;
  }

  int count() {
    return chains.length;
  }

  /** The vertices of chain i, which must not be written. The index wraps around. */
  int[] chain(int i) {
    return chains[i % chains.length];
  }

  int first(int i) {
    return chain(i)[0];
  }

  int last(int i) {
    return chain(i)[chain(i).length - 1];
  }

  BadChains plus(int[] chain) {
    int[][] more = Arrays.copyOf(chains, chains.length + 1);
    more[chains.length] = chain;
    return new BadChains(more);
  }

  Edges edges() {
    Edges edges = new Edges();
    for (int[] chain : chains) {
      edges.addPath(chain);
    }
    return edges;
  }

  /** The vertices that are no chain's end, in rising order. */
  int[] innerVertices() {
    return Arrays.stream(chains)
        .flatMapToInt(chain -> Arrays.stream(chain, 1, Math.max(1, chain.length - 1)))
        .sorted()
        .toArray();
  }

  /**
   * The lightest chains with these ends that take in the given inner vertices. Put into any tour in
   * place of other chains with the same ends, they leave a tour that weighs no more.
   */
  BadChains lightest(MatrixGraph graph, int[] inner, Context context) {
    int[] open = IntStream.range(0, count()).filter(i -> chains[i].length > 1).toArray();
    int[][] paths =
        SubsetPaths.lightest(
            graph,
            Arrays.stream(open).map(this::first).toArray(),
            Arrays.stream(open).map(this::last).toArray(),
            inner,
            context);
    int[][] result = chains.clone();
    for (int i = 0; i < open.length; i++) {
      result[open[i]] = paths[i];
    }
    return new BadChains(result);
  }

  /** The same chains, each from its lower end, in the order of those ends. */
  BadChains sorted() {
    return new BadChains(
        Arrays.stream(chains)
            .map(chain -> chain[0] <= chain[chain.length - 1] ? chain : reversed(chain))
            .sorted(Comparator.comparingInt(chain -> chain[0]))
            .toArray(int[][]::new));
  }

  static int[] reversed(int[] chain) {
    int[] reversed = chain.clone();
    Ints.reverse(reversed);
    return reversed;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BadChains that && Arrays.deepEquals(chains, that.chains);
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(chains);
  }
}
