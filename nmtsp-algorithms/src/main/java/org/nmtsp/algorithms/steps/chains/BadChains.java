package org.nmtsp.algorithms.steps.chains;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmtsp.algorithms.steps.Split;
import org.nmtsp.api.Context;
import org.nmtsp.api.Tour;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.tree.Edges;
import org.nmtsp.core.tree.SubsetPaths;

/**
 * The paths that a tour's edges form among the bad vertices: the paper's 𝒜. Where an algorithm
 * guesses their cyclic order and directions too, these are the order and directions held here.
 */
public final class BadChains {

  /** The longest chain, and of those the one with the lowest end. */
  static final Comparator<int[]> LEADING_FIRST =
      Comparator.<int[]>comparingInt(chain -> -chain.length)
          .thenComparingInt(chain -> Math.min(chain[0], chain[chain.length - 1]));

  private final int[][] chains;

  BadChains(int[]... chains) {
    this.chains = chains;
  }

  /**
   * The chains of a tour, in the order and direction in which a {@link ChainSpace} guesses them.
   * There must be a bad and a good vertex.
   */
  public static BadChains of(Tour tour, Split split) {
    return new BadChains(
        runs(tour, split).stream().filter(run -> split.isBad(run[0])).toArray(int[][]::new));
  }

  /** The paper's ℛ. Good chain i follows bad chain i. */
  public static List<int[]> goodChains(Tour tour, Split split) {
    return runs(tour, split).stream().filter(run -> !split.isBad(run[0])).toList();
  }

  /** The runs from the leading chain on, so that every spelling of a tour gives the same guess. */
  private static List<int[]> runs(Tour tour, Split split) {
    List<int[]> runs = runsAsGiven(tour, split);
    int[] leader =
        runs.stream().filter(run -> split.isBad(run[0])).min(LEADING_FIRST).orElseThrow();
    Collections.rotate(runs, -runs.indexOf(leader));
    boolean backwards =
        leader.length > 1
            ? leader[0] > leader[leader.length - 1]
            : runs.get(2 % runs.size())[0] > runs.get(runs.size() - 2)[0];
    if (backwards) {
      Collections.reverse(runs.subList(1, runs.size()));
      runs.replaceAll(BadChains::reversed);
    }
    return runs;
  }

  /** A tour cut into bad chains and good chains, which alternate. A bad one comes first. */
  private static List<int[]> runsAsGiven(Tour tour, Split split) {
    checkArgument(
        split.bad().length > 0 && split.good().length > 0, "chains need a bad and a good vertex");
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

  /** One spelling for a set of chains: each from its lower end, and in the order of those ends. */
  public BadChains sorted() {
    return new BadChains(
        Arrays.stream(chains)
            .map(chain -> chain[0] > chain[chain.length - 1] ? reversed(chain) : chain)
            .sorted(Comparator.comparingInt(chain -> chain[0]))
            .toArray(int[][]::new));
  }

  public int count() {
    return chains.length;
  }

  /** Each chain's vertices, which must not be written. */
  public Stream<int[]> stream() {
    return Arrays.stream(chains);
  }

  /** The vertices of chain i, which must not be written. The index wraps around. */
  public int[] chain(int i) {
    return chains[i % chains.length];
  }

  public int first(int i) {
    return chain(i)[0];
  }

  public int last(int i) {
    return chain(i)[chain(i).length - 1];
  }

  /** The chains' ends in the order of the tour: slots 2i and 2i + 1 flank good chain i. */
  public int end(int slot) {
    return slot % 2 == 0 ? last(slot / 2) : first(slot / 2 + 1);
  }

  /** Both ends of each chain. A chain of one vertex gives it twice. */
  public int[] ends() {
    return IntStream.range(0, 2 * count()).map(this::end).toArray();
  }

  BadChains plus(int[] chain) {
    int[][] more = Arrays.copyOf(chains, chains.length + 1);
    more[chains.length] = chain;
    return new BadChains(more);
  }

  public Edges edges() {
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

  static int[] reversed(int[] chain) {
    int[] reversed = chain.clone();
    Ints.reverse(reversed);
    return reversed;
  }
}
