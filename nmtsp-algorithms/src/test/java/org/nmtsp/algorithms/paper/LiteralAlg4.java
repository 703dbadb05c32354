package org.nmtsp.algorithms.paper;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.SetMultimap;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.nmtsp.algorithms.steps.Split;
import org.nmtsp.algorithms.steps.anchors.Forest;
import org.nmtsp.api.Graph;
import org.nmtsp.core.tree.Costs;
import org.nmtsp.core.tree.SpanningTree;
import org.nmtsp.testkit.BruteForce;

/**
 * LIMB and CONNECT as the paper lists them, with every guess enumerated. It shares only the forest.
 */
final class LiteralAlg4 {
  private final Graph graph;
  private final int q;
  private final Forest forest;
  private final List<int[]> chains;

  /** For each anchor, its gap and its bad neighbours. */
  private final List<Integer> gapOf = new ArrayList<>();

  private final List<List<Integer>> neighbors = new ArrayList<>();

  private LiteralAlg4(Split split, List<int[]> chains, List<Integer> anchorCounts) {
    graph = split.graph();
    q = split.bad().length;
    this.chains = chains;
    forest =
        new Forest(split, SpanningTree.of(Costs.plain(split.graph()), split.good()), chains.size());
    for (int i = 0; i < chains.size(); i++) {
      int before = chains.get(i)[chains.get(i).length - 1];
      int after = chains.get((i + 1) % chains.size())[0];
      neighbors.addAll(
          anchorCounts.get(i) == 1
              ? List.of(List.of(before, after))
              : List.of(List.of(before), List.of(after)));
      gapOf.addAll(Collections.nCopies(anchorCounts.get(i), i));
    }
  }

  /** For each number of chains, the least w(A) + w(B') + w(R') of any guess. */
  static Map<Integer, Long> leastScores(Split split) {
    Map<Integer, Long> least = new HashMap<>();
    BruteForce.permutations(
        split.bad(),
        order -> {
          for (int cuts = 0; cuts < 1 << (order.length - 1); cuts++) {
            List<int[]> chains = new ArrayList<>();
            int from = 0;
            for (int to = 1; to <= order.length; to++) {
              if (to == order.length || (cuts >> (to - 1) & 1) == 1) {
                chains.add(Arrays.copyOfRange(order, from, to));
                from = to;
              }
            }
            for (List<Integer> counts : tuples(List.of(1, 2), chains.size())) {
              new LiteralAlg4(split, chains, counts)
                  .scores()
                  .forEach(score -> least.merge(chains.size(), score, Math::min));
            }
          }
        });
    return least;
  }

  private static List<List<Integer>> tuples(List<Integer> values, int length) {
    return Lists.cartesianProduct(Collections.nCopies(length, values));
  }

  private List<Long> scores() {
    List<Long> scores = new ArrayList<>();
    long chainWeight = chains.stream().mapToLong(graph::pathWeight).sum();
    for (List<Integer> trees :
        tuples(IntStream.range(0, forest.trees()).boxed().toList(), neighbors.size())) {
      SetMultimap<Integer, Integer> potential = LinkedHashMultimap.create();
      for (int x = 0; x < trees.size(); x++) {
        int anchor = x;
        potential.putAll(
            trees.get(x),
            Arrays.stream(forest.members(trees.get(x)))
                .boxed()
                .sorted(Comparator.comparingLong(v -> limbWeight(anchor, v)))
                .limit(2L * q)
                .toList());
      }
      for (List<Integer> anchors :
          Lists.cartesianProduct(
              trees.stream().map(tree -> List.copyOf(potential.get(tree))).toList())) {
        if (Set.copyOf(anchors).size() == anchors.size()) {
          long limbs =
              IntStream.range(0, anchors.size())
                  .mapToLong(x -> limbWeight(x, anchors.get(x)))
                  .sum();
          connections(anchors).forEach(weight -> scores.add(chainWeight + limbs + weight));
        }
      }
    }
    return scores;
  }

  private long limbWeight(int anchor, int vertex) {
    return neighbors.get(anchor).stream().mapToLong(bad -> graph.weight(bad, vertex)).sum();
  }

  private LongStream connections(List<Integer> anchors) {
    List<Integer> pairs =
        IntStream.range(0, anchors.size())
            .filter(x -> neighbors.get(x).size() == 1)
            .mapToObj(anchors::get)
            .toList();
    List<Integer> loose =
        IntStream.range(0, forest.trees())
            .boxed()
            .filter(
                tree ->
                    Arrays.stream(forest.members(tree)).noneMatch(pairs::contains)
                        && !anchors.containsAll(Ints.asList(forest.members(tree))))
            .toList();
    List<Integer> longGaps =
        gapOf.stream().filter(gap -> Collections.frequency(gapOf, gap) == 2).distinct().toList();
    return tuples(longGaps, loose.size()).stream()
        .mapToLong(
            partition ->
                longGaps.stream()
                    .mapToLong(
                        gap ->
                            route(
                                forest.treeOf(anchors.get(gapOf.indexOf(gap))),
                                forest.treeOf(anchors.get(gapOf.lastIndexOf(gap))),
                                IntStream.range(0, loose.size())
                                    .filter(i -> partition.get(i).equals(gap))
                                    .map(loose::get)
                                    .toArray()))
                    .sum());
  }

  private long route(int first, int last, int[] via) {
    long[] least = {Long.MAX_VALUE};
    BruteForce.permutations(
        via,
        order -> {
          int[] trees = Ints.concat(new int[] {first}, order, new int[] {last});
          least[0] =
              Math.min(
                  least[0],
                  IntStream.range(1, trees.length)
                      .mapToLong(i -> distance(trees[i - 1], trees[i]))
                      .sum());
        });
    return least[0];
  }

  private long distance(int s, int t) {
    return Arrays.stream(forest.members(s))
        .boxed()
        .flatMapToLong(u -> Arrays.stream(forest.members(t)).mapToLong(v -> graph.weight(u, v)))
        .min()
        .orElseThrow();
  }
}
