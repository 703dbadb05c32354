package org.nmtsp.algorithms.steps.chains;

import com.google.common.math.LongMath;
import com.google.common.primitives.Ints;
import com.google.common.primitives.Longs;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.nmtsp.algorithms.steps.Split;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.core.bound.OneTree;
import org.nmtsp.core.graph.Graphs;
import org.nmtsp.core.tree.Costs;
import org.nmtsp.core.tree.DisjointSets;
import org.nmtsp.core.tree.Edges;
import org.nmtsp.core.tree.SpanningTree;

/**
 * Lower bounds on the tours that agree with a guess, under the root's Held-Karp potentials. Each
 * takes about O(n) time, in exact integers.
 */
public final class GuessBounds {
  private static final long NO_TOUR = Long.MAX_VALUE;

  private final Split split;
  private final Costs costs;
  private final long offset;

  /** A good vertex, so that no guess of the chains touches the special edges. */
  private final int special;

  private final int[] nearSpecial;
  private final List<TreeCandidates.Edge> candidates;

  /** At k: the least cost of k trees that span the good vertices. */
  private final long[] forestCost;

  private final long[] cheapestLimb;

  GuessBounds(Split split, Context context) {
    this.split = split;
    special = split.good()[0];
    costs =
        (special == 0
                ? OneTree.heldKarp(split.graph(), context)
                : OneTree.heldKarp(split.graph(), special, context))
            .costs();
    offset = costs.tourOffset();
    nearSpecial =
        IntStream.range(0, split.size())
            .filter(v -> v != special)
            .boxed()
            .sorted(Comparator.comparingLong(v -> costs.between(special, v)))
            .mapToInt(v -> v)
            .toArray();
    candidates =
        new ArrayList<>(
            TreeCandidates.of(
                costs, Arrays.copyOfRange(split.good(), 1, split.good().length), split.bad()));
    int[] bad = split.bad();
    Graphs.forEachPair(
        bad.length,
        (i, j) ->
            candidates.add(new TreeCandidates.Edge(bad[i], bad[j], costs.between(bad[i], bad[j]))));
    candidates.sort(Comparator.comparingLong(TreeCandidates.Edge::cost));

    SpanningTree tree = SpanningTree.of(costs, split.good());
    long[] edges = IntStream.range(1, tree.size()).mapToLong(tree::cost).sorted().toArray();
    forestCost = new long[tree.size() + 1];
    for (int k = tree.size() - 1; k > 0; k--) {
      forestCost[k] = forestCost[k + 1] + edges[edges.length - k];
    }
    cheapestLimb = new long[split.size()];
    for (int b : bad) {
      cheapestLimb[b] = cheapestLimbs(split.good(), b);
    }
  }

  /** The run's Held-Karp bound on every tour, with nothing guessed. */
  public static long heldKarp(Graph graph, Context context) {
    return OneTree.heldKarp(graph, context).bound();
  }

  /**
   * The least 1-tree with the forced edges.
   *
   * @param ends bad vertices known to have a good neighbour that is not forced, once for each
   */
  public long oneTree(Edges forced, int... ends) {
    int[] degree = forced.degrees(split.size());
    int[] taken = degree.clone();
    for (int end : ends) {
      taken[end]++;
    }
    DisjointSets parts = new DisjointSets(split.size());
    BitSet besideSpecial = new BitSet();
    long cost = 0;
    int missing = split.size() - forced.size();
    for (int e = 0; e < forced.size(); e++) {
      int u = forced.from(e);
      int v = forced.to(e);
      cost += costs.between(u, v);
      if (u == special || v == special) {
        besideSpecial.set(u + v - special);
      } else if (!parts.union(u, v)) {
        return NO_TOUR;
      }
    }
    for (int i = 0; i < nearSpecial.length && degree[special] < 2; i++) {
      int v = nearSpecial[i];
      if (degree[v] < 2 && !besideSpecial.get(v)) {
        cost += costs.between(special, v);
        degree[special]++;
        missing--;
      }
    }
    for (TreeCandidates.Edge edge : candidates) {
      int u = edge.from();
      int v = edge.to();
      boolean allowed =
          split.isBad(v) ? taken[u] < 2 && taken[v] < 2 : !split.isBad(u) || degree[u] < 2;
      if (allowed && parts.union(u, v)) {
        cost += edge.cost();
        missing--;
      }
    }
    return missing > 0 ? NO_TOUR : toWeight(cost);
  }

  /**
   * The chains, the cheapest limb at each end, and a forest with a tree for each good chain.
   *
   * @param surplus what the limbs are known to cost beyond the cheapest
   */
  public long forest(BadChains chains, long surplus) {
    long cost = surplus + forestCost[chains.count()];
    for (int i = 0; i < chains.count(); i++) {
      cost += cheapestLimb[chains.first(i)] + cheapestLimb[chains.last(i)];
      int[] chain = chains.chain(i);
      for (int j = 1; j < chain.length; j++) {
        cost += costs.between(chain[j - 1], chain[j]);
      }
    }
    return toWeight(cost);
  }

  /**
   * What the limbs from these chain ends cost beyond the cheapest, if they meet in one of the
   * vertices.
   */
  public long surplus(int[] vertices, int... ends) {
    return cheapestLimbs(vertices, ends)
        - Arrays.stream(ends).mapToLong(end -> cheapestLimb[end]).sum();
  }

  /**
   * The bound of {@link #forest}, if only some pairs of good vertices may be neighbours. It takes
   * O(n²) time.
   */
  public long forest(BadChains chains, long surplus, BiPredicate<Integer, Integer> mayJoin) {
    int[] outside = split.good().clone();
    long[] link = new long[outside.length];
    Arrays.fill(link, NO_TOUR);
    // Prim's algorithm leaves the cost of each vertex's edge in its place.
    for (int i = 1; i < outside.length; i++) {
      int nearest = i;
      for (int j = i; j < outside.length; j++) {
        long cost = costs.between(outside[i - 1], outside[j]);
        if (cost < link[j] && mayJoin.test(outside[i - 1], outside[j])) {
          link[j] = cost;
        }
        nearest = link[j] < link[nearest] ? j : nearest;
      }
      Ints.reverse(outside, i, nearest + 1);
      Longs.reverse(link, i, nearest + 1);
    }
    Arrays.sort(link);
    int edges = link.length - chains.count();
    return edges > 0 && link[edges - 1] == NO_TOUR
        ? NO_TOUR
        : forest(
            chains, surplus + Arrays.stream(link, 0, edges).sum() - forestCost[chains.count()]);
  }

  private long cheapestLimbs(int[] vertices, int... ends) {
    long least = Long.MAX_VALUE;
    for (int v : vertices) {
      long cost = 0;
      for (int end : ends) {
        cost += costs.between(end, v);
      }
      least = Math.min(least, cost);
    }
    return least;
  }

  private long toWeight(long cost) {
    return LongMath.divide(cost - offset, costs.precision(), RoundingMode.CEILING);
  }
}
